//! `key!`

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::codegen::{constant, typed};
use crate::diagnostic::Diagnostic;
use crate::keys::written::WrittenKey;

pub fn code(krate: &TokenTree, tokens: &[TokenTree]) -> Result<TokenStream, Diagnostic> {
    let key = WrittenKey::parse(tokens, 0)?;
    let (handle, parts) = (typed::handle(), constant::parts(krate, &key));
    let check = typed::check(krate, &[key], &[0]);
    // The first branch tells the compiler the key type before it reads the check.
    Ok(quote!(const {
        let #handle = #krate::ConstKey::__new(#parts);
        if false { #handle } else { #check #handle }
    }))
}
