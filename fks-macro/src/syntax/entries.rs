//! Splits a table into options and entries.

use proc_macro2::{Group, Spacing, TokenTree};

use crate::diagnostic::{Diagnostic, show};
use crate::syntax::cursor::TokenCursor;
use crate::syntax::scan;
use crate::syntax::tokens::{contents, is_punct, unwrapped};

pub struct WrittenTable<'a> {
    /// The brackets of each `#![...]`.
    pub options: Vec<&'a Group>,
    pub entries: Vec<WrittenEntry<'a>>,
}

/// An entry of a table, or an arm of a `match`.
pub struct WrittenEntry<'a> {
    /// The brackets of each `#[cfg(...)]`.
    pub conditions: Vec<&'a Group>,
    /// The brackets of each `#[allow(...)]` and the like, which only an arm can have.
    pub lints: Vec<&'a Group>,
    /// One key, alternatives with `|` between them, or a [`spread`].
    pub keys: &'a [TokenTree],
    /// Empty in a set or a filter, and after a spread.
    pub value: &'a [TokenTree],
}

pub fn table(tokens: &[TokenTree], is_map: bool) -> Result<WrittenTable<'_>, Diagnostic> {
    let mut cursor = TokenCursor { rest: tokens };
    let mut table = WrittenTable { options: options(&mut cursor), entries: Vec::new() };
    while !cursor.rest.is_empty() {
        let mut entry = attributes(&mut cursor, false)?;
        let end;
        (entry.keys, end) = keys(&mut cursor)?;
        match end {
            [_, _] if is_map => entry.value = value(entry.keys, end, &mut cursor)?,
            [_, _] => {
                let key = show(entry.keys);
                let message =
                    format!("key `{key}` has a value, which only a map takes: use `fks_map!`");
                return Err(Diagnostic::at(end, &message));
            }
            _ if is_map && spread(entry.keys).is_none() => return Err(missing_arrow(entry.keys)),
            _ => {}
        }
        table.entries.push(entry);
    }
    Ok(table)
}

/// The `LIST` of `..LIST`.
pub fn spread(keys: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let keys = unwrapped(keys);
    let mut cursor = TokenCursor { rest: &keys };
    let list = if cursor.eat("..") { unwrapped(cursor.rest) } else { return None };
    let is_open_range = match list.first() {
        None | Some(TokenTree::Literal(_)) => true,
        Some(first) => is_punct(first, '=') || is_punct(first, '-'),
    };
    (!is_open_range).then_some(list)
}

/// Takes each `#![...]`, and gives its brackets.
pub fn options<'a>(cursor: &mut TokenCursor<'a>) -> Vec<&'a Group> {
    let mut options = Vec::new();
    while let [hash, bang, TokenTree::Group(option), ..] = cursor.rest {
        if !is_punct(hash, '#') || !is_punct(bang, '!') {
            break;
        }
        options.push(option);
        cursor.take(3);
        cursor.eat(",");
    }
    options
}

/// Takes the attributes of an entry, whose keys and value are then still to be filled in.
pub fn attributes<'a>(
    cursor: &mut TokenCursor<'a>,
    is_arm: bool,
) -> Result<WrittenEntry<'a>, Diagnostic> {
    let mut entry =
        WrittenEntry { conditions: Vec::new(), lints: Vec::new(), keys: &[], value: &[] };
    let start = cursor.rest;
    while let at @ [TokenTree::Punct(_), ..] = cursor.rest {
        if !options(cursor).is_empty() {
            let message = "options go before the first entry: move this one up";
            return Err(Diagnostic::at(&at[..3], message));
        }
        let Some(attribute) = cursor.eat_attribute() else { break };
        match &*contents(attribute).first().map_or(String::new(), TokenTree::to_string) {
            "cfg" => entry.conditions.push(attribute),
            "doc" => {}
            "allow" | "expect" | "warn" | "deny" | "forbid" | "rustfmt" if is_arm => {
                entry.lints.push(attribute);
            }
            _ => {
                let takes = match is_arm {
                    true => "an arm takes only `#[cfg]` and lint levels",
                    false => "an entry takes only `#[cfg]`",
                };
                let message = format!("{takes}; an option is written `#![option]`");
                return Err(Diagnostic::at(&at[..2], &message));
            }
        }
    }
    match cursor.rest {
        [] => Err(Diagnostic::at(start, "an entry must follow this attribute")),
        _ => Ok(entry),
    }
}

/// Takes the keys of an entry, and the `,` or `=>` that ends them.
pub fn keys<'a>(
    cursor: &mut TokenCursor<'a>,
) -> Result<(&'a [TokenTree], &'a [TokenTree]), Diagnostic> {
    let bar = if cursor.sees("|") { cursor.take(1) } else { &[] };
    match expression(cursor) {
        ([], []) => Err(Diagnostic::at(bar, "expected a key after `|`")),
        ([], end) => Err(Diagnostic::at(end, &format!("expected a key before `{}`", show(end)))),
        keys_and_end => Ok(keys_and_end),
    }
}

pub fn missing_arrow(keys: &[TokenTree]) -> Diagnostic {
    let len = match keys {
        [TokenTree::Literal(_), ..] => 1,
        _ => keys.iter().position(|token| is_punct(token, '=')).unwrap_or(keys.len()),
    };
    let key = &keys[..len];
    Diagnostic::at(key, &format!("expected `=>` and a value after key `{}`", show(key)))
}

/// Takes the value after `arrow`, and the comma after that.
pub fn value<'a>(
    key: &[TokenTree],
    arrow: &[TokenTree],
    cursor: &mut TokenCursor<'a>,
) -> Result<&'a [TokenTree], Diagnostic> {
    match expression(cursor) {
        ([], _) => {
            Err(Diagnostic::at(arrow, &format!("expected a value after `{} =>`", show(key))))
        }
        ([.., next_key], [_, _]) => Err(Diagnostic::at(
            std::slice::from_ref(next_key),
            &format!("expected `,` after the value of key `{}`", show(key)),
        )),
        (value, _) => Ok(value),
    }
}

/// Takes an expression, and the `,` or `=>` that ends it. What is not an expression reaches to the
/// first of those.
pub fn expression<'a>(cursor: &mut TokenCursor<'a>) -> (&'a [TokenTree], &'a [TokenTree]) {
    let tokens = cursor.rest;
    let (mut len, mut end_len, doubtful) = separator(tokens, 0);
    if doubtful {
        if let Some(scanned) = scan::expression_len(tokens) {
            (len, end_len, _) = separator(tokens, scanned);
        }
    }
    (cursor.take(len), cursor.take(end_len))
}

/// The place and the length of the next `,` or `=>`, and whether it is a comma that may belong to
/// `f::<A, B>` or `|a, b|`.
fn separator(tokens: &[TokenTree], mut at: usize) -> (usize, usize, bool) {
    let mut doubtful = false;
    while at < tokens.len() {
        if let TokenTree::Punct(punct) = &tokens[at] {
            match (punct.as_char(), punct.spacing()) {
                (',', _) => return (at, 1, doubtful),
                ('=', Spacing::Joint)
                    if at + 1 < tokens.len() && is_punct(&tokens[at + 1], '>') =>
                {
                    return (at, 2, false);
                }
                ('<' | '|', _) => doubtful = true,
                _ => {}
            }
        }
        at += 1;
    }
    (at, 0, false)
}
