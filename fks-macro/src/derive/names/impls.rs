//! The items that an enum with names gets.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::derive::names::options::EnumOptions;

/// The insides of the items.
pub struct Bodies {
    pub table: TokenStream,
    pub count: usize,
    pub all: TokenStream,
    pub name: TokenStream,
    /// The variant that `__fks_variant` refers to, as the enum need not be `Copy`.
    pub copy: TokenStream,
}

impl Bodies {
    /// For code that has an error beside it, and so never runs.
    pub fn placeholders(krate: &TokenStream) -> Self {
        let (name, copy) = (quote!(""), quote!(::core::unreachable!()));
        Self { table: quote!(#krate::Map::new()), count: 0, all: quote!([]), name, copy }
    }
}

/// A variant hides any associated item of its name, so this code takes no path through `Self`.
pub fn write(this: &Ident, options: &EnumOptions, bodies: Bodies) -> TokenStream {
    let Bodies { table, count, all, name, copy } = bodies;
    let (krate, str) = (&options.krate, quote!(::core::primitive::str));
    let (map, option) = (quote!(#krate::Map<&'static #str, #this>), quote!(::core::option::Option));
    let inline = inline();
    let display = options.has_display.then(|| display(this));
    let from_str = options.has_from_str.then(|| from_str(krate, this));
    quote! {
        const _: () = {
            const __FKS_NAMES: #map = #table;

            #inline
            fn __fks_find(__fks_name: &[::core::primitive::u8]) -> #option<#this> {
                #krate::Map::get(&__FKS_NAMES, __fks_name).map(|__fks_variant| #copy)
            }

            impl #this {
                /// Every variant, in the order of declaration.
                pub const ALL: [Self; #count] = #all;

                /// The variant for each name and alias.
                pub const NAMES: #map = __FKS_NAMES;

                /// The name of this variant.
                #[inline]
                #[must_use]
                pub const fn name(&self) -> &'static #str {
                    #name
                }

                /// The variant that has this name or alias, given as text or as bytes.
                #inline
                #[must_use]
                pub fn from_name(
                    __fks_name: impl ::core::convert::AsRef<[::core::primitive::u8]>,
                ) -> #option<Self> {
                    __fks_find(::core::convert::AsRef::as_ref(&__fks_name))
                }
            }

            #display
            #from_str
        };
    }
}

/// For the functions on the way to `Map::get`. Optimised alone, they would pack a miss into a spare
/// discriminant, on which their caller would branch: a mix of hits and misses took three times as long.
fn inline() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}

fn display(this: &Ident) -> TokenStream {
    quote! {
        #[automatically_derived]
        impl ::core::fmt::Display for #this {
            fn fmt(&self, __fks_out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __fks_out.pad(self.name())
            }
        }
    }
}

fn from_str(krate: &TokenStream, this: &Ident) -> TokenStream {
    let (error, name) = (quote!(#krate::ParseNameError), this.to_string());
    let (name, inline) = (name.trim_start_matches("r#"), inline());
    quote! {
        #[automatically_derived]
        impl ::core::str::FromStr for #this {
            type Err = #error;

            #inline
            fn from_str(__fks_name: &::core::primitive::str) -> ::core::result::Result<Self, #error> {
                __fks_find(__fks_name.as_bytes()).ok_or(#krate::__private::not_a_name_of(#name))
            }
        }
    }
}
