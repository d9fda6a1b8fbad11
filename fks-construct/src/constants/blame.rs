use fks_runtime::__private::Encoder;

use crate::support::each;

/// Which entries are at fault, and a message. `format!` cannot run in a constant.
pub struct Blame {
    /// The entry of a key's first occurrence, and that of the key.
    pub entries: [usize; 2],
    text: [u8; 640],
    len: usize,
}

/// A piece of a message.
#[derive(Clone, Copy)]
pub(super) enum Phrase<'a> {
    Plain(&'a str),
    Number(usize),
    /// A key as it was written, or a list that was spread and the key's position in it.
    Name(&'a str, Option<usize>),
}

impl Blame {
    /// `phrases` name at most two keys.
    #[inline]
    pub(super) const fn new(entries: [usize; 2], phrases: &[Phrase<'_>]) -> Self {
        let mut text = [0; 640];
        let mut encoder = Encoder::new(&mut text);
        each!(i in 0, phrases.len() => {
            match phrases[i] {
                Phrase::Plain(words) => encoder.bytes(words.as_bytes()),
                Phrase::Name(key, None) => abridge(key.as_bytes(), &mut encoder),
                Phrase::Number(number) => encoder.decimal(number),
                Phrase::Name(list, Some(position)) => {
                    abridge(without_dots(list.as_bytes()), &mut encoder);
                    encoder.bytes(b"[");
                    encoder.decimal(position);
                    encoder.bytes(b"]");
                }
            }
        });
        let len = encoder.position();
        Self { entries, text, len }
    }

    /// A fault of the key with this `name`, which is in this `entry`.
    #[inline]
    pub(super) const fn of_key(entry: usize, name: Phrase<'_>, cause: &str) -> Self {
        use Phrase::Plain;
        Self::new([entry, entry], &[Plain("key `"), name, Plain("` "), Plain(cause)])
    }

    /// What to tell the user.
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
    const SHOWN: usize = 48;
    let mut characters = 0;
    each!(at in 0, text.len() => {
        characters += (text[at] & 0xC0 != 0x80) as usize;
        if characters > SHOWN {
            encoder.bytes(text.split_at(at).0);
            return encoder.bytes(b"...");
        }
    });
    encoder.bytes(text);
}

/// `LIST` of `..LIST`.
#[inline]
const fn without_dots(list: &[u8]) -> &[u8] {
    if let [b'.', b'.', list @ ..] = list { list.trim_ascii_start() } else { list }
}
