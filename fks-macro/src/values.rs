//! A map's values, which pass through as tokens.

use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};

use crate::forwarded;
use crate::parse::{Entry, is_punct};

/// An array of the values in `order`, and whether one may borrow a `static`.
pub fn array(entries: &[Entry<'_>], order: &[u32]) -> (TokenStream, bool) {
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    let (mut tokens, mut borrows) = (Vec::with_capacity(2 * order.len()), false);
    for &entry in order {
        match entries[entry as usize].value {
            [literal @ TokenTree::Literal(_)] => tokens.push(literal.clone()),
            value => {
                borrows = borrows || borrows_a_path(value);
                forwarded::append(value, &mut tokens);
            }
        }
        tokens.push(comma.clone());
    }
    (TokenTree::from(Group::new(Delimiter::Bracket, tokens.into_iter().collect())).into(), borrows)
}

/// Whether `value` has anywhere a unary `&` before what may be the path of a `static`.
fn borrows_a_path(value: &[TokenTree]) -> bool {
    let mut pending = vec![value.to_vec()];
    while let Some(tokens) = pending.pop() {
        for (i, token) in tokens.iter().enumerate() {
            if let TokenTree::Group(group) = token {
                pending.push(group.stream().into_iter().collect());
            } else if is_punct(token, '&') && may_start_operand(&tokens[..i]) {
                let is_path = |token: &&TokenTree| {
                    matches!(token, TokenTree::Ident(_))
                        || is_punct(token, ':')
                        || forwarded::fragment(token).is_some()
                };
                let len = tokens[i + 1..].iter().take_while(is_path).count();
                let built = matches!(
                    tokens.get(i + 1 + len),
                    Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Bracket
                );
                // Lower case names a type such as `str`, or a variable.
                let last = tokens[i + len].to_string();
                if len > 0 && !built && last.contains(char::is_uppercase) {
                    return true;
                }
            }
        }
    }
    false
}

/// Whether a `&` after `before` can borrow, unlike that of `a & B`, `a && B` or `Vec::<&T>`.
fn may_start_operand(before: &[TokenTree]) -> bool {
    let ampersands = before.iter().rev().take_while(|token| is_punct(token, '&')).count();
    match &before[..before.len() - ampersands] {
        [] => true,
        [.., TokenTree::Punct(last)] => last.as_char() != '<',
        _ => ampersands > 1,
    }
}
