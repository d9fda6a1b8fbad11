//! Code that has the compiler evaluate the keys that are not literals.

use fks_build::__private::{ConstantKeys, Container, Draws, MAX_CONSTANT_KEYS, Options};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::codegen::lists::{self, Taken};
use crate::codegen::sink::TokenSink;
use crate::codegen::typed;
use crate::diagnostic::{Diagnostic, first_occurrence_at, panic_at, show};
use crate::keys::written::{KeyForm, Origin, WrittenKey};
use crate::syntax::tokens::{stream, trees};

/// Random bytes are handed over before a constant's length is known, and two families need more of
/// them for a longer key.
const CONSTANT_KEY_LEN: usize = 128;

/// Keys whose construction is left to the compiler. The fields are those of [`ConstantKeys`].
pub struct Deferred<'a> {
    options: &'a Options,
    len: usize,
    listed: Vec<TokenTree>,
    names: Vec<TokenTree>,
    random: Option<([TokenTree; 1], Vec<TokenTree>)>,
    report: Vec<TokenTree>,
}

impl<'a> Deferred<'a> {
    /// Key number `first` is the first that only the compiler can evaluate.
    pub fn new(
        krate: &TokenStream,
        keys: &[WrittenKey],
        first: usize,
        entry_of: &[u32],
        options: &'a Options,
    ) -> Result<Self, Diagnostic> {
        let (first, len) = (&keys[first].tokens, keys.len());
        if let Some(cause) = Self::obstacle(len, options) {
            let message = format!("key `{}` is not a literal, {cause}", show(first));
            return Err(Diagnostic::at(first, &message));
        }
        let is_alternative = |number: usize| {
            number > 0 && entry_of.get(number).is_some_and(|&entry| entry == entry_of[number - 1])
        };
        let is_map = options.container == Container::Map;
        let (mut listed, mut firsts, mut number) = (Vec::new(), Vec::new(), 0);
        for run in
            keys.chunk_by(|a, b| a.origin == b.origin && matches!(a.origin, Origin::Range { .. }))
        {
            listed.append(&mut trees(match run {
                [key] => listing(krate, key, is_alternative(number), is_map),
                range => range_listing(krate, range, is_alternative(number)),
            }));
            firsts.push(&run[0]);
            number += run.len();
        }
        let names = firsts.iter().map(|key| Literal::string(&key.name()).into()).collect();
        Ok(Self { listed, names, report: trees(report(&firsts)), ..Self::blank(len, options) })
    }

    /// `list` is a `Listed` of up to `len` texts, which are their own names.
    pub fn of_texts(list: TokenStream, len: usize, options: &'a Options) -> Self {
        let panic = panic_at(&[], quote!(__FKS_EVALUATED.message()));
        let report = trees(quote!({ if !__FKS_EVALUATED.message().is_empty() { #panic } }));
        Self { listed: trees(quote!({ #list })), report, ..Self::blank(len, options) }
    }

    /// What does not depend on the keys, but for their number.
    fn blank(len: usize, options: &'a Options) -> Self {
        let request = options.resolve(len);
        let random = (!Draws::are_usual(options.seed, &request)).then(|| {
            let draws = Draws::new(options.seed, &request, CONSTANT_KEY_LEN);
            let literal = |bytes: &Vec<u8>| Literal::byte_string(bytes).into();
            ([literal(&draws.seeds)], draws.functions.iter().map(literal).collect())
        });
        Self { options, len, listed: vec![], names: vec![], random, report: vec![] }
    }

    /// Why the compiler cannot build a table of `len` keys, as the end of a message.
    pub fn obstacle(len: usize, options: &Options) -> Option<String> {
        if options.ignore_case {
            return Some("which `ignore_case` needs: use a literal, or `ignore_ascii_case`".into());
        }
        (len > MAX_CONSTANT_KEYS).then(|| {
            format!(
                "which limits a table to {MAX_CONSTANT_KEYS} keys: use literals, or `fks-build`"
            )
        })
    }

    /// An expression for the bare handle of keys that are no tuples, and that need no check.
    pub fn handle(&self, krate: &TokenStream) -> TokenStream {
        let mut sink = TokenSink::default();
        self.keys(false).write(&trees(krate.clone()), &mut sink);
        let (keys, handle) = (stream(sink.tokens), typed::handle());
        let section = self.options.link_section.as_deref().map(Literal::string);
        quote!(#krate::__private::table!(@keys { #keys } { |#handle| } #section))
    }

    pub fn keys(&self, tuples: bool) -> ConstantKeys<'_, [TokenTree]> {
        ConstantKeys {
            request: self.options.resolve(self.len),
            tuples,
            map: self.options.container == Container::Map,
            listed: each(&self.listed),
            names: each(&self.names),
            random: self.random.as_ref().map(|(seeds, functions)| (&seeds[..], each(functions))),
            report: &self.report,
        }
    }
}

/// Each token as an expression of its own.
fn each(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    tokens.chunks(1).collect()
}

/// The `Listed` of `key`. It is an item of its own, because the time that rustc takes to check one
/// grows faster than its size.
fn listing(krate: &TokenStream, key: &WrittenKey, alternative: bool, is_map: bool) -> TokenStream {
    let listed = quote!(#krate::__private::constants::Listed);
    if let KeyForm::Spread = key.form {
        let keys = lists::spread(krate, key, Taken::keys(is_map));
        return quote!({ #listed::keys(const { &#keys }) });
    }
    let mut pieces = TokenStream::new();
    key.for_each_leaf(&mut |leaf| {
        let value = typed::own_value(krate, leaf);
        // A type that cannot be a key is reported at the argument.
        let argument =
            quote_spanned!(Span::call_site().located_at(leaf.tokens[0].span())=> const { &#value });
        pieces.extend(quote!(#krate::__private::constants::piece(#argument),));
    });
    quote!({
        const __FKS_PIECES: &[#krate::__private::Reflected<'static>] = &[#pieces];
        #listed::key(__FKS_PIECES, #alternative)
    })
}

/// One `Listed` for all keys of a range, which have one value and one place in the source.
fn range_listing(krate: &TokenStream, keys: &[WrittenKey], alternative: bool) -> TokenStream {
    let values = keys.iter().map(|key| typed::own_value(krate, key));
    let names = keys.iter().map(WrittenKey::name);
    let mut alternatives = vec![1; keys.len()];
    alternatives[0] = alternative.into();
    let alternatives = Literal::byte_string(&alternatives);
    quote!({ #krate::__private::constants::Listed::run(&[#(#values),*], &[#(#names),*], #alternatives) })
}

/// A block that fails at the key that the construction found at fault, and at its first occurrence.
fn report(keys: &[&WrittenKey]) -> TokenStream {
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
