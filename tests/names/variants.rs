//! Variants with fields, `skip` and `other`, and enums with parameters.

use std::borrow::Cow;
use std::cell::Cell;
use std::fmt::Debug;
use std::rc::Rc;

use fks::{Named, Names, ParseNameError};

#[derive(Debug, PartialEq, Names)]
#[fks(serialize_all = "snake_case", conversions, const_from_name)]
enum Token {
    While,
    #[fks(skip)]
    EndOfFile,
    Number(i64),
    #[fks(rename = "pair")]
    Two {
        left: u8,
        right: Result<u8, u8>,
    },
    #[fks(other)]
    Word(String),
    #[fks(alias = "elif")]
    ElseIf,
}

#[test]
fn every_variant_has_a_name_and_the_plain_ones_are_found() {
    let two = Token::Two { left: 1, right: Ok(2) };
    assert_eq!(
        [Token::EndOfFile, Token::Number(1), two, Token::Word("x".into())].map(|each| each.name()),
        ["end_of_file", "number", "pair", "word"]
    );
    assert_eq!(Token::ALL, [Token::While, Token::ElseIf]);
    assert_eq!(Token::from_name("elif"), Some(Token::ElseIf));
    assert_eq!((Token::NAMES.len(), &Token::NAMES["elif"]), (3, &Token::ElseIf));
    assert_eq!(const { Token::const_from_name("else_if") }, Some(Token::ElseIf));
    for name in ["end_of_file", "number", "pair", "word"] {
        assert_eq!((Token::from_name(name), Token::const_from_name(name)), (None, None));
    }
}

#[test]
fn other_takes_any_other_text_and_prints_it() {
    let Ok(keyword) = "while".parse::<Token>();
    assert_eq!(keyword, Token::While);
    for text in ["", "While", "number", "word", "end_of_file"] {
        assert_eq!(text.parse(), Ok(Token::Word(text.into())));
        assert_eq!(Token::from(text), Token::Word(text.into()));
    }
    assert_eq!(format!("{:>3} {:<7}|", Token::Word("x".into()), Token::Number(1)), "  x number |");
}

#[test]
fn other_may_have_a_named_field_and_an_error_type() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(error = (), conversions)]
    enum Only {
        #[fks(other)]
        Any { text: Box<str> },
    }
    assert_eq!(Only::try_from("Any"), Ok::<_, ()>(Only::Any { text: "Any".into() }));
    assert_eq!("x".parse::<Only>().unwrap().to_string(), "x");
}

#[test]
fn other_may_borrow_the_text() {
    #[derive(Debug, PartialEq, Names)]
    enum Lent<'a> {
        If,
        #[fks(other)]
        Word(&'a str),
    }
    #[derive(Debug, PartialEq, Names)]
    #[fks(conversions)]
    enum Shared<'a, 'b: 'a, T> {
        Value(&'a T),
        #[fks(other)]
        Word(Cow<'b, str>),
    }
    let source = String::from("If x");
    let tokens = Vec::from_iter(source.split(' ').map(Lent::from));
    assert_eq!(tokens, [Lent::If, Lent::Word("x")]);
    assert_eq!((tokens[1].to_string(), tokens[1].name()), ("x".into(), "Word"));
    assert!(matches!(Shared::<u8>::from(&*source), Shared::Word(Cow::Borrowed("If x"))));
    assert_eq!(Shared::Value(&source).as_ref(), "Value");
}

/// Once with so few names that each is compared, and once with a lookup.
#[test]
fn an_enum_with_parameters() {
    macro_rules! check {
        ($($more:ident)*) => {{
            #[derive(Debug, PartialEq, Names)]
            #[fks(conversions, const_from_name)]
            enum Generic<'a, T: Debug + ?Sized = str, const N: usize = 2>
            where
                Self: Sized,
            {
                Borrowed(&'a T),
                Plain,
                Changing(Cell<[u8; N]>, Rc<u8>),
                $($more,)*
            }
            /// Neither the lifetime nor the type is `'static`.
            fn find<'a, T: Debug>(_: &'a T, name: &str) -> Result<Generic<'a, T>, ParseNameError> {
                assert_eq!(name.parse::<Generic<'a, T>>().is_ok(), Generic::<'a, T>::from_name(name).is_some());
                name.try_into()
            }
            let local = 1;
            assert_eq!(find(&&local, "Plain"), Ok(Generic::Plain));
            $(assert_eq!(find(&&local, stringify!($more)), Ok(Generic::$more));)*
            assert_eq!(find(&&local, "Borrowed"), Err(ParseNameError::of::<Generic>()));
            assert_eq!(<&str>::from(Generic::<_>::Borrowed(&local)), "Borrowed");
            assert_eq!(Generic::<u8, 1>::Changing(Cell::new([1]), Rc::new(1)).to_string(), "Changing");
            assert_eq!(<Generic>::ALL, [Generic::Plain, $(Generic::$more),*]);
            assert_eq!(<Generic as Named>::ALL, <Generic>::ALL);
            assert_eq!(<Generic>::NAMES.get("Plain"), Some(&Generic::Plain));
            assert_eq!(const { <Generic>::const_from_name("Plain") }, Some(Generic::Plain));
        }};
    }
    check!();
    check!(A B C D E F G H I);
}

