//! A procedural macro has no `$crate`, so these wrappers pass in their own. This lets the macros
//! work when `fks` is renamed or re-exported.

/// Builds a [`Set`](crate::Set) at compile time.
///
/// Keys and options are written as in [`fks_map!`](crate::fks_map). Options come first, as inner
/// attributes.
///
/// ```
/// use fks::{Set, fks_set};
///
/// static YES: Set<&str> = fks_set![#![ignore_ascii_case] "y", "yes", "true"];
/// assert!(YES.contains("Yes") && !YES.contains("no"));
/// ```
///
/// Requires the `macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_set {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Set $crate { $($tokens)* })
    };
}

/// Builds a [`Map`](crate::Map) at compile time.
///
/// A key is a literal or any other constant expression of a [`Key`](trait@crate::Key) type, and a
/// value is any constant expression. Keys joined by `|` share a value. `..PAIRS` inserts the contents
/// of a constant array or slice, and an entry may have `#[cfg]`.
///
/// A range such as `'a'..='z'` is shorthand for every key in it, and each of those keys is stored.
/// For wide ranges, generate a [range table](crate::manual::unicode) instead.
///
/// Options, such as `#![ordered]` or `#![ignore_ascii_case]`, [come first](crate#options). The manual
/// lists [every option](crate::manual::macros#options).
///
/// ```
/// use fks::{Map, fks_map};
///
/// const TEAPOT: u16 = 418;
///
/// static STATUS: Map<u16, &str> = fks_map! {
///     #![ordered]
///     200 => "OK",
///     301 | 308 => "Moved",
///     #[cfg(not(target_os = "none"))]
///     TEAPOT => "I'm a teapot",
/// };
///
/// assert_eq!(STATUS.get(&308), Some(&"Moved"));
/// assert!(STATUS.keys().eq([200, 301, 308, 418]));
/// ```
///
/// Requires the `macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_map {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Map $crate { $($tokens)* })
    };
}

/// Builds a [`KeylessMap`](crate::KeylessMap), which does not store its keys, at compile time.
///
/// Entries and options are written as in [`fks_map!`](crate::fks_map), except that `textbook` and
/// `family` are not supported. `false_positive_rate` is the largest fraction of lookups of absent
/// keys that may return a value. It ranges from 2⁻³² to 1.0, and defaults to 2⁻¹⁶.
///
/// ```
/// use fks::{KeylessMap, fks_keyless_map};
///
/// static CHEATS: KeylessMap<&str, u32> = fks_keyless_map! {
///     #![false_positive_rate = 1e-9]
///     #![ignore_ascii_case]
///     "pockets full" => 1_000,
///     "nine lives" | "cat" => 9,
/// };
/// assert_eq!((CHEATS.get("Nine Lives"), CHEATS.get("ten lives")), (Some(&9), None));
/// ```
///
/// Requires the `macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_keyless_map {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(KeylessMap $crate { $($tokens)* })
    };
}

/// Builds a Bloom [`Filter`](crate::Filter) at compile time.
///
/// Keys are written as in [`fks_map!`](crate::fks_map). The option `false_positive_rate` ranges from
/// 1e-9 to 0.5, and defaults to 0.01. A filter accepts the other options of a set too, except
/// `ordered`, `textbook` and `family`.
///
/// ```
/// use fks::{Filter, fks_filter};
///
/// static STOLEN: Filter<u64> = fks_filter![#![false_positive_rate = 1e-6] 4_000_123, 4_000_987];
/// assert!(STOLEN.may_contain(&4_000_987) && !STOLEN.may_contain(&4_000_988));
/// ```
///
/// Requires the `macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_filter {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Filter $crate { $($tokens)* })
    };
}

/// A `match` that finds its arm with one perfect hash lookup.
///
/// Keys and options are written as in [`fks_map!`](crate::fks_map). The last arm must be `_` or a
/// variable name. As in any `match`, an arm can borrow, move, `return`, `break`, `continue` and use
/// `?`. Guards are not supported, and the manual lists the
/// [other differences](crate::manual::macros#match-arms).
///
/// ```
/// fn seconds(count: &str, unit: &str) -> Result<u64, Box<dyn std::error::Error>> {
///     Ok(fks::fks_match!(#![ignore_ascii_case] match unit {
///         "s" | "sec" => count.parse()?,
///         "min" => count.parse::<u64>()? * 60,
///         other => return Err(format!("unknown unit {other}").into()),
///     }))
/// }
///
/// assert_eq!(seconds("2", "MIN").unwrap(), 120);
/// assert_eq!(seconds("2", "ell").unwrap_err().to_string(), "unknown unit ell");
/// ```
///
/// Requires the `macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_match {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Match $crate { $($tokens)* })
    };
}

/// Wraps a tuple or a derived key in a [`ConstKey`](crate::ConstKey), for use with `const_get` and
/// `const_contains`.
///
/// ```
/// static PORTS: fks::Map<(&str, bool), u16> = fks::fks_map! { ("http", true) => 443 };
/// const SECURE: u16 = *PORTS.const_get(fks::key!(("http", true))).unwrap();
/// assert_eq!(SECURE, 443);
/// ```
///
/// Requires the `macros` feature, which is enabled by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! key {
    ($key:expr) => {
        const { $crate::ConstKey::__new(const { &$key }) }
    };
}
