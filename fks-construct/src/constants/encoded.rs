//! Listed keys as the bytes that the construction takes.

use fks_runtime::__private::{Component, Encoder, Kind};

use super::listed::{Listed, Plain};
use crate::support::{copy, each};

impl Listed {
    /// The bytes of these keys in a table of this `kind`.
    #[inline]
    pub(super) const fn encoded_len(&self, kind: Kind) -> usize {
        let mut len = 0;
        match (kind, self.plain) {
            (Kind::Integer, _) => len = 16 * self.count,
            (Kind::Text, Plain::Texts(texts)) => {
                each!(key in 0, self.count => { len += texts[key].len() })
            }
            _ => each!(key in 0, self.count => { len = self.reflect(key, kind, &mut [], len) }),
        }
        len
    }

    /// Writes key number `key` from `at` on, and returns where it ends.
    #[inline]
    pub(super) const fn encode(&self, key: usize, kind: Kind, out: &mut [u8], at: usize) -> usize {
        match (kind, &self.plain) {
            (Kind::Text, Plain::Texts(texts)) => copy(out, at, texts[key]),
            (Kind::Integer, Plain::Integers(integers)) => {
                copy(out, at, &integers[key].to_le_bytes())
            }
            (Kind::Integer, _) => match self.piece(key, 0).component(0) {
                Component::Integer(integer) => copy(out, at, &integer.to_le_bytes()),
                // The keys differ in type, which rustc reports.
                _ => at,
            },
            _ => self.reflect(key, kind, out, at),
        }
    }

    /// The same for a key of any type. If `out` is empty, this only counts.
    #[inline]
    const fn reflect(&self, key: usize, kind: Kind, out: &mut [u8], at: usize) -> usize {
        let room = if let Some((_, room)) = out.split_at_mut_checked(at) { room } else { &mut [] };
        let mut encoder = Encoder::new(room);
        each!(piece in 0, self.pieces() => {
            let piece = self.piece(key, piece);
            each!(component in 0, piece.key_type().components() => {
                match kind {
                    Kind::Tuple => encoder.field(piece.component(component)),
                    Kind::Integer | Kind::Text => encoder.whole(piece.component(component)),
                }
            });
        });
        at + encoder.position()
    }
}
