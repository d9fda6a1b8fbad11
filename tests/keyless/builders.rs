//! Built and saved maps, beside each other and beside their entries.

use std::fmt::Debug;

use fks::__private::SavedFile;
use fks::view::{Container, ViewError, ViewKey};
use fks::{FilterView, KeylessMapView, MapView, SetView};
use fks_build::{ErrorKind, Family, KeyFile, KeylessMap, Map, OnDuplicate, Set, ToKey, Value};

fn word(n: u32) -> &'static str {
    format!("K{n}{}", "é".repeat(n as usize % 23)).leak()
}

/// In one level, in two, in one part and in several, and under each option.
fn answers<K: ViewKey<'static> + ToKey + Debug>(key: impl Fn(u32) -> K) {
    type Options = fn(KeylessMap<u32>) -> KeylessMap<u32>;
    let options: [(Options, bool); 6] = [
        (|builder| builder, false),
        (|builder| builder.ordered().seed(3), false),
        (|builder| builder.compact(), false),
        (|builder| builder.false_positive_rate(1e-9), false),
        (|builder| builder.false_positive_rate(1.0), true),
        (|builder| builder.false_positive_rate(1.0).compact(), true),
    ];
    let keys = Vec::from_iter((0..2_500).map(key));
    for len in [1, 2, 13, 200, 959, 960, 2_400] {
        for (number, (options, admits_all)) in options.iter().enumerate() {
            let (keys, others) = (&keys[..len], &keys[len..][..100]);
            let builder = options(keys.iter().zip(0..).collect());
            let file = builder.to_bytes().unwrap().leak();
            let view = KeylessMapView::<K, u32>::from_bytes(file).unwrap();
            let owned = builder.build::<K>().unwrap();
            assert_eq!(owned.to_bytes().unwrap(), file);
            assert_eq!((view.verify(), view.len(), owned.len()), (Ok(()), len, len));

            let values = Vec::from_iter(view.values());
            assert!(owned.values().eq(&values));
            assert!(number != 1 || values.is_sorted());
            for (key, value) in keys.iter().zip(0..) {
                assert_eq!([view.get(key), owned.get(key).copied()], [Some(value); 2], "{key:?}");
                assert_eq!(values[view.get_index(key).unwrap()], value);
            }
            assert!(view.get_batch(keys).eq((0..len as u32).map(Some)));
            assert_eq!(owned.get_batch(keys).skip(1).len(), len - 1);
            assert!(view.get_batch(others).eq(owned.get_batch(others).map(|value| value.copied())));
            let admitted = view.get_batch(others).flatten().count();
            assert!(if *admits_all { admitted == 100 } else { admitted <= 1 }, "{len}, {number}");
        }
    }
}

#[test]
fn texts() {
    answers(word);
    answers(|n| &*format!("{n}").leak());
    answers(|n| n.to_le_bytes());
}

#[test]
fn integers() {
    answers(|n| n as u16);
    answers(|n| -i64::from(n) << 32);
    answers(|n| u128::from(n) << 100);
    answers(|n| char::from_u32(n).unwrap());
}

#[test]
fn tuples_and_lists() {
    answers(|n| ((n % 50) as u8, (n / 50) as i16 - 9));
    answers(|n| (word(n / 2), n % 2 == 0));
    answers(|n| [n, 7]);
    answers(|n| &*vec![n as u16; 1 + n as usize % 3].leak());
}

#[test]
fn case_is_ignored_as_in_a_map() {
    for len in [50, 1_500] {
        let builder = KeylessMap::from_iter((0..len).map(|n| (word(n), n)));
        let ascii = builder.clone().ignore_ascii_case().build::<&str>().unwrap();
        let unicode = builder.ignore_case().build::<&str>().unwrap();
        for n in 0..len {
            assert_eq!(ascii.get(&word(n).to_lowercase()), Some(&n));
            assert_eq!(unicode.get(&word(n).to_uppercase()), Some(&n));
        }
        assert_eq!(ascii.get(&word(1).to_uppercase()), None);
    }
}

#[test]
fn without_tags_a_query_of_any_length_gets_a_value() {
    let queries = [0, 1, 15, 16, 255, 256, 5_000, 100_000].map(|len| "É".repeat(len));
    for len in [3, 100, 1_000] {
        let texts = KeylessMap::from_iter((0..len).map(|n| (word(n), word(n))));
        for builder in [texts.clone(), texts.clone().compact(), texts.ignore_case()] {
            let file = builder.false_positive_rate(1.0).to_bytes().unwrap();
            let view = KeylessMapView::<&str, str>::from_bytes(&file).unwrap();
            assert!(view.get_batch(&queries).all(|value| value.is_some()));
        }
        let pairs = KeylessMap::from_iter((0..len).map(|n| ((word(n), 1u8), n)));
        for builder in [pairs.clone(), pairs.clone().compact(), pairs.ignore_case()] {
            let map = builder.false_positive_rate(1.0).build::<(&str, u8)>().unwrap();
            assert!(queries.iter().all(|text| map.may_contain(&(text, 2))), "{len}");
        }
    }
}

