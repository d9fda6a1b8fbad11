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
use quote::quote;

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
    let (krate, arms) = (table.krate, keyed_arms(&table, &key_at));
    let index = Ident::new("__fks_index", Span::mixed_site());
    let key = Ident::new("__fks_key", Span::mixed_site());
    Ok(quote!({
        let #index;
        match #scrutinee {
            ref #key if {
                #index = #krate::Set::get_index(&#set, #key);
                #index.is_some()
            } => match #index.unwrap_or(0) #arms,
            #last_arm
        }
    }))
}

/// The arms with keys, in braces, each with the indices of its keys for a pattern.
fn keyed_arms(table: &Expansion<'_>, key_at: &[u32]) -> TokenTree {
    let mut patterns: Vec<Vec<TokenTree>> = vec![Vec::new(); table.entries.len()];
    for (index, &key) in key_at.iter().enumerate() {
        let pattern = &mut patterns[table.entry_of[key as usize] as usize];
        pattern.push(punct('|', Spacing::Alone));
        pattern.push(Literal::usize_unsuffixed(index).into());
    }
    let (wildcard, mut arms) = ([Ident::new("_", Span::call_site()).into()], Vec::new());
    for (number, arm) in table.entries.iter().enumerate() {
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
