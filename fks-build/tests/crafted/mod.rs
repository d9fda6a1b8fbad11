//! Keys that were chosen against the default seed.

use fks_build::__private::{Container, Draws, Options};

/// A 16-byte step of the default hash multiplies by its first word xor the seed, so a key that holds
/// the seed there forgets all that came before. These keys are alike after that.
pub fn keys_with_one_fingerprint(count: u32, draws: usize) -> Vec<Vec<u8>> {
    let mut ending = Draws::new(0, &Options::new(Container::Set).resolve(0), 0).seeds;
    ending.truncate(16 * draws);
    ending.chunks_mut(16).for_each(|seeds| seeds[0] |= 1);
    (0..count).map(|n| [&u128::from(n).to_le_bytes()[..], &ending].concat()).collect()
}
