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
//! Because the keys are known in advance, `fks` can search for a hash function that gives each key
//! its own slot. A lookup then compares one key, however large the table is. The table is plain
//! static data, so it needs no `std`, no allocation and no initialisation.
//!
//! This page is a short tour. The [`manual`] has the guides and the benchmarks.
//!
//! # Maps
//!
//! [`fks_map!`] builds a [`Map`], which has the read-only methods that you know from `HashMap`. A
//! value can be any constant expression, and keys joined by `|` share a value. A duplicate key is a
//! compile error.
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
//! // In a constant, a mistyped key is a compile error.
//! const HTML: &str = MEDIA.const_get("html").unwrap();
//! assert_eq!(HTML, "text/html");
//! ```
//!
//! # Sets
//!
//! [`fks_set!`] builds a [`Set`]. In any table, `..LIST` inserts the contents of a constant array or
//! slice.
//!
//! ```
//! const LOOPS: [&str; 3] = ["for", "loop", "while"];
//! static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else", ..LOOPS];
//!
//! assert!(KEYWORDS.contains("loop") && !KEYWORDS.contains("until"));
//! ```
//!
//! # Keyless maps
//!
//! [`fks_keyless_map!`] builds a [`KeylessMap`], which stores about 20 bits per key instead of the
//! key itself. Every key finds its value, but an absent key may return a value too. The default
//! false positive rate is one in 65,536.
//!
//! ```
//! static SIGNS: fks::KeylessMap<&str, char> = fks::fks_keyless_map! { "DEGREE SIGN" => '°' };
//!
//! assert_eq!(SIGNS.get("DEGREE SIGN"), Some(&'°'));
//! ```
//!
//! # Filters
//!
//! [`fks_filter!`] builds a Bloom [`Filter`], for sets whose keys would take too much space. It
//! stores about ten bits per key, regardless of the key's length. It has no false negatives, and
//! its default false positive rate is 1%.
//!
//! ```
//! static BLOCKED: fks::Filter<&str> = fks::fks_filter!["ads.example", "spam.example"];
//!
//! assert!(BLOCKED.may_contain("ads.example")); // probably blocked
//! assert!(!BLOCKED.may_contain("news.example")); // certainly not blocked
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
//! [`#[derive(Names)]`][derive@Names] converts between an enum's variants and their names. The manual
//! describes [its options](manual::names).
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
//! [`longest_prefix`](Set::longest_prefix) returns the length of the longest key that is a prefix of
//! a string.
//!
//! ```
//! static OPERATORS: fks::Set<&str> = fks::fks_set![">", ">=", ">>", ">>="];
//!
//! assert_eq!(OPERATORS.longest_prefix(">>1"), Some(2));
//! ```
//!
//! # Key types
//!
//! A [key](trait@Key) can be a string, an integer, a `char` or a `bool`. It can also be an array or
//! slice of integers, `char` or `bool`, or a tuple of keys. [`#[derive(Key)]`][derive@Key] lets you
//! use your own structs and fieldless enums. You can write a key as a literal or as any other
//! constant expression.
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
//! As this example shows, a [`Query`] does not need exactly the type of the keys. You can look up a
//! `&'static str` key with a `String` or with bytes.
//!
//! A range such as `'a'..='z'` is shorthand for every key in it, and each of those keys is stored.
//! For wide ranges, such as Unicode properties, generate a [range table](manual::unicode) instead.
//!
//! # Options
//!
//! Options are inner attributes at the start of a macro. They change a table's behaviour or layout,
//! but not its type.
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
//! # Other ways to build a table
//!
//! The macros suit keys that are written in your code. If you have at most a few hundred keys and
//! want no third-party dependencies, [`const_map!`] and [`const_set!`] build the same tables without
//! a procedural macro.
//!
//! If the keys are in a file, are computed, or are very many, use the `fks-build` crate in a build
//! script. It [reads word lists, CSV, JSON and other formats](manual::key_files):
//!
//! ```no_run
//! // In the `main` of build.rs
//! fks_build::Set::from_file("data/words.txt")?.write("words")?;
//! # Ok::<(), fks_build::Error>(())
//! ```
//!
//! Your crate then loads the table with [`include_table!`]:
//! `static WORDS: fks::Set<&str> = fks::include_table!("words");`.
//!
//! To avoid a build script, run the `fks` command and check in its output:
//! `fks words.txt --name WORDS -o src/words.rs`. The command is part of `fks-build`, under the `cli`
//! feature. Both the command and a build script can also write a
//! [standalone module](manual::standalone), which contains its own lookup and does not depend on
//! `fks` at all.
//!
//! # Tables at run time
//!
//! If the keys change more often than the program, [save the table](manual::saved_tables) as a file:
//! `fks words.txt -o words.fks`. A [`MapView`], [`SetView`] or [`FilterView`] opens the saved bytes
//! in constant time. A [`view`] is zero-copy, and works on a `Vec`, a memory-mapped file or flash
//! memory.
//!
//! If the keys are known only at run time, use `fks-build` as an ordinary dependency. It builds an
//! owned table that you can query or save. Building a table needs `std`, but a view does not.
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
//! - `macros` (default) enables [`fks_map!`], [`fks_set!`], [`fks_keyless_map!`], [`fks_filter!`],
//!   [`fks_match!`], [`key!`] and the derives. [`include_table!`] and the views work without it.
//! - `const-macros` enables [`const_map!`] and [`const_set!`]. It is implied by `macros`.
//! - `serde` implements `Serialize` for sets, maps and their views.
//! - `unicase` enables the `ignore_case` option, for Unicode case-insensitive lookups.
//! - `std` and `alloc` do nothing. They exist so that a manifest written for `phf` still resolves.

