//! Every type of key and of value, in every layout and container, against `HashMap`.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Debug;
use std::hash::Hash;

use fks::__private::Scheme;
use fks::view::{SavedValue, ViewKey};
use fks::{Family, FilterView, Key, MapView, SetView};
use fks_build::__private::LARGE;
use fks_build::{Filter, KeyFile, Map, Set, ToKey, ToValue, Type};

use crate::support::{misaligned, prologue, short, sparse, uniform, word};

const LAYOUTS: [fn(Map<u32>) -> Map<u32>; 7] = [
    |map| map,
    Map::ordered,
    Map::compact,
    Map::textbook,
    |map| map.family(Family::CarterWegman),
    |map| map.family(Family::Linear),
    |map| map.family(Family::DotProduct),
];

/// Saves the keys with even numbers below `end`, and asks for all. Returns the stores that it met.
fn agrees<K>(end: u32, key: fn(u32) -> K) -> BTreeSet<String>
where
    K: ViewKey<'static> + ToKey + Copy + Eq + Hash + Debug,
{
    let mut stores = BTreeSet::new();
    let mut placed = |file: Vec<u8>| {
        stores.insert(format!("{:?}", prologue(&file).header.store));
        misaligned(&file)
    };
    let queries = Vec::from_iter((0..end).map(key));
    for end in [1, end.min(24), end] {
        let entries = Vec::from_iter(queries.iter().copied().zip(0..end).step_by(2));
        let oracle: HashMap<K, u32> = entries.iter().copied().collect();
        let answers = Vec::from_iter(queries.iter().map(|key| oracle.get(key).copied()));
        for layout in LAYOUTS {
            let builder = layout(Map::from_iter(entries.clone()));
            let file = builder.to_bytes().unwrap();
            assert_eq!(builder.build::<K>().unwrap().to_bytes().unwrap(), file);
            let map = MapView::<K, u32>::from_bytes(placed(file)).unwrap();
            assert_eq!((map.verify(), map.len()), (Ok(()), oracle.len()));
            assert_eq!(Vec::from_iter(queries.iter().map(|key| map.get(key))), answers);
            assert_eq!(Vec::from_iter(map.get_batch(&queries)), answers);
            assert_eq!(HashMap::from_iter(map), oracle);
        }

        let keys = Vec::from_iter(entries.iter().map(|&(key, _)| key));
        let builder = Set::from_iter(&keys).ordered();
        assert_eq!(builder.build::<K>().unwrap().to_bytes(), builder.to_bytes().unwrap());
        let set = SetView::<K>::from_bytes(placed(builder.to_bytes().unwrap())).unwrap();
        assert_eq!((set.verify(), Vec::from_iter(set)), (Ok(()), keys.clone()));
        assert!(set.contains_batch(&queries).eq(answers.iter().map(Option::is_some)));

        for builder in [Filter::from_iter(&keys), Filter::from_iter(&keys).compact()] {
            let (owned, file) = (builder.build::<K>().unwrap(), builder.to_bytes().unwrap());
            assert_eq!(owned.to_bytes(), file);
            let filter = FilterView::<K>::from_bytes(placed(file)).unwrap();
            assert_eq!((filter.verify(), filter.len()), (Ok(()), keys.len()));
            assert!(keys.iter().all(|key| filter.may_contain(key)));
            assert!(queries.iter().all(|key| filter.may_contain(key) == owned.may_contain(key)));
            let admitted = queries.iter().filter(|&key| filter.may_contain(key)).count();
            assert!(admitted <= keys.len() + 2 + queries.len() / 10, "{admitted}");
        }
    }
    stores
}

fn assert_met(stores: impl IntoIterator<Item = BTreeSet<String>>, expected: &[&str]) {
    let met = BTreeSet::from_iter(stores.into_iter().flatten());
    assert!(expected.iter().all(|&store| met.contains(store)), "{met:?}");
}

#[test]
fn texts() {
    let stores = [word, short, uniform].map(|key| agrees(400, key));
    assert_met(stores, &["Ends", "Inline8", "Inline15", "Uniform", "Packed", "Bits", "Lanes"]);
    let wide = |n| &*format!("{n:-<0$}", 14 + n as usize % 19).leak();
    for len in [16, 100, 600] {
        assert_met([agrees(len, wide)], &["Inline31"]);
    }
    agrees::<&[u8]>(60, |n| vec![0xFF * (n % 3 == 0) as u8; n as usize].leak());
    agrees(60, u32::to_be_bytes);
}

