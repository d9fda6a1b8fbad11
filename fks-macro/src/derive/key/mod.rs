//! `#[derive(Key)]`

mod enums;
mod impls;
mod structs;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::derive::attribute::{self, Place};
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{self, Body, WrittenItem};
use crate::syntax::tokens::trees;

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
    let krate = crate_path(&item)?;
    let bodies = match &item.body {
        Body::Enum(variants) => enums::bodies(&krate, &item, variants)?,
        Body::Struct(fields) => structs::bodies(&krate, &item, fields)?,
    };
    Ok(impls::write(&krate, &item, bodies))
}

/// The other options are those of `Names`.
fn crate_path(item: &WrittenItem<'_>) -> Result<TokenStream, Diagnostic> {
    let place = if let Body::Enum(_) = item.body { Place::Enum } else { Place::Struct };
    let mut path = attribute::usual_path();
    for option in attribute::options(&item.attributes, place) {
        let option = option?;
        if option.name == "crate" {
            path = option.path()?;
        }
    }
    Ok(path)
}
