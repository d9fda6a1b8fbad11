//! Perfect hash maps, sets and Bloom filters, built at compile time.
//!
//! ```
//! use fks::{Map, fks_map};
//!
//! static PORTS: Map<&str, u16> = fks_map! { "ssh" => 22, "http" => 80, "https" => 443 };
//!
//! assert_eq!(PORTS.get("https"), Some(&443));
//! assert_eq!(PORTS.get("gopher"), None);
//! ```
//!
//! Since the keys are known in advance, `fks` can search for a hash function that gives each its own
//! slot. A lookup then compares one key, however large the table. The table is plain static data:
//! it needs no `std`, no allocation and no work at start-up.
//!
//! This page is a tour, and the [`manual`] has the rest.
//!
//! # Maps
//!
//! [`fks_map!`] makes a [`Map`], which reads like a `HashMap`. A value is any constant expression,
//! and keys joined by `|` share one. A duplicate key fails the build.
//!
//! ```
//! static MEDIA: fks::Map<&str, &str> = fks::fks_map! {
//!     "html" => "text/html",
//!     "jpg" | "jpeg" => "image/jpeg",
//! };
//!
//! assert_eq!(MEDIA["jpeg"], "image/jpeg");
//! assert_eq!(MEDIA.iter().filter(|(_, media)| media.starts_with("image/")).count(), 2);
//!
//! // A lookup in a constant: a mistyped key fails the build.
//! const HTML: &str = MEDIA.const_get("html").unwrap();
//! assert_eq!(HTML, "text/html");
//! ```
//!
//! # Sets
//!
//! [`fks_set!`] makes a [`Set`]. In any table, `..LIST` spreads a constant array or slice.
//!
//! ```
//! const LOOPS: [&str; 3] = ["for", "loop", "while"];
//! static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else", ..LOOPS];
//!
//! assert!(KEYWORDS.contains("loop") && !KEYWORDS.contains("until"));
//! ```
//!
//! # Maps without their keys
//!
//! [`fks_keyless_map!`] makes a [`KeylessMap`], which keeps about 20 bits for each key, however long.
//! Each key gets its value, and by default so does one in 65,536 other queries.
//!
//! ```
//! static SIGNS: fks::KeylessMap<&str, char> = fks::fks_keyless_map! { "DEGREE SIGN" => '°' };
//!
//! assert_eq!(SIGNS.get("DEGREE SIGN"), Some(&'°'));
//! ```
//!
//! # Filters
//!
//! [`fks_filter!`] makes a Bloom [`Filter`], for when the keys would take too much room. It keeps
//! about ten bits for each key, however long. It admits all of its keys, and by default about one
//! in a hundred other queries.
//!
//! ```
//! static BLOCKED: fks::Filter<&str> = fks::fks_filter!["ads.example", "spam.example"];
//!
//! assert!(BLOCKED.may_contain("ads.example")); // probably blocked
//! assert!(!BLOCKED.may_contain("news.example")); // certainly not
//! ```
//!
//! # Running code for a key
//!
//! [`fks_match!`] is a `match` that finds its arm with one lookup, however many arms it has.
//!
//! ```
//! let mut total = 0;
//! for word in "2 3 double stop 9".split(' ') {
//!     fks::fks_match!(match word {
//!         "double" => total *= 2,
//!         "stop" | "quit" => break,
//!         number => total += number.parse::<i32>()?,
//!     });
//! }
//! assert_eq!(total, 10);
//! # Ok::<(), std::num::ParseIntError>(())
//! ```
//!
//! # An enum's names
//!
//! [`#[derive(Names)]`](Names) writes the table from an enum's variants, and the way back too.
//! It has [a page of its own](manual::names).
//!
//! ```
//! #[derive(Debug, PartialEq, fks::Names)]
//! #[fks(rename_all = "lowercase")]
//! enum Keyword {
//!     If,
//!     Else,
//! }
//!
//! assert_eq!(Keyword::from_name("else"), Some(Keyword::Else));
//! assert_eq!(Keyword::If.name(), "if");
//! ```
//!
//! # The longest prefix
//!
//! [`longest_prefix`](Set::longest_prefix) gives the length of the longest key that a text starts with.
//!
//! ```
//! static OPERATORS: fks::Set<&str> = fks::fks_set![">", ">=", ">>", ">>="];
//!
//! assert_eq!(OPERATORS.longest_prefix(">>1"), Some(2));
//! ```
//!
//! # Key types
//!
//! A [key](trait@Key) is a string, an integer, a `char` or a `bool`; an array or a slice of the last
//! three; or a tuple of keys. [`#[derive(Key)]`](derive@Key) adds your own structs and fieldless
//! enums. A key can be written as a literal or as any other constant expression, and a range
//! such as `'a'..='z'` stands for each of its keys.
//!
//! ```
//! #[derive(fks::Key)]
//! enum Method {
//!     Get,
//!     Post,
//! }
//!
//! static ROUTES: fks::Map<(Method, &str), u16> = fks::fks_map! {
//!     (Method::Get, "/") => 200,
//!     (Method::Post, "/users") => 201,
//! };
//!
//! let path = String::from("/users");
//! assert_eq!(ROUTES.get(&(Method::Post, &path)), Some(&201));
//! assert_eq!(ROUTES.get(&(Method::Get, &path)), None);
//! ```
//!
//! As here, a [`Query`] need not have the very type of the keys: a `String` or bytes will do for
//! a `&'static str`.
//!
//! # Options
//!
//! Options come first in a macro, as inner attributes. They change how a table behaves or is laid
//! out, and not its type.
//!
//! ```
//! static LEVELS: fks::Set<&str> = fks::fks_set![
//!     #![ordered] // iterate in the order of the source
//!     #![ignore_ascii_case]
//!     "Debug", "Info", "Error",
//! ];
//!
//! assert_eq!(LEVELS.get_key("INFO"), Some("Info"));
//! assert!(LEVELS.iter().eq(["Debug", "Info", "Error"]));
//! ```
//!
//! For a microcontroller, add `#![compact]`. The manual lists [every option](manual::macros#options).
//!
//! # Macro, build script, command or saved file?
//!
//! | the keys | use | and get |
//! |---|---|---|
//! | are written in your code | a macro | a [`Map`], [`Set`] or [`Filter`] |
//! | are a few hundred at most, and you want no dependencies | [`const_map!`] or [`const_set!`] | the same map or set |
//! | are in a file, are computed, or are many | a build script, with the crate `fks-build` | the same, by [`include_table!`] |
//! | are in a file, and you want no build script | the `fks` command: `fks words.txt --name WORDS -o src/words.rs` | the same, as source to check in |
//! | change more often than the program | a saved file: `fks words.txt -o words.fks` | a [`MapView`], [`SetView`] or [`FilterView`] |
//! | are known only to the running program | `build()`, of `fks-build` | an owned table |
//!
//! A build script reads word lists, CSV, JSON and more:
//!
//! ```no_run
//! // In the `main` of build.rs
//! fks_build::Set::from_file("data/words.txt")?.write("words")?;
//! # Ok::<(), fks_build::Error>(())
//! ```
//!
//! The crate then has `static WORDS: fks::Set<&str> = fks::include_table!("words");`. The command
//! comes with `fks-build`, under its `cli` feature.
//!
//! # Tables at run time
//!
//! `fks-build` also works as an ordinary dependency. It builds a table to query at once, or to save.
//! A [`view`] opens the saved bytes in constant time and without a copy, whether they are in a `Vec`,
//! a mapped file or flash memory. Building needs `std`; a view does not.
//!
//! ```
//! let users = [("root", 0u32), ("daemon", 1)];
//! let ids = fks_build::Map::from_iter(users).build::<&str>()?;
//! assert_eq!(ids.get("daemon"), Some(&1));
//!
//! let bytes = ids.to_bytes()?;
//!
//! // Later, or in another program:
//! let ids = fks::MapView::<&str, u32>::from_bytes(&bytes)?;
//! assert_eq!(ids.get("root"), Some(0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Cargo features
//!
//! | feature | adds |
//! |---|---|
//! | `macros` (default) | [`fks_map!`], [`fks_set!`], [`fks_keyless_map!`], [`fks_filter!`], [`fks_match!`], [`key!`] and the derives; [`include_table!`] and the views work without it |
//! | `const-macros` | [`const_map!`] and [`const_set!`], which need no other project's crate; `macros` turns it on |
//! | `serde` | `Serialize` for sets, maps and their views |
//! | `unicase` | the option `ignore_case`, which ignores the case of all Unicode letters |
//! | `std`, `alloc` | nothing: they let a manifest that was written for `phf` resolve |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "const-macros")]
mod const_macros;
#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "macros")]
mod names;
#[cfg(feature = "macros")]
mod texts;

