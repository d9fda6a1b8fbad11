//! Guards a table whose keys `stringify!` or `concat!` made.
//!
//! The table holds the texts that the standard macros give, but a macro cannot see whether its caller
//! has others of those names. So rustc compares the texts, and if they differ it builds a second table:
//!
//! ```text
//! const TEXTS: &[&str] = &[stringify!(b), stringify!(a)];
//! const AS_ASSUMED: bool = are_texts(TEXTS, b"b\xFFa\xFF");
//! let handle = if AS_ASSUMED { handle } else { /* that of `..TEXTS`, by const evaluation */ };
//! ```
//!
//! rustc evaluates the constants of both branches, so the second is given no keys unless it is taken.

use fks_build::__private::{Component, Options};
use proc_macro2::{Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use crate::codegen::constant::Deferred;
use crate::codegen::typed;
use crate::diagnostic::panic_at;
use crate::keys::written::{Origin, WrittenKey};
use crate::syntax::forwarded;
use crate::syntax::tokens::stream;

/// Statements that replace the table's handle if a text is not as assumed. All `keys` are strings.
///
/// The values and a match's arms stay where they are, so the keys are listed in their `order`.
/// `value_of` has the number of each key's value, and is empty if there are none.
pub fn rebuild_if_shadowed(
    krate: &TokenStream,
    keys: &[WrittenKey],
    value_of: &[u32],
    order: &[u32],
    options: &Options,
) -> TokenStream {
    let (mut listed, mut alternatives) = (Vec::new(), Vec::new());
    if value_of.is_empty() {
        listed.extend(keys);
    }
    for &value in order {
        let first = value_of.partition_point(|&earlier| earlier < value);
        for number in (first..keys.len()).take_while(|&number| value_of[number] == value) {
            listed.push(&keys[number]);
            alternatives.push(u8::from(number > first));
        }
    }
    let (comparison, alternatives) = (compare(krate, &listed), Literal::byte_string(&alternatives));
    let list = quote!(#krate::__private::constants::Listed::texts(
        if __FKS_AS_ASSUMED { &[] } else { __FKS_TEXTS },
        #alternatives,
    ));
    let (handle, rebuilt) = (typed::handle(), Deferred::of_texts(list, keys.len(), options));
    let rebuilt = rebuilt.handle(krate);
    quote!(#comparison let #handle = if __FKS_AS_ASSUMED { #handle } else { #rebuilt };)
}

/// Items that fail the build if a text is not as assumed, for keys that const evaluation cannot take.
pub fn refuse_if_shadowed(krate: &TokenStream, keys: &[WrittenKey]) -> TokenStream {
    const SHADOWED: &str = "a key of this table calls a `stringify!` or `concat!` that is not the \
                            standard one: write each such key as a literal";
    let mut made = Vec::new();
    for key in keys {
        key.for_each_leaf(&mut |leaf| {
            if leaf.origin == Origin::Expanded {
                made.push(leaf);
            }
        });
    }
    let (comparison, panic) = (compare(krate, &made), panic_at(&made[0].tokens, quote!(#SHADOWED)));
    quote!(#comparison const _: () = if !__FKS_AS_ASSUMED { #panic };)
}

/// The constants of the texts that rustc gives to `keys`, and of whether the table holds the same.
fn compare(krate: &TokenStream, keys: &[&WrittenKey]) -> TokenStream {
    let (mut expressions, mut assumed) = (Vec::new(), Vec::new());
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    for key in keys {
        let Some(Component::Text(text)) = key.component() else {
            unreachable!("these keys are strings")
        };
        forwarded::append(&key.tokens, &mut expressions);
        expressions.push(comma.clone());
        assumed.extend_from_slice(text);
        assumed.push(0xFF);
    }
    let (expressions, assumed) = (stream(expressions), Literal::byte_string(&assumed));
    quote! {
        const __FKS_TEXTS: &[&::core::primitive::str] = &[#expressions];
        const __FKS_AS_ASSUMED: ::core::primitive::bool = #krate::__private::are_texts(__FKS_TEXTS, #assumed);
    }
}
