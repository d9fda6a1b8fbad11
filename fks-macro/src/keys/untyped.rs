//! Constant expressions whose integers have no suffix, so that their type depends on where they stand.

use proc_macro2::{Delimiter, TokenTree};

use crate::keys::MAX_DEPTH;
use crate::syntax::tokens::{is_punct, trees};

/// An array of such integers, as `[0; 4]` and `&[1 << 9, 2]` are.
pub struct UntypedArray {
    pub brackets: TokenTree,
    pub is_borrowed: bool,
    /// Whether it could be meant as bytes.
    pub is_small: bool,
    /// Whether it has a `!` or a `<<`, whose result depends on the width.
    pub wraps: bool,
}

impl UntypedArray {
    pub fn parse(tokens: &[TokenTree]) -> Option<Self> {
        let (mut brackets, is_borrowed) = match tokens {
            [brackets] => (brackets.clone(), false),
            [sign, brackets] if is_punct(sign, '&') => (brackets.clone(), true),
            _ => return None,
        };
        let mut elements = loop {
            let TokenTree::Group(group) = &brackets else { return None };
            let inside = trees(group.stream());
            match (group.delimiter(), &inside[..]) {
                (Delimiter::Bracket, _) => break inside,
                (_, [only]) => brackets = only.clone(),
                _ => return None,
            }
        };
        let mut array = Self { brackets, is_borrowed, is_small: true, wraps: false };
        elements.truncate(elements.iter().take_while(|token| !is_punct(token, ';')).count());
        for element in elements.split(|token| is_punct(token, ',')) {
            is_integer(element).then(|| array.read(element, MAX_DEPTH))?;
        }
        Some(array)
    }

    fn read(&mut self, tokens: &[TokenTree], depth: usize) {
        let mut before = Some('(');
        for token in tokens {
            match token {
                TokenTree::Literal(literal) => {
                    let most = if let Some('<' | '>') = before { 7 } else { u8::MAX };
                    self.is_small &= matches!(syn::Lit::new(literal.clone()), syn::Lit::Int(integer)
                        if integer.base10_parse().is_ok_and(|value: u8| value <= most));
                }
                TokenTree::Group(group) if depth > 0 => {
                    self.read(&trees(group.stream()), depth - 1)
                }
                _ => {}
            }
            let sign =
                if let TokenTree::Punct(punct) = token { Some(punct.as_char()) } else { None };
            self.is_small &= !(sign == Some('-') && before.is_some());
            self.wraps |= matches!(sign, Some('!' | '<'));
            before = sign;
        }
    }
}

/// Whether `tokens` are arithmetic on integers without a suffix, as `1 << 40` is.
pub fn is_integer(tokens: &[TokenTree]) -> bool {
    is_arithmetic(tokens, MAX_DEPTH)
}

fn is_arithmetic(tokens: &[TokenTree], depth: usize) -> bool {
    let mut in_shift_count = false;
    tokens.iter().enumerate().all(|(i, token)| match token {
        TokenTree::Punct(punct) => match punct.as_char() {
            c @ ('<' | '>') => {
                in_shift_count = i > 0 && is_punct(&tokens[i - 1], c);
                in_shift_count || tokens.get(i + 1).is_some_and(|next| is_punct(next, c))
            }
            ':' | '.' => in_shift_count,
            c => {
                in_shift_count = false;
                "+-*/%&|^!".contains(c) && (i > 0 || "-!".contains(c))
            }
        },
        // The count of a shift has no bearing on its type.
        TokenTree::Ident(name) => in_shift_count && name != "as",
        _ if in_shift_count => true,
        TokenTree::Literal(literal) => {
            literal.to_string().starts_with(|c: char| c.is_ascii_digit())
                && matches!(syn::Lit::new(literal.clone()), syn::Lit::Int(integer) if integer.suffix().is_empty())
        }
        TokenTree::Group(group) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
                && depth > 0
                && is_arithmetic(&trees(group.stream()), depth - 1)
        }
    })
}
