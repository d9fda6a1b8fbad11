//! `#[derive(Key)]` and `#[derive(Names)]`, and what they share.

mod attribute;
mod key;
mod names;

use proc_macro2::{Ident, Span};

pub use self::key::key;
pub use self::names::names;
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{WrittenItem, WrittenVariant};

/// Refuses an enum that is more than a list of variants.
fn require_fieldless(
    item: &WrittenItem<'_>,
    variants: &[WrittenVariant],
) -> Result<(), Diagnostic> {
    let refuse = |name: &Ident, cause| {
        let message = format!("`{name}` {cause}, so the enum cannot derive `Key` or `Names`");
        Err(Diagnostic::shared(&[name.clone().into()], &message))
    };
    match variants.iter().find(|variant| variant.has_fields) {
        Some(variant) => refuse(&variant.name, "has fields"),
        None if !item.parameters.is_empty() => refuse(item.name, "is generic"),
        None => Ok(()),
    }
}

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
