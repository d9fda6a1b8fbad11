#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "macros")]
mod macros;

/// Lets the variants of a fieldless enum be keys.
///
/// A variant is hashed by its discriminant. If `fks` goes by another name, give its path with
/// `#[fks(crate = path)]`.
///
/// ```
/// #[derive(fks::Key, Debug, PartialEq)]
/// enum Method {
///     Get,
///     Head,
///     Post,
/// }
///
/// static SAFE: fks::Set<Method> = fks::fks_set![Method::Get, Method::Head];
/// assert!(!SAFE.contains(&Method::Post));
/// ```
#[cfg(feature = "macros")]
pub use fks_macro::Key;
#[doc(inline)]
pub use fks_runtime::{ConstKey, Family, Filter, Key, Map, Query, Set, Value};
#[doc(inline)]
pub use fks_runtime::{family, include_table, iter};

/// What generated code needs. Not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "macros")]
    pub use fks_macro::{__Cfg as Cfg, __expand as expand};
    pub use fks_runtime::__private::*;
}
