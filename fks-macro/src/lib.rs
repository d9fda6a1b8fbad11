//! The procedural macros of `fks`. Depend on `fks` instead, which wraps and documents them.
//!
//! `expand` processes a macro call in three steps. `syntax` parses the tokens into options and
//! entries, `keys` works out the keys' values and their type, and `codegen` builds the table and
//! emits its code.

mod codegen;
mod derive;
mod diagnostic;
mod expand;
mod keys;
mod manual;
mod syntax;

use proc_macro::TokenStream;

/// Expands `Form $crate { tokens }`, where the form names one of the macros of `fks`.
#[doc(hidden)]
#[proc_macro]
pub fn __expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

/// Reports which variants of an enum survived `#[cfg]`.
#[doc(hidden)]
#[proc_macro_derive(__Cfg)]
pub fn cfg(input: TokenStream) -> TokenStream {
    syntax::cfg::answer(input.into()).into()
}

/// The pages of the manual of `fks`, as modules.
#[doc(hidden)]
#[proc_macro]
pub fn __manual(_: TokenStream) -> TokenStream {
    manual::modules().into()
}

/// Implements `fks::Key`.
#[proc_macro_derive(Key, attributes(fks))]
pub fn key(input: TokenStream) -> TokenStream {
    derive::key(input.into()).into()
}

/// Gives an enum's variants their names.
#[proc_macro_derive(Names, attributes(fks, serde))]
pub fn names(input: TokenStream) -> TokenStream {
    derive::names(input.into()).into()
}
