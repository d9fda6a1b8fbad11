//! `#[derive(Names)]`: a map from names to variants, and a `match` for the way back.

mod impls;
mod options;
mod style;

use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use self::impls::Bodies;
use self::options::EnumOptions;
use crate::codegen::table::{Expansion, Purpose};
use crate::derive::{mention, require_fieldless};
use crate::diagnostic::Diagnostic;
use crate::syntax::entries::WrittenEntry;
use crate::syntax::item::{self, Body, WrittenItem, WrittenVariant};
use crate::syntax::tokens::{stream, trees};

pub fn names(input: TokenStream) -> TokenStream {
    const NOT_AN_ENUM: &str = "derive `Names` on a fieldless enum";
    let tokens = trees(input);
    let item = item::parse(&tokens);
    let Some(item @ WrittenItem { body: Body::Enum(variants), .. }) = &item else {
        let place = item.map_or(tokens.clone(), |item| vec![item.name.clone().into()]);
        let Diagnostic(error) = Diagnostic::at(&place, NOT_AN_ENUM);
        return quote!(#error;);
    };
    let (options, outcome) = EnumOptions::read(&item.attributes);
    match outcome.and_then(|()| bodies(item, variants, &options)) {
        Ok(bodies) => impls::write(&mention(item.name), &options, bodies),
        Err(Diagnostic(error)) if !item.parameters.is_empty() => quote!(#error;),
        // Without the methods, each of their uses would be an error too.
        Err(Diagnostic(error)) => {
            let impls =
                impls::write(&mention(item.name), &options, Bodies::placeholders(&options.krate));
            quote!(#error; #impls)
        }
    }
}

fn bodies(
    item: &WrittenItem<'_>,
    variants: &[WrittenVariant],
    options: &EnumOptions,
) -> Result<Bodies, Diagnostic> {
    require_fieldless(item, variants)?;
    let (this, bar) = (mention(item.name), TokenTree::from(Punct::new('|', Spacing::Alone)));
    let (mut entries, mut paths, mut own_names) = (Vec::new(), Vec::new(), Vec::new());
    for variant in variants {
        let (names, variant) = (options.names(variant)?, mention(&variant.name));
        let path = quote!(#this::#variant);
        entries.push((names.join(&bar), trees(path.clone())));
        own_names.push(stream(names[0].clone()));
        paths.push(path);
    }
    let entries: Vec<_> = entries
        .iter()
        .map(|(keys, value)| WrittenEntry {
            conditions: Vec::new(),
            lints: Vec::new(),
            keys,
            value,
        })
        .collect();
    let mut settings = options.table.clone();
    // Values follow their keys into a section only if their type is named.
    settings.value_type =
        settings.options.link_section.is_some().then(|| vec![this.clone().into()]);
    let krate = Group::new(Delimiter::None, options.krate.clone()).into();
    Ok(Bodies {
        table: Expansion::new(&krate, settings, &entries, Purpose::Names)?.table()?,
        count: variants.len(),
        all: quote!([#(#paths),*]),
        name: quote!(match *self { #(#paths => #own_names,)* }),
        copy: quote!(match *__fks_variant { #(#paths => #paths,)* }),
    })
}
