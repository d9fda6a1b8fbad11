//! `longest_prefix`, against a scan of the keys.

use std::collections::BTreeSet;
use std::fs;

use fks::{Family, Map, MapView, Set, SetView, fks_map, fks_set};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use unicase::UniCase;

type Same = fn(&str, &str) -> bool;
const EXACT: Same = |a, b| a == b;
const ASCII: Same = str::eq_ignore_ascii_case;
const UNICODE: Same = |a, b| UniCase::unicode(a) == UniCase::unicode(b);

/// The length of the longest start of `text` that is the `same` as a key, and that key.
fn scan<'k>(keys: &[&'k str], same: Same, text: &str) -> Option<(usize, &'k str)> {
    let mut starts = (0..=text.len()).rev().filter_map(|len| text.get(..len));
    starts.find_map(|start| Some((start.len(), *keys.iter().find(|key| same(key, start))?)))
}

/// Some keys whole, cut short, in capitals, and with more after them.
fn texts_near(keys: &[&str]) -> Vec<String> {
    let near = |key: &&str| {
        let short: String = key.chars().take(key.chars().count().saturating_sub(1)).collect();
        let starts = [key.to_string(), key.to_uppercase(), short];
        starts.map(|start| ["", "0", "é ", &key.repeat(2)].map(|rest| start.clone() + rest))
    };
    keys.iter().step_by(keys.len() / 12 + 1).flat_map(near).flatten().collect()
}

#[test]
fn random_tables_agree_with_a_scan() {
    // Among them, characters that fold to longer and to shorter ones, and to ASCII.
    let alphabets = ["<=>", "ab;", "aAsSkK ßẞ\u{212A}ſ", "iİı\u{307}ΐǰ\0é𐐀𐐨"];
    type Options = fn(fks_build::Map<u32>) -> fks_build::Map<u32>;
    let options: [(Options, Same); 7] = [
        (|map| map, EXACT),
        (|map| map.compact(), EXACT),
        (|map| map.ordered().textbook(), EXACT),
        (|map| map.family(Family::CarterWegman), EXACT),
        (|map| map.ignore_ascii_case(), ASCII),
        (|map| map.ignore_case(), UNICODE),
        (|map| map.ignore_case().compact(), UNICODE),
    ];
    let random = &mut ChaCha8Rng::seed_from_u64(1);
    for round in 0..280 {
        let letters = Vec::from_iter(alphabets[round % 4].chars());
        let (choose, same) = options[round % 7];
        let mut word = |most: usize| -> String {
            (0..random.random_range(0..=most)).map(|_| *letters.choose(random).unwrap()).collect()
        };
        let words = Vec::from_iter((0..round % 23).map(|_| word([2, 5, 70][round % 3])));
        let mut keys: Vec<&str> = Vec::new();
        for word in &words {
            if !keys.iter().any(|key| same(key, word)) {
                keys.push(word);
            }
        }
        let builder = choose(fks_build::Map::from_iter(keys.iter().copied().zip(0..)));
        let bytes = builder.to_bytes().unwrap();
        let (owned, view) =
            (builder.build::<&str>().unwrap(), MapView::<&str, u32>::from_bytes(&bytes).unwrap());
        for text in texts_near(&keys).into_iter().chain((0..30).map(|_| word(8))) {
            let expected = scan(&keys, same, &text);
            let with_key = |(len, value): (usize, u32)| (len, keys[value as usize]);
            assert_eq!(view.longest_prefix(&text).map(with_key), expected, "{text:?} in {keys:?}");
            assert_eq!(view.longest_prefix(text.as_bytes()).map(with_key), expected);
            assert_eq!(owned.longest_prefix(&*text).map(|(len, &n)| with_key((len, n))), expected);
            assert_eq!(view.as_set().longest_prefix(&text), expected.map(|(len, _)| len));
        }
    }
}

