//! A struct is the tuple of its fields, or its only field.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::derive::key::impls::Bodies;
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{WrittenField, WrittenItem};
use crate::syntax::tokens::{contents, is_word};

pub fn bodies(
    krate: &TokenStream,
    item: &WrittenItem<'_>,
    fields: &[WrittenField],
) -> Result<Bodies, Diagnostic> {
    if fields.is_empty() {
        return Err(Diagnostic::about(item.name, "has no fields, so it cannot be a key"));
    }
    if item.attributes.iter().any(packs) {
        let cause = "is packed, but the fields of a key must be borrowable: remove `packed`";
        return Err(Diagnostic::about(item.name, cause));
    }
    let (private, option) = (quote!(#krate::__private), quote!(::core::option::Option));
    let [mut each_component, mut decoded, mut moved, mut described, mut copied] =
        [(); 5].map(|()| TokenStream::new());
    for (number, WrittenField { name, of, .. }) in fields.iter().enumerate() {
        let variable = format_ident!("__fks_{number}");
        each_component
            .extend(quote!(<#of as #krate::Query<#of>>::each_component(&self.#name, __fks_each);));
        decoded.extend(quote!(#name: <#of as #krate::Key>::decode(__fks_decoder)?,));
        moved.extend(quote!(#name: #variable,));
        described.extend(
            quote!((::core::mem::offset_of!(Self, #name), <#of as #private::Reflect>::TYPE),),
        );
        copied.extend(quote!(#name: <#of as #krate::Key>::duplicate(&self.#name),));
    }
    let (component, key_type) = match fields {
        [WrittenField { name, of, .. }] => (
            quote!(<#of as #krate::Query<#of>>::component(&self.#name)),
            quote!({
                ::core::assert!(::core::mem::offset_of!(Self, #name) == 0);
                <#of as #private::Reflect>::TYPE
            }),
        ),
        _ => (quote!(#option::None), quote!(#private::KeyType::Tuple(&[#described]))),
    };
    let (nested, pattern) = nested(fields, 0);
    Ok(Bodies {
        component,
        each_component,
        decode: quote!(#option::Some(Self { #decoded })),
        decode_borrowed: quote! {
            let #pattern = <#nested as #krate::view::ViewKey<'__fks>>::decode_borrowed(__fks_decoder)?;
            #option::Some(Self { #moved })
        },
        lent: quote!(#nested: #krate::view::ViewKey<'__fks>),
        key_type,
        duplicate: quote!(Self { #copied }),
    })
}

/// The types of the fields as pairs of pairs, and a pattern for those, which counts from `first`.
///
/// One bound then covers any number of fields. A bound for each would be ambiguous where two differ
/// only in a lifetime.
fn nested(fields: &[WrittenField], first: usize) -> (TokenStream, TokenStream) {
    if let [WrittenField { of, .. }] = fields {
        let variable = format_ident!("__fks_{first}");
        return (of.clone(), quote!(#variable));
    }
    let (front, back) = fields.split_at(fields.len() / 2);
    let ((a, a_pattern), (b, b_pattern)) =
        (nested(front, first), nested(back, first + front.len()));
    (quote!((#a, #b)), quote!((#a_pattern, #b_pattern)))
}

fn packs(attribute: &Group) -> bool {
    matches!(&contents(attribute)[..], [name, TokenTree::Group(hints)]
        if is_word(name, "repr") && contents(hints).iter().any(|hint| is_word(hint, "packed")))
}
