//! `|` within a key, which a reader takes as a pattern does, and rustc as a bitwise or.
//!
//! `Port(80 | 443)` looks like two keys, and is `Port(507)`.

use proc_macro2::{Delimiter, Group, TokenTree};

use crate::diagnostic::Diagnostic;
use crate::keys::MAX_DEPTH;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::entries;
use crate::syntax::tokens::{contents, is_punct, unwrapped};

/// Refuses a `|` among the fields of a tuple or an array that the macro reads itself.
pub fn refuse(fields: &[TokenTree]) -> Result<(), Diagnostic> {
    const AMBIGUOUS: &str = "`|` within a key is ambiguous: join whole keys with `|`, or put a bitwise or in parentheses";
    let mut tokens = Vec::new();
    for token in fields {
        tokens.append(&mut unwrapped(std::slice::from_ref(token)));
    }
    first_bar(&tokens)
        .map_or(Ok(()), |bar| Err(Diagnostic::at(std::slice::from_ref(bar), AMBIGUOUS)))
}

/// The bitwise ors in those constants that could be read as patterns.
#[derive(Default)]
pub struct BitwiseOrs {
    /// Each field that is one, such as `80 | 443`, after its first `|`.
    pub bare: Vec<(TokenTree, Vec<TokenTree>)>,
    /// Whether an argument of a call is one, with the parentheses that say it is meant.
    pub has_enclosed_argument: bool,
}

impl BitwiseOrs {
    pub fn search(&mut self, constant: &[TokenTree], depth: usize) {
        let constant = unwrapped(constant);
        let Some((TokenTree::Group(brackets), head)) = constant.split_last() else { return };
        let mut head = TokenCursor { rest: head };
        head.eat("&");
        let has_path = !head.rest.is_empty();
        if depth > MAX_DEPTH
            || has_path && (head.skip_path(false).is_none() || !head.rest.is_empty())
        {
            return;
        }
        let is_call = has_path && brackets.delimiter() == Delimiter::Parenthesis;
        for field in fields(brackets, has_path) {
            match bitwise_or(&field).cloned() {
                Some(bar) => self.bare.push((bar, field)),
                None if is_enclosed_or(&field) => self.has_enclosed_argument |= is_call,
                None => self.search(&field, depth + 1),
            }
        }
    }
}

/// The fields of a call, a struct, a tuple or an array. A block, an index and `[a; n]` have none.
fn fields(brackets: &Group, has_path: bool) -> Vec<Vec<TokenTree>> {
    let (inside, is_named) = (contents(brackets), brackets.delimiter() == Delimiter::Brace);
    let (mut cursor, mut fields) = (TokenCursor { rest: &inside }, Vec::new());
    let is_index = has_path && brackets.delimiter() == Delimiter::Bracket;
    if is_index || inside.iter().any(|token| is_punct(token, ';')) {
        return fields;
    }
    while !cursor.rest.is_empty() {
        let is_field = !is_named || eat_field_name(&mut cursor);
        let (field, _) = entries::expression(&mut cursor);
        if is_field {
            fields.push(unwrapped(field));
        }
    }
    fields
}

fn eat_field_name(cursor: &mut TokenCursor<'_>) -> bool {
    let mut after = TokenCursor { rest: &cursor.rest[1..] };
    let is_name = !after.sees("::") && after.eat(":");
    if is_name {
        *cursor = after;
    }
    is_name
}

/// Whether `field` is a bitwise or in parentheses, and no tuple.
pub fn is_enclosed_or(field: &[TokenTree]) -> bool {
    let [TokenTree::Group(group)] = field else { return false };
    let inside = contents(group);
    let (first, comma) = entries::expression(&mut TokenCursor { rest: &inside });
    group.delimiter() == Delimiter::Parenthesis && comma.is_empty() && bitwise_or(first).is_some()
}

/// The first `|` of `field`, unless it is a closure.
fn bitwise_or(field: &[TokenTree]) -> Option<&TokenTree> {
    let mut start = TokenCursor { rest: field };
    start.eat_word("move");
    first_bar(field).filter(|_| !start.sees("|"))
}

fn first_bar(tokens: &[TokenTree]) -> Option<&TokenTree> {
    let mut cursor = TokenCursor { rest: tokens };
    while !cursor.rest.is_empty() {
        if !cursor.eat("||") {
            let token = cursor.next()?;
            if is_punct(token, '|') {
                return Some(token);
            }
        }
    }
    None
}
