//! Keys and options that reach every layout. The build script and the tests both read this list.

use fks_build::{Family, Filter, KeylessMap, Map, ToKey};

/// The one option that a case has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    Plain,
    Ordered,
    Compact,
    Textbook,
    Universal(Family),
    AsciiCase,
    UnicodeCase,
}

pub struct Case<T> {
    pub name: String,
    pub keys: Vec<T>,
    pub choice: Choice,
}

impl<T: ToKey> Case<T> {
    /// Each key has its position as its value.
    pub fn map(&self) -> Map<u32> {
        let map = Map::from_iter(self.keys.iter().zip(0..));
        match self.choice {
            Choice::Plain => map,
            Choice::Ordered => map.ordered(),
            Choice::Compact => map.compact(),
            Choice::Textbook => map.textbook(),
            Choice::Universal(family) => map.family(family),
            Choice::AsciiCase => map.ignore_ascii_case(),
            Choice::UnicodeCase => map.ignore_case(),
        }
    }

    /// A filter of the keys, if filters have the option.
    pub fn filter(&self) -> Option<Filter> {
        let filter = Filter::from_iter(&self.keys);
        match self.choice {
            Choice::Plain => Some(filter),
            Choice::Compact => Some(filter.compact()),
            Choice::AsciiCase => Some(filter.ignore_ascii_case()),
            Choice::UnicodeCase => Some(filter.ignore_case()),
            Choice::Ordered | Choice::Textbook | Choice::Universal(_) => None,
        }
    }
}

/// Each set of keys under each option.
fn cases<T: Clone>(sets: &[(&str, Vec<T>)], has_text: bool) -> Vec<Case<T>> {
    let mut choices = vec![Choice::Plain, Choice::Ordered, Choice::Compact, Choice::Textbook];
    choices.extend(Family::ALL.iter().copied().map(Choice::Universal));
    if has_text {
        choices.extend([Choice::AsciiCase, Choice::UnicodeCase]);
    }
    let mut cases = Vec::new();
    for (name, keys) in sets {
        for &choice in &choices {
            cases.push(Case { name: format!("{name}, {choice:?}"), keys: keys.clone(), choice });
        }
    }
    cases
}

/// A text of `len` bytes that starts with the digits of `n`, as far as they fit.
pub fn text(n: usize, len: usize) -> String {
    n.to_string().chars().chain(('A'..='Z').cycle()).take(len).collect()
}

pub fn texts() -> Vec<Case<String>> {
    let each_length = |shortest, longest| (shortest..=longest).map(|len| text(len, len)).collect();
    let many = |len: fn(usize) -> usize| (0..300).map(|n| text(n, len(n))).collect();
    let sets = [
        ("1 to 8 bytes", each_length(1, 8)),
        ("2 to 8 bytes", each_length(2, 8)),
        ("4 to 8 bytes", each_length(4, 8)),
        ("0 to 15 bytes", each_length(0, 15)),
        ("2 to 50 bytes", each_length(2, 50)),
        ("many short keys and a long one", many(|n| if n == 7 { 20 } else { 4 + n % 5 })),
        ("many keys, few of them long", many(|n| if n < 9 { 16 + n } else { 3 + n % 13 })),
        ("many keys of 16 to 31 bytes", many(|n| if n < 20 { 2 * n + 2 } else { 16 + n % 16 })),
        ("16 bytes each", many(|_| 16)),
        ("37 bytes each", (0..9).map(|n| text(n, 37)).collect()),
        ("accents", (0..30).map(|n| text(n, 2) + &"É".repeat(n)).collect()),
    ];
    cases(&sets, true)
}

/// Keys for keyless maps of one level, of two, and in parts.
pub fn keyless() -> [Vec<String>; 3] {
    [20, 300, 1_000].map(|count| (0..count).map(|n| text(n, 3 + n % 40)).collect())
}

/// Each key has its position as its value.
pub fn keyless_map(keys: &[String]) -> KeylessMap<u16> {
    KeylessMap::from_iter(keys.iter().zip(0..)).false_positive_rate(1e-9)
}

pub fn integers() -> Vec<Case<i128>> {
    let sets = [
        ("a range", (-5..20).collect()),
        ("a range with gaps", (0..20).map(|n| 3 * n).collect()),
        ("16 bits", (0..20).map(|n| 150 * n * n).collect()),
        ("32 bits", (0..300).map(|n| 40_009 * n * n).collect()),
        ("enough for one lane", (0..1_600).map(|n| n << 20).collect()),
        ("64 bits", (-10..10).map(|n| (n << 59) + n * n).collect()),
        ("128 bits", (-10..10).map(|n| (n << 100) + n * n).collect()),
    ];
    cases(&sets, false)
}

pub fn pairs() -> Vec<Case<(i32, String)>> {
    let sets = [
        ("short pairs", (0..16).map(|n| (n as i32 - 8, text(n, n))).collect()),
        ("long pairs", (0..200).map(|n| (n as i32 * 999, text(n, 4 + n % 50))).collect()),
    ];
    cases(&sets, true)
}

/// Most of these fit one integer, in cells that are narrower than their types.
pub fn integer_pairs() -> Vec<Case<(i64, u128)>> {
    let sets = [
        ("a row", (0..20).map(|n| (n, 7)).collect()),
        ("a row with gaps", (0..20).map(|n| (3 * n, 7)).collect()),
        ("signed bytes", (0..20).map(|n| (12 * n - 128, 255 - n as u128)).collect()),
        ("three bytes", (0..300).map(|n| (n % 200, 200 * n as u128)).collect()),
        ("eight bytes", (0..20).map(|n| ((n - 10) << 27, u128::from(u32::MAX >> n))).collect()),
        ("nine bytes", (0..20).map(|n| (n, 1 << (40 + n))).collect()),
    ];
    cases(&sets, false)
}
