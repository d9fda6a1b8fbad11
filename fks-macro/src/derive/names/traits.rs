//! The standard traits, by which an enum is printed, parsed and converted.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::derive::names::Enum;
use crate::syntax::item::{ParameterKind, WrittenField};
use crate::syntax::tokens::{is_punct, trees};

/// `inline` is the attribute of a function that looks a name up.
pub fn write(of: &Enum<'_>, inline: &TokenStream) -> TokenStream {
    let (mut code, parser) = (TokenStream::new(), Parser::new(of, inline));
    if !of.options.has("no_display") {
        code.extend(display(of));
    }
    // `FromStr` cannot lend its text, so an enum that borrows it has only the conversion.
    if !of.options.has("no_from_str") && parser.borrows.is_none() {
        code.extend(parser.parse_impl());
    }
    if of.options.has("conversions") || parser.borrows.is_some() {
        code.extend(parser.conversion_impl());
    }
    if of.options.has("conversions") {
        code.extend(conversions_to_text(of));
    }
    code
}

fn display(of: &Enum<'_>) -> TokenStream {
    let (parameters, this, mut bounds) = (of.parameters(), of.this(), of.bounds());
    let mut body = quote!(__fks_out.pad(self.name()));
    if let Some((path, WrittenField { name, of: field, .. })) = of.other() {
        bounds.extend(is_generic(of).then(|| quote!(#field: ::core::fmt::Display,)));
        body = quote!(match self {
            #path { #name: __fks_text } => <#field as ::core::fmt::Display>::fmt(__fks_text, __fks_out),
            _ => #body,
        });
    }
    quote! {
        #[automatically_derived]
        impl<#parameters> ::core::fmt::Display for #this where #bounds {
            fn fmt(&self, __fks_out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                #body
            }
        }
    }
}

fn conversions_to_text(of: &Enum<'_>) -> TokenStream {
    let (parameters, this, bounds) = (of.parameters(), of.this(), of.bounds());
    let (str, convert) = (quote!(::core::primitive::str), quote!(::core::convert));
    quote! {
        #[automatically_derived]
        impl<#parameters> #convert::From<#this> for &'static #str where #bounds {
            #[inline]
            fn from(__fks_variant: #this) -> Self {
                (&__fks_variant).name()
            }
        }

        #[automatically_derived]
        impl<#parameters> #convert::From<&#this> for &'static #str where #bounds {
            #[inline]
            fn from(__fks_variant: &#this) -> Self {
                __fks_variant.name()
            }
        }

        #[automatically_derived]
        impl<#parameters> #convert::AsRef<#str> for #this where #bounds {
            #[inline]
            fn as_ref(&self) -> &#str {
                self.name()
            }
        }
    }
}

/// Writes the traits that make a variant of a text, `__fks_name`.
struct Parser<'a> {
    of: &'a Enum<'a>,
    inline: &'a TokenStream,
    bounds: TokenStream,
    error: TokenStream,
    /// The variant for any text, if there is an `other` one.
    infallibly: Option<TokenStream>,
    /// The lifetime for which that variant borrows the text.
    borrows: Option<TokenStream>,
}

impl<'a> Parser<'a> {
    fn new(of: &'a Enum<'a>, inline: &'a TokenStream) -> Self {
        let (krate, str, mut bounds) =
            (&of.options.krate, quote!(::core::primitive::str), of.bounds());
        let (mut error, mut infallibly, mut borrows) = (quote!(#krate::ParseNameError), None, None);
        if let Some((path, WrittenField { name, of: field, .. })) = of.other() {
            let from = quote!(::core::convert::From);
            borrows = first_lifetime(field.clone());
            bounds.extend(is_generic(of).then(|| match &borrows {
                Some(lifetime) => quote!(#field: #from<&#lifetime #str>,),
                None => quote!(#field: for<'__fks_any> #from<&'__fks_any #str>,),
            }));
            let other = quote!(#path { #name: <#field as #from<&#str>>::from(__fks_name) });
            let found = found();
            infallibly = Some(quote!(#found.unwrap_or_else(|| #other)));
            error = quote!(::core::convert::Infallible);
        }
        let error = of.options.error.clone().unwrap_or(error);
        Self { of, inline, bounds, error, infallibly, borrows }
    }

    /// The `Result`, for a text that lives for `lifetime`.
    fn result(&self, lifetime: &TokenStream) -> TokenStream {
        let (options, error, found) = (self.of.options, &self.error, found());
        let krate = &options.krate;
        match (&self.infallibly, &options.error, &options.error_with) {
            (Some(variant), ..) => quote!(::core::result::Result::Ok(#variant)),
            (_, Some(_), Some(function)) => quote! {
                let __fks_error: fn(&#lifetime ::core::primitive::str) -> #error = #function;
                #found.ok_or_else(|| __fks_error(__fks_name))
            },
            // Half of a custom error has been refused, so this never runs.
            (_, Some(_), None) => quote!(::core::unreachable!()),
            (_, None, _) => quote!(#found.ok_or(#krate::__private::names::error(__FKS_LISTING))),
        }
    }

    fn parse_impl(&self) -> TokenStream {
        let Self { of, inline, bounds, error, .. } = self;
        let (parameters, this, result) = (of.parameters(), of.this(), self.result(&quote!('__fks)));
        quote! {
            #[automatically_derived]
            impl<#parameters> ::core::str::FromStr for #this where #bounds {
                type Err = #error;

                #inline
                fn from_str<'__fks>(
                    __fks_name: &'__fks ::core::primitive::str,
                ) -> ::core::result::Result<Self, #error> {
                    #result
                }
            }
        }
    }

    /// `TryFrom<&str>`, or `From<&str>` if that implies it.
    fn conversion_impl(&self) -> TokenStream {
        let Self { of, inline, bounds, error, .. } = self;
        let (parameters, this) = (of.parameters(), of.this());
        let (lifetime, parameters) = match &self.borrows {
            Some(lifetime) => (lifetime.clone(), parameters),
            None => (quote!('__fks), quote!('__fks, #parameters)),
        };
        let (text, result) = (quote!(&#lifetime ::core::primitive::str), self.result(&lifetime));
        let (name, items) = match (&self.infallibly, &of.options.error) {
            (Some(variant), None) => {
                (quote!(From), quote!(#inline fn from(__fks_name: #text) -> Self { #variant }))
            }
            _ => (
                quote!(TryFrom),
                quote! {
                    type Error = #error;

                    #inline
                    fn try_from(__fks_name: #text) -> ::core::result::Result<Self, #error> {
                        #result
                    }
                },
            ),
        };
        quote! {
            #[automatically_derived]
            impl<#parameters> ::core::convert::#name<#text> for #this where #bounds {
                #items
            }
        }
    }
}

/// The `Option` of the variant that `__fks_name` names.
fn found() -> TokenStream {
    quote!(Self::__fks_find(::core::primitive::str::as_bytes(__fks_name)))
}

/// Whether a field's traits may depend on a parameter. If not, a missing one is an error at the field.
fn is_generic(of: &Enum<'_>) -> bool {
    of.item.parameters.iter().any(|parameter| !matches!(parameter.kind, ParameterKind::Lifetime))
}

fn first_lifetime(of_type: TokenStream) -> Option<TokenStream> {
    let tokens = trees(of_type);
    (0..tokens.len()).find_map(|at| match &tokens[at..] {
        [tick, name, ..] if is_punct(tick, '\'') => Some(quote!(#tick #name)),
        [TokenTree::Group(group), ..] => first_lifetime(group.stream()),
        _ => None,
    })
}
