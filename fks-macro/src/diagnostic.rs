//! Messages, and where they point.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::syntax::tokens::is_punct;

/// An expression that fails to compile, and leaves rustc nothing else to complain of.
pub struct Diagnostic(pub TokenStream);

impl Diagnostic {
    /// An error that covers `tokens`.
    pub fn at(tokens: &[TokenTree], message: &str) -> Self {
        Self(call_at(
            tokens,
            |span| quote_spanned!(span=> ::core::compile_error!),
            quote!(#message),
        ))
    }

    /// An error that two derives may find in one item. It bears no mark of either, so rustc sees
    /// that they are the same, and prints one.
    pub fn shared(tokens: &[TokenTree], message: &str) -> Self {
        let [first, .., last] = &[tokens, tokens].concat()[..] else {
            return Self::at(&[], message);
        };
        // With the user's span, `::core` would be no path in the first edition.
        let path = quote_spanned!(first.span()=> core::compile_error!);
        Self(quote_spanned!(last.span()=> #path(#message)))
    }

    /// An error at `name`, whose message starts with it.
    pub fn about(name: &Ident, cause: &str) -> Self {
        Self::at(&[name.clone().into()], &format!("`{name}` {cause}"))
    }
}

/// A call of `first_occurrence` at `tokens`. If that function [panics](panic_at) at an earlier key,
/// rustc reports one error that marks both places, which `compile_error!` cannot do.
pub fn first_occurrence_at(tokens: &[TokenTree]) -> TokenStream {
    call_at(tokens, |span| quote_spanned!(span=> first_occurrence), quote!())
}

/// An item that gives a warning at `token`. On stable Rust, a macro's only warning is the use of
/// something deprecated, which rustc calls by its `name`.
pub fn warning_at(token: &TokenTree, name: &str, message: &str) -> TokenStream {
    // rustc reports no deprecation at a span that belongs to a derive.
    let name = Ident::new(name, token.span());
    quote!(const _: () = { #[deprecated(note = #message)] const fn #name() {} #name() };)
}

/// A panic at compile time that points at `tokens`.
pub fn panic_at(tokens: &[TokenTree], message: TokenStream) -> TokenStream {
    call_at(tokens, |span| quote_spanned!(span=> ::core::panic!), quote!("{}", #message))
}

/// A call of `path` that rustc locates at `tokens`, and that lints know to be generated.
fn call_at(
    tokens: &[TokenTree],
    path: fn(Span) -> TokenStream,
    arguments: TokenStream,
) -> TokenStream {
    let locate = |token: Option<&TokenTree>| {
        token.map_or(Span::call_site(), |token| Span::call_site().located_at(token.span()))
    };
    let path = path(locate(tokens.first()));
    let mut arguments = Group::new(Delimiter::Parenthesis, arguments);
    arguments.set_span(locate(tokens.last()));
    quote!(#path #arguments)
}

/// `tokens` as a message shows them: on one line, and cut short.
pub fn show(tokens: &[TokenTree]) -> String {
    const SHOWN: usize = 48;
    let mut text = String::new();
    for (i, token) in tokens.iter().take(SHOWN + 1).enumerate() {
        let tight = match (&tokens[..i], token) {
            ([], _) => true,
            ([.., TokenTree::Punct(last)], _) if last.spacing() == Spacing::Joint => true,
            ([TokenTree::Punct(only)], _) => only.as_char() != '=',
            ([.., dot, TokenTree::Punct(_)], _) if is_punct(dot, '.') => true,
            ([.., dot, equals, TokenTree::Punct(_)], _)
                if is_punct(dot, '.') && is_punct(equals, '=') =>
            {
                true
            }
            ([.., TokenTree::Punct(last)], _) => ":.!".contains(last.as_char()),
            (_, TokenTree::Punct(next)) => ":.!".contains(next.as_char()),
            (_, next) => matches!(next, TokenTree::Group(_)),
        };
        text.extend([if tight { "" } else { " " }, &token.to_string().replace('\n', " ")]);
    }
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text,
    }
}
