//! `#[derive(Names)]`: a search from names to variants, and a `match` for the way back.
//!
//! `options` and `variant` read the enum, with the help of `style`, `serde` and `text`. Then `search`,
//! `impls` and `traits` write its code, and `ignored` warns of other crates' attributes.

mod ignored;
mod impls;
mod options;
mod search;
mod serde;
mod style;
mod text;
mod traits;
mod variant;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use self::options::EnumOptions;
use self::search::Search;
use self::variant::Variant;
use crate::derive::mention;
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{self, Body, WrittenField, WrittenItem};
use crate::syntax::tokens::trees;

pub fn names(input: TokenStream) -> TokenStream {
    let tokens = trees(input);
    let item = item::parse(&tokens);
    let Some(item @ WrittenItem { body: Body::Enum(written), .. }) = &item else {
        let place = item.map_or(tokens.clone(), |item| vec![item.name.clone().into()]);
        let Diagnostic(error) = Diagnostic::at(&place, "derive `Names` on an enum");
        return quote!(#error;);
    };
    let (options, outcome) = EnumOptions::read(&item.attributes);
    let mut of = Enum { item, name: mention(item.name), options: &options, variants: Vec::new() };
    let search = outcome.and_then(|()| {
        of.variants = variant::read_all(&of.name, written, &options)?;
        Search::new(&of)
    });
    let (remark, search, name) = match search {
        Ok(search) => {
            let arms =
                of.variants.iter().map(|Variant { path, name, .. }| quote!(#path { .. } => #name));
            let warning = ignored::warning(&item.attributes, written, &options);
            (quote!(#warning), search, quote!(match *self { #(#arms,)* }))
        }
        // Without the items, each of their uses would be an error too.
        Err(Diagnostic(error)) => {
            (quote!(#error;), Search::placeholder(&options.krate), quote!(""))
        }
    };
    let (impls, traits) = (impls::write(&of, &search, &name), traits::write(&of, &search.inline));
    quote!(#remark const _: () = { #impls #traits };)
}

/// An enum whose names are settled.
struct Enum<'a> {
    item: &'a WrittenItem<'a>,
    name: Ident,
    options: &'a EnumOptions,
    variants: Vec<Variant<'a>>,
}

impl Enum<'_> {
    /// The variants that a name finds.
    fn found(&self) -> Vec<&Variant<'_>> {
        self.variants.iter().filter(|variant| !variant.found_by.is_empty()).collect()
    }

    /// The path and the field of the variant that takes any other text.
    fn other(&self) -> Option<(&TokenStream, &WrittenField)> {
        self.variants.iter().find_map(|variant| Some((&variant.path, variant.catch_all?)))
    }

    /// What an `impl` declares.
    fn parameters(&self) -> TokenStream {
        let declarations = self.item.parameters.iter().map(|parameter| &parameter.declaration);
        quote!(#(#declarations,)*)
    }

    /// The type that an `impl` is for.
    fn this(&self) -> TokenStream {
        let (name, arguments) = (&self.name, self.item.parameters.iter().map(|each| &each.name));
        quote!(#name<#(#arguments,)*>)
    }

    /// The enum's own `where` clause, with a comma after each predicate.
    fn bounds(&self) -> TokenStream {
        let predicates = &self.item.predicates;
        quote!(#(#predicates,)*)
    }
}
