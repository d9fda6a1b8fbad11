//! `#[derive(Names)]`.

use std::fmt;
use std::str::FromStr;

use fks::{Map, Names, ParseNameError};

#[derive(Clone, Copy, Debug, PartialEq, Names, fks::Key)]
#[fks(rename_all = "kebab-case", ignore_ascii_case)]
#[fks(ordered)]
enum Header {
    ContentType = 4,
    #[fks(alias = "referrer", alias = "from")]
    Referer,
    #[cfg(any())]
    Absent,
    #[deprecated]
    #[fks(rename = "te")]
    Transfer,
}

#[test]
fn items() {
    const NAME: &str = Header::ContentType.name();
    const ALL: [Header; 3] = Header::ALL;
    static NAMES: Map<&str, Header> = Header::NAMES;
    assert_eq!(
        (NAME, ALL),
        ("content-type", [Header::ContentType, Header::Referer, Header::Transfer])
    );
    assert!(NAMES.keys().eq(["content-type", "referer", "referrer", "from", "te"]));
    let found = [Header::from_name(b"From"), Header::from_name(String::from("REFERER"))];
    assert_eq!((found, Header::from_name("absent")), ([Some(Header::Referer); 2], None));
    assert_eq!(const { Header::NAMES.const_get("te") }, Some(&Header::Transfer));
}

#[test]
fn traits() {
    assert_eq!("TE".parse(), Ok(Header::Transfer));
    assert_eq!(format!("{:>4}|{:.3}", Header::Transfer, Header::Referer), "  te|ref");
    let error: ParseNameError = Header::from_str("x").unwrap_err();
    assert_eq!(error.to_string(), "no `Header` has this name");
    assert_eq!(Err(error), Header::from_str("y"));
}

#[test]
fn styles() {
    macro_rules! spelled {
        ($($style:literal => $name:literal)*) => {$({
            #[derive(Names)]
            #[fks(rename_all = $style)]
            enum Styled {
                HTTPCode2xx,
            }
            assert_eq!(Styled::HTTPCode2xx.name(), $name);
        })*};
    }
    spelled! {
        "lowercase" => "httpcode2xx"
        "UPPERCASE" => "HTTPCODE2XX"
        "PascalCase" => "HTTPCode2xx"
        "camelCase" => "hTTPCode2xx"
        "snake_case" => "h_t_t_p_code2xx"
        "SCREAMING_SNAKE_CASE" => "H_T_T_P_CODE2XX"
        "kebab-case" => "h-t-t-p-code2xx"
        "SCREAMING-KEBAB-CASE" => "H-T-T-P-CODE2XX"
    }
}

#[test]
fn options_of_the_table() {
    macro_rules! finds {
        ($($option:meta => $query:literal)*) => {$({
            #[derive(Names)]
            #[fks($option)]
            enum Unit {
                Maß,
            }
            assert!(Unit::from_name($query).is_some());
        })*};
    }
    finds! {
        compact => "Maß"
        textbook => "Maß"
        family = "linear" => "Maß"
        seed = 7 => "Maß"
        ignore_case => "MASS"
    }
}

/// The enum is not `Copy`, and has traits and items of its own that a later derive must leave room for.
#[test]
fn beside_items_of_its_own() {
    use ::fks as renamed;

    #[derive(Debug, PartialEq, Names)]
    #[fks(no_display, no_from_str, crate = renamed)]
    #[allow(non_camel_case_types)]
    enum Word {
        r#if,
        ALL,
    }
    impl fmt::Display for Word {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "<{}>", self.name())
        }
    }
    impl FromStr for Word {
        type Err = ();

        fn from_str(text: &str) -> Result<Self, ()> {
            Self::from_name(text.trim()).ok_or(())
        }
    }
    impl AsRef<str> for Word {
        fn as_ref(&self) -> &str {
            self.name()
        }
    }
    impl From<Word> for &'static str {
        fn from(word: Word) -> Self {
            word.name()
        }
    }
    assert_eq!((Word::r#if.to_string(), " ALL".parse()), ("<if>".into(), Ok(Word::ALL)));
    assert_eq!((Word::ALL.as_ref(), <&str>::from(Word::r#if)), ("ALL", "if"));

    #[derive(Names)]
    enum Never {}
    assert!(Never::ALL.is_empty() && Never::from_name("").is_none());
}
