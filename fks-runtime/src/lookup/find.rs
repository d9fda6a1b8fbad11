//! The lookup of an integer or a text, written once for every layout.

use super::found::Found;
use super::layout::{LayoutType, LongKeys, chosen, is};
use super::parameters::Parameters;
use super::table::Table;
use super::words::Words;
use crate::format::header::{Scheme, Store};
use crate::format::load;
use crate::format::sections::Section;
use crate::hint::{cold, select};
use crate::key::part::joined;

impl<L: LayoutType> Table<'_, '_, L> {
    /// Looks up the integer with these halves.
    #[inline]
    pub(super) const fn find_integer(&self, key: [u64; 2]) -> Found {
        self.find_low(key).unless(self.excess(key))
    }

    /// The same, but for its [`excess`](Self::excess), which few types of key can have.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_low(&self, key: [u64; 2]) -> Found {
        if is!(self.store, Store::Lanes) {
            return self.admits(self.hash_words(key));
        }
        if !is!(self.store, Store::Range | Store::Distances) {
            // Integers that 64 bits cannot tell apart are kept as texts.
            return self.find_text(&joined(key).to_le_bytes());
        }
        let distance = self.distance(key[0]);
        if is!(self.scheme, Scheme::Direct) {
            let slot = if distance < self.parameters.cells as u64 { distance } else { 0 };
            return self.find_direct(slot, distance);
        }
        let index = if is!(self.scheme, Scheme::Universal(_)) {
            let bytes = distance.to_le_bytes();
            self.index(self.universal_slot(load::slice(
                &bytes,
                0,
                chosen!(self.key_width) as usize,
            )))
        } else {
            self.candidate(self.hash_distance(distance))
        };
        self.compare_distance(index, distance)
    }

    /// The same at run time, where the choice of a direct slot must not become a branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find_low_quickly(&self, key: [u64; 2]) -> Found {
        if !is!(self.scheme, Scheme::Direct) {
            return self.find_low(key);
        }
        let distance = self.distance(key[0]);
        self.find_direct(select(distance < self.parameters.cells as u64, distance, 0), distance)
    }

    /// `slot` is the distance, or 0 if that is past the slots.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_direct(&self, slot: u64, distance: u64) -> Found {
        if is!(self.store, Store::Range) {
            return Found::new(slot as usize, slot ^ distance);
        }
        self.compare_distance(self.index(slot as u32), distance)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_distance(&self, index: Option<usize>, distance: u64) -> Found {
        let Some(index) = index else { return Found::MISS };
        Found::new(index, self.number(Section::Keys, index, chosen!(self.key_width)) ^ distance)
    }

    /// Looks up a text, or an encoded tuple, in a way that the compiler's interpreter can run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_text(&self, text: &[u8]) -> Found {
        if is!(self.store, Store::Ends | Store::Inline8 | Store::Inline15 | Store::Lanes)
            && self.fits_words(text)
        {
            return self.find_words(&self.words(text));
        }
        if is!(self.store, Store::Inline31) && text.len() <= self.inline_len() {
            return self.find_wide(text);
        }
        self.find_bytes(text)
    }

    /// The same at run time, where a short text is read without a branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find_text_quickly(&self, text: &[u8]) -> Found {
        if is!(self.store, Store::Ends | Store::Inline8 | Store::Inline15 | Store::Lanes) {
            // Where a lookup waits for memory, the fewer instructions behind a branch count for more.
            if is!(self.sieve) && text.len() > 8 && self.fits_words(text) {
                return self.find_words(&self.words(text));
            }
            if self.fits_words(text) && !self.is_tiny(text) {
                return self.find_words(&self.quick_words(text));
            }
            if is!(self.store, Store::Ends) {
                return Found::MISS;
            }
            let common = is!(self.long_keys, LongKeys::Common) && self.is_long(text);
            if const { usize::BITS >= 64 } && !common {
                cold();
                return self.in_range(find_rare::<L>(self.parameters, self.bytes, text));
            }
        }
        if is!(self.store, Store::Inline31) {
            if text.len() >= 8 && text.len() <= self.inline_len() {
                return self.find_wide(text);
            }
            cold();
            return self.in_range(find_rare::<L>(self.parameters, self.bytes, text));
        }
        self.find_bytes(text)
    }

    /// `found`, whose index the compiler then knows to be in range. Otherwise the usual path, which
    /// joins the rare one, would check its index twice.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_range(&self, found: Found) -> Found {
        if found.index < self.parameters.count() { found } else { Found::MISS }
    }

    /// Whether a store that takes short texts as words takes `text` so.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn fits_words(&self, text: &[u8]) -> bool {
        if is!(self.store, Store::Ends) {
            // A length must fit its place in the word. A tighter limit would be a harder branch.
            return text.len() >= chosen!(self.shortest) as usize && text.len() <= 0xFF;
        }
        // A filter compares nothing, so it would admit a query of which it has hashed only a part.
        if is!(self.store, Store::Lanes) && self.is_too_long(text) {
            return false;
        }
        !self.is_long(text)
    }

    #[inline(always)]
    pub(super) const fn is_too_long(&self, text: &[u8]) -> bool {
        text.len() as u64 > self.parameters.longest as u64
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_words(&self, words: &Words) -> Found {
        let fingerprint = self.hash_words(words.folded);
        if is!(self.store, Store::Lanes) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        Found::new(index, self.compare_words(self.record(index), words))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_wide(&self, text: &[u8]) -> Found {
        let words = &self.wide_words(text);
        let Some(index) = self.candidate(self.hash_wide(words, text.len())) else {
            return Found::MISS;
        };
        Found::new(index, self.compare_wide(self.record(index), words, text.len()))
    }

    /// Looks up a text that is not read as words, in time that the longest key bounds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_bytes(&self, text: &[u8]) -> Found {
        if is!(self.store, Store::Range | Store::Distances | Store::Ends | Store::Cells) {
            return Found::MISS;
        }
        if is!(self.store, Store::Uniform) {
            if text.len() as u64 != self.parameters.longest as u64 {
                return Found::MISS;
            }
            let Some(index) = self.candidate(self.hash_long(text)) else { return Found::MISS };
            return Found::new(index, self.compare_long(index.wrapping_mul(text.len()), text));
        }
        if self.is_too_long(text) {
            return Found::MISS;
        }
        if is!(self.store, Store::Bits) {
            return self.admits(self.hash_text(text));
        }
        if is!(self.store, Store::Packed) {
            let index = if is!(self.scheme, Scheme::Universal(_)) {
                self.index(self.universal_slot(text))
            } else {
                self.candidate(self.hash_text(text))
            };
            let Some(index) = index else { return Found::MISS };
            return Found::when(index, self.equals_packed(index, text));
        }
        let fingerprint = self.hash_long(text);
        if is!(self.store, Store::Lanes) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        Found::new(index, self.compare_pooled(self.record(index), text, fingerprint))
    }
}

/// Out of line, so that a caller holds only the usual path.
#[inline(never)]
pub(super) fn find_rare<L: LayoutType>(
    parameters: &Parameters,
    bytes: &[u8],
    text: &[u8],
) -> Found {
    Table::<L>::new(parameters, bytes).find_text(text)
}
