//! Evaluates every `#[cfg]` of a table in one pass.
//!
//! A macro cannot evaluate a condition, but the input of a derive has had them applied. So the first
//! expansion [asks](ask) with an enum that has a variant for each condition, and a derive
//! [answers](answer) with a macro that expands the table again, given the variants that are left.

use std::hash::{DefaultHasher, Hasher};

use proc_macro2::{Group, TokenStream};
use quote::{format_ident, quote};

use crate::syntax::entries::WrittenEntry;
use crate::syntax::item::{self, Body, WrittenItem};
use crate::syntax::tokens::trees;

/// The distinct conditions of a table, sorted by their text. A condition's number is its place.
struct Conditions<'a>(Vec<(String, &'a Group)>);

impl<'a> Conditions<'a> {
    fn of(entries: &[WrittenEntry<'a>]) -> Self {
        let mut distinct = Self(Vec::new());
        for entry in entries {
            for &condition in &entry.conditions {
                if let Err(place) = distinct.number(condition) {
                    distinct.0.insert(place, (condition.to_string(), condition));
                }
            }
        }
        distinct
    }

    fn number(&self, condition: &Group) -> Result<usize, usize> {
        let text = condition.to_string();
        self.0.binary_search_by(|(known, _)| known.cmp(&text))
    }
}

/// Code that expands `input` again with the answer after it, if any entry has a condition.
pub fn ask(
    krate: &TokenStream,
    entries: &[WrittenEntry<'_>],
    input: &TokenStream,
) -> Option<TokenStream> {
    let conditions = Conditions::of(entries).0;
    if conditions.is_empty() {
        return None;
    }
    let mut variants = TokenStream::new();
    for (number, (_, condition)) in conditions.iter().enumerate() {
        let variant = format_ident!("_{number}");
        variants.extend(quote!(# #condition #variant,));
    }
    // A table among the values has a macro of its own, which must not shadow this one.
    let mut hasher = DefaultHasher::new();
    hasher.write(input.to_string().as_bytes());
    let name = format_ident!("__FksCfg{}", hasher.finish());
    Some(quote!({
        #[derive(#krate::__private::Cfg)]
        enum #name { #variants }
        #name!([#krate::__private::expand] #input)
    }))
}

pub fn answer(input: TokenStream) -> TokenStream {
    let tokens = trees(input);
    let Some(WrittenItem { name, body: Body::Enum(variants), .. }) = item::parse(&tokens) else {
        return TokenStream::new();
    };
    let variants = variants.iter().map(|variant| &variant.name);
    quote! {
        macro_rules! #name {
            ([$($expand:tt)*] $($input:tt)*) => { $($expand)*!($($input)* [#(#variants)*]) };
        }
    }
}

/// Keeps the entries whose conditions are all among those of `answer`.
pub fn retain(entries: &mut Vec<WrittenEntry<'_>>, answer: &Group) {
    let conditions = Conditions::of(entries);
    let mut holds = vec![false; conditions.0.len()];
    for variant in trees(answer.stream()) {
        match variant.to_string().trim_start_matches('_').parse::<usize>() {
            Ok(number) if number < holds.len() => holds[number] = true,
            _ => {}
        }
    }
    entries.retain(|entry| {
        entry.conditions.iter().all(|&own| matches!(conditions.number(own), Ok(n) if holds[n]))
    });
}
