//! Takes what the emitter writes as tokens, so that the user's own keep their spans.

use fks_build::__private::CodeSink;
use proc_macro2::{Delimiter, Ident, Literal, Punct, Spacing, Span, TokenTree};

use crate::syntax::tokens::group;

#[derive(Default)]
pub struct TokenSink {
    pub tokens: Vec<TokenTree>,
    /// Where the inside of each open bracket starts.
    open: Vec<usize>,
}

impl TokenSink {
    fn close(&mut self, delimiter: Delimiter) {
        let inside = self.tokens.split_off(self.open.pop().unwrap_or(0));
        self.tokens.push(group(delimiter, inside));
    }

    /// Takes the name or the number that `text` starts with, and gives its length.
    fn word(&mut self, text: &str) -> usize {
        let (bytes, mut len) = (text.as_bytes(), 0);
        let is_number = bytes[0].is_ascii_digit();
        while len < bytes.len() {
            match bytes[len] {
                b'_' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => len += 1,
                b'.' | b'-' if is_number => len += 1,
                _ => break,
            }
        }
        let word = &text[..len];
        self.tokens.push(match is_number {
            true => number(&word.replace('_', "")).into(),
            false => Ident::new(word, Span::call_site()).into(),
        });
        len
    }
}

fn number(digits: &str) -> Literal {
    match digits.parse() {
        Ok(integer) => Literal::u128_unsuffixed(integer),
        Err(_) => Literal::f64_unsuffixed(digits.parse().expect("the emitter writes decimals")),
    }
}

impl CodeSink for TokenSink {
    type Spliced = [TokenTree];

    /// `str::parse` is of no use here, as a bracket may close in a later call.
    fn syntax(&mut self, text: &str) {
        let (bytes, mut at) = (text.as_bytes(), 0);
        while at < bytes.len() {
            match bytes[at] {
                b' ' | b'\n' => {}
                b'(' | b'[' | b'{' => self.open.push(self.tokens.len()),
                b')' => self.close(Delimiter::Parenthesis),
                b']' => self.close(Delimiter::Bracket),
                b'}' => self.close(Delimiter::Brace),
                b'_' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => at += self.word(&text[at..]) - 1,
                punct => {
                    let joint = matches!(bytes[at..], [b':', b':', ..]);
                    let spacing = if joint { Spacing::Joint } else { Spacing::Alone };
                    self.tokens.push(Punct::new(punct as char, spacing).into());
                }
            }
            at += 1;
        }
    }

    fn splice(&mut self, code: &[TokenTree]) {
        self.tokens.extend_from_slice(code);
    }
}
