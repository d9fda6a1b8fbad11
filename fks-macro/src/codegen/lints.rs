//! Keeps generated code free of lints.
//!
//! `#[allow]` is an error in a crate that forbids the lint, so only a large table gets the attribute.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;

use crate::keys::bars::is_enclosed_or;

/// With fewer keys, const evaluation stays far below the two million steps that rustc permits.
const MANY_KEYS: usize = 128;

/// The expression `code`, which evaluates this many `keys`, with `long_running_const_eval` allowed if
/// they are many.
pub fn allow_if_large(keys: usize, code: TokenStream) -> TokenStream {
    if keys < MANY_KEYS { code } else { quote!({ #[allow(long_running_const_eval)] { #code } }) }
}

/// Marks the parentheses around each bitwise or in `code` as generated. We ask for the inner pair in
/// `Port((80 | 443))`, which `unused_parens` would otherwise report.
pub fn adopt_parentheses(code: TokenStream) -> TokenStream {
    let adopt = |token: TokenTree| {
        let is_ours = is_enclosed_or(std::slice::from_ref(&token));
        let TokenTree::Group(group) = token else { return token };
        let mut copy = Group::new(group.delimiter(), adopt_parentheses(group.stream()));
        copy.set_span(if is_ours {
            Span::call_site().located_at(group.span())
        } else {
            group.span()
        });
        copy.into()
    };
    code.into_iter().map(adopt).collect()
}
