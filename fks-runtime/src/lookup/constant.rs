//! The lookup in a constant expression.
//!
//! The compiler's interpreter cannot call a trait method or a function pointer, and cannot run inline
//! assembly. These functions therefore drive the usual steps of a lookup without any of those.

use crate::format::by_field::TextCell;
use crate::format::component::{Component, halves};
use crate::format::constants::MAX_ENCODED_LEN;
use crate::format::encoding::{self, Encoder};
use crate::format::fused::Fused;
use crate::format::header::{Case, Kind, Scheme, Store};
use crate::format::layout::Tuples;
use crate::format::table::Table;
use crate::key::reflect::Reflected;
use crate::load;
use crate::lookup::found::Found;

impl Table<'_, '_> {
    /// Looks up a key of any type.
    #[inline]
    pub(crate) const fn find_constant(&self, key: Reflected<'_>) -> Found {
        self.hit_if_untagged(match (self.parameters.layout.kind, self.foldable(key.component(0))) {
            (Kind::Integer, Component::Integer(value)) => self.const_find_integer(halves(value)),
            (Kind::Text, Component::Text(text)) => self.find_any_text(text),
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
            (_, Tuples::Encoded) => self.find_any_text(key),
        }
    }

    /// Looks up an integer. It branches where `find_integer` uses a hint that the interpreter cannot run.
    #[inline]
    const fn const_find_integer(&self, key: [u64; 2]) -> Found {
        let found = if let Scheme::Direct = self.parameters.layout.scheme {
            let distance = self.distance(key[0]);
            self.find_direct(
                if distance < self.parameters.range as u64 { distance } else { 0 },
                distance,
            )
        } else {
            self.find_hashed(key)
        };
        found.unless(self.high_difference(key))
    }

    /// Looks up an encoded tuple in a table that goes field by field.
    #[inline]
    const fn const_find_fields(&self, mut encoded: &[u8]) -> Found {
        let (cells, fingerprint) = (self.with_layout::<TextCell>(), self.hash_fields(encoded));
        if let Store::Lanes | Store::Tags = self.parameters.layout.store {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        let mut comparison = cells.start_comparison(index);
        while !comparison.fields.is_empty() {
            let cell = { comparison.fields }.take();
            cells.compare(&mut comparison, &cells.field(encoding::take_field(&mut encoded, cell)));
        }
        Found::new(index, comparison.difference)
    }

    /// Encodes a key, and looks that up. It is a function of its own, so that only it has the buffer on its stack.
    #[inline]
    const fn encode_and_find(&self, key: Reflected<'_>) -> Found {
        let mut buffer = [0; MAX_ENCODED_LEN];
        let (mut encoder, mut index) = (Encoder::new(&mut buffer), 0);
        while index < key.key_type().components() {
            match (self.parameters.layout.kind, self.foldable(key.component(index))) {
                (_, Component::Text(text)) if self.is_too_long(text) => return Found::MISS,
                (Kind::Tuple, component) => encoder.field(component),
                (_, component) => encoder.whole(component),
            }
            index += 1;
        }
        match encoder.written() {
            Some(encoded) => self.find_stored(encoded),
            None => Found::MISS,
        }
    }

    /// `component`, if a constant lookup can fold it: `unicase` cannot run at compile time.
    #[inline]
    const fn foldable<'a>(&self, component: Component<'a>) -> Component<'a> {
        if let (Component::Text(text), Case::Unicode) = (component, self.parameters.layout.case) {
            assert!(text.is_ascii(), "under `ignore_case` a constant lookup takes ASCII keys only");
        }
        component
    }
}
