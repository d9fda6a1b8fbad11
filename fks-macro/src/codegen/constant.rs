//! Code that has the compiler evaluate the keys that are not literals.

use fks_build::__private::{ConstantKeys, Container, Draws, KeysClause, Options, Part};
use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::diagnostic::{Diagnostic, first_occurrence_at, panic_at, show};
use crate::keys::written::{KeyForm, WrittenKey};
use crate::syntax::tokens::{is_punct, trees};

/// The most keys in a table that the compiler's interpreter has to build.
const MAX_CONSTANT_KEYS: usize = 5_000;
/// Random bytes are handed over before a constant's length is known, and two families need more of
/// them for a longer key.
const CONSTANT_KEY_LEN: usize = 128;

/// Keys whose construction is left to the compiler. The fields are those of [`ConstantKeys`].
pub struct Deferred<'a> {
    options: &'a Options,
    len: usize,
    listed: Vec<TokenTree>,
    names: Vec<TokenTree>,
    seeds: [TokenTree; 1],
    functions: Vec<TokenTree>,
    report: Vec<TokenTree>,
}

impl<'a> Deferred<'a> {
    /// Key number `first` is the first that only the compiler can evaluate.
    pub fn new(
        krate: &TokenTree,
        keys: &[WrittenKey],
        first: usize,
        entry_of: &[u32],
        options: &'a Options,
    ) -> Result<Self, Diagnostic> {
        let (first, len) = (&keys[first].tokens, keys.len());
        let refuse = |cause: &str| {
            Err(Diagnostic::at(first, &format!("key `{}` is not a literal, {cause}", show(first))))
        };
        if options.ignore_case {
            return refuse("which `ignore_case` needs: use a literal, or `ignore_ascii_case`");
        }
        if len > MAX_CONSTANT_KEYS {
            return refuse(&format!(
                "which limits a table to {MAX_CONSTANT_KEYS} keys: use literals, or `fks-build`"
            ));
        }
        let draws = Draws::new(options.seed, &options.resolve(len), CONSTANT_KEY_LEN);
        let (mut listed, mut names, mut functions) = (Vec::new(), Vec::new(), Vec::new());
        for (number, key) in keys.iter().enumerate() {
            let alternative = number > 0
                && entry_of.get(number).is_some_and(|&entry| entry == entry_of[number - 1]);
            listed.append(&mut trees(listing(krate, key, alternative)));
            names.push(Literal::string(&show(&key.tokens)).into());
        }
        for function in &draws.functions {
            functions.push(Literal::byte_string(function).into());
        }
        let (seeds, report) = ([Literal::byte_string(&draws.seeds).into()], trees(report(keys)));
        Ok(Self { options, len, listed, names, seeds, functions, report })
    }

    pub fn clause(&self, tuples: bool) -> KeysClause<'_, [TokenTree]> {
        KeysClause::Constant(ConstantKeys {
            request: self.options.resolve(self.len),
            tuples,
            map: self.options.container == Container::Map,
            listed: each(&self.listed),
            names: each(&self.names),
            seeds: &self.seeds,
            functions: each(&self.functions),
            report: &self.report,
        })
    }
}

/// Each token as an expression of its own.
fn each(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    tokens.chunks(1).collect()
}

/// The `Listed` of `key`. It is an item of its own, because the time that rustc takes to check one
/// grows faster than its size.
fn listing(krate: &TokenTree, key: &WrittenKey, alternative: bool) -> TokenStream {
    let mut pieces = TokenStream::new();
    key.for_each_leaf(&mut |leaf| {
        let value = own_value(leaf);
        // A type that cannot be a key is reported at the argument.
        let argument =
            quote_spanned!(Span::call_site().located_at(leaf.tokens[0].span())=> const { &#value });
        pieces.extend(quote!(#krate::__private::constants::piece(#argument),));
    });
    let listed = quote!(#krate::__private::constants::Listed);
    quote!({
        const __FKS_PIECES: &[#krate::__private::Reflected<'static>] = &[#pieces];
        #listed::key(__FKS_PIECES, #alternative)
    })
}

/// The value that a table is built from, which does not depend on the declared type.
pub fn own_value(leaf: &WrittenKey) -> TokenStream {
    let expression = leaf.expression();
    match &leaf.form {
        KeyForm::Literal(literal) => match literal.part() {
            Part::Integer(value) => quote!(#value),
            _ => quote!((#expression)),
        },
        _ if is_untyped(&leaf.tokens, MAX_DEPTH) => {
            quote!(::core::convert::identity::<i128>(#expression))
        }
        _ => match untyped_bytes(&leaf.tokens) {
            Some(array) => quote!(::core::convert::identity::<&[u8]>(&#array)),
            None => quote!((#expression)),
        },
    }
}

/// A block that fails at the key that the construction found at fault, and at its first occurrence.
fn report(keys: &[WrittenKey]) -> TokenStream {
    let (mut panics, mut calls) = (TokenStream::new(), TokenStream::new());
    for (number, key) in keys.iter().enumerate() {
        let panic = panic_at(&key.tokens, quote!(__FKS_EVALUATED.message()));
        let call = first_occurrence_at(&key.tokens);
        panics.extend(quote!(#number => #panic,));
        calls.extend(quote!(#number => #call,));
    }
    quote!({
        const fn first_occurrence() {
            match __FKS_EVALUATED.blamed()[0] { #panics _ => {} }
        }
        match __FKS_EVALUATED.blamed()[1] { #calls _ => {} }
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
                && is_untyped(&trees(group.stream()), depth - 1)
        }
    })
}

/// The array in `tokens`, if it holds arithmetic without a suffix that could be on bytes, and would
/// then have another result than rustc's `i32` gives it: `[!0; 2]` or `&[3 << 7]`.
fn untyped_bytes(tokens: &[TokenTree]) -> Option<TokenTree> {
    let array = match tokens {
        [borrow, rest @ ..] if is_punct(borrow, '&') => return untyped_bytes(rest),
        [TokenTree::Group(group)] => group,
        _ => return None,
    };
    let inside = trees(array.stream());
    match array.delimiter() {
        Delimiter::Bracket => {}
        Delimiter::Brace => return None,
        _ => return untyped_bytes(&inside),
    }
    let elements = inside.split(|token| is_punct(token, ';')).next()?;
    let mut drops_bits = false;
    let are_bytes = (elements.split(|token| is_punct(token, ',')))
        .all(|element| is_untyped(element, MAX_DEPTH) && fits_bytes(element, &mut drops_bits));
    (are_bytes && drops_bits).then(|| array.clone().into())
}

/// Whether `u8` takes each literal and shift in `tokens`. Notes an operator that depends on the width.
fn fits_bytes(tokens: &[TokenTree], drops_bits: &mut bool) -> bool {
    tokens.iter().enumerate().all(|(i, token)| match token {
        TokenTree::Group(group) => fits_bytes(&trees(group.stream()), drops_bits),
        TokenTree::Literal(literal) => {
            let limit = if i > 0 && is_punct(&tokens[i - 1], '<') { 7 } else { u8::MAX };
            matches!(syn::Lit::new(literal.clone()), syn::Lit::Int(integer)
                if integer.base10_parse().is_ok_and(|value: u8| value <= limit))
        }
        _ => {
            *drops_bits |= is_punct(token, '!') || is_punct(token, '<');
            i > 0 || !is_punct(token, '-')
        }
    })
}
