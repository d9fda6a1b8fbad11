//! Fragments that `macro_rules!` passed on, which arrive between invisible delimiters.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::{BinOp, Expr, ExprBinary};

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
        let parenthesise = group.delimiter() == Delimiter::None
            && needs_parentheses(&tokens[..i], &inside, &tokens[i + 1..]);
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

fn needs_parentheses(before: &[TokenTree], inside: &[TokenTree], after: &[TokenTree]) -> bool {
    if inside.len() < 2 || stands_alone(before, after, &[',', ';']) {
        return false;
    }
    match as_expression(inside) {
        // In a nested table, parentheses would make one key of the alternatives `1 | 2`.
        Some(Expr::Binary(ExprBinary { op: BinOp::BitOr(_), .. })) => {
            !stands_alone(before, after, &[',', ';', '|'])
        }
        Some(
            Expr::Binary(_)
            | Expr::Cast(_)
            | Expr::Closure(_)
            | Expr::Range(_)
            | Expr::Reference(_)
            | Expr::Unary(_)
            | Expr::Verbatim(_),
        ) => true,
        _ => false,
    }
}

/// Whether each neighbour of a fragment is one of `separators`, an attribute, `=>` or nothing.
fn stands_alone(before: &[TokenTree], after: &[TokenTree], separators: &[char]) -> bool {
    let separates = |token: &TokenTree| separators.iter().any(|&c| is_punct(token, c));
    let starts = match before {
        [.., hash, TokenTree::Group(_)] if is_punct(hash, '#') => true,
        [.., hash, bang, TokenTree::Group(_)] if is_punct(hash, '#') && is_punct(bang, '!') => true,
        _ => before.last().is_none_or(separates),
    };
    let ends = match after {
        [equals, arrow, ..] if is_punct(equals, '=') && is_punct(arrow, '>') => true,
        _ => after.first().is_none_or(separates),
    };
    starts && ends
}
