//! What `#[derive(Names)]` gained, with `Named` and `ParseNameError::of`.

use std::convert::Infallible;

use fks::{Named, Names, ParseNameError};

#[derive(Debug, PartialEq, Names)]
enum Method {
    Get,
    #[fks(alias = "Send")]
    Post,
}

#[test]
fn generic_code() {
    fn choices<E: Named>() -> Vec<&'static str> {
        E::ALL.iter().map(E::name).collect()
    }
    assert_eq!(choices::<Method>(), ["Get", "Post"]);
    assert_eq!(<Method as Named>::from_name(b"Send"), Some(Method::Post));

    #[derive(Debug, PartialEq)]
    struct ByHand;
    impl Named for ByHand {
        const ALL: &'static [Self] = &[Self];

        fn name(&self) -> &'static str {
            "it"
        }

        fn from_name(name: impl AsRef<[u8]>) -> Option<Self> {
            (name.as_ref() == b"it").then_some(Self)
        }
    }
    assert_eq!((choices::<ByHand>(), ByHand::from_name("it")), (vec!["it"], Some(ByHand)));
    assert_ne!(ParseNameError::of::<ByHand>(), ParseNameError::of::<Method>());
}

#[test]
fn errors() {
    let error = "Put".parse::<Method>().unwrap_err();
    assert_eq!(error, ParseNameError::of::<Method>());
    assert_eq!(format!("{error:#}"), "no `Method` has this name: expected one of `Get`, `Post`");

    #[derive(Debug, PartialEq, Names)]
    #[fks(error = String, error_with = |text| format!("unknown unit {text}"))]
    enum Unit {
        Metre,
    }
    #[derive(Debug, PartialEq, Names)]
    #[fks(error = usize, error_with = str::len, conversions)]
    enum Side {
        Left,
    }
    assert_eq!("inch".parse::<Unit>(), Err("unknown unit inch".into()));
    assert_eq!((Side::try_from("up"), "Left".parse()), (Err(2), Ok(Side::Left)));
}

#[test]
fn styles_of_strum() {
    macro_rules! spelled {
        ($($style:literal => $name:literal)*) => {$({
            #[derive(Names)]
            #[fks(serialize_all = $style)]
            enum Styled {
                HTTPÉtatCivil,
            }
            assert_eq!(Styled::HTTPÉtatCivil.name(), $name);
        })*};
    }
    spelled! {
        "lowercase" => "httpétatcivil"
        "UPPERCASE" => "HTTPÉTATCIVIL"
        "PascalCase" => "HttpÉtatCivil"
        "camelCase" => "httpÉtatCivil"
        "snake_case" => "http_état_civil"
        "SCREAMING_SNAKE_CASE" => "HTTP_ÉTAT_CIVIL"
        "kebab-case" => "http-état-civil"
        "SCREAMING-KEBAB-CASE" => "HTTP-ÉTAT-CIVIL"
        "title_case" => "Http État Civil"
        "mixed_case" => "httpÉtatCivil"
        "Train-Case" => "Http-État-Civil"
        "camel_case" => "HttpÉtatCivil"
        "kebab_case" => "http-état-civil"
        "snek_case" => "http_état_civil"
        "shouty_snake_case" => "HTTP_ÉTAT_CIVIL"
        "shouty_snek_case" => "HTTP_ÉTAT_CIVIL"
    }
}

#[test]
fn affixes_constants_and_conversions() {
    const QUIET: &str = "quiet";

    #[derive(Debug, PartialEq, Names)]
    #[fks(serialize_all = "kebab-case", prefix = "--", suffix = "=", conversions, const_from_name)]
    enum Flag {
        DryRun,
        #[fks(rename = QUIET, alias = concat!("s", "h"), alias = stringify!(q))]
        Silent,
        #[fks(rename = "all", alias = "all")]
        Every,
    }
    const FOUND: Option<Flag> = Flag::const_from_name("--sh=");
    assert_eq!((FOUND, Flag::from_name("--q=")), (Some(Flag::Silent), Some(Flag::Silent)));
    assert_eq!((Flag::from_name("dry-run"), Flag::try_from("--all=")), (None, Ok(Flag::Every)));
    assert_eq!(
        [<&str>::from(Flag::DryRun), <&str>::from(&Flag::Silent)],
        ["--dry-run=", "--quiet="]
    );
    assert_eq!(Flag::Every.as_ref(), "--all=");
}

#[test]
fn variants_with_fields() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(serialize_all = "snake_case", conversions)]
    enum Token {
        While,
        #[fks(skip)]
        EndOfFile,
        Number(i64),
        Span {
            len: u8,
        },
        #[fks(other)]
        Word(String),
    }
    assert_eq!((Token::ALL, Token::NAMES.len()), ([Token::While], 1));
    let names = [Token::EndOfFile, Token::Number(7), Token::Span { len: 1 }].map(|t| t.name());
    assert_eq!(names, ["end_of_file", "number", "span"]);
    let word: Result<Token, Infallible> = "number".parse();
    assert_eq!((word, Token::from_name("number")), (Ok(Token::Word("number".into())), None));
    assert_eq!((Token::from("x").to_string(), Token::from("x").as_ref()), ("x".into(), "word"));
}

#[test]
fn generic_enums() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(serialize_all = "lowercase")]
    enum Token<'a> {
        While,
        #[fks(other)]
        Word(&'a str),
    }
    let source = String::from("while busy");
    assert!(source.split(' ').map(Token::from).eq([Token::While, Token::Word("busy")]));

    #[derive(Debug, PartialEq, Names)]
    enum Slot<T, const N: usize> {
        Empty,
        Full([T; N]),
    }
    assert_eq!((Slot::Full([1]).name(), "Empty".parse()), ("Full", Ok(Slot::<u8, 1>::Empty)));
}

#[test]
fn names_from_serde() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(serde)]
    #[serde(rename_all = "kebab-case")]
    #[allow(dead_code)]
    enum Mode {
        #[serde(alias = "ro")]
        #[fks(alias = "r")]
        ReadOnly,
        #[serde(rename(serialize = "rw", deserialize = "read-write"))]
        Both,
        #[serde(rename = "x")]
        #[fks(rename = "run")]
        Execute,
        #[serde(skip)]
        Skipped,
        #[serde(skip_deserializing)]
        Unread,
        #[serde(other)]
        Unknown,
        #[serde(untagged)]
        Untagged,
    }
    assert_eq!(Mode::ALL.map(|mode| mode.name()), ["read-only", "rw", "run", "unknown"]);
    let found = ["ro", "r", "read-write", "skipped", "unread", "untagged"].map(Mode::from_name);
    let expected = [Some(Mode::ReadOnly), Some(Mode::ReadOnly), Some(Mode::Both), None, None, None];
    assert_eq!(found, expected);
}
