//! What the command wrote in that release with `--const`. Each module starts with its command line.

use crate::{Port, SSH, Service, Token};

macro_rules! modules {
    ($($name:ident)*) => {$(
        mod $name {
            include!(concat!("../frozen/modules/", stringify!($name), ".rs"));
        }
    )*};
}

modules!(words tokens imports services ports letters status data_files);

#[test]
fn sets() {
    const WORDS: fks::Set<&str> = words::WORDS;
    assert!(WORDS.iter().eq(["if", "else", "while"]));
    assert_eq!(const { words::WORDS.const_get_index("while") }, Some(2));
}

#[test]
fn expressions() {
    assert_eq!((tokens::TABLE["if"], imports::TABLE["else"]), (Token::If, Token::Else));
    assert_eq!(const { tokens::TABLE.const_get("else") }, Some(&Token::Else));
}

#[test]
fn structs() {
    const SERVICES: fks::Map<(&str, u16), Service> = services::TABLE;
    assert_eq!(SERVICES[&("tcp", 22)], SSH);
    assert_eq!((ports::TABLE.get(&Port(53)), ports::TABLE.get(&Port(54))), (Some(&"dns"), None));
}

#[test]
fn new_options_for_files() {
    assert_eq!((letters::TABLE.len(), letters::TABLE[&'m']), (53, 0xFFE0));
    assert_eq!(&status::TABLE[&404], "Not Found");
}

#[test]
fn data_beside_the_module() {
    assert!(data_files::TABLE.values().eq(["Token::If", "Token::Else"]));
    assert_eq!(data_files::TABLE.get("ELSE"), Some("Token::Else"));
}

#[test]
#[cfg(target_os = "linux")]
fn in_a_section() {
    modules!(placed);
    assert_eq!(placed::TABLE[&'A'], 0x20);
}
