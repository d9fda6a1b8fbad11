//! The traits that make a type a key.

use proc_macro2::TokenStream;
use quote::quote;

use crate::derive::mention;
use crate::syntax::item::{ParameterKind, WrittenItem};

/// The insides of the traits' items, in which enums and structs differ.
pub struct Bodies {
    pub component: TokenStream,
    /// May use `__fks_each`.
    pub each_component: TokenStream,
    /// May use `__fks_decoder`.
    pub decode: TokenStream,
    /// The same for a decoder that lives for `'__fks`.
    pub decode_borrowed: TokenStream,
    /// The predicate that `decode_borrowed` needs, if any.
    pub lent: TokenStream,
    pub key_type: TokenStream,
    pub duplicate: TokenStream,
}

pub fn write(krate: &TokenStream, item: &WrittenItem<'_>, bodies: Bodies) -> TokenStream {
    let Bodies { component, each_component, decode, decode_borrowed, lent, key_type, duplicate } =
        bodies;
    let (mut parameters, mut arguments) = (TokenStream::new(), TokenStream::new());
    let (mut elided, mut bounds) = (TokenStream::new(), TokenStream::new());
    for parameter in &item.parameters {
        let (name, declaration) = (&parameter.name, &parameter.declaration);
        parameters.extend(quote!(#declaration,));
        arguments.extend(quote!(#name,));
        elided.extend(match parameter.kind {
            ParameterKind::Lifetime => quote!('_,),
            _ => quote!(#name,),
        });
        if let ParameterKind::Type = parameter.kind {
            bounds.extend(quote!(#name: #krate::Key,));
        }
    }
    for predicate in &item.predicates {
        bounds.extend(quote!(#predicate,));
    }
    let (name, private) = (mention(item.name), quote!(#krate::__private));
    let (this, option) = (quote!(#name<#arguments>), quote!(::core::option::Option));
    // The key's lifetimes are not the query's, so a table of `Name<'static>` takes any `Name<'_>`.
    let query = quote!(#krate::Query<#name<#elided>>);
    let component_head =
        quote!(#[inline(always)] fn component(&self) -> #option<#private::Component<'_>>);
    let each_component_head = quote! {
        #[inline(always)]
        fn each_component<'__fks>(&'__fks self, __fks_each: &mut dyn ::core::ops::FnMut(#private::Component<'__fks>))
    };
    quote! {
        #[automatically_derived]
        impl<#parameters> #query for #this where #bounds {
            #component_head { #component }
            #each_component_head { #each_component }
        }

        #[automatically_derived]
        impl<#parameters> #query for &#this where #bounds {
            #component_head { <#this as #krate::Query<#this>>::component(self) }
            #each_component_head { <#this as #krate::Query<#this>>::each_component(self, __fks_each) }
        }

        #[automatically_derived]
        impl<'__fks, #parameters> #krate::view::ViewKey<'__fks> for #this where #bounds #lent {
            #[inline]
            fn decode_borrowed(__fks_decoder: &mut #private::Decoder<'__fks>) -> #option<Self> {
                #decode_borrowed
            }
        }

        // SAFETY: `key_type` is made from this very type's variants, or its fields' types and offsets.
        #[automatically_derived]
        unsafe impl<#parameters> #private::Reflect for #this where #bounds {
            const TYPE: #private::KeyType = #key_type;
        }

        #[automatically_derived]
        impl<#parameters> #krate::Key for #this where #bounds {
            type Constant<'__fks> = #krate::ConstKey<Self>;

            #[inline]
            fn decode(__fks_decoder: &mut #private::Decoder<'static>) -> #option<Self> {
                #decode
            }

            #[inline]
            fn duplicate(&self) -> Self {
                #duplicate
            }
        }
    }
}
