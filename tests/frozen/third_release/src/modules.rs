//! What the command wrote in that release. Each module starts with its command line.

use fks::KeylessMapView;

use crate::{ONE, Outcome, Port, Service, Token};

macro_rules! modules {
    ($($name:ident)*) => {$(
        mod $name {
            include!(concat!("../frozen/modules/", stringify!($name), ".rs"));
        }
    )*};
}

modules!(tokens imports borrows services ports words numbered data_files);

#[test]
fn expressions() {
    assert_eq!((&tokens::TOKENS["if"], &imports::TABLE["else"]), (&Token::If, &Token::Else));
    assert!(std::ptr::eq(borrows::TABLE["one"].unwrap(), &ONE) && borrows::TABLE["none"].is_none());
}

#[test]
fn structs() {
    assert_eq!(services::TABLE[&("tcp", 22)], Service { service_name: "ssh", secure: true });
    assert_eq!(ports::TABLE.get(&Port(53)), Some(&("udp", false)));
    assert_eq!(ports::TABLE.get(&Port(54)), None);
}

#[test]
fn several_inputs() {
    assert!(words::TABLE.iter().eq(["if", "else", "for", "while"]));
    assert_eq!(words::TABLE.longest_prefix("format"), Some(3));
    assert_eq!(["for", "fur"].map(|word| numbered::TABLE.get_index(word)), [Some(2), None]);
}

#[test]
fn data_beside_the_module() {
    assert!(data_files::TABLE.values().eq(["Token::If", "Token::Else"]));
    assert_eq!(data_files::TABLE.get("ELSE"), Some("Token::Else"));
}

#[test]
fn a_saved_table() -> Outcome {
    let tokens =
        KeylessMapView::<&str, str>::from_bytes(include_bytes!("../frozen/saved/tokens.fks"))?;
    assert_eq!((tokens.get("if"), tokens.get("fi")), (Some("Token::If"), None));
    Ok(tokens.verify()?)
}
