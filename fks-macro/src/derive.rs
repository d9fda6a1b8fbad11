//! `#[derive(Key)]`

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, Fields, Result};

pub fn key(input: TokenStream) -> Result<TokenStream> {
    let input: DeriveInput = syn::parse2(input)?;
    let (name, krate) = (&input.ident, crate_path(&input)?);
    let Data::Enum(data) = &input.data else {
        let message =
            format!("`{name}` is not an enum: derive `Key` on a fieldless enum, or use a tuple");
        return Err(Error::new(name.span(), message));
    };
    if !input.generics.params.is_empty() {
        return Err(Error::new(name.span(), format!("`{name}` is generic, so it cannot be a key")));
    }
    if let Some(variant) =
        data.variants.iter().find(|variant| !matches!(variant.fields, Fields::Unit))
    {
        let message =
            format!("variant `{}` has fields: only a fieldless enum can be a key", variant.ident);
        return Err(Error::new(variant.ident.span(), message));
    }
    let variants: Vec<_> = data.variants.iter().map(|variant| &variant.ident).collect();
    let (private, option) = (quote!(#krate::__private), quote!(::core::option::Option));
    Ok(quote! {
        #[automatically_derived]
        impl #krate::Query<#name> for #name {
            #[inline]
            fn part(&self) -> #option<#private::Part<'_>> {
                match *self {
                    #(Self::#variants => #option::Some(#private::Part::Integer(Self::#variants as i128)),)*
                }
            }
        }

        #[automatically_derived]
        impl #krate::Key for #name {
            #[inline]
            fn decode(__fks_decoder: &mut #private::Decoder<'static>) -> #option<Self> {
                match __fks_decoder.integer() {
                    #(#option::Some(__fks_value) if __fks_value == Self::#variants as i128 => {
                        #option::Some(Self::#variants)
                    })*
                    _ => #option::None,
                }
            }
        }

        #[automatically_derived]
        impl #private::Scalar for #name {}

        #[automatically_derived]
        impl #private::Compound for #name {}
    })
}

/// A derive has no `$crate`, so a renamed `fks` is named by `#[fks(crate = path)]`.
fn crate_path(input: &DeriveInput) -> Result<TokenStream> {
    let mut path = quote!(::fks);
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("fks")) {
        attribute.parse_nested_meta(|meta| {
            if !meta.path.is_ident("crate") {
                return Err(meta.error("unknown option: the only one is `#[fks(crate = path)]`"));
            }
            let value = meta.value()?;
            path = if value.peek(syn::LitStr) {
                value.parse::<syn::LitStr>()?.parse()?
            } else {
                value.parse()?
            };
            Ok(())
        })?;
    }
    Ok(path)
}
