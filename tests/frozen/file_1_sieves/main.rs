//! Files of version 1 whose buckets have sieves. **Never regenerate or edit them**: every later release
//! must open them as they are.
//!
//! The second release gives sieves to tables from 524,288 texts. These were saved by its command, with
//! that threshold at 128, and with the 4-byte offsets that such tables have.

#[allow(dead_code)]
#[path = "../file_1/keys.rs"]
mod keys;

use std::fmt::Debug;

use fks::view::SavedValue;
use fks::{MapView, Query};

use crate::keys::{phrase, route, serial, tag};

/// Places in the prologue, as `docs/saved-tables.md` gives them.
const SIEVE_WIDTH: usize = 245;
const STORE: usize = 251;

/// The map has the keys with even numbers below `end`, and the values with those numbers.
fn answers<V, Q>(
    file: &'static [u8],
    end: u16,
    key: fn(u16) -> Q,
    value: fn(u16) -> V::Borrowed<'static>,
) where
    V: SavedValue<Borrowed<'static>: PartialEq + Debug> + ?Sized,
    Q: Query<&'static str>,
{
    let map = MapView::<&str, V>::from_bytes(file).unwrap();
    assert_eq!((map.verify(), map.len()), (Ok(()), usize::from(end / 2)));
    assert!(map.keys().map(|key| map.get_index(key)).eq((0..map.len()).map(Some)));

    let queries = Vec::from_iter((0..1_100).map(key));
    let expected = Vec::from_iter((0..1_100).map(|n| (n % 2 == 0 && n < end).then(|| value(n))));
    assert_eq!(Vec::from_iter(queries.iter().map(|query| map.get(query))), expected);
    // A batch goes in blocks of 256 queries, and what is left goes one by one.
    for len in [0, 1, 255, 256, 257, 512, 1_100] {
        let (queries, expected) = (&queries[..len], &expected[..len]);
        assert_eq!(Vec::from_iter(map.get_batch(queries)), expected, "a batch of {len}");
        assert_eq!(map.get_batch(queries).flatten().count(), expected.iter().flatten().count());
        assert!(map.as_set().contains_batch(queries).eq(expected.iter().map(Option::is_some)));
    }
}

macro_rules! maps {
    ($($name:ident: store $store:literal, $v:ty, $end:literal, $key:expr, $value:expr;)*) => {$(
        #[test]
        fn $name() {
            let file = include_bytes!(concat!(stringify!($name), ".fks"));
            assert_eq!((file[SIEVE_WIDTH], file[STORE]), (4, $store));
            answers::<$v, _>(file, $end, $key, $value);
        }
    )*};
}

maps! {
    inline_8: store 3, u16, 400, tag, |n| n;
    inline_15: store 4, u32, 400, phrase, u32::from;
    inline_31: store 10, u16, 600, route, |n| n;
    uniform: store 7, u16, 300, serial, |n| n;
    ordered_ascii_case: store 4, str, 300, |n| phrase(n).to_ascii_lowercase(), |n| &*tag(n).leak();
    unicode_case: store 4, u16, 300, |n| phrase(n).to_uppercase(), |n| n;
}
