//! Code that holds keys against their declared type, which a macro cannot see.
//!
//! A table is built from each key's own value. If the declared type gives it another, as `u8` does to
//! `300` or to `!0`, the table would miss the key, so the build fails. rustc's lint on literals is not
//! enough: it can be allowed, and is in every dependency.

use fks_build::__private::Component;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::codegen::lists::{self, Taken};
use crate::diagnostic::{panic_at, show};
use crate::keys::inferred::{Inferred, Survey};
use crate::keys::literal::LiteralKey;
use crate::keys::untyped::{self, UntypedArray};
use crate::keys::written::{KeyForm, WrittenKey};
use crate::syntax::tokens::is_punct;

const CHANGES: &str =
    "has a different value in the declared key type: give its literals that type's suffix";

/// The variable whose key type is the declared one.
pub fn handle() -> Ident {
    Ident::new("__fks_handle", Span::mixed_site())
}

/// Writes the statements that check keys against the key type of [`handle`].
pub struct Checker<'a> {
    pub krate: &'a TokenStream,
    pub is_map: bool,
    /// Whether the table can have a declared type, which that of a `match` cannot.
    pub is_declared: bool,
    /// Whether every key is listed afterwards, which checks its type.
    pub lists_keys: bool,
}

impl Checker<'_> {
    pub fn check(&self, keys: &[WrittenKey], survey: &Survey) -> TokenStream {
        let (krate, handle) = (self.krate, handle());
        if self.is_declared && survey.key_type.is_str() && survey.constant.is_none() {
            let at = Span::call_site().located_at(keys[0].tokens[0].span());
            let strings = Ident::new("__fks_are_strings", at);
            return quote!(#krate::__private::Handle::literals(&#handle).#strings(););
        }
        let (mut patterns, mut expressions, mut checks) = (Vec::new(), Vec::new(), Vec::new());
        let mut code = TokenStream::new();
        for &witness in &survey.witnesses {
            let key = &keys[witness];
            if let KeyForm::Spread = key.form {
                code.extend(self.spread(key));
            } else if !(self.lists_keys && is_path(key)) {
                patterns.push(self.pattern(key, &survey.key_type, &mut checks));
                expressions.push(key.expression());
            }
        }
        let typed = self.typed(quote!([#(#expressions),*]));
        code.extend(match checks.is_empty() {
            true => quote!(let _ = #typed;),
            false => quote!(let [#(#patterns),*] = #typed; #(#checks)*),
        });
        code
    }

    /// The array `keys`, with elements of the declared type.
    fn typed(&self, keys: TokenStream) -> TokenStream {
        let (krate, handle) = (self.krate, handle());
        quote!(#krate::__private::Handle::typed(&#handle, #keys))
    }

    fn spread(&self, list: &WrittenKey) -> TokenStream {
        let krate = self.krate;
        let own = lists::spread(krate, list, Taken::keys(self.is_map));
        let typed = self.typed(own.clone());
        if is_path(list) {
            return quote!(let _ = #typed;);
        }
        let message = format!("a key of `{}` {CHANGES}", show(&list.tokens));
        let panic = panic_at(&list.tokens, quote!(#message));
        quote! {
            let () = if !#krate::__private::constants::same_keys(&#typed, &#own) { #panic };
        }
    }

    /// A pattern that binds each field of `key` that needs a check.
    fn pattern(
        &self,
        key: &WrittenKey,
        of: &Inferred,
        checks: &mut Vec<TokenStream>,
    ) -> TokenStream {
        const TOO_WIDE: &str = "does not fit the declared key type: use a wider type";
        let (krate, typed) =
            (self.krate, format_ident!("__fks_{}", checks.len(), span = Span::mixed_site()));
        // For an array of integers without a type, whether it is borrowed.
        let (cause, array) = match &key.form {
            KeyForm::Tuple(fields) => {
                let mut patterns = Vec::new();
                for (field, of) in fields.iter().zip(&of.fields) {
                    patterns.push(self.pattern(field, of, checks));
                }
                return quote!((#(#patterns,)*));
            }
            KeyForm::Literal(LiteralKey::Integer(_)) => (TOO_WIDE, None),
            KeyForm::List(list) => (TOO_WIDE, Some(list.is_borrowed)),
            KeyForm::Constant if !is_path(key) => {
                (CHANGES, UntypedArray::parse(&key.tokens).map(|array| array.is_borrowed))
            }
            _ => return quote!(_),
        };
        if let (Some(is_borrowed), true) = (array, self.is_declared && !of.is_wide) {
            let borrow = (!is_borrowed).then(|| quote!(&));
            checks.push(quote!(#krate::__private::elements(#borrow #typed).__fks_are_small();));
        }
        let message = format!("key `{}` {cause}", key.name());
        let (panic, own) = (panic_at(&key.tokens, quote!(#message)), own_value(krate, key));
        // A number past `i128::MAX` has the bits of a negative one, so its sign is checked too.
        let huge = huge_numbers(key, &typed);
        let is_same = quote!(#krate::__private::constants::same_key(&#typed, &#own));
        checks.push(quote!(if !#is_same #(|| #huge < 1)* { #panic }));
        quote!(#typed)
    }
}

/// The value that a table is built from, which does not depend on the declared type.
///
/// rustc would make an integer without a suffix an `i32`, so it is evaluated as an `i128`.
pub fn own_value(krate: &TokenStream, leaf: &WrittenKey) -> TokenStream {
    let expression = leaf.expression();
    let (array, is_borrowed, from) = match (&leaf.form, leaf.component()) {
        (_, Some(Component::Integer(value))) => return quote!(#value),
        (KeyForm::List(list), _) => {
            let elements = list.elements.iter().map(|element| own_value(krate, element));
            (quote!([#(#elements),*]), list.is_borrowed, quote!(wide))
        }
        (KeyForm::Constant, _) if untyped::is_integer(&leaf.tokens) => {
            return quote!(::core::convert::identity::<::core::primitive::i128>(#expression));
        }
        _ => match UntypedArray::parse(&leaf.tokens) {
            // Elements are bytes unless they show otherwise, so `[!0; 2]` is `[255, 255]`.
            Some(UntypedArray { brackets, is_borrowed, is_small, wraps }) => {
                let from = if is_small && wraps { quote!(widened) } else { quote!(wide) };
                (quote!(#brackets), is_borrowed, from)
            }
            None => return quote!((#expression)),
        },
    };
    let borrow = is_borrowed.then(|| quote!(&));
    quote!(#borrow #krate::__private::constants::#from(#array))
}

/// Where the variable `typed` has the literals of `key` that are past `i128::MAX`.
fn huge_numbers(key: &WrittenKey, typed: &Ident) -> Vec<TokenStream> {
    let is_huge = |key: &WrittenKey| matches!(key.form, KeyForm::Literal(LiteralKey::Integer(integer)) if integer.huge);
    match &key.form {
        KeyForm::List(list) => {
            let indices = (0..list.elements.len()).filter(|&i| is_huge(&list.elements[i]));
            indices.map(|i| quote!(#typed[#i])).collect()
        }
        _ => Vec::from_iter(is_huge(key).then(|| quote!(#typed))),
    }
}

/// Whether `key` is a path, which has a type of its own.
fn is_path(key: &WrittenKey) -> bool {
    matches!(key.form, KeyForm::Constant | KeyForm::Spread)
        && key
            .tokens
            .iter()
            .all(|token| matches!(token, TokenTree::Ident(_)) || is_punct(token, ':'))
}
