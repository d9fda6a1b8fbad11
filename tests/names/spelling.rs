//! Where names come from, checked against strum and serde.

#![allow(non_camel_case_types, clippy::upper_case_acronyms)]

use fks::{Names, ParseNameError};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Calls `check` with each style and the same awkward variants.
macro_rules! in_each_style {
    ($check:ident: $($style:literal)* $(; $($more:ident)*)?) => {
        in_each_style!(@ $check: $($style)* {
            A, OK, Plain, TwoWords, HTTPServer, XMLHttpRequest, UserID, Utf8Error, X86_64, Sha2_256Sum,
            V1a, I18N, MAX_LEN, lower_snake, mixedCase, _Leading, Trailing_, Twice__Apart, GrößeÄnderung,
            TheΟΔΟΣ, InРусскийЯзык, A日本語B, Dİstanbul, $($($more,)*)?
        })
    };
    (@ $check:ident: $($style:literal)* { $($variants:tt)* }) => {
        in_each_style!(@@ $check { $($variants)* } $($style)*)
    };
    (@@ $check:ident $variants:tt $($style:literal)*) => { $($check!($style $variants);)* };
}

fn written_by_serde(variant: &impl Serialize) -> String {
    serde_json::from_value(serde_json::to_value(variant).unwrap()).unwrap()
}

fn read_by_serde<E: DeserializeOwned>(name: &str) -> Option<E> {
    serde_json::from_value(name.into()).ok()
}

#[test]
fn serialize_all_gives_strums_names() {
    macro_rules! check {
        ($style:literal $variants:tt) => {{
            #[derive(Debug, PartialEq, Names, strum::IntoStaticStr)]
            #[fks(serialize_all = $style)]
            #[strum(serialize_all = $style)]
            enum Styled $variants

            for variant in Styled::ALL {
                let theirs: &str = (&variant).into();
                assert_eq!(variant.name(), theirs, "{}", $style);
                assert_eq!(Styled::from_name(theirs), Some(variant));
            }
        }};
    }
    in_each_style!(check:
        "lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE"
        "kebab-case" "SCREAMING-KEBAB-CASE" "title_case" "mixed_case" "Train-Case"
        "camel_case" "snek_case" "shouty_snake_case" "shouty_snek_case" "kebab_case";
        ÉtatCivil İlk ΟΔΟΣ ßa
    );
}

#[test]
fn rename_all_and_serde_give_serdes_names() {
    macro_rules! check {
        ($style:literal $variants:tt) => {
            check!($style $variants, rename_all = $style);
            check!($style $variants, serde);
        };
        ($style:literal $variants:tt, $($option:tt)*) => {{
            #[derive(Debug, PartialEq, Names, Serialize)]
            #[fks($($option)*)]
            #[serde(rename_all = $style)]
            enum Styled $variants

            for variant in Styled::ALL {
                let theirs = written_by_serde(&variant);
                assert_eq!(variant.name(), theirs, "{}", $style);
                assert_eq!(Styled::from_name(theirs), Some(variant));
            }
        }};
    }
    in_each_style!(check:
        "lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE"
        "kebab-case" "SCREAMING-KEBAB-CASE";
        r#type r#Raw
    );
}

