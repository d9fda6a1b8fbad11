//! What the command wrote in that release. Each file starts with its command line.

use crate::{ONE, Port, Service, Token};

macro_rules! modules {
    ($($name:ident)*) => {$(
        mod $name {
            include!(concat!("../frozen/modules/", stringify!($name), ".rs"));
        }
    )*};
}

modules!(tokens imports borrows services ports data_files);

#[test]
fn expressions() {
    assert_eq!((&tokens::TOKENS["if"], &imports::TABLE["else"]), (&Token::If, &Token::Else));
    assert!(std::ptr::eq(borrows::TABLE["one"].unwrap(), &ONE) && borrows::TABLE["none"].is_none());
}

#[test]
fn structs() {
    assert_eq!(services::TABLE[&("tcp", 22)], Service { service_name: "ssh", secure: true });
    assert_eq!(
        (ports::TABLE.get(&Port(53)), ports::TABLE.get(&Port(54))),
        (Some(&("udp", false)), None)
    );
}

#[test]
fn data_beside_the_module() {
    assert!(data_files::TABLE.iter().eq([("if", "Token::If"), ("else", "Token::Else")]));
    assert_eq!(data_files::TABLE.get("ELSE"), Some("Token::Else"));
}
