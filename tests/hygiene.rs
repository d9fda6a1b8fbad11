//! The macros under another name, without `std` or a prelude, and under strict lints.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, unused, nonstandard_style)]
#![deny(warnings, clippy::pedantic, clippy::nursery, unused_qualifications, unused_results)]
#![deny(missing_docs, unreachable_pub, trivial_casts, trivial_numeric_casts)]

/// Gives `fks` another name.
pub mod facade {
    pub use ::fks as renamed;
}

use facade::renamed::{Filter, Key, Map, Names, Set, fks_filter, fks_map, fks_match, fks_set, key};

#[derive(Key)]
#[fks(crate = facade::renamed)]
enum Side {
    Left,
    Right,
}

/// Its items are public, and so need documentation.
#[derive(Clone, Copy, Key, Names)]
#[fks(crate = "facade::renamed", rename_all = "snake_case")]
pub enum Public {
    /// Has two names.
    #[fks(alias = "other")]
    TwoWords,
}

/// Most of its items are never used.
#[derive(Names)]
#[fks(crate = facade::renamed, compact)]
enum Private {
    Only,
}

const LOOP: &str = "loop";

/// Has most of what the derive can write.
#[derive(Names)]
#[fks(crate = facade::renamed, serialize_all = "snake_case", suffix = "!", conversions, const_from_name)]
pub enum Token<'a, T> {
    /// Is found.
    #[fks(alias = LOOP)]
    While,
    /// Is not.
    #[fks(skip)]
    End,
    /// Has a field.
    Value(T),
    /// Takes the rest.
    #[fks(other)]
    Word(&'a str),
}

/// Its methods would be tried before any of ours that borrow their receiver.
pub trait Blanket: ::core::marker::Sized {
    /// As a map has.
    fn get(self) {}
    /// As an `Option` has.
    fn map(self) {}
    /// As the handle of a table has.
    fn typed(self) {}
}

impl<T> Blanket for T {}

const BASE: u32 = 7;

static WORDS: Map<&str, u8> = fks_map! { "a" | "b" => 1, #[cfg(test)] "c" => 2 };
static NUMBERS: Set<u32> = fks_set![#![family = "linear"] 1, 100_000, BASE + 1, 1 << 31];
static SIDES: Map<(Side, i8), u8> = fks_map! { #![value_type = u8] (Side::Left, -1) => 3 };
static RANGES: Map<i8, u8> = fks_map! { -2..2 | 5..=6 => 1 };
static TEXTS: Set<&str> = fks_set![::core::stringify!(a), ::core::concat!("b", 1)];
static FILTER: Filter<u32> = fks_filter![BASE];

#[::core::prelude::v1::test]
fn tables_answer() {
    ::core::assert_eq!((WORDS["b"], WORDS["c"], SIDES[&(Side::Left, -1)]), (1, 2, 3));
    ::core::assert!(NUMBERS.contains(&8) && FILTER.may_contain(&7));
    let side = fks_match!(match Side::Right {
        Side::Left => 1,
        #[cfg(test)]
        _other => 2,
    });
    ::core::assert_eq!(
        fks_match!(match side {
            1 => {
                0
            }
            2 | 3 => 1,
            other => other,
        }),
        1
    );
    ::core::assert!(!SIDES.const_contains(key!((Side::Right, -1))));
}

#[::core::prelude::v1::test]
fn names_ranges_and_texts_answer() {
    ::core::assert_eq!(Public::from_name("other").map(|name| name.name()).unwrap(), "two_words");
    ::core::assert_eq!(Token::<u8>::from_name("loop!").unwrap().name(), "while!");
    ::core::assert_eq!(Private::Only.name(), "Only");
    ::core::assert!(RANGES.contains_key(&-2) && TEXTS.contains("b1"));
    ::core::assert!(fks_match!(match 300 {
        0..=9 => false,
        10..1000 => true,
        _ => ::core::unreachable!(),
    }));
}
