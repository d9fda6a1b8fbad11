//! `#[derive(Key)]` and `#[derive(Names)]`, and what they share.

mod attribute;
mod key;
mod names;

use proc_macro2::{Ident, Span};

pub use self::key::key;
pub use self::names::names;

/// `name` as the derive's own token, whose use gives no warning if the item is deprecated. It is raw,
/// since it may be a keyword in this crate's edition.
fn mention(name: &Ident) -> Ident {
    let span = Span::call_site().located_at(name.span());
    match name.to_string().trim_start_matches("r#") {
        // These cannot be raw. Nor can they be names, as rustc has already said.
        "_" | "self" | "Self" | "super" | "crate" | "$crate" => name.clone(),
        word => Ident::new_raw(word, span),
    }
}
