//! The texts of `stringify!` and `concat!`, which spare a table const evaluation.
//!
//! Only what is beyond doubt is read here: `stringify!` of one identifier, and `concat!` of strings,
//! `char`s, integers, `bool`s and such calls. rustc evaluates the rest, as it does any constant.

use proc_macro2::{Literal, TokenTree};
use syn::Lit;

use crate::keys::MAX_DEPTH;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::tokens::{contents, is_punct, unwrapped};

/// The text that `call` expands to, if it calls the standard macro of its name.
pub fn text(call: &[TokenTree], depth: usize) -> Option<String> {
    let [path @ .., TokenTree::Ident(name), bang, TokenTree::Group(arguments)] = call else {
        return None;
    };
    if !is_punct(bang, '!') || !is_standard(path) || depth > MAX_DEPTH {
        return None;
    }
    match (&*name.to_string(), &contents(arguments)[..]) {
        // rustc has its own way to spell `$crate`.
        ("stringify", [TokenTree::Ident(word)]) => {
            Some(word.to_string()).filter(|word| !word.starts_with('$'))
        }
        ("concat", []) => Some(String::new()),
        ("concat", [pieces @ .., comma]) if is_punct(comma, ',') => concatenated(pieces, depth),
        ("concat", pieces) => concatenated(pieces, depth),
        _ => None,
    }
}

/// Whether `path` is empty, or names `core` or `std`.
fn is_standard(path: &[TokenTree]) -> bool {
    let mut cursor = TokenCursor { rest: path };
    cursor.eat("::");
    path.is_empty()
        || (cursor.eat_word("core") || cursor.eat_word("std"))
            && cursor.eat("::")
            && cursor.rest.is_empty()
}

fn concatenated(pieces: &[TokenTree], depth: usize) -> Option<String> {
    let mut whole = String::new();
    for piece in pieces.split(|token| is_punct(token, ',')) {
        whole += &match &unwrapped(piece)[..] {
            [TokenTree::Literal(literal)] => spelled(literal)?,
            [TokenTree::Ident(truth)] if truth == "true" || truth == "false" => truth.to_string(),
            [minus, TokenTree::Literal(magnitude)] if is_punct(minus, '-') => {
                let Lit::Int(magnitude) = Lit::new(magnitude.clone()) else { return None };
                format!("-{}", spelled(&magnitude.token())?)
            }
            call => text(call, depth + 1)?,
        };
    }
    Some(whole)
}

/// What `concat!` makes of `literal`: `0x10u8` is `16`.
fn spelled(literal: &Literal) -> Option<String> {
    match Lit::new(literal.clone()) {
        Lit::Int(integer) if !integer.suffix().starts_with('f') => {
            Some(integer.base10_digits().to_owned())
        }
        Lit::Str(text) => Some(text.value()),
        Lit::Char(c) => Some(c.value().to_string()),
        _ => None,
    }
}
