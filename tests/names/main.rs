//! `#[derive(Names)]`

#![deny(warnings)]

mod search;
mod spelling;
mod traits;
mod variants;

use std::error::Error;
use std::fmt;
use std::str::FromStr;

use fks::{Key, Map, Names, ParseNameError, fks_map};

#[derive(Clone, Copy, Debug, PartialEq, Names)]
#[fks(rename_all = "kebab-case", ignore_ascii_case)]
enum Header {
    ContentType,
    #[fks(alias = "referrer", alias = "from-page")]
    #[fks(alias = "came-from")]
    Referer,
    /// An alias may come before the name.
    #[fks(alias = "transfer-encodings", rename = "TE")]
    Transfer,
}

#[test]
fn from_a_variant_to_its_name() {
    const NAME: &str = Header::ContentType.name();
    assert_eq!(NAME, "content-type");
    assert_eq!(Header::ALL, [Header::ContentType, Header::Referer, Header::Transfer]);
    assert_eq!(Header::ALL.map(|header| header.name()), ["content-type", "referer", "TE"]);
    let te = Header::Transfer;
    assert_eq!(format!("{te}|{te:4}|{te:>4}|{te:*^6}|{te:.1}"), "TE|TE  |  TE|**TE**|T");
}

#[test]
fn from_text_or_bytes_to_a_variant() {
    let owned = String::from("Came-From");
    assert_eq!(Header::from_name(&owned), Some(Header::Referer));
    assert_eq!(Header::from_name(owned.into_bytes()), Some(Header::Referer));
    assert_eq!(Header::from_name(b"te"), Some(Header::Transfer));
    for miss in [&b""[..], b"transfer", b"ContentType", b"content-typ", b"te\0", b"\xFF"] {
        assert_eq!(Header::from_name(miss), None);
    }
}

#[test]
fn parsing() {
    assert_eq!("REFERRER".parse(), Ok(Header::Referer));
    let error: Box<dyn Error + Send + Sync> = "host".parse::<Header>().unwrap_err().into();
    assert_eq!(error.to_string(), "no `Header` has this name");
    assert!(error.is::<ParseNameError>());
}

#[test]
fn the_table_has_the_aliases() {
    static NAMES: Map<&str, Header> = Header::NAMES;
    const TE: Header = *Header::NAMES.const_get("te").unwrap();
    let expected = fks_map! {
        "content-type" => Header::ContentType,
        "referer" | "referrer" | "from-page" | "came-from" => Header::Referer,
        "TE" | "transfer-encodings" => TE,
    };
    assert_eq!((NAMES, TE), (expected, Header::Transfer));
}

#[test]
fn variants_with_conditions_discriminants_and_attributes() {
    #[derive(Debug, PartialEq, Key, Names)]
    #[fks(rename_all = "lowercase", crate = fks)]
    #[repr(i8)]
    enum Level {
        High = 1 << 6 | 1,
        #[cfg(not(test))]
        Absent(u8),
        #[cfg(test)]
        #[cfg_attr(test, fks(rename = "lo"))]
        Low = -3,
        #[deprecated]
        Old,
    }
    assert_eq!(
        Level::ALL.map(|level| (level.name(), level as i8)),
        [("high", 65), ("lo", -3), ("old", -2)]
    );
    assert_eq!(Level::from_name("old").map(|level| level as i8), Some(-2));
    assert_eq!(Level::from_name("absent"), None);
    assert_eq!(fks_map! { Level::Low => 1, Level::High => 2 }[&"lo".parse::<Level>().unwrap()], 1);
}

#[test]
fn a_deprecated_enum() {
    #[deprecated]
    #[derive(Key, Names)]
    enum Old {
        Only,
    }
    #[allow(deprecated)]
    let name = Old::Only.name();
    assert_eq!(name, "Only");
}

#[test]
fn variants_named_as_the_items_are() {
    #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
    #[derive(Debug, PartialEq, Names)]
    enum Sql {
        ALL,
        NAMES,
        Err,
        name,
        from_name,
    }
    assert_eq!(["ALL", "NAMES", "Err"].map(str::parse), [Sql::ALL, Sql::NAMES, Sql::Err].map(Ok));
    assert_eq!(format!("{} {}", Sql::name, Sql::from_name), "name from_name");
}

#[test]
fn traits_of_ones_own() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(no_display, no_from_str)]
    enum Unit {
        Metre,
    }
    impl fmt::Display for Unit {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "[{}]", self.name())
        }
    }
    impl FromStr for Unit {
        type Err = ();
        fn from_str(text: &str) -> Result<Self, ()> {
            Self::from_name(text.trim()).ok_or(())
        }
    }
    assert_eq!(" Metre ".parse::<Unit>().unwrap().to_string(), "[Metre]");
}

#[test]
fn the_options_of_a_table() {
    macro_rules! check {
        ($($($option:meta),+;)*) => {$({
            #[derive(Debug, PartialEq, Names)]
            #[fks($($option),+)]
            enum Place { Street, Square, #[fks(alias = "Allee")] Avenue, Lane, Road }

            let table = fks_map! {
                $(#![$option])+
                "Street" => 0, "Square" => 1, "Avenue" | "Allee" => 2, "Lane" => 3, "Road" => 4,
            };
            assert!(Place::NAMES.keys().eq(table.keys()));
            for query in ["Lane", "Allee", "SQUARE", "ſtreet", "Way"] {
                assert_eq!(Place::from_name(query).map(|place| place as i32), table.get(query).copied());
            }
        })*};
    }
    check! {
        ordered;
        seed = 7;
        compact, ignore_ascii_case;
        ignore_case;
        textbook, family = "linear";
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_section_takes_the_variants_too() {
    #[allow(unsafe_code)]
    unsafe extern "C" {
        safe static __start_names: u8;
        safe static __stop_names: u8;
    }
    #[derive(Debug, PartialEq, Names)]
    #[fks(link_section = "names")]
    enum Side {
        Left,
        Right,
    }
    assert_eq!(Side::from_name("Right"), Some(Side::Right));
    let (name, side) = Side::NAMES.get_entry("Left").unwrap();
    let section = &raw const __start_names..&raw const __stop_names;
    assert!(section.contains(&name.as_ptr()) && section.contains(&std::ptr::from_ref(side).cast()));
}

#[test]
fn no_variant_or_one() {
    #[derive(Names)]
    #[fks(ignore_ascii_case)]
    enum Never {}
    #[derive(Names)]
    enum Only {
        #[fks(rename = "")]
        Empty,
    }
    assert!(Never::ALL.is_empty() && Never::from_name("").is_none());
    assert!(Only::from_name("").is_some() && Only::from_name("Empty").is_none());
}

#[test]
fn an_enum_that_a_macro_writes() {
    macro_rules! tokens {
        ($visibility:vis $name:ident: $($(#[$attribute:meta])* $variant:ident $text:expr),*) => {
            #[derive(Debug, PartialEq, Names)]
            $visibility enum $name { $($(#[$attribute])* #[fks(rename = $text)] $variant),* }
        };
    }
    tokens!(pub(crate) Token: Quote "\"\\", #[fks(alias = "func")] Function stringify!(fn));
    assert_eq!(Token::ALL.map(|token| token.name()), ["\"\\", "fn"]);
    assert_eq!(["fn", "func"].map(Token::from_name), [const { Some(Token::Function) }; 2]);
}
