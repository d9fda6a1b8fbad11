//! Chooses a layout from what the keys are like.

use fks_runtime::__private::{
    Absent, Case, Cell, Component, Decoder, Fields, Header, Kind, Scheme, Store, Stored, joined,
};

use crate::input::Input;
use crate::limits::LARGE;
use crate::support::{each, width};

/// The most keys for one 32-bit fingerprint: two of them share it in about 3% of draws.
const MAX_NARROW_KEYS: u32 = 1 << 14;

/// The most keys for [`Store::Ends`], which keeps each key twice.
const MAX_ENDS_KEYS: u32 = 128;

/// The most bytes in a record of [`Store::Cells`], where even an empty text takes 16.
const MAX_CELLS_LEN: u32 = 96;

/// The most bytes in the cells of a tuple that is one integer.
const FUSED_LEN: u32 = 8;

/// The fewest keys for [`Store::Inline31`], which is the smallest table in which its gain was measured.
const MIN_WIDE_KEYS: u32 = 8;

/// Up to this many keys, [`Store::Inline31`] may make the keys 50% larger, which adds under 90 kB.
/// In a larger table it may add an eighth.
const MAX_ROOMY_KEYS: u32 = 8192;

/// The fewest bits for [`Store::Lanes`], whose lanes are too uneven in a few bytes.
const MIN_LANES_BITS: u32 = 64;

/// The fewest keys for [`Store::OneLane`], over the square of the probes. Chance fills its lanes
/// unevenly, which here adds about 5% to the rate of a draw.
const MIN_ONE_LANE_KEYS: u32 = 32;

/// The fewest bytes for it, since it may lose one to make their number odd.
const MIN_ONE_LANE_BYTES: u32 = 256;

/// The least number of cells, from `at_least` up, that `scheme` can hash to.
#[inline]
pub const fn cells(scheme: Scheme, at_least: u32) -> u32 {
    match scheme {
        Scheme::Universal(family) => family.cells(at_least),
        _ => at_least,
    }
}

/// A header with the store and the scheme, and all else that does not depend on a draw.
#[inline]
pub const fn layout(input: &Input<'_>) -> Header {
    let request = &input.request;
    let len = input.keys.len() as u32;
    let scheme = match request.family {
        Some(family) => Scheme::Universal(family),
        None if !request.compact => Scheme::Fold,
        None if len > MAX_NARROW_KEYS || !request.keeps_keys() => Scheme::NarrowPair,
        None => Scheme::Narrow,
    };
    let header = Header { len, kind: input.kind, case: request.case, scheme, ..Header::EMPTY };
    if request.bloom.is_some() {
        return for_filter(input, header);
    }
    if let Some(sieve_width) = request.tags {
        return Header { store: Store::Tags, sieve_width, ..unkept(input, header, true) };
    }
    let special = match input.kind {
        Kind::Integer => for_integers(input, header),
        Kind::Tuple => for_tuples(input, header),
        Kind::Text => None,
    };
    let mut header = if let Some(header) = special { header } else { for_texts(input, header) };
    // A large table lacks little, and would wait for the pass over its bytes.
    if matches!(input.kind, Kind::Text) && len < LARGE {
        header.base = absent(input.keys.bytes, input.keys.bounds).base();
    }
    // A large table hides the time of the better hash, and a tuple needs it for its chain of fields.
    if matches!(header.scheme, Scheme::Fold) && len < LARGE && !matches!(header.store, Store::Cells)
    {
        header.scheme = Scheme::Shift;
    }
    header
}

/// What the keys lack that lie end to end in `bytes`, between `bounds`.
#[inline]
const fn absent(mut bytes: &[u8], mut bounds: &[u32]) -> Absent {
    let (mut lengths, mut classes, class_of) = (0, 0, Absent::CLASSES);
    while let [start, rest @ ..] = bounds {
        if let [end, ..] = rest {
            lengths |= Absent::length_bit((*end - *start) as usize);
        }
        bounds = rest;
    }
    // Four at a time, since without optimisation a turn of the loop costs more than a byte.
    while let [a, b, c, d, rest @ ..] = bytes {
        classes |= 1 << class_of[*a as usize] | 1 << class_of[*b as usize];
        classes |= 1 << class_of[*c as usize] | 1 << class_of[*d as usize];
        bytes = rest;
    }
    while let [byte, rest @ ..] = bytes {
        classes |= 1 << class_of[*byte as usize];
        bytes = rest;
    }
    Absent::all_but(lengths, classes)
}

/// `header` for keys that are hashed and not kept. Tuples go field by field if the store `can_take_fields`.
#[inline]
const fn unkept(input: &Input<'_>, header: Header, can_take_fields: bool) -> Header {
    match in_cells(input, header) {
        Some(cells) if can_take_fields && takes_cells(&cells) => Header { pool_len: 0, ..cells },
        _ => {
            let lengths = Lengths::of(input);
            Header {
                longest: lengths.longest,
                shortest: lengths.shortest(header.len / 16),
                ..header
            }
        }
    }
}

