//! A debug build's string lookup takes little stack in every layout. Each runs on a painted stack of its
//! own, which then shows how deep it went.

#![cfg(all(debug_assertions, unix, any(target_arch = "x86_64", target_arch = "aarch64")))]

use std::hint::black_box;
use std::{ptr, slice};

use corosensei::on_stack;
use corosensei::stack::{DefaultStack, Stack};
use fks_layouts_test::cases::{self, Choice};
use fks_layouts_test::{TEXTS, sieves};

const LIMIT: usize = 2_048;
/// A table that is built at run time has one lookup for many layouts, and so larger frames.
const OWNED_LIMIT: usize = 3_328;
/// Under `ignore_case`: the buffer that the manual names, and the frames of `unicase`'s iterators.
const FOLDING: usize = 4_096 + 1_536;

const PAINT: u8 = 0xA5;
const STACK_LEN: usize = 1 << 16;

/// The bytes of a stack, from the lowest address up.
fn bytes(stack: &mut DefaultStack) -> &mut [u8] {
    let start = ptr::with_exposed_provenance_mut(stack.base().get() - STACK_LEN);
    // SAFETY: each stack here has at least `STACK_LEN` bytes between its guard page and its base. They
    // are a mapping that it owns, and nothing runs on them while it is borrowed.
    unsafe { slice::from_raw_parts_mut(start, STACK_LEN) }
}

/// An address just below the caller's frame.
fn end_of_frame() -> usize {
    let local = 0u8;
    (&raw const local).addr()
}

/// How far below its caller's frame `lookup` writes for any of the queries, to within a few words.
fn depth(queries: &[String], lookup: &dyn Fn(&str) -> bool) -> usize {
    let mut stack = DefaultStack::new(STACK_LEN).unwrap();
    bytes(&mut stack).fill(PAINT);
    let caller = on_stack(&mut stack, || {
        for query in queries {
            lookup(query);
        }
        end_of_frame()
    });
    let deepest = bytes(&mut stack).iter().find(|&&byte| byte != PAINT).unwrap();
    caller - ptr::from_ref(deepest).addr()
}

/// Hits, and misses of every length.
fn queries(keys: impl Iterator<Item = String>) -> Vec<String> {
    keys.chain((0..60).flat_map(|len| ["x".repeat(len), "é".repeat(len)])).collect()
}

#[test]
fn a_frame_of_known_size_is_measured() {
    let measured = depth(&[String::new()], &|_| black_box(&mut [0u8; 3_000]).is_empty());
    assert!((2_950..3_200).contains(&measured), "{measured}");
}

#[test]
fn a_string_lookup_takes_under_2_kb() {
    let mut too_deep = Vec::new();
    let mut check = |name: String, depth: usize, limit: usize| {
        println!("{depth:5} {name}");
        if depth >= limit {
            too_deep.push((name, depth));
        }
    };
    for (case, (map, filter)) in cases::texts().iter().zip(TEXTS) {
        let folding = if case.choice == Choice::UnicodeCase { FOLDING } else { 0 };
        let (limit, owned_limit) = (LIMIT + folding, OWNED_LIMIT + folding);
        let (name, queries) = (&case.name, queries(case.keys.iter().cloned()));
        let owned = case.map().build::<&str>().unwrap();
        check(format!("{name}: map"), depth(&queries, &|key| map.get(key).is_some()), limit);
        check(
            format!("{name}: owned"),
            depth(&queries, &|key| owned.get(key).is_some()),
            owned_limit,
        );
        if let Some(filter) = filter {
            check(
                format!("{name}: filter"),
                depth(&queries, &|key| filter.may_contain(key)),
                limit,
            );
        }
    }
    let queries = queries(sieves::TABLE.keys().map(String::from));
    check("sieves".to_owned(), depth(&queries, &|key| sieves::TABLE.get(key).is_some()), LIMIT);
    assert_eq!(too_deep, []);
}
