//! The usual hash again, for the two loops that most of the compiler's interpreter's time would go to.
//!
//! The format reaches it through a dozen calls, each of which costs the interpreter more than the arithmetic
//! does. Nothing rests on these copies alone, since every finished table is asked for each of its keys.

use fks_runtime::__private::{Case, Header, Kind, Scheme, Store, load};

use crate::input::KeyList;

/// `hash::multiply_add`, in numbers so wide that they need no call to wrap.
macro_rules! multiply_add {
    ($a:expr, $b:expr, $head:expr, $tail:expr) => {
        (($head as u128 * $a as u128) as u64 as u128 + $tail as u128 * $b as u128) as u64
    };
}

pub(crate) use multiply_add;

/// The fingerprints of texts that fit a record, in the usual layout.
pub struct ShortTexts<'a> {
    keys: KeyList<'a>,
    seeds: [u64; 2],
    /// The longest text that fits.
    inline: u32,
    /// The texts that start before this can be read as two whole words.
    end: u32,
}

impl<'a> ShortTexts<'a> {
    /// Those of a table with this `header`, if it has any.
    #[inline]
    pub const fn of(keys: KeyList<'a>, header: &Header) -> Option<Self> {
        let inline = match (header.kind, header.scheme, header.case, header.store) {
            (Kind::Text, Scheme::Shift, Case::Exact, Store::Inline8) => 8,
            (Kind::Text, Scheme::Shift, Case::Exact, Store::Inline15) => 15,
            _ => return None,
        };
        Some(Self {
            keys,
            seeds: header.seeds,
            inline,
            end: keys.bytes.len().saturating_sub(15) as u32,
        })
    }

    /// That of key number `key`, unless it is long, or among the last.
    #[inline]
    pub const fn fingerprint(&self, key: usize) -> Option<u64> {
        let start = self.keys.bounds[key];
        let len = self.keys.bounds[key + 1] - start;
        if len > self.inline || start >= self.end {
            return None;
        }
        let mask = (1u128 << (8 * len)) - 1;
        let head = load::u64(self.keys.bytes, start as usize) & mask as u64;
        let mut tail = if self.inline == 8 { 0 } else { (len as u64) << 56 };
        if len > 8 {
            tail |= load::u64(self.keys.bytes, start as usize + 8) & (mask >> 64) as u64;
        }
        Some(multiply_add!(self.seeds[0], self.seeds[1], head, tail))
    }
}

#[cfg(test)]
mod tests {
    use fks_runtime::__private::{Parameters, Table};

    use super::*;

    #[test]
    fn a_short_text_has_the_fingerprint_that_the_format_gives_it() {
        let bytes: [u8; 40] = core::array::from_fn(|i| !(i as u8));
        for (store, inline) in [(Store::Inline8, 8), (Store::Inline15, 15)] {
            let (kind, scheme, seeds) = (Kind::Text, Scheme::Shift, [u64::MAX, u64::MAX / 7]);
            let header = Header { kind, scheme, store, seeds, ..Header::EMPTY };
            let parameters = Parameters::new(&header);
            let table: Table<'_, '_> = Table::new(&parameters, &[]);
            for (start, end) in (0..=40).flat_map(|start| (start..=40).map(move |end| (start, end)))
            {
                let keys = KeyList { bytes: &bytes, bounds: &[start, end] };
                let expected =
                    (end - start <= inline && start <= 24).then(|| table.hash_text(keys.get(0)));
                assert_eq!(ShortTexts::of(keys, &header).unwrap().fingerprint(0), expected);
            }
        }
    }
}
