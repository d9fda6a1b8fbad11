//! Arrays and slices as keys. `keys.rs` puts them through every layout.

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_match, fks_set};

#[test]
fn slices_come_back_beside_their_values() {
    static LIGATURES: Map<&[u32], u16> = fks_map! {
        &[102, 105] => 1, &[102, 108] | &[0x1_F1E6] => 2, &[] => 3, &[102, 102, 105] => 4,
    };
    assert_eq!((LIGATURES.get(&vec![102, 108]), LIGATURES.get(&[102])), (Some(&2), None));
    assert_eq!(const { LIGATURES.const_get(&[0x1_F1E6]) }, Some(&2));
    assert_eq!(LIGATURES.iter().filter(|&(key, value)| LIGATURES[key] == *value).count(), 5);
}

#[test]
fn constants_among_literals() {
    const PAIR: [u64; 2] = [7, 300];
    static SLICES: Set<&[u64]> = fks_set![&[1], &PAIR, &[1 << 40, 2], &[PAIR[0]], &[3 << 1; 2]];
    static PAIRS: Set<(&str, [u16; 2])> = fks_set![("a", [1 << 2; 2]), ("b", [2 << 2; 2])];
    assert!(SLICES.iter().eq([&[1][..], &PAIR, &[1 << 40, 2], &[7], &[6, 6]]));
    assert!(SLICES.iter().all(|key| SLICES.contains(key)) && !SLICES.contains(&[7, 44]));
    assert!(PAIRS.contains(&("a", [4, 4])) && !PAIRS.contains(&("a", [8, 8])));
}

#[test]
fn small_integers_are_bytes_unless_declared() {
    static ONES: Set<[u8; 2]> = fks_set![[!0; 2], [0; 2], [0xFF << 4, 1]];
    assert_eq!(ONES, fks_set![[255, 255], [0, 0], [0xF0, 1]]);
    assert!(fks_set![&([!0; 2])].contains(b"\xFF\xFF"));
    let letters = fks_set![#![ignore_ascii_case] [65, 66]];
    assert!(letters.iter().all(|key| key.is_ascii()) && letters.contains("ab"));
    assert_eq!(fks_set![[!0; 2]].iter().map(u16::from_le_bytes).next(), Some(u16::MAX));
    assert_eq!(size_of_val(&fks_set![[0; 2]].index(0).unwrap()), 2);
    assert_eq!(size_of_val(&fks_set![[0, 256]].index(0).unwrap()), 8);
}

#[test]
fn strings_are_bytes_if_declared() {
    static BYTES: Map<&[u8], u8> = fks_map! { #![ordered] "a" => 1, "bc" => 2 };
    assert!(BYTES.keys().eq([&b"a"[..], b"bc"]) && BYTES[b"bc"] == 2);
    assert!(fks_set!["a"].iter().all(|key| key.starts_with('a')));
}

#[test]
fn filters_and_arms() {
    static FILTER: Filter<&[i16]> = fks_filter![#![false_positive_rate = 1e-6] &[-1], &[1, 2]];
    assert!(FILTER.may_contain(&[-1]) && !FILTER.may_contain(&[255]));
    let arm = |glyphs: &[u16]| {
        fks_match!(match glyphs {
            [1, 2] => 'a',
            [3] | [] => 'b',
            _ => '?',
        })
    };
    assert_eq!([&[1, 2][..], &[], &[259]].map(arm), ['a', 'b', '?']);
}

#[test]
fn owned_tables() -> Result<(), fks_build::Error> {
    let slices = fks_build::Set::from_iter([vec![1u32], vec![70_000, 2]]).ordered();
    let slices = slices.build::<&[u32]>()?;
    assert_eq!(
        [&[70_000, 2][..], &[1], &[2]].map(|key| slices.get_index(key)),
        [Some(1), Some(0), None]
    );
    let pairs = fks_build::Set::from_iter([[1u16, 2], [300, 4]]).ordered().build::<[u16; 2]>()?;
    assert!(pairs.iter().eq([[1, 2], [300, 4]]) && pairs.contains(&[300, 4]));
    assert!(fks_build::Set::from_iter([[1, 2]]).build::<[u8; 2]>()?.contains(b"\x01\x02"));
    Ok(())
}
