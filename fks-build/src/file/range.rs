//! A cell that stands for a range of keys, such as `0041..005A` or `6000-6063`.

use fks_runtime::__private::Component;

use super::cell;
use crate::error::quoted;
use crate::types::Type;

/// What may stand between a range's ends. Word processors turn a hyphen into the last.
const MARKS: [&str; 4] = ["..=", "..", "-", "–"];

const FIRST_SURROGATE: i128 = 0xD800;
const SURROGATES: i128 = 0x800;

/// The keys of one cell, or the values of one field of a tuple. There is at least one.
#[derive(Clone, Copy)]
pub struct KeyRange<'c> {
    pub first: Component<'c>,
    /// Saturates, since `0..=u128::MAX` has one more.
    pub len: u128,
    /// Whether the range has `char`s on both sides of the surrogates, which are none.
    skips_surrogates: bool,
}

impl<'c> KeyRange<'c> {
    /// A cell that reads as one key is that key, as `-5` and any text are. Another may be a range,
    /// if `ranges` are allowed.
    pub fn parse(cell: &'c [u8], of: Type, hex: bool, ranges: bool) -> Result<Self, String> {
        let no_key = match cell::key(cell, of, hex) {
            Ok(first) => return Ok(Self { first, len: 1, skips_surrogates: false }),
            Err(cause) => cause,
        };
        let text = std::str::from_utf8(cell).ok().filter(|_| ranges && cell::is_number(of));
        let mut readings = text.into_iter().flat_map(ends).map(|ends| Self::between(ends, of, hex));
        let likeliest = readings.next().ok_or(no_key)?;
        likeliest
            .or_else(|cause| readings.find_map(Result::ok).ok_or(cause))
            .map_err(|cause| format!("{} is not a valid range, because {cause}", quoted(cell)))
    }

    fn between([first, last]: [&str; 2], of: Type, hex: bool) -> Result<Self, String> {
        let (first, last) = (cell::number(first, of, hex)?, cell::number(last, of, hex)?);
        let descends = if of == Type::U128 { first as u128 > last as u128 } else { first > last };
        if descends {
            return Err("it ends before it starts".into());
        }
        let skips_surrogates = of == Type::Char && (first..last).contains(&FIRST_SURROGATE);
        let steps = last.wrapping_sub(first) - if skips_surrogates { SURROGATES } else { 0 };
        let len = (steps as u128).saturating_add(1);
        Ok(Self { first: Component::Integer(first), len, skips_surrogates })
    }

    fn get(&self, index: u128) -> Component<'c> {
        let Component::Integer(first) = self.first else { return self.first };
        let key = first.wrapping_add(index as i128);
        let is_past_gap = self.skips_surrogates && key >= FIRST_SURROGATE;
        Component::Integer(if is_past_gap { key + SURROGATES } else { key })
    }
}

/// The ways to cut `text` at a mark. An end may itself be or have one, as in `-9--1` or `+--`.
fn ends(text: &str) -> impl Iterator<Item = [&str; 2]> {
    let cuts = MARKS.into_iter().flat_map(|mark| text.match_indices(mark).take(2));
    cuts.map(|(at, mark)| [text[..at].trim(), text[at + mark.len()..].trim()])
        .filter(|ends| !ends.contains(&""))
}

/// Whether `key` and the first words of `rest` would be a range if there were no spaces in it.
pub fn continues(key: &str, rest: &str, of: Type, hex: bool) -> bool {
    let last = MARKS.iter().find_map(|mark| rest.strip_prefix(mark)?.split_whitespace().next());
    cell::is_number(of) && last.is_some_and(|last| KeyRange::between([key, last], of, hex).is_ok())
}

/// How many keys have one of each of `fields`. Saturates.
pub fn count(fields: &[KeyRange<'_>]) -> u128 {
    fields.iter().fold(1, |count, field| count.saturating_mul(field.len))
}

/// Calls `visit` with each of those keys, in ascending order.
pub fn each<'c, E>(
    fields: &[KeyRange<'c>],
    mut visit: impl FnMut(&[Component<'c>]) -> Result<(), E>,
) -> Result<(), E> {
    let mut key: Vec<_> = fields.iter().map(|field| field.first).collect();
    (0..count(fields)).try_for_each(|mut index| {
        for (component, field) in key.iter_mut().zip(fields).rev() {
            (*component, index) = (field.get(index % field.len), index / field.len);
        }
        visit(&key)
    })
}
