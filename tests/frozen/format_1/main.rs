//! Tables of format 1, as users have checked them in. **Never regenerate or edit them**: every later
//! release must read them as they are. A new layout or format gets new files.
//!
//! Each was made from the entries that its test lists.

use std::fmt::Debug;

use fks::{Key, Map, Query};

macro_rules! fixtures {
    ($($name:ident: $test:expr;)*) => {$(
        mod $name {
            include!(concat!(stringify!($name), ".rs"));
        }

        #[test]
        fn $name() {
            let test = $test;
            test(&$name::TABLE);
        }
    )*};
}

/// The keys with even numbers are in the table, and have those numbers as their values.
fn holds<K: Key, Q: Query<K> + Debug>(map: &Map<K, u16>, count: u16, key: impl Fn(u16) -> Q) {
    assert_eq!(map.len(), count.into());
    for n in 0..2 * count {
        assert_eq!(map.get(&key(n)), (n % 2 == 0).then_some(&n), "{:?}", key(n));
    }
    assert_eq!(
        map.keys().map(|key| map.get_index(&key)).collect::<Vec<_>>(),
        Vec::from_iter((0..map.len()).map(Some))
    );
}

/// From 2 to 25 bytes.
fn word(n: u16) -> String {
    format!("K{n}{}", "é".repeat(usize::from(n / 2 % 11)))
}

/// At most 8 bytes, but for one key.
fn short(n: u16) -> String {
    if n == 2 { "the one long key".into() } else { format!("k{n}") }
}

/// From `shortest` to 8 bytes.
fn brief(n: u16, shortest: u16) -> String {
    let len = shortest + n / 2 % (9 - shortest);
    (0..len).map(|i| char::from(b'A' + (n + i) as u8)).collect()
}

fn sparse(n: u16) -> i64 {
    i64::from(n).pow(3) * 977 - 5_000
}

fixtures! {
    flat: |map| holds(map, 12, word);
    two_level: |map| holds(map, 260, word);
    short_flat: |map| holds(map, 40, short);
    short_two_level: |map| holds(map, 170, short);
    ends_1: |map| holds(map, 12, |n| brief(n, 1));
    ends_2: |map| holds(map, 12, |n| brief(n, 2));
    ends_4: |map| holds(map, 12, |n| brief(n, 4));
    // The builder keeps this layout, with its folded hash, for tables too large to check in.
    sieves: |map| holds(map, 200, word);
    wide_offsets: |set: &fks::Set<u16>| assert!((0..2_000).all(|n| set.contains(&(7 * n)) == (n % 2 == 0)));
    compact: |map| holds(map, 300, short);
    compact_flat: |map| holds(map, 4, word);
    textbook: |map| holds(map, 12, word);
    carter_wegman: |map| holds(map, 12, word);
    linear: |map| holds(map, 12, word);
    dot_product: |map| holds(map, 12, short);
    ascii_case: |map| holds(map, 12, |n| word(n).to_ascii_lowercase());
    unicode_case: |map| holds(map, 12, |n| word(n).to_uppercase());
    ordered: |map: &Map<&str, u16>| assert!(map.keys().eq((0..12).map(|n| word(2 * n))));
    range: |map| holds(map, 12, |n| if n % 2 == 0 { 100 + n / 2 } else { 111 + n });
    dense: |map| holds(map, 12, |n| 1_000 + n);
    integers: |map| holds(map, 170, sparse);
    integers_compact: |map| holds(map, 170, sparse);
    integers_linear: |map| holds(map, 12, sparse);
    integers_wide: |map| holds(map, 12, |n| u128::from(n) << 100);
    pointer_sized: |map| holds(map, 12, |n| 100 * sparse(n) as isize);
    tuples: |map| holds(map, 12, |n| (sparse(n), short(n)));
    shared_values: |map: &Map<char, &str>| assert!(['a', 'b', 'c'].map(|key| map[&key]) == ["ab", "ab", "c"]);
    packed_values: |map: &Map<u8, str>| assert!([1, 2, 3].map(|key| &map[&key]) == ["one", "", "drei ü"]);
    expressions: |map: &Map<u8, Option<u8>>| assert!(map.values().eq(&[Some(7), None]));
    set: |set: &fks::Set<&[u8]>| assert!(set.contains(&word(2)) && !set.contains(&word(3)) && set.len() == 12);
    filter: |filter| admits(filter);
    filter_compact: |filter| admits(filter);
}

fn admits(filter: &fks::Filter<&str>) {
    let admitted =
        |first| (first..1_000).step_by(2).filter(|&n| filter.may_contain(&word(n))).count();
    assert_eq!(admitted(0), 500);
    assert!((30..70).contains(&admitted(1)));
}
