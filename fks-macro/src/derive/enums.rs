//! A fieldless enum is its discriminant.

use proc_macro2::TokenStream;
use quote::quote;

use crate::derive::impls::Bodies;
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{WrittenItem, WrittenVariant};

pub fn bodies(
    krate: &TokenStream,
    item: &WrittenItem<'_>,
    written: &[WrittenVariant],
) -> Result<Bodies, Diagnostic> {
    if !item.parameters.is_empty() {
        return Err(Diagnostic::about(item.name, "is a generic enum, so it cannot be a key"));
    }
    let mut variants = Vec::new();
    for WrittenVariant { name, has_fields } in written {
        if *has_fields {
            return Err(Diagnostic::about(name, "has fields: only a fieldless enum can be a key"));
        }
        variants.push(name);
    }
    let (private, option) = (quote!(#krate::__private), quote!(::core::option::Option));
    Ok(Bodies {
        part: quote!(match *self {
            #(Self::#variants => #option::Some(#private::Part::Integer(Self::#variants as i128)),)*
        }),
        each_part: quote! {
            if let #option::Some(__fks_part) = <Self as #krate::Query<Self>>::part(self) {
                __fks_each(__fks_part);
            }
        },
        decode: quote!(<Self as #krate::view::ViewKey<'static>>::decode_borrowed(__fks_decoder)),
        decode_borrowed: quote!(match __fks_decoder.integer() {
            #(#option::Some(__fks_value) if __fks_value == Self::#variants as i128 => {
                #option::Some(Self::#variants)
            })*
            _ => #option::None,
        }),
        lent: TokenStream::new(),
        key_type: quote!(unsafe {
            #private::enum_type::<Self>(&[#((Self::#variants, Self::#variants as i128)),*])
        }),
        duplicate: quote!(match *self { #(Self::#variants => Self::#variants,)* }),
    })
}
