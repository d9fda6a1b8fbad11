//! Splits a macro's tokens into options and entries. What a key means is left to `key`.
//!
//! This walks tokens, and asks `syn` only where a comma is in doubt: unoptimised, as macros run,
//! parsing every expression would take longer than all else.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

use crate::error::{self, Result, show};
use crate::forwarded;

/// The most tokens, and the deepest brackets, that are handed to the recursive parser of `syn`.
const MAX_DOUBTFUL_TOKENS: usize = 256;
const MAX_DOUBTFUL_DEPTH: usize = 32;

pub struct Syntax<'a> {
    /// The brackets of each `#![...]`.
    pub options: Vec<&'a Group>,
    pub entries: Vec<Entry<'a>>,
}

pub struct Entry<'a> {
    /// The brackets of each `#[cfg(...)]`.
    pub conditions: Vec<&'a Group>,
    /// One key, or alternatives with `|` between them.
    pub keys: &'a [TokenTree],
    /// Empty unless this is a map.
    pub value: &'a [TokenTree],
}

pub fn table(tokens: &[TokenTree], is_map: bool) -> Result<Syntax<'_>> {
    let mut syntax = Syntax { options: Vec::new(), entries: Vec::new() };
    let mut rest = tokens;
    while !rest.is_empty() {
        if let [TokenTree::Punct(_), bang, TokenTree::Group(option), later @ ..] = rest {
            if is_punct(&rest[0], '#') && is_punct(bang, '!') {
                if !syntax.entries.is_empty() {
                    return Err(error::at(
                        &rest[..3],
                        "options go before the first entry: move this one up",
                    ));
                }
                syntax.options.push(option);
                rest = if later.first().is_some_and(|next| is_punct(next, ',')) {
                    &later[1..]
                } else {
                    later
                };
                continue;
            }
        }
        syntax.entries.push(entry(&mut rest, is_map)?);
    }
    Ok(syntax)
}

fn entry<'a>(rest: &mut &'a [TokenTree], is_map: bool) -> Result<Entry<'a>> {
    let start = *rest;
    let conditions = conditions(rest)?;
    let (keys, end) = expression(rest, Commas::InPaths);
    let value = match (keys, end) {
        ([], []) => return Err(error::at(start, "an entry must follow this attribute")),
        ([], _) => return Err(error::at(end, format!("expected a key before `{}`", show(end)))),
        (_, [_, _]) if is_map => value(keys, end, rest)?,
        (_, [_, _]) => {
            let message =
                format!("key `{}` has a value, which only a map takes: use `fks_map!`", show(keys));
            return Err(error::at(end, message));
        }
        _ if is_map => {
            let key =
                keys.iter().position(|token| is_punct(token, '=')).map_or(keys, |end| &keys[..end]);
            let key = if let [TokenTree::Literal(_), ..] = key { &key[..1] } else { key };
            return Err(error::at(
                key,
                format!("expected `=>` and a value after key `{}`", show(key)),
            ));
        }
        _ => &[],
    };
    Ok(Entry { conditions, keys, value })
}

fn value<'a>(
    key: &[TokenTree],
    arrow: &[TokenTree],
    rest: &mut &'a [TokenTree],
) -> Result<&'a [TokenTree]> {
    match expression(rest, Commas::InPathsAndClosures) {
        ([], _) => Err(error::at(arrow, format!("expected a value after `{} =>`", show(key)))),
        ([.., next_key], [_, _]) => Err(error::at(
            std::slice::from_ref(next_key),
            format!("expected `,` after the value of key `{}`", show(key)),
        )),
        (value, _) => Ok(value),
    }
}

fn conditions<'a>(rest: &mut &'a [TokenTree]) -> Result<Vec<&'a Group>> {
    let mut conditions = Vec::new();
    while let [hash, TokenTree::Group(attribute), later @ ..] = rest {
        if !is_punct(hash, '#') || attribute.delimiter() != Delimiter::Bracket {
            break;
        }
        match forwarded::unwrap(attribute.stream()).first() {
            Some(TokenTree::Ident(name)) if name == "cfg" => conditions.push(attribute),
            Some(TokenTree::Ident(name)) if name == "doc" => {}
            _ => {
                let message = "an entry takes only `#[cfg]`; an option is written `#![option]`";
                return Err(error::at(&rest[..2], message));
            }
        }
        *rest = later;
    }
    Ok(conditions)
}

/// Where an expression can have a comma outside brackets.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    /// `f::<A, B>()`
    InPaths,
    /// That, and `|a, b| a + b`.
    InPathsAndClosures,
}

/// Takes an expression, and the `,` or `=>` that ends it.
pub fn expression<'a>(
    rest: &mut &'a [TokenTree],
    commas: Commas,
) -> (&'a [TokenTree], &'a [TokenTree]) {
    let tokens = *rest;
    let (mut end, doubtful) = separator(tokens, 0, commas);
    if doubtful {
        let mut candidate = end.clone();
        while candidate.start <= MAX_DOUBTFUL_TOKENS {
            if as_expression(&tokens[..candidate.start]).is_some() {
                end = candidate;
                break;
            }
            if candidate.len() != 1 {
                break;
            }
            candidate = separator(tokens, candidate.end, commas).0;
        }
    }
    *rest = &tokens[end.end..];
    (&tokens[..end.start], &tokens[end])
}

/// The next `,` or `=>`, and whether a token before it may have opened a list of its own.
fn separator(tokens: &[TokenTree], mut at: usize, commas: Commas) -> (Range<usize>, bool) {
    let mut doubtful = false;
    while at < tokens.len() {
        if let TokenTree::Punct(punct) = &tokens[at] {
            match (punct.as_char(), punct.spacing()) {
                (',', _) => return (at..at + 1, doubtful),
                ('=', Spacing::Joint)
                    if at + 1 < tokens.len() && is_punct(&tokens[at + 1], '>') =>
                {
                    return (at..at + 2, false);
                }
                ('<', _) => doubtful = true,
                ('|', _) => doubtful |= commas == Commas::InPathsAndClosures,
                _ => {}
            }
        }
        at += 1;
    }
    (at..at, false)
}

/// `tokens` as one expression, if they are one.
///
/// What is too long or too deep for a recursive parser is taken on trust, and left to rustc.
pub fn as_expression(tokens: &[TokenTree]) -> Option<syn::Expr> {
    let stream: TokenStream = tokens.iter().cloned().collect();
    if is_tame(stream.clone(), MAX_DOUBTFUL_DEPTH, &mut { MAX_DOUBTFUL_TOKENS }) {
        return syn::parse2(stream).ok();
    }
    // The inside of a bracket has no bearing on where the expression ends.
    let hollow = tokens.iter().map(|token| match token {
        TokenTree::Group(group) => {
            let inside = if group.delimiter() == Delimiter::Brace {
                quote::quote!()
            } else {
                quote::quote!(x)
            };
            Group::new(group.delimiter(), inside).into()
        }
        other => other.clone(),
    });
    match tokens.len() {
        ..=MAX_DOUBTFUL_TOKENS => syn::parse2(hollow.collect()).ok(),
        _ => Some(syn::Expr::Verbatim(stream)),
    }
}

fn is_tame(tokens: TokenStream, depth: usize, budget: &mut usize) -> bool {
    tokens.into_iter().all(|token| {
        *budget = budget.saturating_sub(1);
        *budget > 0
            && match token {
                TokenTree::Group(group) => depth > 0 && is_tame(group.stream(), depth - 1, budget),
                _ => true,
            }
    })
}

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}
