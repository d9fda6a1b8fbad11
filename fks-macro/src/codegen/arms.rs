//! `fks_match!`: a lookup in a set, and a `match` on the index that it finds.
//!
//! ```text
//! {
//!     let index;
//!     match (scrutinee) {
//!         ref key if { index = SET.get_index(key); index.is_some() } => match index.unwrap_or(0) {
//!             2 | 0 => first_arm,
//!             _ => second_arm,
//!         },
//!         other => last_arm,
//!     }
//! }
//! ```
//!
//! The scrutinee stays that of a real `match`, so it is evaluated once, and moved only if the last
//! arm runs and binds it. Its temporaries outlive the block, because the block has this crate's
//! edition, 2021.

use proc_macro2::{Delimiter, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::codegen::table::Expansion;
use crate::diagnostic::Diagnostic;
use crate::syntax::entries::WrittenEntry;
use crate::syntax::forwarded;
use crate::syntax::tokens::{group, stream};

pub fn code(
    mut table: Expansion<'_>,
    scrutinee: &[TokenTree],
    last: &WrittenEntry<'_>,
) -> Result<TokenStream, Diagnostic> {
    let (mut inside, mut last_arm) = (Vec::new(), Vec::new());
    forwarded::append(scrutinee, &mut inside);
    append_arm(last, last.keys, &mut last_arm);
    let (scrutinee, last_arm) = (group(Delimiter::Parenthesis, inside), stream(last_arm));
    if table.entries.is_empty() {
        return Ok(quote!(match #scrutinee { #last_arm }));
    }
    let (set, key_at) = table.index()?;
    let index = Ident::new("__fks_index", Span::mixed_site());
    let (selector, arm_of) = selector(&table, &key_at, quote!(#index.unwrap_or(0)));
    let (krate, arms) = (table.krate, keyed_arms(table.entries, &arm_of));
    let key = Ident::new("__fks_key", Span::mixed_site());
    Ok(quote!({
        let #index;
        match #scrutinee {
            ref #key if {
                #index = #krate::Set::get_index(&#set, #key);
                ::core::option::Option::is_some(&#index)
            } => match #selector #arms,
            #last_arm
        }
    }))
}

/// The number that picks the arm, and the arm for each of its values.
///
/// That is the index, unless ranges would give rustc very many patterns to check against each other.
/// An array then takes the index to the arm's own number.
fn selector(table: &Expansion<'_>, key_at: &[u32], index: TokenStream) -> (TokenStream, Vec<u32>) {
    const MAX_PATTERNS_OF_RANGES: usize = 256;
    let arm_at: Vec<u32> = key_at.iter().map(|&key| table.entry_of[key as usize]).collect();
    if table.keys_in_ranges <= MAX_PATTERNS_OF_RANGES {
        return (index, arm_at);
    }
    let bytes: Result<Vec<u8>, _> = arm_at.iter().map(|&arm| arm.try_into()).collect();
    let array = match bytes {
        Ok(bytes) => Literal::byte_string(&bytes).into_token_stream(),
        Err(_) => quote!((const { &[#(#arm_at),*] })),
    };
    let arm = quote!(*<[_]>::get(#array, #index).unwrap_or(&0));
    (arm, (0..table.entries.len() as u32).collect())
}

/// The arms with keys, in braces, each with the numbers that `arm_of` takes to it for a pattern.
fn keyed_arms(entries: &[WrittenEntry<'_>], arm_of: &[u32]) -> TokenTree {
    let mut patterns: Vec<Vec<TokenTree>> = vec![Vec::new(); entries.len()];
    for (index, &arm) in arm_of.iter().enumerate() {
        let pattern = &mut patterns[arm as usize];
        pattern.push(punct('|', Spacing::Alone));
        pattern.push(Literal::usize_unsuffixed(index).into());
    }
    let (wildcard, mut arms) = ([Ident::new("_", Span::call_site()).into()], Vec::new());
    for (number, arm) in entries.iter().enumerate() {
        // The last needs no indices, and one that has none is a duplicate, which fails the build.
        let rest = number + 1 == patterns.len() || patterns[number].is_empty();
        append_arm(arm, if rest { &wildcard } else { &patterns[number] }, &mut arms);
    }
    group(Delimiter::Brace, arms)
}

fn append_arm(arm: &WrittenEntry<'_>, pattern: &[TokenTree], out: &mut Vec<TokenTree>) {
    for &lint in &arm.lints {
        out.extend_from_slice(&[punct('#', Spacing::Alone), lint.clone().into()]);
    }
    out.extend_from_slice(pattern);
    out.extend_from_slice(&[punct('=', Spacing::Joint), punct('>', Spacing::Alone)]);
    forwarded::append(arm.value, out);
    out.push(punct(',', Spacing::Alone));
}

fn punct(c: char, spacing: Spacing) -> TokenTree {
    Punct::new(c, spacing).into()
}