/// A key whose low half is the first seed has the fingerprint 0, whatever its high half.
#[test]
fn two_keys_with_one_fingerprint_take_another_draw() {
    for len in [300, 3_000] {
        let builder = |last: [u128; 2]| KeylessMap::from_iter((0..len).chain(last).zip(0u32..));
        let seeds = |file: &[u8]| SavedFile::open(file).unwrap().prologue.header.seeds;
        let first = seeds(&builder([len, len + 1]).to_bytes().unwrap());
        let twins = [1, 2].map(|high| high << 64 | u128::from(first[0]));
        let fingerprint = |key: u128| {
            fks::__private::hash::absorb(first[0], first[1], [key as u64, (key >> 64) as u64])
        };
        assert_eq!(fingerprint(twins[0]), fingerprint(twins[1]));

        let file = builder(twins).to_bytes().unwrap();
        assert_ne!(seeds(&file), first);
        let view = KeylessMapView::<u128, u32>::from_bytes(&file).unwrap();
        assert!(view.get_batch(&twins).eq([len, len + 1].map(|n| Some(n as u32))));
    }
}

#[test]
fn equal_keys_are_duplicates() {
    for len in [5, 300, 3_000] {
        let builder = KeylessMap::from_iter((0..len).chain([2]).map(word).zip(0u32..));
        assert_eq!(builder.stats().unwrap_err().kind(), ErrorKind::Duplicate);
        let map = builder.on_duplicate(OnDuplicate::Last).build::<&str>().unwrap();
        assert_eq!((map.len(), map.get(word(2))), (len as usize, Some(&len)));
    }
}

#[test]
fn the_rate_chooses_the_tag() {
    let builder = KeylessMap::from(Set::from_iter(0..8_192u32));
    let bits = |builder: KeylessMap<()>| builder.stats().unwrap().bytes as f64 / 1_024.0;
    let plain = bits(builder.clone().false_positive_rate(1.0));
    assert!(plain <= 4.1, "{plain}");
    assert_eq!(bits(builder.clone()) - plain, 16.0);
    let rates = [0.99, 2f64.powi(-8), 0.0039, 2f64.powi(-16), 1.5e-5, 2f64.powi(-32)];
    let tags = rates.map(|rate| bits(builder.clone().false_positive_rate(rate)) - plain);
    assert_eq!(tags, [8.0, 8.0, 16.0, 16.0, 32.0, 32.0]);
}

#[test]
fn options_that_make_no_sense_are_refused() {
    let map = Map::from_iter([("a", 1u8)]);
    let refusal = |builder: KeylessMap<u8>| builder.stats().unwrap_err().to_string();
    for rate in [0.0, 2e-10, 1.01, -1.0, f64::NAN] {
        let message = refusal(KeylessMap::from(map.clone()).false_positive_rate(rate));
        assert!(message.starts_with("`false_positive_rate` must be from 2^-32"), "{message}");
    }
    assert!(refusal(map.clone().textbook().into()).starts_with("`textbook` does not apply"));
    assert!(refusal(map.family(Family::Linear).into()).starts_with("`family` needs the keys"));
}

#[test]
fn a_word_list_has_no_values() {
    let mut builder = KeylessMap::from_file(KeyFile::from_bytes("a.txt", "if\nelse\n")).unwrap();
    builder.add_file(KeyFile::from_bytes("b.txt", "for\n")).unwrap();
    let builder = builder.ordered();
    assert!(builder.to_source().unwrap().contains("KeylessMap<&str, ()>"));
    let file = builder.to_bytes().unwrap();
    let view = KeylessMapView::<&str, ()>::from_bytes(&file).unwrap();
    assert_eq!((view.get("for"), view.get_index("for"), view.get("do")), (Some(()), Some(2), None));
    assert_eq!(builder.build::<&str>().unwrap().get("if"), Some(&Value::Tuple(Vec::new())));

    let misread = KeyFile::from_bytes("a.csv", "if,1\n").value_column(0);
    assert!(KeylessMap::from_file(misread).unwrap_err().to_string().contains("counted from 1"));
}

#[test]
fn a_file_opens_only_as_what_it_is() {
    for len in [0, 3u8] {
        let map = Map::from_iter((0..len).map(|n| (n, n)));
        let keyless = KeylessMap::from(map.clone()).false_positive_rate(1.0).to_bytes().unwrap();
        assert_eq!(MapView::<u8, u8>::from_bytes(&keyless).err(), Some(ViewError::Keyless));
        assert_eq!(SetView::<u8>::from_bytes(&keyless).err(), Some(ViewError::Keyless));
        assert_eq!(FilterView::<u8>::from_bytes(&keyless).err(), Some(ViewError::Keyless));
        let wrong_values = KeylessMapView::<u8, ()>::from_bytes(&keyless);
        assert!(matches!(wrong_values, Err(ViewError::WrongValueType(_))));
        let view = KeylessMapView::<u8, u8>::from_bytes(&keyless).unwrap();
        assert_eq!(view.may_contain(&9), len > 0);

        let error = KeylessMapView::<u8, u8>::from_bytes(&map.to_bytes().unwrap()).err();
        assert_eq!(error, Some(ViewError::WrongContainer(Container::Map)));
    }
    let file = KeylessMap::from_iter([(1u8, 1u8)]).to_bytes().unwrap();
    assert!(matches!(
        KeylessMapView::<u16, u8>::from_bytes(&file),
        Err(ViewError::WrongKeyType(_))
    ));
}
