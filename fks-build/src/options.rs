//! The options that the macros, the builders and the command share, and which of them conflict.

use std::ops::RangeInclusive;

use fks_construct::{Bloom, Request};
use fks_runtime::__private::{Case, section};
use fks_runtime::Family;
use fks_runtime::view::Container;

use crate::message::{Message, OptionName, message};

const DEFAULT_RATE: f64 = 0.01;
const FILTER_RATES: RangeInclusive<f64> = 1e-9..=0.5;
const KEYLESS_RATES: RangeInclusive<f64> = 1.0 / (1u64 << 32) as f64..=1.0;

/// Follows the name of the option.
pub const NO_VALUES_TO_COLLECT: &str =
    "is set to all, which collects a key's values, but this table has no values: set it to first";

/// How a builder handles a duplicate key.
///
/// ```
/// use fks_build::{Map, OnDuplicate};
///
/// let map = Map::from_iter([("a", 1), ("a", 2)]).on_duplicate(OnDuplicate::Last);
/// assert_eq!(map.build::<&str>()?.get("a"), Some(&2));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OnDuplicate {
    /// Return an error that names both occurrences.
    #[default]
    Error,
    /// Keep the first entry.
    First,
    /// Keep the last entry.
    Last,
    /// Give each key the list of all its values, in the order of the source.
    ///
    /// Values of type `V` become `&[V]`, also for a key that occurs once. In a case-insensitive
    /// map, the key keeps its first spelling. This is for maps that become source code: it is an
    /// error for a set, a filter, `build` and `to_bytes`.
    ///
    /// ```
    /// use fks_build::{Map, OnDuplicate};
    ///
    /// let languages = Map::from_iter([("h", "C"), ("rs", "Rust"), ("h", "C++")]);
    /// let source = languages.on_duplicate(OnDuplicate::All).to_source()?;
    /// assert!(source.contains("Map<&str, &[&str]>") && source.contains(r#"&["C", "C++"]"#));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    All,
}

/// The options, under their public names.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Options {
    pub container: Container,
    pub seed: u64,
    pub ordered: bool,
    pub ignore_ascii_case: bool,
    pub ignore_case: bool,
    pub compact: bool,
    pub textbook: bool,
    pub family: Option<Family>,
    pub false_positive_rate: Option<f64>,
    pub on_duplicate: OnDuplicate,
    pub link_section: Option<String>,
    pub threads: Option<usize>,
    /// Whether a map goes without its keys.
    pub keyless: bool,
}

impl Options {
    /// The defaults.
    pub fn new(container: Container) -> Self {
        Self {
            container,
            seed: 0,
            ordered: false,
            ignore_ascii_case: false,
            ignore_case: false,
            compact: false,
            textbook: false,
            family: None,
            false_positive_rate: None,
            on_duplicate: OnDuplicate::Error,
            link_section: None,
            threads: None,
            keyless: false,
        }
    }

    /// The first option that cannot be honoured, and why. `has_text` is whether keys can have case.
    pub fn check(&self, has_text: bool) -> Result<(), (&'static str, String)> {
        self.fault(has_text).map_or(Ok(()), |(option, message)| Err((option, message.for_code())))
    }

    pub(crate) fn fault(&self, has_text: bool) -> Option<(&'static str, Message)> {
        let filter = self.container == Container::Filter;
        let no_slots = "does not apply to a filter, which stores no keys: remove it";
        let no_keys = "needs the keys, which a keyless map does not store: remove it";
        let no_case = "applies to strings and bytes, and these keys have none: remove it";
        let rate = self.false_positive_rate;
        let section = self.link_section.as_deref().and_then(section::fault);
        let faults = [
            (
                "ignore_case",
                self.ignore_case && self.ignore_ascii_case,
                "conflicts with {@ignore_ascii_case}: keep one",
            ),
            (
                "ignore_case",
                self.ignore_case && !cfg!(feature = "unicase"),
                "needs the `unicase` feature: turn it on, or use {@ignore_ascii_case}",
            ),
            ("ignore_case", self.ignore_case && !has_text, no_case),
            ("ignore_ascii_case", self.ignore_ascii_case && !has_text, no_case),
            ("ordered", self.ordered && filter, no_slots),
            ("textbook", self.textbook && filter, no_slots),
            ("family", self.family.is_some() && filter, no_slots),
            (
                "textbook",
                self.textbook && self.keyless,
                "does not apply to a keyless map: remove it",
            ),
            ("family", self.family.is_some() && self.keyless, no_keys),
            (
                "false_positive_rate",
                rate.is_some() && !filter && !self.keyless,
                "applies to filters and keyless maps only: remove it",
            ),
            (
                "false_positive_rate",
                filter && rate.is_some_and(|rate| !FILTER_RATES.contains(&rate)),
                "must be from 1e-9 to 0.5",
            ),
            (
                "false_positive_rate",
                self.keyless && rate.is_some_and(|rate| !KEYLESS_RATES.contains(&rate)),
                "must be from 2^-32, which is 2.33e-10, to 1.0",
            ),
            (
                "on_duplicate",
                self.on_duplicate == OnDuplicate::All && self.container != Container::Map,
                NO_VALUES_TO_COLLECT,
            ),
            ("threads", self.threads == Some(0), "must be at least 1"),
            ("link_section", section.is_some(), section.unwrap_or_default()),
        ];
        let (option, _, cause) = faults.into_iter().find(|&(_, faulty, _)| faulty)?;
        Some((option, message!("{} ", OptionName(option)) + cause))
    }

    /// The options as the construction takes them, for `len` keys.
    pub fn resolve(&self, len: usize) -> Request {
        let case = match (self.ignore_case, self.ignore_ascii_case) {
            (true, _) => Case::Unicode,
            (_, true) => Case::Ascii,
            _ => Case::Exact,
        };
        let bloom = (self.container == Container::Filter)
            .then(|| Bloom::smallest(len, self.false_positive_rate.unwrap_or(DEFAULT_RATE)));
        let Self { ordered, compact, textbook, family, .. } = *self;
        let tags = self.keyless.then(|| tag_width(self.false_positive_rate));
        Request { ordered, compact, textbook, case, family, bloom, tags }
    }
}

/// The bytes of the narrowest tag that admits other queries at no more than `rate`.
fn tag_width(rate: Option<f64>) -> u8 {
    let suffices = |width: &u8, rate: f64| rate * (1u64 << (8 * width)) as f64 >= 1.0;
    rate.map_or(2, |rate| [0, 1, 2].into_iter().find(|width| suffices(width, rate)).unwrap_or(4))
}