#[test]
fn generated_tables_give_the_value_of_the_longest_key() {
    const SHIFT: &str = ">>";
    static SHARED: Map<&str, u8> = fks_map! { ">" | "<" => 1, ">>=" | "<<=" => 3, "=" => 0 };
    static CONSTANT: Set<&str> = fks_set![">", SHIFT];
    let found = [">>=1", "<<1", "=", "x>", ""].map(|text| SHARED.longest_prefix(text));
    assert_eq!(found, [Some((3, &3)), Some((1, &1)), Some((1, &0)), None, None]);
    assert_eq!([">>>", ">=", "="].map(|it| CONSTANT.longest_prefix(it)), [Some(2), Some(1), None]);
    assert_eq!(fks_set!["", "ab"].longest_prefix("ax"), Some(0));
    assert_eq!(fks_set![*b"GET", *b"PUT"].longest_prefix(b"PUT /"), Some(3));
    assert_eq!(Set::<&str>::new().longest_prefix("a"), None);
}

#[test]
fn the_length_is_that_of_the_text_when_case_is_ignored() {
    let set = fks_set![#![ignore_case] "k", "maß", "s"];
    let texts = ["\u{212A}m", "MASSE", "MAẞE", "mas", "ß"];
    assert_eq!(texts.map(|it| set.longest_prefix(it)), [Some(3), Some(4), Some(5), None, None]);
    assert_eq!(set.longest_prefix(b"K\xFF"), Some(1));
}

#[test]
fn keys_that_are_bytes_cut_bytes_and_no_string() {
    static SET: Set<&[u8]> = fks_set![b"a", b"a\xC3"];
    let (text, mut owned) = ("aé", String::from("aé"));
    assert_eq!([SET.longest_prefix(text), SET.longest_prefix(&text)], [Some(1); 2]);
    assert_eq!([SET.longest_prefix(&owned), SET.longest_prefix(&&mut owned)], [Some(1); 2]);
    assert_eq!(
        [SET.longest_prefix(text.as_bytes()), SET.longest_prefix(&Vec::from(text))],
        [Some(2); 2]
    );

    let built = fks_build::Set::from_iter(SET).build::<&[u8]>().unwrap();
    assert_eq!(
        [built.longest_prefix(text), built.longest_prefix(text.as_bytes())],
        [Some(1), Some(2)]
    );
}

#[test]
fn a_large_table_agrees_too() {
    let keys = BTreeSet::from_iter((0..fks_build::__private::LARGE).map(|n| (3 * n).to_string()));
    let bytes = fks_build::Set::from_iter(&keys).to_bytes().unwrap();
    let set = SetView::<&str>::from_bytes(&bytes).unwrap();
    for text in (0..2_000u64).map(|n| (n * n * 7).to_string()) {
        assert_eq!(
            set.longest_prefix(&text),
            (0..=text.len()).rfind(|&len| keys.contains(&text[..len]))
        );
    }
}

/// For tables that were stored without what their keys lack.
fn agrees(keys: &[&str], same: Same, longest_prefix: impl Fn(&str) -> Option<usize>) {
    assert!(!keys.is_empty());
    for text in texts_near(keys) {
        assert_eq!(longest_prefix(&text), scan(keys, same, &text).map(|(len, _)| len), "{text:?}");
    }
}

#[test]
fn frozen_modules_agree_with_a_scan() {
    macro_rules! check {
        ($same:ident, $folder:literal: $($name:ident)*) => {$({
            mod $name {
                include!(concat!($folder, "/", stringify!($name), ".rs"));
            }
            let map = $name::TABLE;
            agrees(&Vec::from_iter(map.keys()), $same, |text| Some(map.longest_prefix(text)?.0));
        })*};
    }
    check!(EXACT, "frozen/format_1": flat two_level short_flat ends_1 ends_4 sieves compact textbook linear);
    check!(EXACT, "frozen/format_1_additions": inline_31 uniform);
    check!(ASCII, "frozen/format_1": ascii_case);
    check!(UNICODE, "frozen/format_1": unicode_case);
}

#[test]
fn frozen_files_agree_with_a_scan() {
    macro_rules! check {
        ($same:ident: $($name:ident $value:ty),*) => {$(
            let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen/file_1/", stringify!($name), ".fks");
            let bytes = fs::read(path).unwrap();
            let map = MapView::<&str, $value>::from_bytes(&bytes).unwrap();
            agrees(&Vec::from_iter(map.keys()), $same, |text| Some(map.longest_prefix(text)?.0));
        )*};
    }
    check!(EXACT: ends u8, inline_8 u16, inline_15 u32, inline_31 u16, uniform u64, compact u128);
    check!(ASCII: ascii_case char);
    check!(UNICODE: unicode_case str);
}
