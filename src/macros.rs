//! A procedural macro has no `$crate`, so these pass theirs in: that is why the macros work when
//! `fks` is renamed or re-exported.

/// Builds a [`Set`](crate::Set) at compile time.
///
/// Options come first, as inner attributes. They and the syntax of keys are those of
/// [`fks_map!`](crate::fks_map).
///
/// ```
/// use fks::{Set, fks_set};
///
/// static YES: Set<&str> = fks_set![#![ignore_ascii_case] "y", "yes", "true"];
/// assert!(YES.contains("Yes") && !YES.contains("no"));
/// ```
///
/// Needs the `macros` feature, which is on by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_set {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Set $crate { $($tokens)* })
    };
}

/// Builds a [`Map`](crate::Map) at compile time.
///
/// A key is a literal or any other constant expression of a [`Key`](trait@crate::Key) type. Keys
/// joined by `|` share a value, as do those of a range such as `'a'..='z'`. `..PAIRS` spreads a
/// constant array or slice, and an entry may have `#[cfg]`. A value is any constant expression.
///
/// Options, such as `#![ordered]` or `#![ignore_ascii_case]`, [come first](crate#options).
/// [The manual](crate::manual::macros#options) lists them all.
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
/// Needs the `macros` feature, which is on by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_map {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Map $crate { $($tokens)* })
    };
}

/// Builds a [`KeylessMap`](crate::KeylessMap) at compile time: a map whose keys are not in the binary.
///
/// Entries and options are those of [`fks_map!`](crate::fks_map), but for `textbook` and `family`.
/// `false_positive_rate` is the most that may get a value of the queries that are no keys: from 2⁻³² to
/// 1.0, by default 2⁻¹⁶.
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
/// Needs the `macros` feature, which is on by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_keyless_map {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(KeylessMap $crate { $($tokens)* })
    };
}

/// Builds a Bloom [`Filter`](crate::Filter) at compile time.
///
/// Keys are written as for [`fks_map!`](crate::fks_map). The options are `false_positive_rate`
/// (from 1e-9 to 0.5, by default 0.01), `seed`, `ignore_ascii_case`, `ignore_case` and `compact`.
///
/// ```
/// use fks::{Filter, fks_filter};
///
/// static STOLEN: Filter<u64> = fks_filter![#![false_positive_rate = 1e-6] 4_000_123, 4_000_987];
/// assert!(STOLEN.may_contain(&4_000_987) && !STOLEN.may_contain(&4_000_988));
/// ```
///
/// Needs the `macros` feature, which is on by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_filter {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Filter $crate { $($tokens)* })
    };
}

/// A `match` that finds its arm by a perfect hash.
///
/// Keys and options are those of [`fks_map!`](crate::fks_map), and the last arm is `_` or a name.
/// Arms run as they do in a `match`: they can borrow, move, `return`, `break`, `continue` and use
/// `?`. They take no guards.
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
/// Needs the `macros` feature, which is on by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! fks_match {
    ($($tokens:tt)*) => {
        $crate::__private::expand!(Match $crate { $($tokens)* })
    };
}

/// Turns a tuple or a key of your own into the [`ConstKey`](crate::ConstKey) that `const_get` and
/// `const_contains` take for such keys.
///
/// ```
/// static PORTS: fks::Map<(&str, bool), u16> = fks::fks_map! { ("http", true) => 443 };
/// const SECURE: u16 = *PORTS.const_get(fks::key!(("http", true))).unwrap();
/// assert_eq!(SECURE, 443);
/// ```
///
/// Needs the `macros` feature, which is on by default.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! key {
    ($key:expr) => {
        const { $crate::ConstKey::__new(const { &$key }) }
    };
}
