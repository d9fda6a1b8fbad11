//! Maps without their keys, as modules of format 1 and as files of version 1. **Never regenerate or edit
//! them**: every later release must read them.

use std::fmt::Debug;

use fks::__private::{SavedFile, Scheme};
use fks::view::ViewKey;
use fks::{KeylessMap, KeylessMapView};

/// From 2 to about 40 bytes.
fn text(n: u16) -> &'static str {
    format!("K{n}{}", "é".repeat(usize::from(n % 19))).leak()
}

fn integer(n: u16) -> i64 {
    i64::from(n).pow(3) * 977 - 5_000
}

fn pair(n: u16) -> (&'static str, u8) {
    (text(n / 3), (n % 3) as u8)
}

/// The keys are those of the numbers below `len`, which are their values.
fn has<K: ViewKey<'static> + Debug>(
    (map, file): (KeylessMap<K, u16>, &'static [u8]),
    (scheme, tag_bits, len): (Scheme, u8, u16),
    key: fn(u16) -> K,
) {
    let header = SavedFile::open(file).unwrap().prologue.header;
    assert_eq!((header.scheme, 8 * header.sieve_width), (scheme, tag_bits));
    let view = KeylessMapView::<K, u16>::from_bytes(file).unwrap();
    assert_eq!((view.verify(), view.len(), map.len()), (Ok(()), len.into(), len.into()));
    for n in 0..len {
        let key = key(n);
        assert_eq!([map.get(&key).copied(), view.get(&key)], [Some(n); 2], "{key:?}");
    }
    let others = Vec::from_iter((len..len + 1_000).map(key));
    assert!(view.get_batch(&others).eq(map.get_batch(&others).map(|value| value.copied())));
    let admitted = view.get_batch(&others).flatten().count();
    let allowed = match tag_bits {
        0 => 1_000..=1_000,
        8 => 0..=12,
        _ => 0..=0,
    };
    assert!(allowed.contains(&admitted), "{admitted}");
}

macro_rules! stored {
    ($name:ident) => {{
        mod module {
            include!(concat!(stringify!($name), ".rs"));
        }
        (module::TABLE, &include_bytes!(concat!(stringify!($name), ".fks"))[..])
    }};
}

macro_rules! maps {
    ($($name:ident: $scheme:ident, $tag_bits:literal, $len:literal, $key:ident;)*) => {$(
        #[test]
        fn $name() {
            has(stored!($name), (Scheme::$scheme, $tag_bits, $len), $key);
        }
    )*};
}

maps! {
    small: Fold, 16, 6, text;
    plain: Fold, 0, 90, text;
    integers: Fold, 8, 90, integer;
    pairs: Fold, 32, 90, pair;
    compact: NarrowPair, 16, 90, text;
    compact_integers: NarrowPair, 32, 90, integer;
    compact_pairs: NarrowPair, 8, 90, pair;
    parts_plain: Parts, 0, 2_100, text;
    parts_8: Parts, 8, 960, text;
    parts_16: Parts, 16, 960, integer;
    parts_32: Parts, 32, 960, pair;
}

#[test]
fn numbers_alone_in_any_case() {
    let (map, file) = stored!(numbers_alone);
    let view = KeylessMapView::<&str, ()>::from_bytes(file).unwrap();
    for n in 0..90 {
        let query = text(n).to_lowercase().replace('é', "É");
        assert_eq!([map.get_index(&query), view.get_index(&query)], [Some(n.into()); 2]);
    }
}