/// Lets a struct whose fields are keys, or a fieldless enum, be a key.
///
/// A struct is hashed as the tuple of its fields, and a variant as its discriminant. If `fks` goes by
/// another name, give its path with `#[fks(crate = path)]`. Needs the `macros` feature, which is on by
/// default.
///
/// ```
/// #[derive(fks::Key)]
/// enum Method {
///     Get,
///     Post,
/// }
///
/// #[derive(fks::Key)]
/// struct Route<'a>(Method, &'a str);
///
/// static OPEN: fks::Set<Route<'static>> = fks::fks_set![Route(Method::Get, "/")];
/// let path = String::from("/");
/// assert!(OPEN.contains(&Route(Method::Get, &path)) && !OPEN.contains(&Route(Method::Post, &path)));
/// ```
#[cfg(feature = "macros")]
pub use fks_macro::Key;
/// Gives each variant of an enum a name, and finds a variant by its name.
///
/// ```
/// #[derive(Debug, PartialEq, fks::Names)]
/// #[fks(rename_all = "kebab-case", ignore_ascii_case)]
/// enum Header {
///     ContentType,
///     #[fks(alias = "referrer")]
///     Referer,
///     #[fks(rename = "te")]
///     Transfer,
/// }
///
/// assert_eq!(Header::ContentType.name(), "content-type");
/// assert_eq!(Header::from_name(b"Referrer"), Some(Header::Referer));
/// assert_eq!("TE".parse(), Ok(Header::Transfer));
/// assert_eq!((Header::ALL.len(), Header::NAMES.len()), (3, 4));
/// ```
///
/// | the enum gets | which is |
/// |---|---|
/// | `const fn name(&self) -> &'static str` | the variant's name |
/// | `fn from_name(impl AsRef<[u8]>) -> Option<Self>` | the variant of a name or an alias |
/// | `const ALL: [Self; N]` | the variants that a name finds, in the order of declaration |
/// | `const NAMES: Map<&str, Self>` | the table of names and aliases |
/// | [`Named`] | `ALL`, `name` and `from_name`, for generic code |
/// | `Display`, unless it has `#[fks(no_display)]` | `name`, with any width and alignment |
/// | `FromStr`, unless it has `#[fks(no_from_str)]` | `from_name`, or a [`ParseNameError`] |
///
/// `rename_all` spells as serde does, so `OK` is `o_k` in snake case; `serialize_all` spells as strum
/// does. [The manual](manual::names) has every option, variants with fields, and the way from strum.
/// Needs the `macros` feature, which is on by default.
#[cfg(feature = "macros")]
pub use fks_macro::Names;
#[doc(inline)]
pub use fks_runtime::{
    ConstKey, Family, Filter, FilterView, Key, KeylessMap, KeylessMapView, Map, MapView, Query,
    Set, SetView, Value,
};
#[doc(inline)]
pub use fks_runtime::{family, include_table, iter, view};
#[cfg(feature = "macros")]
pub use names::{Named, ParseNameError};

/// What generated code needs. Not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "const-macros")]
    pub use fks_construct::{Bloom, Random, Request, constants};
    #[cfg(feature = "macros")]
    pub use fks_macro::{__Cfg as Cfg, __expand as expand};
    #[cfg(feature = "const-macros")]
    pub use fks_runtime::__fks_values_that_change_need_value_type as unchanging;
    pub use fks_runtime::__private::*;

    #[cfg(feature = "macros")]
    pub use crate::texts::are_texts;

    #[cfg(feature = "macros")]
    pub mod names {
        pub use crate::names::{Named, as_text, error, join, joined_len};
    }
}

/// The manual. Start with [`macros`](manual::macros), or with [`key_files`](manual::key_files) if your
/// keys are in a file.
///
/// These pages are the folder `docs` of the crate's source, and hold no code.
// Some of their examples need `unicase`, which the tests have only in the repository or on request.
#[cfg(any(all(doc, not(doctest)), all(doctest, feature = "unicase")))]
pub mod manual {
    #[cfg(feature = "macros")]
    fks_macro::__manual!();
}
