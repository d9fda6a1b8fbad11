//! `#[derive(Key)]`

mod enums;
mod impls;
mod structs;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

use crate::diagnostic::Diagnostic;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::item::{self, Body};
use crate::syntax::tokens::{contents, is_word, stream, trees, unwrapped};

pub fn key(input: TokenStream) -> TokenStream {
    match try_key(&trees(input)) {
        Ok(code) => code,
        Err(Diagnostic(error)) => quote!(#error;),
    }
}

fn try_key(tokens: &[TokenTree]) -> Result<TokenStream, Diagnostic> {
    let Some(item) = item::parse(tokens) else {
        return Err(Diagnostic::at(tokens, "derive `Key` on a struct, or on a fieldless enum"));
    };
    let krate = crate_path(&item.attributes)?;
    let bodies = match &item.body {
        Body::Enum(variants) => enums::bodies(&krate, &item, variants)?,
        Body::Struct(fields) => structs::bodies(&krate, &item, fields)?,
    };
    Ok(impls::write(&krate, &item, bodies))
}

/// A derive has no `$crate`, so a renamed `fks` is named by `#[fks(crate = path)]`.
fn crate_path(attributes: &[&Group]) -> Result<TokenStream, Diagnostic> {
    const UNKNOWN: &str = "unknown option: the only one is `#[fks(crate = path)]`";
    let mut path = quote!(::fks);
    for attribute in attributes {
        let option = match &contents(attribute)[..] {
            [name, TokenTree::Group(option)] if is_word(name, "fks") => contents(option),
            tokens @ [name, ..]
                if is_word(name, "fks") && !(TokenCursor { rest: &tokens[1..] }).sees("::") =>
            {
                return Err(Diagnostic::at(tokens, UNKNOWN));
            }
            _ => continue,
        };
        let mut cursor = TokenCursor { rest: &option };
        if cursor.eat_word("crate") && cursor.eat("=") && !cursor.rest.is_empty() {
            path = match &unwrapped(cursor.rest)[..] {
                tokens @ ([TokenTree::Literal(quoted)] | [TokenTree::Literal(quoted), _]) => {
                    unquote(Lit::new(quoted.clone()))
                        .ok_or_else(|| Diagnostic::at(tokens, "expected the path of `fks`"))?
                }
                tokens => stream(tokens.to_vec()),
            };
        } else if !option.is_empty() {
            return Err(Diagnostic::at(&option, UNKNOWN));
        }
    }
    Ok(path)
}

fn unquote(path: Lit) -> Option<TokenStream> {
    if let Lit::Str(path) = path { path.value().parse().ok() } else { None }
}
