//! Code that holds keys against their declared type, which a macro cannot see.
//!
//! A table is built from each key's own value. If the declared type gives it another, as `u8` does to
//! `300` or to `!0`, the table would miss the key, so the build fails. rustc's lint on literals is not
//! enough: it can be allowed, and is in every dependency.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::codegen::constant;
use crate::diagnostic::{panic_at, show};
use crate::keys::literal::LiteralKey;
use crate::keys::written::{KeyForm, WrittenKey};
use crate::syntax::tokens::is_punct;

/// The variable whose key type is the declared one.
pub fn handle() -> Ident {
    Ident::new("__fks_handle", Span::mixed_site())
}

/// Statements that check the keys numbered `witnesses` against the key type of [`handle`].
pub fn check(krate: &TokenTree, keys: &[WrittenKey], witnesses: &[usize]) -> TokenStream {
    let (mut patterns, mut expressions, mut checks) = (Vec::new(), Vec::new(), Vec::new());
    for &witness in witnesses {
        patterns.push(pattern(krate, &keys[witness], &mut checks));
        expressions.push(keys[witness].expression());
    }
    let handle = handle();
    let typed = quote!(#handle.typed([#(#expressions),*]));
    if checks.is_empty() {
        return quote!(let _ = #typed;);
    }
    quote! {
        let [#(#patterns),*] = #typed;
        #(#checks)*
    }
}

/// A pattern that binds each field of `key` that needs a check.
fn pattern(krate: &TokenTree, key: &WrittenKey, checks: &mut Vec<TokenStream>) -> TokenStream {
    let typed = format_ident!("__fks_{}", checks.len(), span = Span::mixed_site());
    let cause = match &key.form {
        KeyForm::Tuple(fields) => {
            let fields: Vec<_> = fields.iter().map(|field| pattern(krate, field, checks)).collect();
            return quote!((#(#fields,)*));
        }
        KeyForm::Literal(LiteralKey::Integer(_) | LiteralKey::Array(_)) => {
            "does not fit the declared key type: use a wider type"
        }
        // A path has a type of its own.
        KeyForm::Constant
            if !key.tokens.iter().all(|t| matches!(t, TokenTree::Ident(_)) || is_punct(t, ':')) =>
        {
            "has another value in the declared key type: give its literals that type's suffix"
        }
        _ => return quote!(_),
    };
    let message = format!("key `{}` {cause}", show(&key.tokens));
    let panic = panic_at(&key.tokens, quote!(#message));
    let own = constant::own_value(key);
    checks.push(quote!(if !#krate::__private::constants::same_key(&#typed, &#own) { #panic }));
    quote!(#typed)
}
