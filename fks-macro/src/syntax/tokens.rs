//! Questions about one token, and the ways between a stream and a list.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

pub fn trees(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub fn stream(trees: Vec<TokenTree>) -> TokenStream {
    trees.into_iter().collect()
}

pub fn group(delimiter: Delimiter, inside: Vec<TokenTree>) -> TokenTree {
    Group::new(delimiter, stream(inside)).into()
}

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// `tokens` without the invisible delimiters that enclose all of them, as they do a fragment that
/// `macro_rules!` passed on.
pub fn unwrapped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    loop {
        match &tokens[..] {
            [TokenTree::Group(fragment)] if fragment.delimiter() == Delimiter::None => {
                tokens = trees(fragment.stream());
            }
            _ => return tokens,
        }
    }
}

/// What is between the brackets of `group`, [unwrapped].
pub fn contents(group: &Group) -> Vec<TokenTree> {
    unwrapped(&trees(group.stream()))
}
