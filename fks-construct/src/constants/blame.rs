use fks_runtime::__private::Encoder;

use crate::support::each;

/// Which entries are at fault, and a message. `format!` cannot run in a constant.
pub struct Blame {
    /// The entry of a key's first occurrence, and that of the key.
    pub entries: [usize; 2],
    text: [u8; 512],
    len: usize,
}

/// A piece of a message.
#[derive(Clone, Copy)]
pub enum Phrase<'a> {
    Plain(&'a str),
    Number(usize),
    /// A key as it was written, or a list that was spread and the key's position in it.
    Name(&'a str, Option<usize>),
    /// A key's own text, which is cut short.
    Text(&'a str),
}

impl Blame {
    /// The macro keeps the names of keys short enough for `phrases` to fit.
    #[inline]
    pub const fn new(entries: [usize; 2], phrases: &[Phrase<'_>]) -> Self {
        let mut text = [0; 512];
        let mut encoder = Encoder::new(&mut text);
        each!(i in 0, phrases.len() => {
            match phrases[i] {
                Phrase::Plain(words) | Phrase::Name(words, None) => encoder.bytes(words.as_bytes()),
                Phrase::Text(key) => abridge(key.as_bytes(), &mut encoder),
                Phrase::Number(number) => encoder.decimal(number),
                Phrase::Name(list, Some(position)) => {
                    encoder.bytes(list.as_bytes());
                    encoder.bytes(b"[");
                    encoder.decimal(position);
                    encoder.bytes(b"]");
                }
            }
        });
        let len = encoder.position();
        Self { entries, text, len }
    }

    #[inline]
    pub const fn message(&self) -> &str {
        match core::str::from_utf8(self.text.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

/// Writes `text`, or its first characters.
#[inline]
const fn abridge(text: &[u8], encoder: &mut Encoder<'_>) {
    let mut len = 48;
    if text.len() <= len {
        return encoder.bytes(text);
    }
    while text[len] & 0xC0 == 0x80 {
        len -= 1;
    }
    encoder.bytes(text.split_at(len).0);
    encoder.bytes(b"...");
}
