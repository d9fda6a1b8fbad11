//! A table under `ignore_case` holds its keys as `unicase` folded them when it was built. If a
//! release of that crate folds otherwise, or feeds a hasher otherwise, such a table misses its own keys.
//!
//! **Never regenerate `table.rs`.** Its keys are all the characters that fold, 24 to a key. If a test
//! here fails after an update of `unicase`, limit the requirement to the versions before that one.

mod table;

use fks::__private::Encoder;
use table::TABLE;

fn folded(c: char) -> Vec<u8> {
    let mut buffer = [0; 12];
    let mut encoder = Encoder::new(&mut buffer);
    encoder.folded(c.encode_utf8(&mut [0; 4]).as_bytes());
    encoder.written().unwrap().to_vec()
}

#[test]
fn a_checked_in_table_finds_its_keys() {
    assert_eq!(TABLE.len(), 67);
    for key in &TABLE {
        let folded: Vec<u8> = key.chars().flat_map(folded).collect();
        assert_eq!([TABLE.get_key(key), TABLE.get_key(&folded)], [Some(key); 2]);
    }
}

#[test]
fn every_character_folds_as_it_did() {
    let (mut digest, mut changed) = (0xCBF2_9CE4_8422_2325u64, Vec::new());
    for c in '\0'..=char::MAX {
        let folded = folded(c);
        for &byte in folded.iter().chain(&[0xFF]) {
            digest = (digest ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        }
        if folded != c.encode_utf8(&mut [0; 4]).as_bytes() {
            changed.push(c);
        }
    }
    // A key starts with the code point of its first character, and a space.
    let mut in_table: Vec<char> =
        TABLE.iter().flat_map(|key| key.split_once(' ').unwrap().1.chars()).collect();
    in_table.sort_unstable();
    assert_eq!(changed, in_table);
    assert_eq!(digest, 0x8E9C_5051_457C_5D7C);
}
