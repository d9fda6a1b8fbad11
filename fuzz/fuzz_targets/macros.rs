//! Any tokens expand to code or to an error, and never to a panic.

#![no_main]

use arbitrary::Arbitrary;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

// A procedural macro cannot be linked as a library, so its modules are compiled in.
#[path = "../../fks-macro/src"]
#[allow(dead_code)]
mod source {
    pub mod codegen;
    pub mod derive;
    pub mod diagnostic;
    pub mod expand;
    pub mod keys;
    pub mod syntax;
}
use source::*;

/// Whole tokens, so that most inputs get past the lexer.
const WORDS: &str = r#", , , => => | - & * < > :: << ! # = ; . .. _ as A b true 0 1 255 256 1u8 1i128 0x10 1.5 1e9
    170141183460469231731687303715884105728 'a' b'a' "a" "A" "" "\u{df}" b"a" r"a" c"a" #[cfg(a)] #![ordered]
    #![compact] #![textbook] #![ignore_case] #![ignore_ascii_case] #![family="linear"] #![seed=1] #![threads=1]
    #![false_positive_rate=0.5] #![value_type=T] enum struct pub if else match for in let loop
    return break move ref mut -> ? @ + #[allow(a)] #[fks(crate=a)] ..= 'z' stringify! concat!
    #[fks(rename="a")] #[fks(alias="A")] #[fks(rename_all="camelCase",ignore_ascii_case)] #[fks(no_display)]"#;

#[derive(Arbitrary, Debug)]
enum Piece<'a> {
    Word(u8),
    Words([u8; 3]),
    Text(&'a str),
    Group(u8, Vec<Piece<'a>>),
}

fn tokens(piece: &Piece<'_>) -> TokenStream {
    let words: Vec<_> = WORDS.split_whitespace().collect();
    match piece {
        Piece::Word(n) => words[usize::from(*n) % words.len()].parse().unwrap(),
        Piece::Words(numbers) => numbers.iter().map(|&n| tokens(&Piece::Word(n))).collect(),
        Piece::Text(text) => text.parse().unwrap_or_default(),
        Piece::Group(n, inside) => {
            let all =
                [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace, Delimiter::None];
            TokenTree::from(Group::new(
                all[usize::from(n % 4)],
                inside.iter().map(tokens).collect(),
            ))
            .into()
        }
    }
}

libfuzzer_sys::fuzz_target!(|pieces: Vec<Piece<'_>>| {
    let body: TokenStream = pieces.iter().map(tokens).collect();
    for input in [
        quote!(Set fks { #body }),
        quote!(Map fks { #body }),
        quote!(KeylessMap fks { #body }),
        quote!(Filter fks { #body } [_0]),
        quote!(Match fks { #body }),
        quote!(Match fks { match a { #body _ => 0 } } [_0]),
        quote!(ConstKey fks { #body }),
    ] {
        assert!(!expand::expand(input).is_empty());
    }
    for item in [quote!(enum A { #body }), quote!(#body enum A { B, C }), body] {
        assert!(!derive::key(item.clone()).is_empty() && !derive::names(item).is_empty());
    }
});
