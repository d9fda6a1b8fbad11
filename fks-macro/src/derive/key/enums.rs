//! A fieldless enum is its discriminant.

use proc_macro2::TokenStream;
use quote::quote;

use crate::derive::key::impls::Bodies;
use crate::derive::mention;
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{WrittenItem, WrittenVariant};

pub fn bodies(
    krate: &TokenStream,
    item: &WrittenItem<'_>,
    written: &[WrittenVariant],
) -> Result<Bodies, Diagnostic> {
    require_fieldless(item, written)?;
    let variants: Vec<_> = written.iter().map(|variant| mention(&variant.name)).collect();
    let i128 = quote!(::core::primitive::i128);
    let (private, option) = (quote!(#krate::__private), quote!(::core::option::Option));
    Ok(Bodies {
        component: quote!(match *self {
            #(Self::#variants => #option::Some(#private::Component::Integer(Self::#variants as #i128)),)*
        }),
        each_component: quote! {
            if let #option::Some(__fks_component) = <Self as #krate::Query<Self>>::component(self) {
                __fks_each(__fks_component);
            }
        },
        decode: quote!(<Self as #krate::view::ViewKey<'static>>::decode_borrowed(__fks_decoder)),
        decode_borrowed: quote!(match __fks_decoder.integer() {
            #(#option::Some(__fks_value) if __fks_value == Self::#variants as #i128 => {
                #option::Some(Self::#variants)
            })*
            _ => #option::None,
        }),
        lent: TokenStream::new(),
        // SAFETY: the enum has no fields, and this becomes the value of a constant.
        key_type: quote!(unsafe {
            #private::enum_type::<Self>(&[#((Self::#variants, Self::#variants as #i128)),*])
        }),
        duplicate: quote!(match *self { #(Self::#variants => Self::#variants,)* }),
    })
}

/// Refuses an enum that is more than a list of variants.
fn require_fieldless(
    item: &WrittenItem<'_>,
    variants: &[WrittenVariant],
) -> Result<(), Diagnostic> {
    let refuse = |name, cause| {
        Err(Diagnostic::about(name, &format!("{cause}, so the enum cannot derive `Key`")))
    };
    match variants.iter().find(|variant| variant.fields.is_some()) {
        Some(variant) => refuse(&variant.name, "has fields"),
        None if !item.parameters.is_empty() => refuse(item.name, "is generic"),
        None => Ok(()),
    }
}
