//! What may stand between the brackets, and where a table may stand.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use fks::{Map, Set, fks_map, fks_set};

#[test]
fn in_static_const_and_let() {
    static STATIC: Map<&str, u8> = fks_map! { "a" => 1, };
    const CONST: Map<&str, u8> = fks_map!["a" => 1];
    fn generic<const N: u8>() -> Map<&'static str, u8> {
        fks_map!("a" => N)
    }
    let local = fks_map! { "a" => 1 };
    assert!([STATIC, CONST, generic::<1>()].iter().all(|map| *map == local));
    assert_eq!(fks_map! { 'a' => Duration::from_secs(2) }[&'a'].as_secs(), 2);
}

#[test]
fn a_local_table_with_calls_and_ampersands() {
    const MASK: u8 = 6;
    const LOW: u8 = 0x0F;
    assert_eq!(fks_map! { 1 => u8::pow(MASK & LOW, 2) }[&1], 36);
    assert!(fks_map! { 1 => Vec::<&str>::new() }[&1].is_empty());
}

#[test]
fn alternatives_share_one_value() {
    static TYPES: Map<&str, String> =
        fks_map! { "jpg" | "jpeg" => String::new(), "png" => String::new() };
    assert!(std::ptr::eq(&TYPES["jpg"], &TYPES["jpeg"]));
    assert!(!std::ptr::eq(&TYPES["jpg"], &TYPES["png"]));
    assert_eq!(fks_set![1 | 2, 4].len(), 3);
}

#[test]
fn values_with_commas_of_their_own() {
    const fn sum<const A: i32, const B: i32>() -> i32 {
        A + B
    }
    type Operator = fn(i32, i32) -> i32;
    static OPERATORS: Map<char, Operator> = fks_map! {
        '+' => |a, b| a + b,
        '<' => |a: i32, b: i32| -> i32 { (a < b) as i32 },
        'm' => std::cmp::max::<i32>,
        '?' => |a, b| match a { 0 => b, _ => a },
    };
    static NUMBERS: Map<u8, i32> =
        fks_map! { 1 => sum::<2, 3>(), 2 => 1 << 3, 3 => 4 | 1, 4 => 8 >> 1 };
    assert_eq!(['+', '<', 'm', '?'].map(|name| OPERATORS[&name](2, 5)), [7, 1, 5, 2]);
    assert_eq!([1, 2, 3, 4].map(|key| NUMBERS[&key]), [5, 8, 5, 4]);
}

#[test]
fn values_that_coerce_nest_or_refer_to_their_table() {
    struct State {
        next: Map<char, &'static State>,
    }
    static START: State = State { next: fks_map! { 'a' => &START, 'b' => &END } };
    static END: State = State { next: Map::new() };
    static SLICES: Map<u8, &[u8]> = fks_map! { 1 => &[1], 2 => &[1, 2] };
    static NESTED: Map<u8, Map<&str, Set<u8>>> = fks_map! { 1 => fks_map! { "a" => fks_set![7] } };
    assert!(START.next[&'a'].next[&'b'].next.is_empty());
    assert_eq!(SLICES[&2], [1, 2]);
    assert!(NESTED[&1]["a"].contains(&7));
}

