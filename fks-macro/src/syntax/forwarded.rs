//! Fragments that `macro_rules!` passed on, which arrive between invisible delimiters.
//!
//! rustc ignores those delimiters once a procedural macro has handled them, so `$a * 2` with `1 + 1`
//! for `$a` would become 3. Fragments within a bracket that is passed on whole are not affected.

use proc_macro2::{Delimiter, Group, Span, TokenTree};

use crate::syntax::scan::{self, Cohesion};
use crate::syntax::tokens::{contents, is_punct};

/// Appends the expression `tokens` to `out`, with parentheses round each fragment that needs them.
pub fn append(tokens: &[TokenTree], out: &mut Vec<TokenTree>) {
    let mut i = 0;
    while i < tokens.len() {
        out.push(match &tokens[i] {
            TokenTree::Group(fragment)
                if fragment.delimiter() == Delimiter::None
                    && needs_parentheses(&tokens[..i], &contents(fragment), &tokens[i + 1..]) =>
            {
                let mut parentheses = Group::new(Delimiter::Parenthesis, fragment.stream());
                parentheses.set_span(Span::call_site().located_at(fragment.span()));
                parentheses.into()
            }
            token => token.clone(),
        });
        i += 1;
    }
}

fn needs_parentheses(before: &[TokenTree], inside: &[TokenTree], after: &[TokenTree]) -> bool {
    let exposed = match (before, after) {
        // As the body of an arm, `{ a } - b` would end at the brace.
        ([], []) => scan::block_len(inside).is_some(),
        // These are generic arguments, or the parameters of a closure.
        ([.., comma], _) | (_, [comma, ..]) if is_punct(comma, ',') => false,
        ([.., colon, open], _) if is_punct(colon, ':') && is_punct(open, '<') => false,
        _ => true,
    };
    exposed && matches!(scan::cohesion(inside), Some(Cohesion::Loose | Cohesion::Range))
}