#[test]
fn integers() {
    let stores = [
        agrees(400, sparse),
        agrees::<u16>(60, |n| (n / 2 + n % 2 * 1_000) as u16),
        agrees(60, |n| u128::MAX - (u128::from(n) << 100)),
        agrees(60, |n| (n as i8 - 30) * 4),
        agrees(60, |n| char::from_u32(0x1F600 + 7 * n).unwrap()),
        agrees(2, |n| n == 0),
    ];
    assert_met(stores, &["Range", "Distances", "Bits", "Lanes"]);
}

#[test]
fn every_integer_type_keeps_its_extremes() {
    macro_rules! check {
        ($($type:ty)*) => {$(
            let keys = [<$type>::MIN, 1, <$type>::MAX];
            let file = Map::from_iter(keys.into_iter().zip(keys)).ordered().to_bytes().unwrap();
            let map = MapView::<$type, $type>::from_bytes(misaligned(&file)).unwrap();
            assert_eq!([0, 1, 2].map(|index| map.index(index)), keys.map(|key| Some((key, key))));
            assert_eq!((keys.map(|key| map.get(&key)), map.get(&2)), (keys.map(Some), None));
        )*};
    }
    check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn tuples_and_arrays() {
    assert_met([agrees(400, |n| (sparse(n), word(n)))], &["Cells", "Packed", "Bits", "Lanes"]);
    let fused =
        [agrees(400, |n| (n as i16 - 200, n as u8)), agrees(60, |n| (n / 2 + n % 2 * 99, 'x'))];
    assert_met(fused, &["Range", "Distances"]);
    agrees(60, |n| ((n % 3 == 0, [n as u8; 2]), [n * 100, 7]));
    // Only some tables of these have a number that is too large for a byte.
    agrees(60, |n| [n as u16 * 9, 1]);
}

#[test]
fn slices_of_numbers_can_be_asked() {
    let file = Map::from_iter([(vec![102u32, 105], 1u8), (vec![0xFB01], 2)]).to_bytes().unwrap();
    let map = MapView::<&[u32], u8>::from_bytes(&file).unwrap();
    assert_eq!(
        [map.get(&[102, 105]), map.get(&[0xFB01]), map.get(&[102])],
        [Some(1), Some(2), None]
    );
    assert_eq!(map.verify(), Ok(()));
}

#[test]
fn an_enum_is_saved_as_its_integer() {
    #[derive(fks::Key, Debug, PartialEq)]
    #[repr(u8)]
    enum Method {
        Get = 1,
        Post = 7,
    }
    let file = Set::from_iter([Method::Post as u8]).to_bytes().unwrap();
    let set = SetView::<Method>::from_bytes(&file).unwrap();
    assert!(set.contains(&Method::Post) && !set.contains(&Method::Get));
    assert_eq!(Vec::from_iter(set), [Method::Post]);
}

#[test]
fn an_enum_opens_tables_of_its_repr_and_of_the_narrowest_integer() {
    #[derive(fks::Key, Debug, PartialEq)]
    #[repr(u16)]
    enum Method {
        Get = 1,
        Post = 200,
    }
    fn opens<N: Key + ToKey + Copy>(post: N) {
        let file = Set::from_iter([post]).to_bytes().unwrap();
        let set = SetView::<Method>::from_bytes(&file).unwrap();
        assert!(set.contains(&Method::Post) && !set.contains(&Method::Get));
        assert_eq!(Vec::from_iter(set), [Method::Post]);

        let file = Set::from_iter([(post, 300u16, post)]).to_bytes().unwrap();
        let set = SetView::<(Method, u16, Method)>::from_bytes(&file).unwrap();
        assert!(!set.contains(&(Method::Post, 300, Method::Get)));
        assert_eq!(set.get_key(&(Method::Post, 300, Method::Post)).unwrap().2, Method::Post);

        let file = Set::from_iter([("/", post)]).to_bytes().unwrap();
        let set = SetView::<(&str, Method)>::from_bytes(&file).unwrap();
        assert_eq!(set.get_key(&("/", Method::Post)), Some(("/", Method::Post)));
    }
    opens(200u16);
    opens(200u8);
    let wider = Set::from_iter([200u32]).to_bytes().unwrap();
    assert!(SetView::<Method>::from_bytes(&wider).is_err());
}

#[test]
fn a_negative_variant_is_no_large_unsigned_key() {
    #[derive(fks::Key)]
    #[repr(i64)]
    enum Sign {
        Minus = -1,
        Plus = 1,
    }
    let file = Set::from_iter([u64::MAX, 1]).to_bytes().unwrap();
    let set = SetView::<Sign>::from_bytes(&file).unwrap();
    assert!(set.contains(&Sign::Plus) && !set.contains(&Sign::Minus));
}

#[test]
fn case_is_ignored_as_it_was_asked() {
    let builder = Set::from_iter(["Straße", "If"]);
    for (builder, unicode) in
        [(builder.clone().ignore_ascii_case(), false), (builder.ignore_case(), true)]
    {
        let set = SetView::<&str>::from_bytes(misaligned(&builder.to_bytes().unwrap())).unwrap();
        assert_eq!((set.verify(), set.get_key("iF")), (Ok(()), Some("If")));
        assert_eq!(set.get_key("STRASSE"), unicode.then_some("Straße"));
    }
}

/// Only a large table has parts, and takes its batches through the pipeline.
#[test]
fn a_huge_table() {
    let key = |n: u32| format!("a key: {n}");
    let file = Map::from_iter((0..LARGE).map(|n| (key(2 * n), n))).to_bytes().unwrap();
    assert_eq!(prologue(&file).header.scheme, Scheme::Parts);
    let map = MapView::<&str, u32>::from_bytes(misaligned(&file)).unwrap();
    let numbers = (0..2 * LARGE).step_by(1_001);
    let queries = Vec::from_iter(numbers.clone().map(key));
    let answers = Vec::from_iter(numbers.map(|n| (n % 2 == 0).then_some(n / 2)));
    assert_eq!(Vec::from_iter(map.get_batch(&queries)), answers);
    assert_eq!(Vec::from_iter(queries.iter().map(|key| map.get(key))), answers);
}

/// Saves `given` under the keys 0, 2 and 4, and opens them as `V`.
fn round_trip<V: SavedValue + ?Sized>(given: [impl ToValue; 3]) -> [V::Borrowed<'static>; 3] {
    let file = Map::from_iter([0u8, 2, 4].into_iter().zip(given)).to_bytes().unwrap();
    let map = MapView::<u8, V>::from_bytes(misaligned(&file)).unwrap();
    assert!(map.get(&1).is_none());
    [0, 2, 4].map(|key| map.get(&key).unwrap())
}

#[test]
fn values() {
    let (floats, doubles) = ([-0.0, f32::MIN_POSITIVE, f32::INFINITY], [0.1, f64::MAX, f64::NAN]);
    assert_eq!(round_trip::<f32>(floats).map(f32::to_bits), floats.map(f32::to_bits));
    assert_eq!(round_trip::<f64>(doubles).map(f64::to_bits), doubles.map(f64::to_bits));
    assert_eq!(round_trip::<bool>([true, false, true]), [true, false, true]);
    assert_eq!(round_trip::<char>(['\0', 'é', char::MAX]), ['\0', 'é', char::MAX]);

    let texts = ["", "drei ü", "\0"];
    assert_eq!(round_trip::<str>(texts), texts);
    assert_eq!(round_trip::<&str>(texts.map(String::from)), texts);
    assert_eq!(round_trip::<str>(texts.map(Box::<str>::from)), texts);
    assert_eq!(round_trip::<str>(texts.map(std::borrow::Cow::from)), texts);
    let bytes: [&[u8]; 3] = [b"\xFF\0", b"", b"x"];
    assert_eq!(round_trip::<[u8]>(bytes), bytes);
    assert_eq!(round_trip::<&[u8]>(bytes.map(Vec::from)), bytes);
    assert_eq!(round_trip::<[u8]>([*b"ab", *b"cd", *b"ef"]), [b"ab", b"cd", b"ef"]);
}

#[test]
fn a_key_file_gives_its_values_their_type() {
    let saved = |of| {
        let entries = KeyFile::from_bytes("a.csv", "1,7\n2,8\n").header(false);
        let builder = Map::from_file(entries.values(of)).unwrap();
        let file = builder.to_bytes().unwrap();
        assert_eq!(builder.build::<&str>().unwrap().to_bytes().unwrap(), file);
        misaligned(&file)
    };
    assert_eq!(MapView::<&str, i16>::from_bytes(saved(Type::I16)).unwrap().get("2"), Some(8));
    assert_eq!(MapView::<&str, str>::from_bytes(saved(Type::Str)).unwrap().get("2"), Some("8"));
    let bytes = MapView::<&str, [u8]>::from_bytes(saved(Type::Bytes)).unwrap();
    assert_eq!(bytes.get("1"), Some(&b"7"[..]));
}
