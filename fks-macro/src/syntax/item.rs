//! Reads the item under a derive, which rustc has already parsed.

use proc_macro2::{Delimiter, Group, Ident, Literal, TokenStream, TokenTree};

use crate::syntax::cursor::TokenCursor;
use crate::syntax::entries;
use crate::syntax::tokens::{contents, is_word, stream, trees};

pub struct WrittenItem<'a> {
    /// The brackets of each `#[...]`.
    pub attributes: Vec<Group>,
    pub name: &'a Ident,
    pub parameters: Vec<WrittenParameter>,
    /// Those of the `where` clause.
    pub predicates: Vec<TokenStream>,
    pub body: Body,
}

pub struct WrittenParameter {
    pub kind: ParameterKind,
    pub name: TokenStream,
    /// With its bounds, and without its default.
    pub declaration: TokenStream,
}

pub enum ParameterKind {
    Lifetime,
    Type,
    Const,
}

pub enum Body {
    Enum(Vec<WrittenVariant>),
    Struct(Vec<WrittenField>),
}

pub struct WrittenVariant {
    /// The brackets of each `#[...]`.
    pub attributes: Vec<Group>,
    pub name: Ident,
    /// `None` if it has no brackets.
    pub fields: Option<Vec<WrittenField>>,
}

pub struct WrittenField {
    pub attributes: Vec<Group>,
    /// A number, in a tuple struct.
    pub name: TokenTree,
    pub of: TokenStream,
}

/// `None` for a union.
pub fn parse(tokens: &[TokenTree]) -> Option<WrittenItem<'_>> {
    let mut cursor = TokenCursor { rest: tokens };
    let attributes = attributes(&mut cursor);
    let keyword = past_visibility(&mut cursor)?.to_string();
    let TokenTree::Ident(name) = cursor.next()? else { return None };
    let (after_name, mut parameters, mut predicates) = (cursor.rest, Vec::new(), Vec::new());
    cursor.skip_angles()?;
    if let [_, generics @ .., _] = &after_name[..after_name.len() - cursor.rest.len()] {
        for tokens in split(generics, ",") {
            parameters.push(parameter(tokens)?);
        }
    }
    let (inside, is_named, clause) = match cursor.rest {
        [clause @ .., TokenTree::Group(braces)] => (trees(braces.stream()), true, clause),
        [TokenTree::Group(fields), clause @ .., _] => (trees(fields.stream()), false, clause),
        _ => (Vec::new(), false, &[][..]),
    };
    for predicate in split(clause.get(1..).unwrap_or_default(), ",") {
        predicates.push(stream(predicate.to_vec()));
    }
    let body = match &*keyword {
        "enum" => Body::Enum(variants(&inside)),
        "struct" => Body::Struct(fields(&inside, is_named)?),
        _ => return None,
    };
    Some(WrittenItem { attributes, name, parameters, predicates, body })
}

fn attributes(cursor: &mut TokenCursor<'_>) -> Vec<Group> {
    std::iter::from_fn(|| cursor.eat_attribute()).cloned().collect()
}

/// Splits types and bounds at each `separator` that no `<` and `>` enclose.
fn split<'a>(rest: &'a [TokenTree], separator: &str) -> Vec<&'a [TokenTree]> {
    let (mut cursor, mut pieces) = (TokenCursor { rest }, Vec::new());
    while !cursor.rest.is_empty() {
        let start = cursor.rest;
        while !cursor.rest.is_empty() && !cursor.sees(separator) {
            if cursor.sees("<") {
                cursor.skip_angles();
            } else {
                cursor.next();
            }
        }
        pieces.push(&start[..start.len() - cursor.rest.len()]);
        cursor.next();
    }
    pieces
}

fn parameter(tokens: &[TokenTree]) -> Option<WrittenParameter> {
    let mut cursor = TokenCursor { rest: split(tokens, "=").first()? };
    while cursor.eat_attribute().is_some() {}
    let declaration = cursor.rest;
    let (kind, name) = if cursor.eat_lifetime() {
        (ParameterKind::Lifetime, &declaration[..declaration.len() - cursor.rest.len()])
    } else if cursor.eat_word("const") {
        (ParameterKind::Const, cursor.rest.get(..1)?)
    } else {
        (ParameterKind::Type, cursor.rest.get(..1)?)
    };
    let (name, declaration) = (stream(name.to_vec()), stream(declaration.to_vec()));
    Some(WrittenParameter { kind, name, declaration })
}

fn fields(tokens: &[TokenTree], is_named: bool) -> Option<Vec<WrittenField>> {
    let mut fields = Vec::new();
    for rest in split(tokens, ",") {
        let mut cursor = TokenCursor { rest };
        let attributes = attributes(&mut cursor);
        let name = if is_named {
            let name = past_visibility(&mut cursor)?.clone();
            cursor.next();
            name
        } else {
            skip_visibility(&mut cursor);
            Literal::usize_unsuffixed(fields.len()).into()
        };
        fields.push(WrittenField { attributes, name, of: stream(cursor.rest.to_vec()) });
    }
    Some(fields)
}

/// Takes any visibility before a type. In `pub (u8, u8)`, the parentheses are the type.
fn skip_visibility(cursor: &mut TokenCursor<'_>) {
    let is_public = cursor.eat_word("pub");
    if let [TokenTree::Group(group), _, ..] = cursor.rest {
        let is_forwarded = group.delimiter() == Delimiter::None
            && contents(group).first().is_none_or(|word| is_word(word, "pub"));
        cursor.take(
            (is_forwarded || is_public && group.delimiter() == Delimiter::Parenthesis).into(),
        );
    }
}

/// Takes any visibility, and the word after it.
fn past_visibility<'a>(cursor: &mut TokenCursor<'a>) -> Option<&'a TokenTree> {
    loop {
        match cursor.next()? {
            word @ TokenTree::Ident(name) if name != "pub" => return Some(word),
            _ => {}
        }
    }
}

fn variants(rest: &[TokenTree]) -> Vec<WrittenVariant> {
    let (mut cursor, mut variants) = (TokenCursor { rest }, Vec::new());
    loop {
        let attributes = attributes(&mut cursor);
        let Some(TokenTree::Ident(name)) = past_visibility(&mut cursor) else { return variants };
        let fields = match cursor.rest {
            [TokenTree::Group(brackets), ..] => {
                let is_named = brackets.delimiter() == Delimiter::Brace;
                Some(fields(&trees(brackets.stream()), is_named).unwrap_or_default())
            }
            _ => None,
        };
        cursor.take(fields.is_some().into());
        variants.push(WrittenVariant { attributes, name: name.clone(), fields });
        cursor.eat("=");
        entries::expression(&mut cursor);
    }
}
