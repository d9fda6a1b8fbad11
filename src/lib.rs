#![doc = include_str!("../README.md")]
#![no_std]
#![allow(clippy::needless_doctest_main)]

#[cfg(feature = "macros")]
mod macros;

/// Lets a struct whose fields are keys, or a fieldless enum, be a key.
///
/// A struct is hashed as the tuple of its fields, and a variant as its discriminant. If `fks` goes by
/// another name, give its path with `#[fks(crate = path)]`.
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
#[doc(inline)]
pub use fks_runtime::{
    ConstKey, Family, Filter, FilterView, Key, Map, MapView, Query, Set, SetView, Value,
};
#[doc(inline)]
pub use fks_runtime::{family, include_table, iter, view};

/// What generated code needs. Not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "macros")]
    pub use fks_construct::{Bloom, Random, Request, constants};
    #[cfg(feature = "macros")]
    pub use fks_macro::{__Cfg as Cfg, __expand as expand};
    pub use fks_runtime::__private::*;
}

/// Has `cargo test` run the code in the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/firmware.md")]
#[doc = include_str!("../docs/from-phf.md")]
#[doc = include_str!("../docs/key-files.md")]
#[doc = include_str!("../docs/macros.md")]
#[doc = include_str!("../docs/saved-tables.md")]
struct Manual;