#[test]
fn value_type_allows_values_that_change() {
    static COUNTS: Map<&str, AtomicU32> =
        fks_map! { #![value_type = AtomicU32] "a" | "b" => AtomicU32::new(1) };
    static LOGS: Map<u8, Mutex<Vec<u8>>> =
        fks_map! { #![value_type = Mutex<Vec<u8>>] u8::MAX => Mutex::new(Vec::new()) };
    COUNTS["a"].fetch_add(2, Ordering::Relaxed);
    LOGS[&255].lock().unwrap().push(9);
    assert_eq!(COUNTS["b"].load(Ordering::Relaxed), 3);
    assert_eq!(*LOGS[&255].lock().unwrap(), [9]);
}

#[test]
fn conditions() {
    static MAP: Map<&str, Set<u8>> = fks_map! {
        /// Documentation is allowed.
        #[cfg(test)]
        "mode" => fks_set![#[cfg(test)] 1, #[cfg(not(test))] 2],
        #[cfg(not(test))]
        "mode" => no_such_function(),
        #[cfg(test)]
        #[cfg(not(test))]
        NO_SUCH_CONSTANT => fks_set![],
        "always" => fks_set![#[cfg(not(test))] 3],
    };
    assert_eq!(MAP, fks_map! { "mode" => fks_set![1], "always" => fks_set![] });
}

#[test]
fn a_thousand_different_conditions() {
    macro_rules! conditional {
        ([$(($key:tt $condition:meta))*]) => { fks_set![$(#[cfg($condition)] $key),*] };
        ([$(($key:tt $condition:meta))*] $step:tt $with:ident $($steps:tt)*) => {
            conditional!([$(($key all($condition)) (($key + $step) $with($condition)))*] $($steps)*)
        };
    }
    static SET: Set<u16> = conditional!([(0 test)] 1 not 2 any 4 any 8 any 16 any 32 any 64 any 128 any 256 any 512 any);
    assert!(SET.iter().eq((0..1024).step_by(2)));
}

#[test]
fn forwarded_fragments() {
    macro_rules! forward {
        ($option:meta, $type:ty, $literal:literal, $expression:expr, $pattern:pat, $value:expr) => {
            (
                fks_map! { #![$option] #![value_type = $type] $literal => $value * 2, $expression * 2 => $value },
                fks_map! { 0 => fks_map! { $pattern => 0 } }[&0].as_set(),
            )
        };
    }
    let (map, set) = forward!(ordered, i32, -5, 1 + 2, "a" | "b", 3 + 4);
    assert!(map.iter().eq([(-5, &14), (6, &7)]));
    assert_eq!(set, fks_set!["a", "b"]);
}

#[test]
fn a_bitwise_or_in_a_tuple_takes_parentheses() {
    assert!(fks_set![("a", (1 | 2), false || true)].contains(&("a", 3, true)));
}

#[test]
fn ampersands_that_borrow_nothing() {
    const YES: bool = true;
    const fn pair<T>(first: T, second: bool) -> (T, bool) {
        (first, second)
    }
    let map = fks_map! { 1 => pair(Vec::<&String>::new(), YES && YES) };
    assert_eq!(map[&1], (Vec::new(), true));
}

#[test]
fn values_may_borrow_in_any_table() {
    const NAME: &str = "name";
    static COUNT: AtomicU32 = AtomicU32::new(4);
    const fn one() -> u8 {
        1
    }
    let borrowed = fks_map! { 1 => &NAME };
    let called = fks_map! { "a" => (one(), |s: &String| s.len()) };
    let both = fks_map! { 1 => (one(), &COUNT) };
    assert_eq!(*borrowed[&1], "name");
    assert_eq!((called["a"].0, called["a"].1(&"ab".to_owned())), (1, 2));
    assert_eq!(both[&1].1.load(Ordering::Relaxed), 4);

    struct Node(Map<u8, &'static Node>);
    macro_rules! itself {
        () => {
            &LOOP
        };
    }
    static LOOP: Node = Node(fks_map! { 1 => itself!() });
    assert!(std::ptr::eq(LOOP.0[&1], &LOOP));
}

#[test]
fn strings_mix_with_byte_strings() {
    const BYTES: &[u8] = b"constant";
    static SLICES: Set<&[u8]> = fks_set!["é", b"\xff", "", &[1, 2, 3], BYTES];
    static ARRAYS: Set<&[u8; 2]> = fks_set![b"ab", "é"];
    static PAIRS: Set<(&[u8], &str)> = fks_set![("a", "b"), (b"cd", "e")];
    assert_eq!(SLICES, fks_set![b"\xc3\xa9", b"\xff", b"", b"\x01\x02\x03", b"constant"]);
    assert_eq!(ARRAYS, fks_set![b"ab", b"\xc3\xa9"]);
    assert_eq!(PAIRS, fks_set![(b"a", "b"), (b"cd", "e")]);
}

#[test]
fn angle_brackets_that_do_and_do_not_hold_commas() {
    struct Pair<A, B>(A, B);
    trait Size<A, B> {
        const SIZE: usize = size_of::<(A, B)>();
    }
    impl<A, B, T> Size<A, B> for T {}
    const N: usize = 2;
    static SIZES: Map<usize, usize> = fks_map! {
        #![ordered]
        <Pair<u8, u8> as Size<u8, u8>>::SIZE | size_of::<Pair<u16, u16>>() => 1 << N,
        N << 2 => 64 >> N,
        9 => N + <fn(u8) -> Result<u8, u8> as Size<u32, u32>>::SIZE,
        10 => Pair::<usize, fn() -> u8>(3, || 0).0,
    };
    static TRUTHS: Map<bool, bool> = fks_map! { N < 1 => N < 3, N > 1 => N as u8 > 3 };
    fn second(_: Result<u8, u8>, b: u8) -> Result<u8, u8> {
        Err(b)
    }
    type Parse = fn(Result<u8, u8>, u8) -> Result<u8, u8>;
    static CLOSURES: Map<u8, Parse> = fks_map! {
        1 => |a: Result<u8, u8>, b: u8| -> Result<u8, u8> { a.map(|a| a | b) },
        2 => second as fn(_, _) -> Result<u8, u8>,
    };
    assert!(SIZES.iter().eq([(2, &4), (4, &4), (8, &16), (9, &10), (10, &3)]));
    assert_eq!((TRUTHS[&false], TRUTHS[&true]), (true, false));
    assert_eq!((CLOSURES[&1](Ok(1), 2), CLOSURES[&2](Ok(1), 2)), (Ok(3), Err(2)));
}

#[test]
fn fragments_keep_their_meaning_at_any_depth() {
    const fn same<const N: i32>() -> i32 {
        N
    }
    macro_rules! forward {
        ($sum:expr, $negative:literal) => {
            fks_map! {
                #![ordered]
                ($sum * 2, 0) => ($sum * 2, [{ -$sum }]),
                ($sum, 1) => (same::<$negative>(), [$negative.pow(2)]),
            }
        };
    }
    let map = forward!(1 + 2, -3i32);
    assert!(map.iter().eq([((6, 0), &(6, [-3])), ((3, 1), &(-3, [9]))]));
}
