//! What cannot be saved or opened, and how that is said.

use fks::__private::file::{Container, PROLOGUE_LEN, Prologue, checksum};
use fks::__private::{Case, Kind, MAX_KEYS, Store};
use fks::view::ViewError;
use fks::{FilterView, MapView, SetView};
use fks_build::{ErrorKind, Expression, Filter, Map, Set, Value};

use crate::support::forged;

fn words() -> Vec<u8> {
    Set::from_iter(["if", "else"]).to_bytes().unwrap()
}

fn refusal(file: &[u8]) -> ViewError {
    SetView::<&str>::from_bytes(file).map(|set| set.len()).unwrap_err()
}

/// `file` with one byte of its prologue changed, and the checksum mended.
fn with_byte(mut file: Vec<u8>, at: usize, byte: u8) -> Vec<u8> {
    file[at] = byte;
    let sum = checksum(&file[..PROLOGUE_LEN - 8]);
    file[PROLOGUE_LEN - 8..PROLOGUE_LEN].copy_from_slice(&sum.to_le_bytes());
    file
}

#[test]
fn each_refusal_says_its_cause() {
    let message = |file: &[u8]| refusal(file).to_string();
    assert_eq!(message(b"if\nelse\n"), "these bytes are not a table that fks saved");
    assert_eq!(refusal(&[0xFF; 4096]), ViewError::NotATable);
    assert_eq!(
        message(&with_byte(words(), 8, 2)[..12]),
        "this table has file version 2, but this release of fks reads version 1: update fks"
    );
    assert_eq!(
        message(&words()[..100]),
        "this table is truncated: it has 100 bytes, and needs at least 320"
    );
    let needed = words().len() as u64;
    assert_eq!(refusal(&words()[..321]), ViewError::Truncated { len: 321, needed });
    assert_eq!(
        message(&Filter::from_iter(["if"]).to_bytes().unwrap()),
        "this table is a Filter: open it as a `FilterView`"
    );
    let container = ViewError::WrongContainer(Container::Set);
    assert_eq!(MapView::<&str, u32>::from_bytes(&words()).unwrap_err(), container);
    assert_eq!(FilterView::<&str>::from_bytes(&words()).unwrap_err(), container);
    assert_eq!(
        message(&Set::from_iter([(b"ab", ('c', vec![1u16]))]).to_bytes().unwrap()),
        "this table's keys are of type `([u8; 2], (char, &[u16]))`: open it with that type"
    );
    let file = Map::from_iter([("if", 1i32)]).to_bytes().unwrap();
    assert_eq!(
        MapView::<&str, u32>::from_bytes(&file).unwrap_err().to_string(),
        "this table's values are of type `i32`: open it with that type"
    );
    let mut file = words();
    file[200] ^= 1;
    assert_eq!(message(&file), "this table is damaged: its checksum does not match");
    assert_eq!(
        message(&with_byte(words(), 251, 200)),
        "this table has a layout that this release of fks does not know: update fks, or save it again"
    );
}

#[test]
fn a_prologue_that_no_writer_gives_is_refused() {
    let changes: [fn(&mut Prologue); 7] = [
        |p| p.header.pool_len = u32::MAX,
        |p| (p.header.secondaries, p.header.secondary_len) = (u32::MAX, u32::MAX),
        |p| p.header.kind = Kind::Integer,
        |p| (p.header.case, p.header.longest) = (Case::Unicode, 4097),
        // Each of these would take no more bytes for any number of keys.
        |p| p.header.store = Store::Range,
        |p| p.header.store = Store::Lanes,
        |p| (p.header.store, p.header.spellings_len, p.header.len) = (Store::Packed, 0, MAX_KEYS),
    ];
    for change in changes {
        assert_eq!(refusal(&forged(&words(), change)), ViewError::UnknownLayout);
    }
    assert_eq!(refusal(&with_byte(words(), 8, 0)), ViewError::UnknownLayout);
    let range =
        forged(&Set::from_iter(0..9u32).to_bytes().unwrap(), |p| p.header.len = MAX_KEYS + 1);
    assert_eq!(SetView::<u32>::from_bytes(&range).err(), Some(ViewError::UnknownLayout));
    let filter = forged(&words(), |p| p.container = Container::Filter);
    assert_eq!(FilterView::<&str>::from_bytes(&filter).err(), Some(ViewError::UnknownLayout));
}

#[test]
fn verify_finds_a_key_that_now_folds_differently() {
    // A spelling that does not fold to the stored key, as after a change to Unicode's tables.
    let mut file = Set::from_iter(["É"]).ignore_case().to_bytes().unwrap();
    let spelling = file.windows(2).rposition(|pair| pair == "É".as_bytes()).unwrap();
    file[spelling..][..2].copy_from_slice("Ö".as_bytes());
    let file = forged(&file, |p| p.body_checksum = checksum(&file[PROLOGUE_LEN..]));
    let verdict = SetView::<&str>::from_bytes(&file).unwrap().verify();
    assert_eq!(verdict, Err(ViewError::FoldsDifferently));
}

#[test]
fn a_type_is_saved_only_if_all_of_its_name_fits() {
    type Half = ([u8; 10], [u8; 10], [u8; 10], [u8; 10], [u8; 10]);
    let half: Half = Default::default();
    let file = Set::from_iter([(half, half, 0u8, 0u16)]).to_bytes();
    let error = file.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Key);
    assert!(error.to_string().starts_with("a saved table has 112 bytes for the name of its keys'"));

    // This name takes exactly 112 bytes, and the first 111 are also those of a longer one.
    let file = Set::from_iter([(half, half, 0u8, 0u8)]).to_bytes().unwrap();
    assert!(SetView::<(Half, Half, u8, u8)>::from_bytes(&file).is_ok());
    let longer = FilterView::<(Half, Half, u8, u8, u8)>::from_bytes;
    let file = forged(&Filter::from_iter([(half, half, 0u8, 0u8)]).to_bytes().unwrap(), |p| {
        assert_eq!(p.key_name.last(), Some(&b')'));
    });
    assert!(matches!(longer(&file), Err(ViewError::WrongKeyType(_))));
}

#[test]
fn values_that_a_view_could_not_give_are_not_saved() {
    let errors = [
        Map::from_iter([("a", (1u8, 2u8))]).to_bytes(),
        Map::from_iter([("a", Expression::new("Token::If"))]).to_bytes(),
        Map::from_iter([("a", Value::List(Vec::new()))]).to_bytes(),
    ];
    for error in errors.map(Result::unwrap_err) {
        assert_eq!(error.kind(), ErrorKind::Value);
        assert!(error.to_string().starts_with("the values of a saved map must be"), "{error}");
    }
    let mixed = [("a", Value::Str("a".into())), ("b", Value::Bytes(vec![0xFF]))];
    assert_eq!(
        Map::from_iter(mixed).ordered().to_bytes().unwrap_err().to_string(),
        "a value is not of type `&str`, as the other values are"
    );
}
