//! Code that has the compiler evaluate the keys that are not literals.

use fks_build::__private::{self as build, Draws, Part};
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::error::{self, Result, first_occurrence_at, panic_at, show};
use crate::expand::{Expansion, Placed};
use crate::key::Key;
use crate::parse::is_punct;

/// The most keys in a table that the compiler's interpreter has to build.
const MAX_CONSTANT_KEYS: usize = 5_000;
/// Random bytes are handed over before a constant's length is known, and two families need more of
/// them for a longer key.
const CONSTANT_KEY_LEN: usize = 128;

/// Leaves the construction to the compiler, which alone can evaluate key number `first`.
pub fn place(table: &Expansion<'_>, first: usize) -> Result<Placed> {
    let first = &table.keys[first];
    let (options, len) = (&table.settings.options, table.keys.len());
    let refuse = |cause| {
        Err(error::at(
            &first.tokens,
            format!("key `{}` is not a literal, {cause}", show(&first.tokens)),
        ))
    };
    if options.ignore_case {
        return refuse(
            "which `ignore_case` needs: use a literal, or `ignore_ascii_case`".to_owned(),
        );
    }
    if len > MAX_CONSTANT_KEYS {
        return refuse(format!(
            "which limits a table to {MAX_CONSTANT_KEYS} keys: use literals, or `fks-build`"
        ));
    }
    let resolved = options.resolve(len);
    let draws = Draws::new(options.seed, &resolved, CONSTANT_KEY_LEN);
    let (krate, seeds) = (table.krate, Literal::byte_string(&draws.seeds));
    let functions = draws.functions.iter().map(|function| Literal::byte_string(function));
    let parts = table.keys.iter().map(|key| parts(krate, key));
    let names = table.keys.iter().map(|key| show(&key.tokens));
    // The values stay in the order of the source, as the slots are not known here.
    let value_of =
        if options.ordered && len == table.entries.len() { &[][..] } else { &table.value_of };
    Ok(Placed {
        keys: build::constant_keys(&resolved, table.summary.tuples),
        pieces: vec![
            ("PARTS", quote!(#(#parts),*)),
            ("NAMES", quote!(#(#names),*)),
            ("VALUE_OF", quote!(#(#value_of),*)),
            ("SEEDS", quote!(#seeds)),
            ("FUNCTIONS", quote!(#(#functions),*)),
            ("REPORT", report(&table.keys)),
        ],
        order: (0..table.value_of.last().map_or(0, |last| last + 1)).collect(),
    })
}

/// A slice of the `Part`s of `key`. It is an item of its own, because the time that rustc takes to
/// check one grows faster than its size.
pub fn parts(krate: &TokenTree, key: &Key) -> TokenStream {
    let part = quote!(#krate::__private::Part);
    let mut parts = Vec::new();
    key.for_each_leaf(&mut |leaf| {
        let expression = leaf.expression();
        parts.push(match leaf.part() {
            Some(Part::Integer(value)) => quote!(#part::Integer(#value)),
            Some(Part::Text(text)) => {
                let text = Literal::byte_string(text);
                quote!(#part::Text(#text))
            }
            None if is_untyped(&leaf.tokens, MAX_DEPTH) => quote!(#part::Integer(#expression)),
            None => {
                let [text, scalar] =
                    ["__fks_text", "__fks_scalar"].map(|name| Ident::new(name, Span::mixed_site()));
                let split = split(krate, leaf, &expression);
                quote!({
                    let (#text, #scalar) = #split;
                    #part::either(#text, #scalar as i128)
                })
            }
        });
    });
    quote!({
        use #krate::__private::Unsupported as _;
        const __FKS_PARTS: &[#part<'static>] = &[#(#parts),*];
        __FKS_PARTS
    })
}

/// Whether the variable `typed` differs from the value that [`parts`] gives `leaf`.
pub fn differs(krate: &TokenTree, leaf: &Key, typed: &Ident) -> TokenStream {
    let expression = leaf.expression();
    if is_untyped(&leaf.tokens, MAX_DEPTH) {
        return quote!(#typed as i128 != (#expression));
    }
    let (typed, own) = (split(krate, leaf, &quote!(#typed)), split(krate, leaf, &expression));
    quote!(#typed.1 as i128 != #own.1 as i128)
}

fn split(krate: &TokenTree, leaf: &Key, value: &TokenStream) -> TokenStream {
    let expression = leaf.expression();
    let split = quote_spanned!(Span::call_site().located_at(leaf.tokens[0].span())=> split);
    quote!(#krate::__private::Leaf(const { &(#expression) }).#split(#value))
}

/// A block that fails at the key that the construction found at fault, and at its first occurrence.
fn report(keys: &[Key]) -> TokenStream {
    let numbers: Vec<_> = (0..keys.len()).collect();
    let panics = keys.iter().map(|key| panic_at(&key.tokens, quote!(__FKS_BUILT.message())));
    let calls = keys.iter().map(|key| first_occurrence_at(&key.tokens));
    quote!({
        const fn first_occurrence() {
            match __FKS_BUILT.blamed()[0] { #(#numbers => #panics,)* _ => {} }
        }
        match __FKS_BUILT.blamed()[1] { #(#numbers => #calls,)* _ => {} }
    })
}

const MAX_DEPTH: usize = 16;

/// Whether `tokens` are arithmetic on integers without a suffix, as `1 << 40` is. rustc would make
/// that an `i32`, so it is evaluated as an `i128`.
fn is_untyped(tokens: &[TokenTree], depth: usize) -> bool {
    let mut in_shift_count = false;
    tokens.iter().enumerate().all(|(i, token)| match token {
        TokenTree::Punct(punct) => match punct.as_char() {
            c @ ('<' | '>') => {
                in_shift_count = i > 0 && is_punct(&tokens[i - 1], c);
                in_shift_count || tokens.get(i + 1).is_some_and(|next| is_punct(next, c))
            }
            ':' | '.' => in_shift_count,
            c => {
                in_shift_count = false;
                "+-*/%&|^!".contains(c) && (i > 0 || "-!".contains(c))
            }
        },
        // The count of a shift has no bearing on its type.
        TokenTree::Ident(name) => in_shift_count && name != "as",
        _ if in_shift_count => true,
        TokenTree::Literal(literal) => {
            literal.to_string().starts_with(|c: char| c.is_ascii_digit())
                && matches!(syn::Lit::new(literal.clone()), syn::Lit::Int(integer) if integer.suffix().is_empty())
        }
        TokenTree::Group(group) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
                && depth > 0
                && is_untyped(&group.stream().into_iter().collect::<Vec<_>>(), depth - 1)
        }
    })
}
