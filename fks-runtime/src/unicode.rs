//! Unicode case folding without allocation.

use core::hash::{Hash, Hasher};

use unicase::UniCase;

use crate::encoding::Encoder;

/// Appends `text` with its case folded. Bytes that are not UTF-8 stay as they are.
pub fn fold(text: &[u8], encoder: &mut Encoder<'_>) {
    for chunk in text.utf8_chunks() {
        UniCase::unicode(chunk.valid()).hash(&mut Sink(encoder));
        encoder.bytes(chunk.invalid());
    }
}

/// `unicase` gives up a folded text without allocating only to a hasher.
struct Sink<'a, 'b>(&'a mut Encoder<'b>);

impl Hasher for Sink<'_, '_> {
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
            fold(text.as_bytes(), &mut encoder);
            assert_eq!(encoder.finish(), Some(UniCase::unicode(text).to_folded_case().as_bytes()));
        }
    }
}