/// serde's `camelCase` cannot take the first, and strum would keep the `r` of the second.
#[test]
fn variants_that_the_owners_cannot_spell() {
    #[derive(Names)]
    #[fks(rename_all = "camelCase")]
    enum Word {
        ÉtatCivil,
    }
    #[derive(Names)]
    #[fks(serialize_all = "snake_case")]
    enum Raw {
        r#type,
    }
    assert_eq!((Word::ÉtatCivil.name(), Raw::r#type.name()), ("ÉtatCivil", "type"));
}

#[test]
fn serde_prints_what_it_writes_and_finds_what_it_reads() {
    #[derive(Debug, PartialEq, Names, Serialize, Deserialize)]
    #[fks(serde)]
    #[serde(rename = "Other", deny_unknown_fields)]
    #[serde(rename_all(serialize = "kebab-case", deserialize = "snake_case"))]
    enum Mode {
        ReadOnly,
        #[serde(rename = "rw", alias = "both", alias = "rw")]
        #[serde(alias = "Either")]
        ReadWrite,
        #[serde(rename(serialize = "out", deserialize = "in"))]
        TwoNames,
        #[serde(rename(deserialize = "new"))]
        HalfNamed,
        #[serde(rename = "x")]
        #[serde(rename(deserialize = "y"), rename(deserialize = "z"))]
        OftenNamed,
        #[serde(skip_deserializing, alias = "old")]
        OnlyWritten,
        #[serde(skip_serializing)]
        OnlyRead,
        #[serde(skip)]
        Neither,
        #[serde(rename = "n", alias = "num", rename_all = "UPPERCASE")]
        Number {
            value: u8,
        },
        #[serde(untagged)]
        Nameless,
    }
    for variant in
        Mode::ALL.into_iter().filter(|mode| *mode != Mode::OnlyRead).chain([Mode::OnlyWritten])
    {
        assert_eq!(variant.name(), written_by_serde(&variant));
    }
    let names = "read-only read_only ReadOnly rw both Either either read_write out in two_names new \
                 half-named half_named only_written old only_read only-read neither n num nameless \
                 x y z often_named";
    for name in names.split(' ') {
        assert_eq!(Mode::from_name(name), read_by_serde(name), "{name}");
    }
    assert_eq!((Mode::Neither.name(), Mode::Number { value: 1 }.name()), ("neither", "n"));
    assert_eq!(
        format!("{:#}", ParseNameError::of::<Mode>()),
        "no `Mode` has this name: expected one of `read_only`, `rw`, `in`, `new`, `x`, `only_read`"
    );
}

#[test]
fn serde_is_read_only_if_asked_and_needs_no_derive_of_its_own() {
    #[derive(Names, Serialize)]
    #[fks(rename_all = "PascalCase")]
    #[serde(rename_all = "lowercase")]
    enum Unasked {
        #[serde(rename = "x", skip)]
        First,
    }
    #[derive(Debug, PartialEq, Names)]
    #[fks(serde)]
    enum Asked {
        #[serde(rename = "x", alias = "y")]
        #[fks(rename = "own", alias = "z")]
        First,
    }
    assert_eq!(Unasked::ALL.map(|variant| variant.name()), ["First"]);
    assert_eq!(Asked::First.name(), "own");
    assert_eq!(
        ["own", "x", "y", "z"].map(|name| Asked::from_name(name).is_some()),
        [true, false, true, true]
    );
}

#[test]
fn a_variant_may_repeat_a_name_of_its_own() {
    #[derive(Debug, PartialEq, Names)]
    #[fks(serde, ignore_ascii_case)]
    #[derive(Deserialize)]
    enum Method {
        #[serde(alias = "get", alias = "GET")]
        Get,
        #[fks(alias = "Put", alias = "store")]
        Put,
    }
    assert_eq!(Method::NAMES.len(), 3);
    assert_eq!(
        ["get", "PUT", "Store"].map(Method::from_name),
        [Method::Get, Method::Put, Method::Put].map(Some)
    );

    #[derive(Debug, PartialEq, Names)]
    enum Exact {
        #[fks(alias = "Get", alias = "get")]
        Get,
    }
    assert_eq!(
        ["Get", "get", "GET"].map(|name| Exact::NAMES.contains_key(name)),
        [true, true, false]
    );
}

#[test]
fn a_prefix_and_a_suffix_go_around_every_name() {
    #[derive(Debug, PartialEq, Names, strum::AsRefStr)]
    #[fks(serialize_all = "kebab-case", prefix = "--", suffix = "=")]
    #[strum(serialize_all = "kebab-case", prefix = "--", suffix = "=")]
    enum Flag {
        DryRun,
        #[fks(rename = "colour", alias = "color")]
        #[strum(to_string = "colour")]
        Paint,
        Jobs(u8),
    }
    for flag in [Flag::DryRun, Flag::Paint, Flag::Jobs(1)] {
        assert_eq!(flag.name(), flag.as_ref());
    }
    assert_eq!(
        ["--dry-run=", "--color=", "dry-run", "color"].map(Flag::from_name),
        [Some(Flag::DryRun), Some(Flag::Paint), None, None]
    );
}

#[test]
fn a_name_may_be_any_constant_text() {
    const GET: &str = "gét";
    const fn pick<const A: usize, const B: usize>() -> &'static str {
        ["a", "b", "c", "d"][A + B]
    }
    macro_rules! check {
        ($prefix:literal; $($more:ident)*) => {{
            #[derive(Debug, PartialEq, Names)]
            #[fks(prefix = $prefix, ignore_ascii_case, const_from_name)]
            enum Verb {
                #[fks(rename = GET, alias = pick::<1, 2>(), alias = env!("CARGO_PKG_NAME"))]
                Get,
                #[fks(rename = concat!("p", 0), alias = stringify!(put))]
                Put,
                #[fks(rename = GET)]
                Body(u8),
                $($more,)*
            }
            let full = |name| format!("{}{name}", $prefix);
            assert_eq!([Verb::Get, Verb::Put, Verb::Body(1)].map(|verb| verb.name()), [GET, "p0", GET].map(full));
            for (name, verb) in [("GéT", Verb::Get), ("d", Verb::Get), ("fks", Verb::Get), ("PUT", Verb::Put)] {
                assert_eq!(Verb::NAMES.get(&full(name)), Some(&verb));
                assert_eq!(Verb::from_name(full(name)), Some(verb));
            }
            assert_eq!(const { Verb::const_from_name(concat!($prefix, "P0")) }, Some(Verb::Put));
            let error = format!("{:#}", "GET".parse::<Verb>().unwrap_err());
            assert!(error.contains(&format!(": expected one of `{}`, `{}`", full(GET), full("p0"))));
        }};
    }
    check!("";);
    check!("x-";);
    check!("x-"; J K L M N O P);
}
