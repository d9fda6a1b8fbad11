//! The randomised two-level construction of Fredman, Komlós and Szemerédi.
//!
//! `fks-build` runs it for the macros, build scripts and the command. The compiler runs the same
//! code for keys that are constants, which is why it lives in this crate, is all `const fn`, and
//! takes its memory and its random bytes from the caller. No lookup links any of it.
//!
//! The steps are [`first_occurrences`], [`plan`] and [`write`]. Each depends only on the set of
//! keys and the random bytes, never on the order of the keys, and every search in them is bounded.

mod bloom;
mod choose;
mod constants;
mod distinct;
mod end_to_end;
mod flat;
mod input;
mod interleave;
mod place;
mod two_level;
mod work;
mod write;

pub use constants::{Built, Constants};
pub use distinct::first_occurrences;
pub use input::{Bloom, Input, KeyList, Options, Random};
pub use place::{Plan, plan};
pub use work::Work;
pub use write::write;

use crate::table::{Header, Scheme};

/// The most keys in a table, so that even a textbook table's slots fit in 32 bits.
pub const MAX_KEYS: u32 = 50_000_000;
/// The most bytes in a key, whose length shares a word with a byte of its fingerprint.
pub const MAX_KEY_LEN: u32 = (1 << 24) - 1;
/// The most bytes in all keys together.
pub const MAX_TOTAL_LEN: u32 = 1 << 30;
/// The most bytes in a key under a family whose functions grow with the key.
pub const MAX_MATRIX_KEY_LEN: u32 = 1024;

/// Why keys that are distinct and within the limits did not become a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// Every draw failed, which takes keys chosen with knowledge of the seed.
    Exhausted,
    /// The finished table missed one of its keys.
    Unverified,
}

impl Failure {
    /// What to tell the user.
    pub const fn message(self) -> &'static str {
        match self {
            Self::Exhausted => "no hash function drawn separates these keys: choose another `seed`",
            Self::Unverified => "the finished table missed one of its keys: this is a bug in fks",
        }
    }
}

/// A fingerprint of `bytes` that is the same on every host.
pub const fn digest(bytes: &[u8]) -> u64 {
    // The digits of π, as any seeds without a pattern will do.
    let seeds = [0x243F_6A88_85A3_08D3, 0x1319_8A2E_0370_7345];
    Header { scheme: Scheme::Fold, seeds, longest: u32::MAX, ..Header::EMPTY }.hash(bytes)
}

/// The bytes that a column needs for numbers up to `max`.
const fn width(max: u64) -> u8 {
    match max {
        0..=0xFF => 1,
        0x100..=0xFFFF => 2,
        0x1_0000..=0xFFFF_FFFF => 4,
        _ => 8,
    }
}

#[inline(always)]
const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

/// Runs `$body` for each `$i` of a range, as `for` cannot in a `const fn`.
macro_rules! each {
    ($i:ident in $start:expr, $end:expr => $body:block) => {{
        let (mut next, end) = ($start, $end);
        while next < end {
            let $i = next;
            next += 1;
            $body
        }
    }};
}
use each;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::{Case, Kind, Store};

    /// Three keys in their source's order, with `random` for every draw.
    pub(super) fn input<'a>(random: Random<'a>) -> Input<'a> {
        Input {
            kind: Kind::Text,
            keys: KeyList { bytes: b"onetwosix", bounds: &[0, 3, 6, 9] },
            spellings: KeyList::EMPTY,
            options: Options {
                ordered: true,
                compact: false,
                textbook: false,
                case: Case::Exact,
                family: None,
                bloom: None,
            },
            random,
        }
    }

    #[test]
    fn a_search_in_which_every_draw_fails_ends() {
        let functions = [&[0; 64][..]; Random::FUNCTIONS];
        let mut input = input(Random { seeds: &[], functions: &functions });
        input.options.family = Some(crate::Family::Linear);
        let mut memory = [0; Work::len_for(3)];
        let failure = plan(&input, &mut Work::new(&mut memory, 3)).unwrap_err();
        assert_eq!(failure, Failure::Exhausted);
        assert!(failure.message().ends_with("choose another `seed`"));
    }

    #[test]
    fn the_two_levels_share_no_function() {
        let bytes: [u8; Random::FUNCTIONS] = core::array::from_fn(|i| i as u8);
        let functions = bytes.each_ref().map(core::slice::from_ref);
        let input = input(Random { seeds: &[], functions: &functions });
        let draws = 0..Random::FUNCTIONS / 2;
        let all = draws
            .clone()
            .map(|draw| input.secondary(draw))
            .chain(draws.map(|draw| input.primary(draw)));
        assert!(all.eq(functions));
    }

    #[test]
    fn falling_back_on_packed_keys_drops_what_records_needed() {
        let input = input(Random { seeds: &[], functions: &[] });
        let packed = choose::packed(&input, Header::EMPTY);
        let records = Header { sieve_width: 4, ..choose::layout(&input) };
        assert_eq!((records.store, records.spellings_len), (Store::Ends, 9));
        assert_eq!(
            choose::packed(&input, records),
            Header { len: 3, longest: 3, scheme: Scheme::Shift, ..packed }
        );
    }

    /// Data files are named by it, so it must see all of a long one, and agree between hosts.
    #[test]
    fn the_digest_is_pinned() {
        assert_eq!(
            [digest(b"short"), digest(&[7; 100])],
            [16_792_784_158_495_862_717, 11_039_138_246_033_899_647]
        );
    }
}
