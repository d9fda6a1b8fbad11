//! Tables without a procedural macro: `macro_rules!` lists the keys, and const evaluation runs
//! the construction.
//!
//! The tokens go through [`parse`], then [`entry`] for each key, and [`table`].

mod entry;
mod parse;
mod search;
mod table;

/// Builds a [`Set`](crate::Set) at compile time, without a procedural macro.
///
/// It accepts the same keys and options as [`const_map!`](crate::const_map).
///
/// ```
/// use fks::{Set, const_set};
///
/// const LOOPS: [&str; 3] = ["for", "loop", "while"];
/// static KEYWORDS: Set<&str> = const_set!["if", "else", ..LOOPS];
///
/// assert!(KEYWORDS.contains("loop") && !KEYWORDS.contains("until"));
/// ```
///
/// Requires the `const-macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "const-macros")))]
#[macro_export]
macro_rules! const_set {
    ($($tokens:tt)*) => {
        $crate::__fks_const_options!(Set [] [] $($tokens)*)
    };
}

/// Builds a [`Map`](crate::Map) at compile time, without a procedural macro.
///
/// It builds the same table as `fks_map!`. It has no third-party dependencies, so a clean build is fast,
/// but each key takes longer to compile, and a table can have at most 5,000 keys.
///
/// A key is a literal or a constant. Keys joined by `|` share a value, and `..PAIRS` inserts a constant
/// array or slice. The options are `ordered`, `compact`, `ignore_ascii_case` and `value_type`.
/// [The manual](crate::manual::const_macros) compares it with `fks_map!`.
///
/// ```
/// use fks::{Map, const_map};
///
/// const TEAPOT: u16 = 418;
///
/// static STATUS: Map<u16, &str> = const_map! {
///     #![ordered]
///     200 => "OK",
///     301 | 308 => "Moved",
///     TEAPOT => "I'm a teapot",
/// };
///
/// assert_eq!(STATUS.get(&308), Some(&"Moved"));
/// assert!(STATUS.keys().eq([200, 301, 308, 418]));
/// ```
///
/// Requires the `const-macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "const-macros")))]
#[macro_export]
macro_rules! const_map {
    ($($tokens:tt)*) => {
        $crate::__fks_const_options!(Map [] [] $($tokens)*)
    };
}
