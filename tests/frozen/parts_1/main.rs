//! Tables in parts, as source and as saved files. **Never regenerate or edit them**: every later release must
//! read them as they are. They were built with the threshold for parts at 256 keys.

#[allow(dead_code)]
#[path = "../file_1/keys.rs"]
mod keys;

use fks::view::ViewKey;
use fks::{MapView, Query};

use crate::keys::{phrase, route, row, serial, tag};

mod integers {
    include!("integers.rs");
}

mod texts {
    include!("texts.rs");
}

/// Places in the prologue, as `docs/saved-tables.md` gives them.
const STORE: usize = 251;
const SCHEME: usize = 252;
const PARTS: u8 = 8;

/// Each table has the keys with even numbers below `end`, and those numbers as its values.
fn expected(end: u16) -> Vec<Option<u16>> {
    (0..end + 100).map(|n| (n % 2 == 0 && n < end).then_some(n)).collect()
}

fn answers<K: ViewKey<'static>, Q: Query<K>>(file: &'static [u8], end: u16, key: fn(u16) -> Q) {
    let map = MapView::<K, u16>::from_bytes(file).unwrap();
    assert_eq!((map.verify(), map.len()), (Ok(()), usize::from(end / 2)));
    assert!(map.keys().map(|key| map.get_index(&key)).eq((0..map.len()).map(Some)));
    let queries = Vec::from_iter((0..end + 100).map(key));
    assert_eq!(Vec::from_iter(queries.iter().map(|query| map.get(query))), expected(end));
    assert_eq!(Vec::from_iter(map.get_batch(&queries)), expected(end));
}

macro_rules! files {
    ($($name:ident: store $store:literal, $k:ty, $end:literal, $key:expr;)*) => {$(
        #[test]
        fn $name() {
            let file = include_bytes!(concat!(stringify!($name), ".fks"));
            assert_eq!((file[STORE], file[SCHEME]), ($store, PARTS));
            answers::<$k, _>(file, $end, $key);
        }
    )*};
}

files! {
    texts: store 4, &str, 600, phrase;
    integers: store 1, u16, 4_200, |n| n * 15;
    short_texts: store 3, &str, 600, |n| tag(n).to_uppercase();
    wide_texts: store 10, &str, 600, route;
    serials: store 7, &str, 600, serial;
    rows: store 8, (i64, &str, i8), 600, row;
}

#[test]
fn texts_as_source() {
    let queries = Vec::from_iter((0..700).map(phrase));
    assert!(queries.iter().map(|query| texts::TABLE.get(query).copied()).eq(expected(600)));
    assert!(texts::TABLE.get_batch(&queries).map(Option::<&u16>::copied).eq(expected(600)));
    assert!(texts::TABLE.entries().all(|(key, &n)| key == phrase(n)));
}

#[test]
fn two_parts_as_source() {
    assert!((0..4_300).map(|n| integers::TABLE.get(&(n * 15)).copied()).eq(expected(4_200)));
    const LAST: Option<&u16> = integers::TABLE.const_get(&(4_198 * 15));
    assert_eq!((LAST, integers::TABLE.len()), (Some(&4_198), 2_100));
}
