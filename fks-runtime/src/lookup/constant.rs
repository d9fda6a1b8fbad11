//! The lookup in a constant expression, where no pointer to a function can be called.

use super::layout::Tuples;
use super::table::{Found, Table};
use super::tuple::Fused;
use crate::format::constants::MAX_ENCODED_LEN;
use crate::format::header::{Case, Kind};
use crate::format::load;
use crate::key::encoder::Encoder;
use crate::key::part::{Part, halves};
use crate::key::reflect::Reflected;

impl Table<'_, '_> {
    /// Looks up a key of any type.
    #[inline]
    pub(crate) const fn find_constant(&self, key: Reflected<'_>) -> Found {
        self.settle(match (self.parameters.layout.kind, self.foldable(key.part(0))) {
            (Kind::Integer, Part::Integer(value)) => self.const_find_integer(halves(value)),
            (Kind::Text, Part::Text(text)) => self.const_find_text(text),
            _ => self.encode_and_find(key),
        })
    }

    /// Looks up a key as the construction holds it: an integer's 16 bytes, a text or an encoded tuple.
    #[inline]
    pub const fn find_stored(&self, key: &[u8]) -> Found {
        match (self.parameters.layout.kind, self.parameters.layout.tuples) {
            (Kind::Integer, _) => self.const_find_integer(load::halves(key, 0, 16, false)),
            (_, Tuples::Fused) => {
                let Fused { word, overflow, .. } = Fused::of_encoded(self.parameters.fields, key);
                self.const_find_integer([word, overflow])
            }
            (_, Tuples::ByField) => self.const_find_fields(key),
            (_, Tuples::Encoded) => self.const_find_text(key),
        }
    }

    /// A function of its own, so that only it has the buffer on its stack.
    #[inline]
    const fn encode_and_find(&self, key: Reflected<'_>) -> Found {
        let mut buffer = [0; MAX_ENCODED_LEN];
        let (mut encoder, mut index) = (Encoder::new(&mut buffer), 0);
        while index < key.key_type().parts() {
            match (self.parameters.layout.kind, self.foldable(key.part(index))) {
                (_, Part::Text(text)) if self.is_too_long(text) => return Found::MISS,
                (Kind::Tuple, part) => encoder.field(part),
                (_, part) => encoder.whole(part),
            }
            index += 1;
        }
        match encoder.finish() {
            Some(encoded) => self.find_stored(encoded),
            None => Found::MISS,
        }
    }

    /// `part`, if a constant lookup can fold it: `unicase` cannot run at compile time.
    #[inline]
    const fn foldable<'a>(&self, part: Part<'a>) -> Part<'a> {
        if let (Part::Text(text), Case::Unicode) = (part, self.parameters.layout.case) {
            assert!(text.is_ascii(), "under `ignore_case` a constant lookup takes ASCII keys only");
        }
        part
    }
}
