//! Reads the keys of an entry: a spread list, or alternatives, each a key or a range.

use proc_macro2::TokenTree;

use crate::diagnostic::{Diagnostic, show};
use crate::keys::literal::LiteralKey::{Bool, Integer};
use crate::keys::range::KeyRange;
use crate::keys::written::{KeyForm, WrittenKey};
use crate::syntax::entries::{self, WrittenEntry};
use crate::syntax::tokens::{is_punct, unwrapped};

/// The keys of a table, in the order of the source.
#[derive(Default)]
pub struct WrittenKeys {
    pub all: Vec<WrittenKey>,
    /// How many are those of ranges.
    pub in_ranges: usize,
}

impl WrittenKeys {
    /// Appends the keys of one entry, which `|` separates.
    pub fn read(&mut self, entry: &WrittenEntry<'_>) -> Result<(), Diagnostic> {
        let tokens = entry.keys;
        if let [TokenTree::Literal(_)] = tokens {
            self.all.push(WrittenKey::parse(tokens, 0)?);
            return Ok(());
        }
        if let (Some(tokens), []) = (entries::spread(tokens), entry.value) {
            self.all.push(WrittenKey::spread(tokens)?);
            return Ok(());
        }
        for alternative in tokens.split(is_bar) {
            let inside = unwrapped(alternative);
            if inside.is_empty() {
                let message = format!("expected a key on each side of `|` in `{}`", show(tokens));
                return Err(Diagnostic::at(tokens, &message));
            }
            let start = self.all.len();
            for piece in inside.split(is_bar) {
                self.read_alternative(piece)?;
            }
            // A forwarded `1 | 2` may have been a pattern or an expression, and that is not passed on.
            if self.all.len() > start + 1 && self.all[start..].iter().all(has_bits) {
                let key = show(&inside);
                let message = format!(
                    "forwarded key `{key}` is ambiguous: write `({key})` for one key, or forward each alternative"
                );
                return Err(Diagnostic::at(&inside, &message));
            }
        }
        Ok(())
    }

    fn read_alternative(&mut self, tokens: &[TokenTree]) -> Result<(), Diagnostic> {
        match KeyRange::parse(tokens, self.in_ranges)? {
            Some(range) => {
                let start = self.all.len();
                range.append_to(&mut self.all);
                self.in_ranges += self.all.len() - start;
            }
            None => self.all.push(WrittenKey::parse(tokens, 0)?),
        }
        Ok(())
    }
}

fn is_bar(token: &TokenTree) -> bool {
    is_punct(token, '|')
}

/// Whether `key` could be an operand of a bitwise or.
fn has_bits(key: &WrittenKey) -> bool {
    matches!(key.form, KeyForm::Literal(Integer(_) | Bool(_)) | KeyForm::Constant)
        && !key.is_in_range()
}