#[test]
fn other_may_be_a_parameter() {
    #[derive(Debug, PartialEq, Names)]
    enum Or<T> {
        Auto,
        #[fks(other)]
        Given(T),
    }
    assert_eq!("x".parse::<Or<String>>().unwrap().to_string(), "x");
    assert_eq!("x".parse(), Ok(Or::Given(b"x".to_vec())));
    assert_eq!(Or::<()>::from_name("Auto"), Some(Or::Auto));
}

#[test]
fn a_variant_that_is_not_found_may_share_a_name() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(ignore_case)]
    enum Null {
        #[fks(rename = "null")]
        Typed(u8),
        #[fks(rename = "null")]
        Bare,
    }
    assert_eq!((Null::Typed(1).name(), Null::from_name("NULL")), ("null", Some(Null::Bare)));
}

#[test]
fn an_enum_without_fields_may_skip_variants() {
    macro_rules! check {
        ($($found:ident)*) => {{
            #[derive(Debug, PartialEq, Names)]
            enum Kind { #[fks(skip)] Start, $($found,)* #[fks(skip)] End }

            assert_eq!(Kind::ALL, [$(Kind::$found),*]);
            $(assert_eq!(Kind::from_name(stringify!($found)), Some(Kind::$found));)*
            assert_eq!([Kind::Start, Kind::End].map(|kind| Kind::from_name(kind.name())), [None, None]);
        }};
    }
    check!();
    check!(A);
    check!(A B C D E F G H I);
}

#[test]
#[cfg(target_os = "linux")]
fn an_enum_in_a_section_need_not_be_sync() {
    const NONE: &str = "none";
    #[derive(Debug, PartialEq, Names)]
    #[fks(link_section = ".tables")]
    enum Shared {
        #[fks(rename = NONE)]
        Nothing,
        Number(Rc<u8>),
    }
    assert_eq!(Shared::from_name("none"), Some(Shared::Nothing));
    assert_eq!(Shared::Number(Rc::new(1)).name(), "Number");
}

#[test]
fn no_variant_need_be_found() {
    #[derive(Debug, Names)]
    #[fks(ignore_case, const_from_name)]
    enum Wrapped {
        Number(#[allow(dead_code)] u8),
    }
    assert!(Wrapped::ALL.is_empty() && Wrapped::NAMES.is_empty());
    assert_eq!(Wrapped::Number(1).name(), "Number");
    let error = "Number".parse::<Wrapped>().unwrap_err();
    assert_eq!(format!("{error:#}"), "no `Wrapped` has this name");
}
