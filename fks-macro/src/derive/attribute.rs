//! `#[fks(..)]`, which the derives share. Neither can see whether the other is there.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

use crate::diagnostic::Diagnostic;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::tokens::{contents, is_punct, is_word, stream, unwrapped};
use crate::syntax::{options, scan};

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
                "crate, rename_all, serialize_all, serde, prefix, suffix, conversions, error, \
                 error_with, const_from_name, no_display, no_from_str, ignore_ascii_case, \
                 ignore_case, ordered, compact, seed, textbook, family, link_section"
            }
            Self::Variant => "rename, alias, skip, other",
        }
    }
}

/// `name` or `name = value`.
pub struct WrittenOption {
    pub name: String,
    pub tokens: Vec<TokenTree>,
}

impl WrittenOption {
    fn known_in(self, place: Place) -> Result<Self, Diagnostic> {
        let (Self { name, tokens }, known) = (&self, place.options());
        if known.split(", ").any(|known| known == name) {
            return Ok(self);
        }
        let place = match place {
            Place::Struct => "a struct",
            Place::Enum => "an enum",
            Place::Variant => "a variant",
        };
        Err(Diagnostic::shared(tokens, &format!("unknown option `{name}`: {place} takes {known}")))
    }

    /// An error at this option, whose message starts with its name.
    pub fn fault(&self, cause: &str) -> Diagnostic {
        Diagnostic::at(&self.tokens, &format!("option `{}` {cause}", self.name))
    }

    /// Refuses a value.
    pub fn flag(&self) -> Result<(), Diagnostic> {
        options::stands_alone(&self.name, &self.tokens[1..])
            .map_err(|message| Diagnostic::at(&self.tokens, &message))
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
            [name, TokenTree::Group(inside)] if is_word(name, "fks") => {
                options.extend(list(inside).into_iter().map(|option| option.known_in(place)));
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

/// The options of every `#[tool(..)]` among `attributes`, which are that tool's to check.
pub fn of_tool(tool: &str, attributes: &[Group]) -> Vec<WrittenOption> {
    let options = |attribute| match &contents(attribute)[..] {
        [name, TokenTree::Group(inside)] if is_word(name, tool) => list(inside),
        _ => Vec::new(),
    };
    attributes.iter().flat_map(options).collect()
}

/// The options between `brackets`.
pub fn list(brackets: &Group) -> Vec<WrittenOption> {
    let (inside, mut options) = (contents(brackets), Vec::new());
    let mut cursor = TokenCursor { rest: &inside };
    while !cursor.rest.is_empty() {
        let start = cursor.rest;
        // A comma in `Error<A, B>`, in `f::<A, B>` or in `|a, b|` ends no option.
        let mut value = TokenCursor { rest: options::value(&start[1..]) };
        let is_whole = match &start[0] {
            _ if value.rest.is_empty() => false,
            name if is_word(name, "error") => value.skip_type().is_some(),
            _ => scan::expression_len(value.rest).map(|len| value.take(len)).is_some(),
        };
        if is_whole {
            cursor = value;
        }
        cursor.take(cursor.rest.iter().take_while(|token| !is_punct(token, ',')).count());
        let tokens = unwrapped(&start[..start.len() - cursor.rest.len()]);
        if let Some(name) = tokens.first().map(TokenTree::to_string) {
            options.push(WrittenOption { name, tokens });
        }
        cursor.next();
    }
    options
}
