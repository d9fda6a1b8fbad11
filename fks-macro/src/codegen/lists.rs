//! Arrays of a table's keys or values, into which lists may be spread.

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::keys::written::WrittenKey;
use crate::syntax::tokens::group;

/// What is taken from each element of a list.
#[derive(Clone, Copy)]
pub enum Taken {
    Whole,
    Key,
    Value,
}

impl Taken {
    pub fn keys(is_map: bool) -> Self {
        if is_map { Self::Key } else { Self::Whole }
    }
}

/// The array of what is `taken` from `list`.
pub fn spread(krate: &TokenStream, list: &WrittenKey, taken: Taken) -> TokenStream {
    let (variable, spread) = (Ident::new("__fks_list", Span::mixed_site()), open(krate, list));
    let (at, len) = (Span::call_site().located_at(list.tokens[0].span()), count(krate, list));
    let of = quote!(#krate::__private::constants::Spread);
    let array = match taken {
        Taken::Whole => quote_spanned!(at=> #of::items::<_, { #len }>(&#variable)),
        Taken::Key => quote_spanned!(at=> #of::keys::<_, _, { #len }>(&#variable)),
        // A map never drops or gives away its values, and the list's keys are read in a constant.
        Taken::Value => quote_spanned!(at=> unsafe { #of::values::<_, _, { #len }>(&#variable) }),
    };
    quote!({ let #variable = #spread; #array })
}

fn open(krate: &TokenStream, list: &WrittenKey) -> TokenStream {
    let expression = list.expression();
    quote!(#krate::__private::constants::Spread::new(#expression))
}

fn count(krate: &TokenStream, list: &WrittenKey) -> TokenStream {
    let opened = open(krate, list);
    quote!(#krate::__private::constants::Spread::count(&#opened))
}

/// An array expression that is being written.
pub struct ArrayWriter<'a> {
    krate: &'a TokenStream,
    comma: TokenTree,
    /// The elements since the last list, with their commas.
    run: Vec<TokenTree>,
    /// The number of elements outside lists.
    singles: usize,
    /// An array for each list, and for the run before it.
    pieces: Vec<TokenStream>,
    /// `+ len` for each list.
    lens: TokenStream,
}

impl<'a> ArrayWriter<'a> {
    pub fn new(krate: &'a TokenStream) -> Self {
        let comma = Punct::new(',', Spacing::Alone).into();
        Self {
            krate,
            comma,
            run: Vec::new(),
            singles: 0,
            pieces: Vec::new(),
            lens: TokenStream::new(),
        }
    }

    /// Adds the element that `write` appends.
    pub fn element(&mut self, write: &dyn Fn(&mut Vec<TokenTree>)) {
        write(&mut self.run);
        self.run.push(self.comma.clone());
        self.singles += 1;
    }

    pub fn list(&mut self, list: &WrittenKey, taken: Taken) {
        let (run, len) = (self.end_run(), count(self.krate, list));
        self.pieces.extend([quote!(#run), spread(self.krate, list, taken)]);
        self.lens.extend(quote!(+ #len));
    }

    fn end_run(&mut self) -> TokenTree {
        group(Delimiter::Bracket, std::mem::take(&mut self.run))
    }

    pub fn into_len_and_array(mut self) -> (TokenTree, TokenTree) {
        let last = self.end_run();
        let Self { krate, singles, pieces, lens, .. } = self;
        let block = |inside| Group::new(Delimiter::Brace, inside).into();
        // A list comes first to fix the type, so that the single elements can be coerced to it.
        let Some(model) = pieces.get(1) else {
            return (Literal::usize_unsuffixed(singles).into(), last);
        };
        let len: TokenTree = block(quote!(#singles #lens));
        let joined = quote!(#krate::__private::constants::Joined::<_, #len>::like(#model));
        (len, block(quote!(#joined #(.then(#pieces))* .then(#last).into_array())))
    }
}
