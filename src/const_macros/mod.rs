//! Tables without a procedural macro: `macro_rules!` lists the keys, and the compiler's interpreter runs
//! the construction.
//!
//! The tokens go through [`parse`], then [`entry`] for each key, and [`table`].

mod entry;
mod parse;
mod table;

/// Builds a [`Set`](crate::Set) at compile time, without a procedural macro.
///
/// Keys and options are those of [`const_map!`](crate::const_map).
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
/// Needs the `const-macros` feature, which the default feature `macros` turns on.
#[cfg_attr(docsrs, doc(cfg(feature = "const-macros")))]
#[macro_export]
macro_rules! const_set {
    ($($tokens:tt)*) => {
        $crate::__fks_const_options!(Set [] [] $($tokens)*)
    };
}

/// Builds a [`Map`](crate::Map) at compile time, without a procedural macro.
///
/// It gives the table that `fks_map!` gives. It needs no other project's crate, so a build from nothing
/// is quick, but each key takes longer to compile, and there are at most 5,000.
///
/// A key is a literal or a constant. Keys joined by `|` share a value, and `..PAIRS` spreads a constant
/// array or slice. The options are `ordered`, `compact`, `ignore_ascii_case` and `value_type`.
/// [The manual](crate::manual::const_macros) says what only `fks_map!` can do.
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
/// Needs the `const-macros` feature, which the default feature `macros` turns on.
#[cfg_attr(docsrs, doc(cfg(feature = "const-macros")))]
#[macro_export]
macro_rules! const_map {
    ($($tokens:tt)*) => {
        $crate::__fks_const_options!(Map [] [] $($tokens)*)
    };
}
