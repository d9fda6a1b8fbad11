//! Items beside a table, through which rustc says what `compile_error!` cannot: a warning, or an
//! error with two places.

use proc_macro2::TokenStream;
use quote::quote;

use crate::codegen::lints;
use crate::diagnostic::{first_occurrence_at, panic_at, show, warning_at};
use crate::keys::bars::BitwiseOrs;
use crate::keys::written::{KeyForm, Origin, WrittenKey};

/// An error for each pair of keys or ranges that have a key in common. `are_names` is whether the keys
/// are the names of an enum's variants.
pub fn duplicates(keys: &[WrittenKey], pairs: &[(usize, usize)], are_names: bool) -> TokenStream {
    const MAX_REPORTED: usize = 20;
    let (noun, remedy) = if are_names { ("name", "rename") } else { ("key", "remove") };
    let (mut items, mut reported) = (TokenStream::new(), Vec::new());
    for &(first, again) in pairs {
        let places = [first, again].map(|number| match keys[number].origin {
            Origin::Range { first } => first,
            _ => number,
        });
        if reported.len() == MAX_REPORTED || reported.contains(&places) {
            continue;
        }
        reported.push(places);
        let (first, again) = (&keys[first], &keys[again]);
        let (key, earlier) = (again.name(), show(&first.tokens));
        let cause = match (first.is_in_range(), again.is_in_range()) {
            (false, false) => format!("it equals the earlier `{earlier}`; {remedy} one"),
            _ => format!("`{}` overlaps the earlier `{earlier}`; narrow one", show(&again.tokens)),
        };
        let message = format!("duplicate {noun} `{key}`: {cause}");
        let panic = panic_at(&first.tokens, quote!(#message));
        let call = first_occurrence_at(&again.tokens);
        items.extend(quote!(const _: () = { const fn first_occurrence() { #panic } #call };));
    }
    items
}

/// `table`, with a warning at each bitwise or that looks like alternatives.
pub fn with_warnings(keys: &[WrittenKey], table: TokenStream) -> TokenStream {
    let mut ors = BitwiseOrs::default();
    for key in keys {
        key.for_each_leaf(&mut |leaf| {
            if let KeyForm::Constant = leaf.form {
                ors.search(&leaf.tokens, 0);
            }
        });
    }
    if ors.bare.is_empty() && !ors.has_enclosed_argument {
        return table;
    }
    let warnings = ors.bare.iter().map(|(bar, field)| {
        let or = show(field);
        let message = format!(
            "`{or}` is a bitwise or, which makes one key: write `({or})` for that, or join whole keys with `|`"
        );
        warning_at(bar, "ambiguous_key", &message)
    });
    let table = if ors.has_enclosed_argument { lints::adopt_parentheses(table) } else { table };
    quote!({ #(#warnings)* #table })
}