#[inline]
const fn for_filter(input: &Input<'_>, mut header: Header) -> Header {
    let Some(bloom) = input.request.bloom else { return header };
    let lanes = matches!(header.scheme, Scheme::Fold) && bloom.bits >= MIN_LANES_BITS;
    header = Header { probes: bloom.probes, ..unkept(input, header, lanes) };
    if !lanes {
        return Header { store: Store::Bits, slots: bloom.bits, shortest: 0, ..header };
    }
    let bytes = bloom.bits.div_ceil(8);
    if bytes >= MIN_ONE_LANE_BYTES && header.len >= MIN_ONE_LANE_KEYS * (bloom.probes as u32).pow(2)
    {
        return Header { store: Store::OneLane, slots: 8 * ((bytes - 1) | 1), ..header };
    }
    Header { store: Store::Lanes, slots: 8 * bytes, ..header }
}

/// A layout of distances, if the keys all fit `i64` or all fit `u64`.
#[inline]
const fn for_integers(input: &Input<'_>, mut header: Header) -> Option<Header> {
    let (mut least, mut greatest) = (i128::MAX, i128::MIN);
    each!(key in 0, input.keys.len() => {
        let value = joined(input.integer(Fields(header.fields), key));
        least = if value < least { value } else { least };
        greatest = if value > greatest { value } else { greatest };
    });
    let limit = if least < 0 { i64::MAX as i128 } else { u64::MAX as i128 };
    if least < i64::MIN as i128 || greatest > limit {
        return None;
    }
    let (len, span, request) = (header.len as u64, (greatest - least) as u64, &input.request);
    header.base = least;
    header.store = Store::Distances;
    header.key_width = width(span);
    header.longest = header.key_width as u32;

    // A column with a row for each value in the span must not outweigh what hashing would cost.
    let dense = span < if request.compact { 2 * len + 32 } else { 4 * len + 256 };
    if dense && !request.textbook && request.family.is_none() {
        header.scheme = Scheme::Direct;
        header.slots = span as u32 + 1;
        if span + 1 == len && !request.ordered {
            header.store = Store::Range;
        }
    } else if least >= 0 && greatest >> (8 * header.key_width) == 0 {
        // The subtraction would make no key narrower.
        header.base = 0;
    }
    Some(header)
}

/// One integer if the fields fit in one, and else a record of cells if the options allow that.
#[inline]
const fn for_tuples(input: &Input<'_>, header: Header) -> Option<Header> {
    if !takes_cells(&header) && input.fields.record_len() > FUSED_LEN {
        return None;
    }
    let Some(cells) = in_cells(input, header) else { return None };
    if Fields(cells.fields).record_len() <= FUSED_LEN {
        return for_integers(input, Header { fields: cells.fields, fused: true, ..header });
    }
    if takes_cells(&cells) { Some(cells) } else { None }
}

#[inline]
const fn takes_cells(header: &Header) -> bool {
    matches!((header.scheme, header.case), (Scheme::Fold, Case::Exact | Case::Ascii))
        && Fields(header.fields).record_len() <= MAX_CELLS_LEN
}

/// A layout with a cell for each field, as narrow as the field's values allow.
#[inline]
const fn in_cells(input: &Input<'_>, mut header: Header) -> Option<Header> {
    if input.fields.is_empty() {
        return None;
    }
    // For each field: whether it is a text, whether any value is negative, and all bits in use.
    let (mut seen, mut count) = ([(false, false, 0u128); Fields::MAX], 0);
    let mut lengths = Lengths::NONE;
    each!(key in 0, input.keys.len() => {
        let (mut decoder, mut fields) = (Decoder::new(Stored::Encoded(input.keys.get(key))), input.fields);
        count = 0;
        while !fields.is_empty() {
            let (text, negative, bits) = &mut seen[count];
            match decoder.component(fields.take()) {
                Some(Component::Integer(value)) => {
                    (*negative, *bits) = (*negative | (value < 0), *bits | (value ^ value >> 127) as u128);
                }
                Some(Component::Text(field)) => {
                    *text = true;
                    lengths.add(field.len() as u32);
                }
                _ => return None,
            }
            count += 1;
        }
    });
    let mut fields = Fields(0);
    each!(back in 0, count => {
        let (text, signed, bits) = seen[count - 1 - back];
        let bits = bits << signed as u32;
        let width = if bits >> 64 == 0 { width(bits as u64) } else { 16 };
        fields = fields.prepend(if text { Cell::Text } else { Cell::Integer { width, signed } });
    });
    (header.store, header.fields, header.pool_len) =
        (Store::Cells, fields.0, lengths.bytes_over_15);
    (header.longest, header.shortest) = (lengths.longest, lengths.shortest(header.len / 16));
    Some(header)
}

