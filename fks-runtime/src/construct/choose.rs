//! Chooses a layout from what the keys are like.

use super::{Input, each, max, width};
use crate::table::{Case, Header, Kind, Scheme, Store};

/// The most keys for one 32-bit fingerprint: two of them share it in about 3% of draws.
const MAX_NARROW_KEYS: u32 = 1 << 14;

/// The most keys for [`Store::Ends`], which keeps each key twice.
const MAX_ENDS_KEYS: u32 = 128;

impl Header {
    /// The least number of cells, from `at_least` up, that the scheme can hash to.
    pub(super) const fn cells(&self, at_least: u32) -> u32 {
        match self.scheme {
            Scheme::Universal(family) => family.cells(at_least),
            _ => at_least,
        }
    }
}

/// A header with the store and the scheme, and all else that does not depend on a draw.
pub const fn layout(input: &Input<'_>) -> Header {
    let options = &input.options;
    let len = input.keys.len() as u32;
    let scheme = match options.family {
        Some(family) => Scheme::Universal(family),
        None if !options.compact => Scheme::Fold,
        None if len > MAX_NARROW_KEYS || options.bloom.is_some() => Scheme::NarrowPair,
        None => Scheme::Narrow,
    };
    let header = Header { len, kind: input.kind, case: options.case, scheme, ..Header::EMPTY };
    let numeric = match (input.kind, options.bloom) {
        (Kind::Integer, None) => for_integers(input, header),
        _ => None,
    };
    let mut header = if let Some(header) = numeric { header } else { for_texts(input, header) };
    // A filter needs better bits than a product's low ones, and a huge table hides the hash's time.
    if matches!(header.scheme, Scheme::Fold) && options.bloom.is_none() && !header.is_huge() {
        header.scheme = Scheme::Shift;
    }
    header
}

/// A layout of distances, if the keys all fit `i64` or all fit `u64`.
const fn for_integers(input: &Input<'_>, mut header: Header) -> Option<Header> {
    let (mut least, mut greatest) = (i128::MAX, i128::MIN);
    each!(key in 0, input.keys.len() => {
        let value = input.keys.integer(key);
        least = if value < least { value } else { least };
        greatest = if value > greatest { value } else { greatest };
    });
    header.base = least;
    let ((_, least_excess), (span, greatest_excess)) =
        (header.distance_to(least), header.distance_to(greatest));
    if least_excess != 0 || greatest_excess != 0 {
        return None;
    }
    let (len, options) = (header.len as u64, &input.options);
    header.store = Store::Distances;
    header.key_width = width(span);
    header.longest = header.key_width as u32;

    // A column with a row for each value in the span must not outweigh what hashing would cost.
    let dense = span < if options.compact { 2 * len + 32 } else { 4 * len + 256 };
    if dense && !options.textbook && options.family.is_none() {
        header.scheme = Scheme::Direct;
        header.slots = span as u32 + 1;
        if span + 1 == len && !options.ordered {
            header.store = Store::Range;
        }
    } else if least >= 0 && greatest >> (8 * header.key_width) == 0 {
        // The subtraction would make no key narrower.
        header.base = 0;
    }
    Some(header)
}

const fn for_texts(input: &Input<'_>, mut header: Header) -> Header {
    let (mut empty, mut under_2, mut under_4, mut over_8, mut zero_ended) = (false, 0, 0, 0, false);
    let (mut bytes_over_8, mut bytes_over_15) = (0, 0);
    let (bounds, bytes) = (input.keys.bounds, input.keys.bytes);
    each!(key in 0, input.keys.len() => {
        let len = bounds[key + 1] - bounds[key];
        header.longest = max(header.longest, len);
        empty |= len == 0;
        under_2 += (len < 2) as u32;
        under_4 += (len < 4) as u32;
        if len > 8 {
            over_8 += 1;
            bytes_over_8 += len;
            bytes_over_15 += if len > 15 { len } else { 0 };
        } else if len > 0 {
            zero_ended |= bytes[bounds[key + 1] as usize - 1] == 0;
        }
    });
    if input.options.bloom.is_some() {
        return Header { store: Store::Bits, ..header };
    }
    header.spellings_len = input.spellings.bytes.len() as u32;
    if !matches!(header.scheme, Scheme::Fold) {
        return packed(input, header);
    }
    let ends =
        header.len <= MAX_ENDS_KEYS && over_8 == 0 && !empty && matches!(header.case, Case::Exact);
    // A branch pays for itself if few keys take it.
    let few = if ends { 0 } else { header.len / 16 };
    header.shortest = if under_4 <= few {
        4
    } else if under_2 <= few {
        2
    } else {
        1
    };
    if ends {
        return Header { store: Store::Ends, spellings_len: bytes.len() as u32, ..header };
    }
    // An 8-byte record's length is not hashed, so it cannot separate keys that differ in trailing zeros.
    (header.store, header.pool_len) = if over_8 <= header.len / 32 && !zero_ended {
        (Store::Inline8, bytes_over_8)
    } else {
        (Store::Inline15, bytes_over_15)
    };
    header.sieve_width = if header.is_huge() { 4 } else { 0 };
    header
}

/// `header` with its texts end to end, which suits schemes that read a byte at a time.
pub const fn packed(input: &Input<'_>, header: Header) -> Header {
    let pool_len = input.keys.bytes.len() as u32;
    let key_width = width(pool_len as u64);
    let spellings_len = input.spellings.bytes.len() as u32;
    Header {
        store: Store::Packed,
        pool_len,
        key_width,
        spellings_len,
        shortest: 0,
        sieve_width: 0,
        ..header
    }
}
