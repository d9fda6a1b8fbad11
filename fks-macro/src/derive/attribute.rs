//! `#[fks(..)]`, which the derives share. Neither can see whether the other is there.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

use crate::diagnostic::Diagnostic;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::options;
use crate::syntax::tokens::{contents, is_punct, is_word, stream, unwrapped};

/// What an attribute stands on.
#[derive(Clone, Copy)]
pub enum Place {
    Struct,
    Enum,
    Variant,
}

impl Place {
    fn options(self) -> &'static str {
        match self {
            Self::Struct => "crate",
            Self::Enum => {
                "crate, rename_all, no_display, no_from_str, ignore_ascii_case, ignore_case, \
                 ordered, compact, seed, textbook, family, link_section"
            }
            Self::Variant => "rename, alias",
        }
    }
}

/// `name` or `name = value`, with a name that is known in its place.
pub struct WrittenOption {
    pub name: String,
    pub tokens: Vec<TokenTree>,
}

impl WrittenOption {
    fn parse(tokens: Vec<TokenTree>, place: Place) -> Result<Self, Diagnostic> {
        let (name, known) = (tokens[0].to_string(), place.options());
        if known.split(", ").any(|known| known == name) {
            return Ok(Self { name, tokens });
        }
        let place = match place {
            Place::Struct => "a struct",
            Place::Enum => "an enum",
            Place::Variant => "a variant",
        };
        Err(Diagnostic::shared(&tokens, &format!("unknown option `{name}`: {place} takes {known}")))
    }

    pub fn value(&self) -> Vec<TokenTree> {
        unwrapped(options::value(&self.tokens[1..]))
    }

    /// The value, if it is a string literal.
    pub fn string(&self) -> Option<String> {
        let [TokenTree::Literal(literal)] = &self.value()[..] else { return None };
        let Lit::Str(text) = Lit::new(literal.clone()) else { return None };
        Some(text.value())
    }

    /// The value of `crate = path`.
    pub fn path(&self) -> Result<TokenStream, Diagnostic> {
        let path = match &self.value()[..] {
            [] | [TokenTree::Literal(_), ..] => self.string().and_then(|path| path.parse().ok()),
            path => Some(stream(path.to_vec())),
        };
        let message = "option `crate` takes the path of `fks`: write `#[fks(crate = path)]`";
        path.ok_or_else(|| Diagnostic::shared(&self.tokens, message))
    }
}

/// A derive has no `$crate`, so this is the path of `fks` unless the option `crate` gives another.
pub fn usual_path() -> TokenStream {
    quote!(::fks)
}

/// The options of every `#[fks(..)]` among `attributes`.
pub fn options(attributes: &[Group], place: Place) -> Vec<Result<WrittenOption, Diagnostic>> {
    let mut options = Vec::new();
    for attribute in attributes {
        match &contents(attribute)[..] {
            [name, TokenTree::Group(list)] if is_word(name, "fks") => {
                let list = contents(list);
                let each = list.split(|token| is_punct(token, ',')).map(unwrapped);
                let each = each.filter(|tokens| !tokens.is_empty());
                options.extend(each.map(|tokens| WrittenOption::parse(tokens, place)));
            }
            tokens @ [name, rest @ ..]
                if is_word(name, "fks") && !(TokenCursor { rest }).sees("::") =>
            {
                let message = "expected options in parentheses: write `#[fks(option)]`";
                options.push(Err(Diagnostic::shared(tokens, message)));
            }
            _ => {}
        }
    }
    options
}
