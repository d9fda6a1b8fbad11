//! Files of version 1, as users have saved them. **Never regenerate or edit them**: every later
//! release must open them as they are. A new layout or version gets new files.

mod keys;

use std::fmt::Debug;
use std::fs;

use fks::__private::file::{Container, PROLOGUE_LEN, Prologue, checksum};
use fks::__private::{Case, Header, Kind, SavedFile, Scheme, Store};
use fks::view::{SavedValue, ViewError, ViewKey};
use fks::{Family, FilterView, MapView, Query, SetView};

use crate::keys::{balance, column, phrase, point, route, row, serial, tag};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen/file_1");

fn file(name: &str, store: Store) -> &'static [u8] {
    let bytes = fs::read(format!("{FOLDER}/{name}.fks")).unwrap().leak();
    assert_eq!(SavedFile::open(bytes).unwrap().prologue.header.store, store, "{name}");
    bytes
}

/// The map has the keys with even numbers below `end`, and the values with those numbers.
fn has<K: ViewKey<'static>, V: SavedValue + ?Sized, Q: Query<K> + Debug>(
    map: Result<MapView<'static, K, V>, ViewError>,
    end: u16,
    key: impl Fn(u16) -> Q,
    value: impl Fn(u16) -> V::Borrowed<'static>,
) where
    V::Borrowed<'static>: PartialEq + Debug,
{
    let map = map.unwrap();
    assert_eq!((map.verify(), map.len()), (Ok(()), usize::from(end / 2)));
    for n in 0..end {
        assert_eq!(map.get(&key(n)), (n % 2 == 0).then(|| value(n)), "{:?}", key(n));
    }
    assert!(map.keys().map(|key| map.get_index(&key)).eq((0..map.len()).map(Some)));
}

macro_rules! maps {
    ($($name:ident: $store:ident, <$k:ty, $v:ty>, $end:literal, $key:expr, $value:expr;)*) => {$(
        #[test]
        fn $name() {
            let map = MapView::<$k, $v>::from_bytes(file(stringify!($name), Store::$store));
            has(map, $end, $key, $value);
        }
    )*};
}

maps! {
    ends: Ends, <&str, u8>, 24, tag, |n| n as u8;
    inline_8: Inline8, <&str, u16>, 340, tag, |n| n;
    inline_15: Inline15, <&str, u32>, 340, phrase, |n| u32::from(n) << 20;
    inline_31: Inline31, <&str, u16>, 600, route, |n| n;
    uniform: Uniform, <&str, u64>, 24, serial, |n| u64::from(n) << 50;
    compact: Packed, <&str, u128>, 80, phrase, |n| u128::from(n) << 110;
    carter_wegman: Packed, <&str, i8>, 24, tag, |n| -(n as i8);
    linear: Packed, <&str, i16>, 24, tag, |n| -(n as i16);
    dot_product: Packed, <&str, i32>, 24, tag, |n| -i32::from(n);
    range: Range, <u16, i64>, 24, |n| 500 + n / 2 + n % 2 * 12, balance;
    dense: Distances, <u16, i128>, 24, |n| 500 + n, |n| i128::from(balance(n)) << 70;
    integers: Distances, <i64, usize>, 340, balance, usize::from;
    integers_wide: Uniform, <u128, isize>, 24, |n| u128::from(n) << 90, |n| -(n as isize);
    cells: Cells, <(i64, &str, i8), f32>, 40, row, |n| f32::from(n) / 3.0;
    fused: Distances, <(i8, u16, bool), u16>, 340, point, |n| n;
    fused_range: Range, <(u16, u8), u16>, 24, column, |n| n;
    tuples_compact: Packed, <(i64, &str, i8), f64>, 24, row, |n| f64::from(n) / 3.0;
    arrays: Inline8, <[u16; 2], bool>, 260, |n| [n, 7], |n| n % 3 == 0;
    ascii_case: Inline15, <&str, char>, 24, |n| phrase(n).to_ascii_lowercase(), |n| char::from(230 + n as u8);
    unicode_case: Inline15, <&str, str>, 24, |n| phrase(n).to_uppercase(), |n| &*phrase(n).leak();
    textbook: Inline15, <&[u8], [u8]>, 24, phrase, |n| &[0xFF; 24][..n.into()];
}

