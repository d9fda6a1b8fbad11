//! The items that every enum with names gets: the inherent ones, and those of `Named`.
//!
//! A variant hides any associated item of its name, so this code takes no path through `Self` but to
//! items whose names start with `__fks`.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::derive::names::Enum;
use crate::derive::names::search::Search;
use crate::derive::names::text::{self, Text};

/// `name` is the body of that method.
pub fn write(of: &Enum<'_>, search: &Search, name: &TokenStream) -> TokenStream {
    let Search { items, map, find, const_find, inline } = search;
    let (krate, all) = (&of.options.krate, of.found().into_iter().map(|variant| &variant.path));
    let (count, all, listing) = (all.len(), quote!([#(#all),*]), listing(of));
    let (str, bytes) = (quote!(::core::primitive::str), quote!([::core::primitive::u8]));
    let option = quote!(::core::option::Option<Self>);
    let from_name = quote! {
        fn from_name(__fks_name: impl ::core::convert::AsRef<#bytes>) -> #option {
            Self::__fks_find(::core::convert::AsRef::as_ref(&__fks_name))
        }
    };
    // Unasked, it would clash with a function of that name that the enum already has.
    let const_from_name = of.options.has("const_from_name").then(|| {
        quote! {
            /// Returns the variant with this name or alias, and can be called in a constant. With the
            /// `ignore_case` option, it panics if the name is not ASCII.
            #[inline]
            #[must_use]
            pub const fn const_from_name(__fks_name: &#str) -> #option {
                #const_find
            }
        }
    });
    let (parameters, this, bounds) = (of.parameters(), of.this(), of.bounds());
    quote! {
        #items
        const __FKS_LISTING: &#str = #listing;

        impl<#parameters> #this where #bounds {
            /// Every variant that can be parsed from a name, in declaration order.
            pub const ALL: [Self; #count] = #all;

            /// Returns the name of this variant.
            #[inline]
            #[must_use]
            pub const fn name(&self) -> &'static #str {
                #name
            }

            /// Returns the variant with this name or alias, which may be a string or bytes.
            #inline
            #[must_use]
            pub #from_name

            #const_from_name

            #inline
            fn __fks_find(__fks_name: &#bytes) -> #option {
                #find
            }
        }

        impl<#parameters> #this where #bounds Self: 'static {
            /// The map from each name and alias to its variant.
            pub const NAMES: #krate::Map<&'static #str, Self> = #map;
        }

        #[automatically_derived]
        impl<#parameters> #krate::__private::names::Named for #this where #bounds Self: 'static {
            const ALL: &'static [Self] = &#all;

            #[inline]
            fn name(&self) -> &'static #str {
                self.name()
            }

            #inline
            #from_name

            #[inline]
            fn __fks_listing() -> &'static #str {
                __FKS_LISTING
            }
        }
    }
}

/// All that a `ParseNameError` holds, such as ``Method`Get`, `Post` ``.
fn listing(of: &Enum<'_>) -> TokenStream {
    let literal = |text: &str| Text::literal(text, Span::call_site());
    let mut parts = vec![literal(of.name.to_string().trim_start_matches("r#"))];
    for (number, variant) in of.found().into_iter().enumerate() {
        let before = if number == 0 { "`" } else { ", `" };
        parts.extend([literal(before), variant.found_by[0].clone(), literal("`")]);
    }
    text::joined(&parts, &of.options.krate)
}
