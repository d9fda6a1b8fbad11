//! The trait, the error and the helpers that `#[derive(Names)]` uses.

use core::fmt;

/// Implemented by [`#[derive(Names)]`](crate::Names), so that generic code can use an enum's names.
///
/// ```
/// use fks::Named;
///
/// fn usage<E: Named>() -> String {
///     Vec::from_iter(E::ALL.iter().map(E::name)).join("|")
/// }
///
/// #[derive(fks::Names)]
/// #[fks(rename_all = "lowercase")]
/// enum Grant {
///     Read,
///     ALL, // hides the inherent `Grant::ALL`, but not the trait's
/// }
///
/// assert_eq!(usage::<Grant>(), "read|all");
/// assert_eq!(<Grant as Named>::ALL.len(), 2);
/// ```
pub trait Named: Sized + 'static {
    /// Every variant that can be parsed from a name, in declaration order.
    const ALL: &'static [Self];

    /// Returns the name of this variant.
    fn name(&self) -> &'static str;

    /// Returns the variant with this name or alias, which may be a string or bytes.
    fn from_name(name: impl AsRef<[u8]>) -> Option<Self>;

    /// What a [`ParseNameError`] holds.
    #[doc(hidden)]
    fn __fks_listing() -> &'static str {
        core::any::type_name::<Self>()
    }
}

/// The error returned when a string names no variant of an enum that derives [`Names`](crate::Names).
///
/// Formatting it with `{:#}` also lists the valid names, without their aliases.
///
/// ```
/// #[derive(Debug, fks::Names)]
/// enum Method {
///     Get,
///     Post,
/// }
///
/// let error: fks::ParseNameError = "Put".parse::<Method>().unwrap_err();
/// assert_eq!(format!("{error}"), "no `Method` has this name");
/// assert_eq!(format!("{error:#}"), "no `Method` has this name: expected one of `Get`, `Post`");
/// ```
#[derive(Clone, Copy, Eq)]
pub struct ParseNameError {
    /// The enum's name, and then each choice in backticks. One string needs no relocation per name.
    listing: &'static str,
}

impl ParseNameError {
    /// Returns the error with which parsing an `E` fails.
    ///
    /// ```
    /// #[derive(Debug, PartialEq, fks::Names)]
    /// enum Method {
    ///     Get,
    /// }
    ///
    /// assert_eq!("Put".parse::<Method>(), Err(fks::ParseNameError::of::<Method>()));
    /// ```
    #[must_use]
    pub fn of<E: Named>() -> Self {
        error(E::__fks_listing())
    }

    /// The enum's name, and the choices.
    fn parts(&self) -> (&'static str, &'static str) {
        let tick = self.listing.bytes().position(|byte| byte == b'`');
        tick.and_then(|at| self.listing.split_at_checked(at)).unwrap_or((self.listing, ""))
    }
}

impl PartialEq for ParseNameError {
    fn eq(&self, other: &Self) -> bool {
        self.parts().0 == other.parts().0
    }
}

impl fmt::Debug for ParseNameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParseNameError").field("type_name", &self.parts().0).finish()
    }
}

impl fmt::Display for ParseNameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (type_name, choices) = self.parts();
        write!(f, "no `{type_name}` has this name")?;
        if f.alternate() && !choices.is_empty() {
            write!(f, ": expected one of {choices}")?;
        }
        Ok(())
    }
}

impl core::error::Error for ParseNameError {}

/// The error that holds `listing`.
#[inline]
pub const fn error(listing: &'static str) -> ParseNameError {
    ParseNameError { listing }
}

/// The `N` of [`join`].
pub const fn joined_len(mut parts: &[&str]) -> usize {
    let mut len = 0;
    while let [part, later @ ..] = parts {
        (len, parts) = (len + part.len(), later);
    }
    len
}

/// `parts` end to end. Unlike `concat!`, this takes constants.
pub const fn join<const N: usize>(mut parts: &[&str]) -> [u8; N] {
    let (mut joined, mut len) = ([0; N], 0);
    while let [part, later @ ..] = parts {
        let mut part = part.as_bytes();
        while let [byte, rest @ ..] = part {
            joined[len] = *byte;
            (len, part) = (len + 1, rest);
        }
        parts = later;
    }
    joined
}

/// Converts the result of [`join`] back to a string.
pub const fn as_text(joined: &[u8]) -> &str {
    match core::str::from_utf8(joined) {
        Ok(text) => text,
        Err(_) => panic!("joined strings are valid UTF-8"),
    }
}
