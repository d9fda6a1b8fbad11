//! Evaluates every `#[cfg]` of a table in one pass.
//!
//! A macro cannot evaluate a condition, but the input of a derive has had them applied. So the first
//! expansion [asks](ask) with an enum that has a variant for each condition, and a derive
//! [answers](answer) with a macro that expands the table again, given the variants that are left.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{Data, DeriveInput, Result};

use crate::parse::Entry;

/// The distinct conditions, and for each entry the numbers of its own.
fn number<'a>(entries: &[Entry<'a>]) -> (Vec<&'a Group>, Vec<Vec<usize>>) {
    let (mut distinct, mut numbers) = (Vec::new(), HashMap::new());
    let mut number = |&condition: &&'a Group| {
        *numbers.entry(condition.to_string()).or_insert_with(|| {
            distinct.push(condition);
            distinct.len() - 1
        })
    };
    let of_entries =
        entries.iter().map(|entry| entry.conditions.iter().map(&mut number).collect()).collect();
    (distinct, of_entries)
}

/// Code that expands `input` again with the answer after it.
pub fn ask(krate: &TokenTree, entries: &[Entry<'_>], input: &TokenStream) -> TokenStream {
    // A table among the values has a macro of its own, which must not shadow this one.
    let mut hasher = DefaultHasher::new();
    input.to_string().hash(&mut hasher);
    let name = format_ident!("__FksCfg{}", hasher.finish());
    let conditions = number(entries).0;
    let variants = (0..conditions.len()).map(|number| format_ident!("_{number}"));
    quote!({
        #[derive(#krate::__private::Cfg)]
        enum #name { #(# #conditions #variants,)* }
        #name!([#krate::__private::expand] #input)
    })
}

pub fn answer(input: TokenStream) -> Result<TokenStream> {
    let DeriveInput { ident: name, data: Data::Enum(data), .. } = syn::parse2(input)? else {
        return Ok(TokenStream::new());
    };
    let variants = data.variants.iter().map(|variant| &variant.ident);
    Ok(quote! {
        macro_rules! #name {
            ([$($expand:tt)*] $($input:tt)*) => { $($expand)*!($($input)* [#(#variants)*]) };
        }
    })
}

/// Keeps the entries whose conditions are all among those of `answer`.
pub fn retain(entries: &mut Vec<Entry<'_>>, answer: &Group) {
    let holds: HashSet<usize> = answer
        .stream()
        .into_iter()
        .filter_map(|name| name.to_string().get(1..)?.parse().ok())
        .collect();
    let mut of_entries = number(entries).1.into_iter();
    entries.retain(|_| {
        of_entries.next().is_some_and(|own| own.iter().all(|number| holds.contains(number)))
    });
}
