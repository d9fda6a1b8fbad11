//! `Named`, the conversions and the errors.

use std::marker::PhantomData;

use fks::{Named, Names, ParseNameError};

#[derive(Clone, Copy, Debug, PartialEq, Names)]
#[fks(conversions, const_from_name)]
enum Method {
    Get,
    #[fks(alias = "Send")]
    Post,
    /// `TryFrom` has a type of this name.
    Error,
}

#[test]
fn conversions() {
    let texts: [&str; 3] = [Method::Get.into(), (&Method::Post).into(), Method::Error.as_ref()];
    assert_eq!(texts, ["Get", "Post", "Error"]);
    assert_eq!(Method::try_from("Send"), Ok(Method::Post));
    assert_eq!(Method::try_from("Put"), Err(ParseNameError::of::<Method>()));
}

#[test]
fn a_name_in_a_constant() {
    const FOUND: [Option<Method>; 2] =
        [Method::const_from_name("Send"), Method::const_from_name("send")];
    assert_eq!(FOUND, [Some(Method::Post), None]);
}

#[test]
fn the_error_lists_the_names_only_if_asked() {
    #[derive(Names)]
    enum Another {
        Get,
    }
    let error = "Put".parse::<Method>().unwrap_err();
    assert_eq!(format!("{error}"), "no `Method` has this name");
    assert_eq!(format!("{error:?}"), r#"ParseNameError { type_name: "Method" }"#);
    assert_eq!(
        format!("{error:#}"),
        "no `Method` has this name: expected one of `Get`, `Post`, `Error`"
    );
    assert_eq!(error, ParseNameError::of::<Method>());
    assert_ne!(error, ParseNameError::of::<Another>());
}

#[test]
fn an_error_of_ones_own() {
    #[derive(Debug, PartialEq)]
    struct Unknown<A, B>(A, PhantomData<B>);
    fn unknown<A: for<'a> From<&'a str>, B>(text: &str) -> Unknown<A, B> {
        Unknown(text.into(), PhantomData)
    }
    macro_rules! check {
        ($expected:expr; $($options:tt)*) => {{
            #[derive(Debug, PartialEq, Names)]
            #[fks($($options)*, conversions)]
            enum Unit { Metre }

            assert_eq!(["Metre", "inch"].map(str::parse), [Ok(Unit::Metre), Err($expected)]);
            assert_eq!(Unit::try_from("inch"), Err($expected));
        }};
    }
    check!(unknown("inch"); error = Unknown<String, u8>, error_with = unknown::<String, u8>);
    check!("inch".to_owned(); error_with = Into::into, error = String);
    check!(4; error = usize, error_with = |text| text.len());
}

#[test]
fn the_trait_serves_variants_named_as_its_items_are() {
    #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
    #[derive(Debug, PartialEq, Names)]
    #[fks(conversions)]
    enum Sql {
        ALL,
        NAMES,
        name,
        from_name,
    }
    fn names<E: Named + PartialEq>() -> Vec<&'static str> {
        assert!(E::ALL.iter().all(|each| E::from_name(each.name()).as_ref() == Some(each)));
        E::ALL.iter().map(E::name).collect()
    }
    assert_eq!(names::<Sql>(), ["ALL", "NAMES", "name", "from_name"]);
    assert_eq!(names::<Method>(), ["Get", "Post", "Error"]);
}

/// What an enum is not asked to get, it may have written for itself.
#[test]
fn items_of_ones_own_stay_possible() {
    #[derive(Clone, Copy, Debug, PartialEq, Names)]
    enum Side {
        Left,
    }
    impl Side {
        const fn const_from_name(name: &str) -> Self {
            *Self::NAMES.const_get(name).unwrap()
        }
    }
    impl AsRef<str> for Side {
        fn as_ref(&self) -> &str {
            "own"
        }
    }
    impl From<&str> for Side {
        fn from(_: &str) -> Self {
            Self::Left
        }
    }
    assert_eq!((Side::const_from_name("Left"), Side::from("").as_ref()), (Side::Left, "own"));
}
