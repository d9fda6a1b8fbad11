//! How a text is folded under [`Case::Unicode`](super::header::Case::Unicode), without allocation.

use core::hash::{Hash, Hasher};

use unicase::UniCase;

use super::component::Component;
use super::encoding::Encoder;

impl Encoder<'_> {
    /// Appends `text` with its case folded. Bytes that are not UTF-8 stay as they are.
    #[inline]
    pub fn folded(&mut self, text: &[u8]) {
        for chunk in text.utf8_chunks() {
            UniCase::unicode(chunk.valid()).hash(&mut Sink(self));
            self.bytes(chunk.invalid());
        }
    }

    /// Appends a field of a tuple, with the case of a text folded.
    #[inline]
    pub fn folded_field(&mut self, component: Component<'_>) {
        let Component::Text(text) = component else { return self.field(component) };
        let mut counter = Encoder::new(&mut []);
        counter.folded(text);
        self.number(counter.position() as u128);
        self.folded(text);
    }
}

/// Collects a folded text. It is a hasher because `unicase` has no other way to hand one over without
/// allocating.
struct Sink<'a, 'b>(&'a mut Encoder<'b>);

impl Hasher for Sink<'_, '_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        // A hashed text ends in a byte that UTF-8 never uses.
        self.0.bytes(bytes.strip_suffix(&[0xFF]).unwrap_or(bytes));
    }

    fn finish(&self) -> u64 {
        self.0.position() as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hasher_is_given_exactly_the_folded_text() {
        for c in '\0'..='\u{1FFFF}' {
            let (mut text, mut buffer) = ([0; 4], [0; 12]);
            let text = &*c.encode_utf8(&mut text);
            let mut encoder = Encoder::new(&mut buffer);
            encoder.folded(text.as_bytes());
            assert_ne!(encoder.position(), 0, "lookups rely on no character folding to nothing");
            assert_eq!(encoder.written(), Some(UniCase::unicode(text).to_folded_case().as_bytes()));
        }
    }
}
