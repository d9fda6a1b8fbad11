//! Steps over tokens, paths, patterns and types.
//!
//! An `eat` method takes something if it is next. A `skip` method takes what must be next, and gives
//! `None` if it is malformed.

use proc_macro2::{Delimiter, Group, Spacing, TokenTree};

use crate::syntax::tokens::{contents, is_punct, is_word};

#[derive(Clone, Copy)]
pub struct TokenCursor<'a> {
    pub rest: &'a [TokenTree],
}

impl<'a> TokenCursor<'a> {
    pub fn take(&mut self, count: usize) -> &'a [TokenTree] {
        let taken;
        (taken, self.rest) = self.rest.split_at(count);
        taken
    }

    pub fn next(&mut self) -> Option<&'a TokenTree> {
        let token;
        (token, self.rest) = self.rest.split_first()?;
        Some(token)
    }

    /// Whether the next tokens spell `operator`, or a longer one that starts with it.
    pub fn sees(&self, operator: &str) -> bool {
        let (operator, mut i) = (operator.as_bytes(), 0);
        while i < operator.len() {
            match self.rest.get(i) {
                Some(TokenTree::Punct(punct))
                    if punct.as_char() == operator[i] as char
                        && (i + 1 == operator.len() || punct.spacing() == Spacing::Joint) => {}
                _ => return false,
            }
            i += 1;
        }
        true
    }

    pub fn sees_word(&self, word: &str) -> bool {
        matches!(self.rest, [next, ..] if is_word(next, word))
    }

    pub fn sees_group(&self, delimiter: Delimiter) -> bool {
        matches!(self.rest, [TokenTree::Group(group), ..] if group.delimiter() == delimiter)
    }

    fn eat_if(&mut self, seen: bool, count: usize) -> bool {
        if seen {
            self.take(count);
        }
        seen
    }

    pub fn eat(&mut self, operator: &str) -> bool {
        self.eat_if(self.sees(operator), operator.len())
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.eat_if(self.sees_word(word), 1)
    }

    pub fn eat_group(&mut self, delimiter: Delimiter) -> bool {
        self.eat_if(self.sees_group(delimiter), 1)
    }

    /// Takes braces, or a fragment where only a block can stand.
    pub fn eat_block(&mut self) -> bool {
        self.eat_group(Delimiter::Brace) || self.eat_group(Delimiter::None)
    }

    pub fn eat_lifetime(&mut self) -> bool {
        match self.rest {
            [TokenTree::Group(group), ..] if group.delimiter() == Delimiter::None => {
                self.eat_if(matches!(&contents(group)[..], [tick, _] if is_punct(tick, '\'')), 1)
            }
            rest => self.eat_if(rest.len() > 1 && self.sees("'"), 2),
        }
    }

    /// Takes `#[...]`, and gives its brackets.
    pub fn eat_attribute(&mut self) -> Option<&'a Group> {
        match self.rest {
            [TokenTree::Punct(hash), TokenTree::Group(brackets), ..]
                if hash.as_char() == '#' && brackets.delimiter() == Delimiter::Bracket =>
            {
                self.take(2);
                Some(brackets)
            }
            _ => None,
        }
    }

    /// Skips from `<` to the `>` that closes it.
    pub fn skip_angles(&mut self) -> Option<()> {
        let mut depth = usize::from(self.eat("<"));
        while depth > 0 {
            if !self.eat("->") {
                let token = self.next()?;
                depth += usize::from(is_punct(token, '<'));
                depth -= usize::from(is_punct(token, '>'));
            }
        }
        Some(())
    }

    /// Skips a path, and its arguments if it names a macro. In a type, `<` needs no `::` before it.
    pub fn skip_path(&mut self, in_type: bool) -> Option<()> {
        self.eat("::");
        loop {
            if self.sees("<") {
                self.skip_angles()?;
            } else if !self.eat_group(Delimiter::None) {
                let TokenTree::Ident(name) = self.next()? else { return None };
                if in_type && name != "_" && !self.sees("<=") {
                    self.skip_angles()?;
                }
            }
            if !self.eat("::") {
                self.eat_if(self.sees("!") && matches!(self.rest, [_, TokenTree::Group(_), ..]), 2);
                return Some(());
            }
        }
    }

    /// Skips the pattern of a `let`, and its `=`.
    pub fn skip_pattern(&mut self) -> Option<()> {
        while self.eat("..=") || !self.eat("=") {
            if self.sees("<") {
                self.skip_angles()?;
            } else {
                self.next()?;
            }
        }
        Some(())
    }

    /// Skips a type that has no `+`, as after `as`.
    pub fn skip_type(&mut self) -> Option<()> {
        const PREFIXES: [&str; 6] = ["mut", "const", "dyn", "impl", "unsafe", "extern"];
        loop {
            match self.rest.first()? {
                // A literal can only be the `"C"` of `extern "C" fn()`.
                TokenTree::Literal(_) => _ = self.next(),
                TokenTree::Ident(word) if PREFIXES.contains(&&*word.to_string()) => _ = self.next(),
                _ if self.eat("&") || self.eat("*") || self.eat_lifetime() => {}
                _ if self.eat_word("for") => self.skip_angles()?,
                _ if self.eat("!")
                    || self.eat_group(Delimiter::Parenthesis)
                    || self.eat_group(Delimiter::Bracket) =>
                {
                    return Some(());
                }
                _ => {
                    self.skip_path(true)?;
                    if !(self.eat_group(Delimiter::Parenthesis) && self.eat("->")) {
                        return Some(());
                    }
                }
            }
        }
    }
}
