//! The procedural macros behind `fks`. Depend on `fks`, which wraps and documents them.
//!
//! A table goes through `parse` (tokens to entries), `cfg` (which entries are on), `options` and `key`
//! (what they mean), `check` (keys of one type) and `expand` (the construction, and the code).

mod cfg;
mod check;
mod constant;
mod derive;
mod error;
mod expand;
mod forwarded;
mod key;
mod options;
mod parse;
mod typed;
mod values;

use proc_macro::TokenStream;

/// Expands `Container $crate { entries }`.
#[doc(hidden)]
#[proc_macro]
pub fn __expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

/// Reports which variants of an enum survived `#[cfg]`.
#[doc(hidden)]
#[proc_macro_derive(__Cfg)]
pub fn cfg(input: TokenStream) -> TokenStream {
    cfg::answer(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Implements `fks::Key`.
#[proc_macro_derive(Key, attributes(fks))]
pub fn key(input: TokenStream) -> TokenStream {
    derive::key(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}
