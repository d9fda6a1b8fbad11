//! Fragments that `macro_rules!` passed on, which arrive between invisible delimiters.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Expr;

use crate::parse::{as_expression, is_punct};

/// Nothing deeper is searched for fragments, so that no input overflows the stack.
const MAX_DEPTH: usize = 64;

/// The inside of `token`, if it is a fragment.
pub fn fragment(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(group.stream()),
        _ => None,
    }
}

/// `tokens` without the invisible delimiters that enclose all of them.
pub fn unwrap(mut tokens: TokenStream) -> Vec<TokenTree> {
    loop {
        let list: Vec<_> = tokens.into_iter().collect();
        match list.first().and_then(fragment) {
            Some(inside) if list.len() == 1 => tokens = inside,
            _ => return list,
        }
    }
}

/// Appends `tokens` to `out` with their meaning kept.
///
/// rustc ignores invisible delimiters in what a procedural macro returns, so `$a * 2` with `1 + 1`
/// for `$a` would become 3. Such a fragment gets parentheses.
pub fn append(tokens: &[TokenTree], out: &mut Vec<TokenTree>) {
    match protect(tokens, MAX_DEPTH) {
        Some(protected) => out.extend(protected),
        None => out.extend_from_slice(tokens),
    }
}

/// `None` if nothing needs to change.
fn protect(tokens: &[TokenTree], depth: usize) -> Option<Vec<TokenTree>> {
    let mut protected = None;
    for (i, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let inside: Vec<_> = group.stream().into_iter().collect();
        let parenthesise =
            group.delimiter() == Delimiter::None && is_operand(tokens, i) && binds_loosely(&inside);
        let changed = protect(&inside, depth.checked_sub(1)?);
        if parenthesise || changed.is_some() {
            let delimiter = if parenthesise { Delimiter::Parenthesis } else { group.delimiter() };
            let mut new = Group::new(delimiter, changed.unwrap_or(inside).into_iter().collect());
            new.set_span(group.span());
            protected.get_or_insert_with(|| tokens.to_vec())[i] = new.into();
        }
    }
    protected
}

fn is_operand(tokens: &[TokenTree], i: usize) -> bool {
    let binds = |token: &TokenTree| !is_punct(token, ',') && !is_punct(token, ';');
    tokens[..i].last().is_some_and(binds) || tokens.get(i + 1).is_some_and(binds)
}

fn binds_loosely(tokens: &[TokenTree]) -> bool {
    // Texts joined by `|` are the alternatives of a nested table.
    let is_text = |token: &TokenTree| matches!(token, TokenTree::Literal(text) if text.to_string().ends_with('"') || text.to_string().starts_with('\''));
    matches!(tokens, [first, second, ..] if !(is_text(first) && is_punct(second, '|')))
        && matches!(
            as_expression(tokens),
            Some(
                Expr::Binary(_)
                    | Expr::Cast(_)
                    | Expr::Closure(_)
                    | Expr::Range(_)
                    | Expr::Reference(_)
                    | Expr::Unary(_)
                    | Expr::Verbatim(_)
            )
        )
}
