//! Keeps generated code free of lints.
//!
//! `#[allow]` is an error in a crate that forbids the lint, so only code that may be slow to evaluate gets it.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;

use crate::keys::bars::is_enclosed_or;

/// Lets rustc take as long as it needs to evaluate the expression `code`.
pub fn allow_long_running(code: TokenStream) -> TokenStream {
    quote!({ #[allow(long_running_const_eval)] { #code } })
}

/// Whether the expression in `tokens` has no call, macro or loop, and so is quick to evaluate. A
/// capitalised name, as in `Some(1)`, is a constructor.
pub fn calls_nothing(tokens: impl IntoIterator<Item = TokenTree>) -> bool {
    // Whether parentheses after the previous token would hold arguments.
    let mut is_callee = false;
    tokens.into_iter().all(|token| {
        let is_quick = match &token {
            TokenTree::Group(group) => {
                let is_call = is_callee && group.delimiter() != Delimiter::Bracket;
                !is_call && calls_nothing(group.stream())
            }
            TokenTree::Ident(name) => name != "loop" && name != "while",
            TokenTree::Punct(punct) => punct.as_char() != '!',
            TokenTree::Literal(_) => true,
        };
        is_callee = match token {
            TokenTree::Ident(name) => !name.to_string().starts_with(char::is_uppercase),
            TokenTree::Punct(punct) => punct.as_char() == '>',
            TokenTree::Group(_) => true,
            TokenTree::Literal(_) => false,
        };
        is_quick
    })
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_constructors_and_operators_are_quick() {
        let is_quick = |code: &str| calls_nothing(code.parse::<TokenStream>().unwrap());
        for code in ["1 + 2", "a::B", "Some((1, &[2]))", "P { x: -1 }", "A[0]", "a::B::C(\"f()\")"]
        {
            assert!(is_quick(code), "{code}");
        }
        for code in
            ["f()", "A::new(1)", "Some([f::<u8>()])", "(f)()", "m![]", "{ loop {} }", "A.b()"]
        {
            assert!(!is_quick(code), "{code}");
        }
    }
}