#[inline]
const fn for_texts(input: &Input<'_>, mut header: Header) -> Header {
    if !matches!(header.scheme, Scheme::Fold) {
        return packed(input, header);
    }
    let (lengths, total) = (Lengths::of(input), input.keys.bytes.len() as u32);
    (header.longest, header.spellings_len) = (lengths.longest, input.spellings.bytes.len() as u32);
    // Shorter keys gain nothing by it, and would lose by its branch on the length.
    if lengths.longest >= 16 && total as u64 == lengths.longest as u64 * header.len as u64 {
        return Header { store: Store::Uniform, ..header };
    }
    let exact = matches!(header.case, Case::Exact);
    if header.len <= MAX_ENDS_KEYS && lengths.over_8 == 0 && !lengths.empty && exact {
        let shortest = lengths.shortest(0);
        return Header { store: Store::Ends, shortest, spellings_len: total, ..header };
    }
    if lengths.suit_wide_records(header.len) {
        return Header { store: Store::Inline31, pool_len: lengths.bytes_over_31, ..header };
    }
    // A branch pays for itself if few keys take it.
    header.shortest = lengths.shortest(header.len / 16);
    (header.store, header.pool_len) = if lengths.over_8 <= header.len / 32 && !ends_in_zero(input) {
        (Store::Inline8, lengths.bytes_over_8)
    } else {
        (Store::Inline15, lengths.bytes_over_15)
    };
    header
}

/// An 8-byte record's length is not hashed, so it cannot separate keys that differ in trailing zeros.
#[inline]
const fn ends_in_zero(input: &Input<'_>) -> bool {
    each!(key in 0, input.keys.len() => {
        if let bytes @ [.., 0] = input.keys.get(key) {
            if bytes.len() <= 8 {
                return true;
            }
        }
    });
    false
}

/// `header` with its texts end to end, which suits schemes that read a byte at a time.
#[inline]
pub const fn packed(input: &Input<'_>, header: Header) -> Header {
    let pool_len = input.keys.bytes.len() as u32;
    Header {
        store: Store::Packed,
        longest: Lengths::of(input).longest,
        pool_len,
        key_width: width(pool_len as u64),
        spellings_len: input.spellings.bytes.len() as u32,
        shortest: 0,
        fields: 0,
        fused: false,
        ..header
    }
}

/// How long some texts are.
struct Lengths {
    longest: u32,
    empty: bool,
    under_2: u32,
    under_4: u32,
    under_8: u32,
    over_8: u32,
    bytes_over_8: u32,
    over_15: u32,
    bytes_over_15: u32,
    over_31: u32,
    bytes_over_31: u32,
}

impl Lengths {
    const NONE: Self = Self {
        longest: 0,
        empty: false,
        under_2: 0,
        under_4: 0,
        under_8: 0,
        over_8: 0,
        bytes_over_8: 0,
        over_15: 0,
        bytes_over_15: 0,
        over_31: 0,
        bytes_over_31: 0,
    };

    #[inline]
    const fn of(input: &Input<'_>) -> Self {
        let (mut lengths, bounds) = (Self::NONE, input.keys.bounds);
        each!(key in 0, input.keys.len() => { lengths.add(bounds[key + 1] - bounds[key]) });
        lengths
    }

    #[inline]
    const fn add(&mut self, len: u32) {
        if len > self.longest {
            self.longest = len;
        }
        if len < 8 {
            self.under_8 += 1;
            if len < 4 {
                self.empty |= len == 0;
                self.under_2 += (len < 2) as u32;
                self.under_4 += 1;
            }
        } else if len > 8 {
            (self.over_8, self.bytes_over_8) = (self.over_8 + 1, self.bytes_over_8 + len);
            if len > 15 {
                (self.over_15, self.bytes_over_15) = (self.over_15 + 1, self.bytes_over_15 + len);
            }
            if len > 31 {
                (self.over_31, self.bytes_over_31) = (self.over_31 + 1, self.bytes_over_31 + len);
            }
        }
    }

    /// Whether records of 32 bytes make a table of `len` keys faster, without making it much larger.
    ///
    /// They save a branch and a read of the pool for each key of 16 to 31 bytes, and they send keys of
    /// under 8 or over 31 bytes to a slower path. The weights are fitted to measurements of about 40 key
    /// sets: each slow key cancels the gain of two others, and the longer hash cancels that of a quarter of
    /// all keys.
    #[inline]
    const fn suit_wide_records(&self, len: u32) -> bool {
        let wide = 32 * len as u64 + self.bytes_over_31 as u64;
        let narrow = 16 * len as u64 + self.bytes_over_15 as u64;
        let (faster, slower) = (self.over_15 - self.over_31, self.under_8 + self.over_31);
        let eighths = if len <= MAX_ROOMY_KEYS { 12 } else { 9 };
        len >= MIN_WIDE_KEYS && faster >= 2 * slower + len / 4 && 8 * wide <= eighths * narrow
    }

    /// [`Header::shortest`], which at most `few` texts may fall short of.
    #[inline]
    const fn shortest(&self, few: u32) -> u8 {
        match (self.under_4 <= few, self.under_2 <= few) {
            (true, _) => 4,
            (_, true) => 2,
            _ => 1,
        }
    }
}
