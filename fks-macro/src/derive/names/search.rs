//! The way from a name to its variant.
//!
//! That is one lookup in a map, but for an enum so small that comparing with each name takes less
//! code than the lookup does. The map is written all the same: it refuses equal names, it is the
//! enum's `NAMES`, and it is linked only if it is used.

use fks_build::OnDuplicate;
use proc_macro2::{Ident, Punct, Spacing, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::codegen::table::{Expansion, Purpose};
use crate::derive::names::Enum;
use crate::derive::names::variant::Variant;
use crate::diagnostic::Diagnostic;
use crate::syntax::entries::WrittenEntry;
use crate::syntax::item::Body;
use crate::syntax::options::Settings;
use crate::syntax::tokens::trees;

/// The most variants, and the most names of theirs, that are compared one by one.
const FEW_VARIANTS: usize = 8;
const FEW_NAMES: usize = 16;

/// The code of a search. Its bodies take `__fks_name`, and give an `Option` of the enum.
pub struct Search {
    /// What the rest refers to.
    pub items: TokenStream,
    /// The map from names to variants.
    pub map: TokenStream,
    /// The body for bytes.
    pub find: TokenStream,
    /// The body for a `str`, in a `const fn`.
    pub const_find: TokenStream,
    /// The attribute of each function on the way to `find`.
    pub inline: TokenStream,
}

impl Search {
    /// For code that has an error beside it, and so never runs.
    pub fn placeholder(krate: &TokenStream) -> Self {
        let (map, none) = (quote!(#krate::Map::new()), quote!(::core::option::Option::None));
        Self { items: quote!(), map, find: none.clone(), const_find: none, inline: quote!() }
    }

    pub fn new(of: &Enum<'_>) -> Result<Self, Diagnostic> {
        let (krate, found) = (&of.options.krate, of.found());
        let paths = Vec::from_iter(found.iter().map(|variant| variant.path.clone()));
        let (mut items, mut map) = (TokenStream::new(), quote!(__FKS_NAMES));
        let (mut value_type, mut values) = (of.name.clone(), paths.clone());
        let (mut settings, has_stand_in) = (of.options.table.clone(), needs_stand_in(of));
        if has_stand_in {
            let cases = Vec::from_iter((0..found.len()).map(|number| format_ident!("V{number}")));
            value_type = format_ident!("__FksFound");
            values = cases.iter().map(|case| quote!(#value_type::#case)).collect();
            items.extend(quote!(enum #value_type { #(#cases),* }));
        }
        let table = table(krate, settings.clone(), &found, &values, Some(&value_type))?;
        items.extend(quote! {
            const __FKS_NAMES: #krate::Map<&'static ::core::primitive::str, #value_type> = #table;
        });
        if has_stand_in {
            // The first map has reported any duplicates.
            settings.options.on_duplicate = OnDuplicate::First;
            map = self::table(krate, settings, &found, &paths, None)?;
        }

        // The enum need not be `Copy`. Its other variants are not in the map.
        let has_others = !has_stand_in && found.len() < of.variants.len();
        let others = has_others.then(|| quote!(_ => ::core::unreachable!()));
        let variant = quote!(match *__fks_value { #(#values => #paths,)* #others });
        let option = quote!(::core::option::Option);
        let const_find = quote!(match #krate::Map::const_get(&__FKS_NAMES, __fks_name) {
            #(#option::Some(#values) => #option::Some(#paths),)*
            _ => #option::None,
        });
        let (find, inline) = match comparisons(&found, &of.options.table) {
            Some(comparisons) => (comparisons, quote!(#[inline])),
            None => (
                quote!(#krate::Map::get(&__FKS_NAMES, __fks_name).map(|__fks_value| #variant)),
                // Optimised alone, these functions would pack a miss into a spare discriminant, on which
                // their caller would branch: a mix of hits and misses took three times as long.
                quote!(#[cfg_attr(not(debug_assertions), inline(always))]),
            ),
        };
        Ok(Self { items, map, find, const_find, inline })
    }
}

/// Whether the lookup gives a stand-in for the enum, which has only the variants that are found. `NAMES`
/// is then a second map.
fn needs_stand_in(of: &Enum<'_>) -> bool {
    let is_generic = !of.item.parameters.is_empty();
    let has_fields =
        matches!(&of.item.body, Body::Enum(all) if all.iter().any(|each| each.fields.is_some()));
    let mut names = of.variants.iter().flat_map(|variant| &variant.found_by);
    let has_constants = names.any(|name| name.stand_in().is_some());
    let is_placed = of.options.table.options.link_section.is_some();
    // A constant of its own cannot hold a generic enum, nor a section one that is not `Sync`. Otherwise
    // fields only make the values large, which is not worth a second construction by const evaluation.
    is_generic || has_fields && (is_placed || !has_constants)
}

/// A map from the names of each variant to its value.
fn table(
    krate: &TokenStream,
    mut settings: Settings,
    variants: &[&Variant<'_>],
    values: &[TokenStream],
    value_type: Option<&Ident>,
) -> Result<TokenStream, Diagnostic> {
    let bar = TokenTree::from(Punct::new('|', Spacing::Alone));
    let pairs = Vec::from_iter(variants.iter().zip(values).map(|(variant, value)| {
        let names = Vec::from_iter(variant.found_by.iter().map(|name| &name.tokens[..]));
        (names.join(&bar), trees(value.clone()))
    }));
    let entries = Vec::from_iter(pairs.iter().map(|(keys, value)| WrittenEntry {
        conditions: Vec::new(),
        lints: Vec::new(),
        keys,
        value,
    }));
    // Values follow their keys into a section only if their type is named.
    if settings.options.link_section.is_some() {
        settings.value_type = value_type.map(|name| vec![name.clone().into()]);
    }
    let mut expansion = Expansion::new(krate, settings, &entries, Purpose::Names)?;
    let names = variants.iter().flat_map(|variant| &variant.found_by);
    for (key, name) in expansion.keys.iter_mut().zip(names) {
        key.stand_in = name.stand_in().cloned();
    }
    expansion.table()
}

/// A body that compares with each name, if they are few and no option needs the map.
fn comparisons(variants: &[&Variant<'_>], settings: &Settings) -> Option<TokenStream> {
    let options = &settings.options;
    let names: usize = variants.iter().map(|variant| variant.found_by.len()).sum();
    let needs_map = options.ignore_case || options.link_section.is_some();
    if variants.len() > FEW_VARIANTS || names > FEW_NAMES || needs_map {
        return None;
    }
    let (option, bytes) = (quote!(::core::option::Option), quote!([::core::primitive::u8]));
    let equal = match options.ignore_ascii_case {
        true => quote!(<#bytes>::eq_ignore_ascii_case),
        false => quote!(<#bytes as ::core::cmp::PartialEq>::eq),
    };
    let mut code = TokenStream::new();
    for Variant { path, found_by, .. } in variants {
        code.extend(quote! {
            #(if #equal(__fks_name, ::core::primitive::str::as_bytes(#found_by)) {
                return #option::Some(#path);
            })*
        });
    }
    Some(quote!(#code #option::None))
}
