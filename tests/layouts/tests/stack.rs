//! A debug build's string lookup takes little stack in every layout.

#![cfg(debug_assertions)]

use std::hint::black_box;

use fks_layouts_test::cases::{self, Choice};
use fks_layouts_test::{TEXTS, sieves};

const LIMIT: usize = 2_048;
/// A table that is built at run time has one lookup for many layouts, and so larger frames.
const OWNED_LIMIT: usize = 3_328;
/// Under `ignore_case`: the buffer that the manual names, and the frames of `unicase`'s iterators.
const FOLDING: usize = 4_096 + 1_536;

const PAINT: u8 = 0xA5;
const PAINTED: usize = 1 << 16;

/// Paints the stack below the caller's frame, and returns the lowest address.
fn paint() -> usize {
    let mut area = [PAINT; PAINTED];
    black_box(&mut area).as_ptr() as usize
}

/// How far below this frame `lookup` writes for any of the queries, to within a few words.
fn depth(queries: &[String], lookup: &dyn Fn(&str) -> bool) -> usize {
    let (bottom, mut clean) = (paint(), 0);
    for query in queries {
        lookup(query);
    }
    // SAFETY: none by Rust's rules, as the area's frame has ended. But its pages stay mapped, this
    // code is never optimised, and a test checks the method on a frame of known size.
    while clean < PAINTED && unsafe { *((bottom + clean) as *const u8) } == PAINT {
        clean += 1;
    }
    PAINTED - clean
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
