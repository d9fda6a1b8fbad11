//! What `#[derive(Names)]` needs at run time.

use core::fmt;

/// The error of parsing an enum with [`#[derive(Names)]`](crate::Names): no variant has the name.
///
/// ```
/// #[derive(Debug, fks::Names)]
/// enum Method {
///     Get,
/// }
///
/// let error: fks::ParseNameError = "Put".parse::<Method>().unwrap_err();
/// assert_eq!(error.to_string(), "no `Method` has this name");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseNameError {
    type_name: &'static str,
}

impl fmt::Display for ParseNameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no `{}` has this name", self.type_name)
    }
}

impl core::error::Error for ParseNameError {}

/// The error for the enum `type_name`.
#[inline]
pub const fn not_a_name_of(type_name: &'static str) -> ParseNameError {
    ParseNameError { type_name }
}
