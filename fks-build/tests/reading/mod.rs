//! Assertions on what a key file gives.

#![allow(dead_code)]

use fks_build::{KeyFile, Map, Set};

pub fn file(name: &str, contents: impl AsRef<[u8]>) -> KeyFile {
    KeyFile::from_bytes(name, contents.as_ref())
}

/// Two tables have the same source only if they have the same entries.
#[track_caller]
pub fn assert_set<K: fks_build::ToKey>(file: KeyFile, keys: impl IntoIterator<Item = K>) {
    assert_eq!(Set::from_file(file).unwrap().to_source(), Set::from_iter(keys).to_source());
}

#[track_caller]
pub fn assert_map<K: fks_build::ToKey, V: fks_build::ToValue>(
    file: KeyFile,
    entries: impl IntoIterator<Item = (K, V)>,
) {
    assert_eq!(Map::from_file(file).unwrap().to_source(), Map::from_iter(entries).to_source());
}

#[track_caller]
pub fn assert_error<T>(result: Result<T, fks_build::Error>, place: &str, words: &str) {
    let message = result.err().expect("an error").to_string();
    assert!(message.starts_with(&format!("{place}: ")) && message.contains(words), "{message}");
}

/// That reading `file` as a set gives just one warning.
#[track_caller]
pub fn assert_warns(file: KeyFile, place: &str, words: &str) {
    let set = Set::from_file(file).unwrap();
    let fits =
        |warning: &str| warning.starts_with(&format!("{place}: ")) && warning.contains(words);
    assert!(matches!(set.warnings(), [only] if fits(only)), "{:?}", set.warnings());
}