// Without their features these items do not exist, so the links to them lead to the manual.
#![cfg_attr(
    not(feature = "macros"),
    doc = "

[`fks_map!`]: manual::macros
[`fks_set!`]: manual::macros
[`fks_filter!`]: manual::macros
[`fks_match!`]: manual::macros
[`key!`]: manual::macros
[derive@Key]: manual::macros
[`fks_keyless_map!`]: manual::keyless
[derive@Names]: manual::names"
)]
#![cfg_attr(
    not(feature = "const-macros"),
    doc = "

[`const_map!`]: manual::const_macros
[`const_set!`]: manual::const_macros"
)]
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

/// Makes a fieldless enum, or a struct whose fields are keys, usable as a key.
///
/// A struct is hashed as the tuple of its fields, and an enum as its discriminant. If you have renamed
/// or re-exported `fks`, give its path with `#[fks(crate = path)]`. Requires the `macros` feature,
/// which is enabled by default.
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
/// Converts between an enum's variants and their names.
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
/// The derive generates these items:
///
/// - `const fn name(&self) -> &'static str` returns the variant's name.
/// - `fn from_name(impl AsRef<[u8]>) -> Option<Self>` looks up a name or an alias.
/// - `const ALL: [Self; N]` lists the variants that can be parsed, in declaration order.
/// - `const NAMES: Map<&str, Self>` is the table of names and aliases.
/// - [`Named`] provides `ALL`, `name` and `from_name` to generic code.
/// - `Display` prints the name, and supports width and alignment. `#[fks(no_display)]` omits it.
/// - `FromStr` calls `from_name`, and fails with a [`ParseNameError`]. `#[fks(no_from_str)]` omits it.
///
/// `rename_all` follows serde's rules, so `OK` becomes `o_k` in snake case. `serialize_all` follows
/// strum's rules. [The manual](manual::names) describes every option, variants with fields, and how
/// to move from strum. Requires the `macros` feature, which is enabled by default.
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

// Some of its examples need `unicase`, which the tests have only in the repository or on request.
#[cfg(any(all(doc, not(doctest)), all(doctest, feature = "unicase")))]
pub mod manual;