#[test]
fn shared_values() {
    let map = MapView::<char, str>::from_bytes(file("shared_values", Store::Distances)).unwrap();
    assert!(map.verify().is_ok() && map.iter().eq([('z', "za"), ('a', "za"), ('m', "")]));
}

#[test]
fn sets() {
    let set = SetView::<&str>::from_bytes(file("set", Store::Inline15)).unwrap();
    assert!(set.verify().is_ok() && set.iter().eq((0..24).step_by(2).map(phrase)));
    assert!((0..24).all(|n| set.contains(&phrase(n)) == (n % 2 == 0)));
    let empty = SetView::<u8>::from_bytes(file("empty", Store::Range)).unwrap();
    assert!(empty.verify().is_ok() && empty.is_empty() && !empty.contains(&0));
}

#[test]
fn filters() {
    let files =
        [("filter", Store::Lanes), ("one_lane", Store::OneLane), ("filter_compact", Store::Bits)];
    for (name, store) in files {
        let filter = FilterView::<&str>::from_bytes(file(name, store)).unwrap();
        let (keys, others): (Vec<_>, Vec<_>) =
            (0..1_000).filter(|&n| filter.may_contain(&phrase(n))).partition(|n| n % 2 == 0);
        assert!(filter.verify().is_ok() && keys.len() == 500 && (25..75).contains(&others.len()));
    }
}

#[test]
fn the_writer_gives_every_frozen_prologue_back() {
    let paths = fs::read_dir(FOLDER).unwrap().map(|entry| entry.unwrap().path());
    let files = Vec::from_iter(paths.filter(|path| path.extension().is_some_and(|it| it == "fks")));
    assert_eq!(files.len(), 27);
    for bytes in files.iter().map(|path| fs::read(path).unwrap()) {
        assert_eq!(SavedFile::open(&bytes).unwrap().prologue.write(), bytes[..PROLOGUE_LEN]);
    }
    // A builder may choose another layout, but says the same of the types.
    let today = fks_build::Map::from_iter((0..12).map(|n| (row(n), 0f64))).to_bytes().unwrap();
    assert_eq!(today[..144], file("tuples_compact", Store::Packed)[..144]);
}

/// The table in `docs/saved-tables.md`, with another value in each field.
#[test]
fn each_field_of_the_prologue_keeps_its_place() {
    let header = Header {
        seeds: [4, 5],
        fields: 6,
        fused: false,
        base: -7,
        len: 8,
        longest: 9,
        buckets: 10,
        slots: 11,
        window: 12,
        pool_len: 13,
        spellings_len: 14,
        primary_len: 15,
        secondary_len: 16,
        secondaries: 17,
        shortest: 18,
        probes: 19,
        key_width: 20,
        offset_width: 21,
        draw_width: 22,
        sieve_width: 23,
        index_width: 24,
        value_width: 25,
        kind: Kind::Integer,
        case: Case::Unicode,
        store: Store::Lanes,
        scheme: Scheme::Universal(Family::DotProduct),
        utf8: true,
    };
    let (container, key_name, value_name) = (Container::Map, [b'k'; 112], [b'v'; 16]);
    let prologue = Prologue {
        container,
        key_name,
        value_name,
        values: 1,
        body_len: 2,
        body_checksum: 3,
        header,
    };

    let mut expected =
        [&b"\x89FKS\r\n\x1A\n\x01\0\0\0\x01\0\0\0"[..], &key_name, &value_name].concat();
    expected.extend((2..=6).flat_map(u64::to_le_bytes));
    expected.extend((-7i128).to_le_bytes());
    expected.extend((8..=17).flat_map(u32::to_le_bytes));
    expected.extend((18..=25).chain([1, 0, 2, 9, 7]));
    expected.resize(312, 0);
    expected.extend(checksum(&expected).to_le_bytes());
    assert_eq!(prologue.write()[..], expected);
}
