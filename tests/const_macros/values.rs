//! Values are those of `fks_map!`, though the compiler moves them.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use fks::{Map, Set, const_map, const_set};

#[test]
fn a_value_is_coerced() {
    static STEPS: Map<&str, fn(u8, u8) -> u8> =
        const_map! { "or" => |a, b| a | b, "max" => u8::max };
    static SHOWN: Map<i8, &(dyn ToString + Sync)> = const_map! { -1 => &1, 2 => &"two" };
    assert_eq!((STEPS["or"](1, 2), STEPS["max"](1, 2)), (3, 2));
    assert_eq!(SHOWN[&-1].to_string() + &SHOWN[&2].to_string(), "1two");
}

#[test]
fn a_value_may_have_drop_or_borrow_one_that_has() {
    const MORE: [(u8, String); 1] = [(3, String::new())];
    static OWNED: Map<u8, String> = const_map! { 1 | 2 => String::new(), ..MORE };
    static BORROWED: Map<u8, &[String]> = const_map! { 1 => &[String::new()], 2 => &[] };
    assert_eq!((OWNED.len(), OWNED[&3].len(), BORROWED[&1].len()), (3, 0, 1));
}

#[test]
fn a_value_may_be_a_table_or_borrow_its_own() {
    struct Node(&'static Map<u8, Node>, u8);
    static NESTED: Map<u8, Set<&str>> =
        const_map! { 1 => const_set!["a"], 2 => const_set!["b", "c"] };
    static CYCLE: Map<u8, Node> = const_map! { 1 => Node(&CYCLE, 2), 2 => Node(&NAMED, 3) };
    static NAMED: Map<u8, Node> = const_map! { #![value_type = Node] 3 => Node(&NAMED, 4) };
    assert!(NESTED[&2].contains("c") && !NESTED[&1].contains("c"));
    assert_eq!(CYCLE[&1].0[&2].0[&3].0[&3].1, 4);
}

#[test]
fn alternatives_share_a_value_that_changes() {
    #[allow(clippy::declare_interior_mutable_const)]
    const MORE: [(&str, AtomicU32); 1] = [("d", AtomicU32::new(7))];
    static HITS: Map<&str, AtomicU32> = const_map! {
        #![value_type = AtomicU32]
        "a" | "b" => AtomicU32::new(1),
        ..MORE,
        "c" => AtomicU32::new(5),
    };
    HITS["a"].fetch_add(1, Relaxed);
    assert_eq!(["a", "b", "c", "d"].map(|key| HITS[key].load(Relaxed)), [2, 2, 5, 7]);
}
