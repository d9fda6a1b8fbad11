//! Reads the item under a derive, which rustc has already parsed.

use proc_macro2::{Group, Ident, TokenTree};

use crate::syntax::cursor::TokenCursor;
use crate::syntax::entries;
use crate::syntax::tokens::{is_word, trees};

pub struct WrittenItem<'a> {
    /// The brackets of each `#[...]`.
    pub attributes: Vec<&'a Group>,
    pub name: &'a Ident,
    /// What stands between `<` and `>`.
    pub generics: &'a [TokenTree],
    /// `None` unless the item is an enum.
    pub variants: Option<Vec<WrittenVariant>>,
}

pub struct WrittenVariant {
    pub name: Ident,
    pub has_fields: bool,
}

pub fn parse(tokens: &[TokenTree]) -> Option<WrittenItem<'_>> {
    let (mut cursor, mut attributes) = (TokenCursor { rest: tokens }, Vec::new());
    while let Some(attribute) = cursor.eat_attribute() {
        attributes.push(attribute);
    }
    let is_enum = is_word(past_visibility(&mut cursor)?, "enum");
    let TokenTree::Ident(name) = cursor.next()? else { return None };
    let after_name = cursor.rest;
    cursor.skip_angles()?;
    let generics = match &after_name[..after_name.len() - cursor.rest.len()] {
        [_, generics @ .., _] => generics,
        _ => &[],
    };
    let variants = match cursor.rest.last()? {
        TokenTree::Group(body) if is_enum => Some(variants(&trees(body.stream()))),
        _ => None,
    };
    Some(WrittenItem { attributes, name, generics, variants })
}

/// Takes any attributes and visibility, and the word after them.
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
    while let Some(TokenTree::Ident(name)) = past_visibility(&mut cursor) {
        let has_fields = matches!(cursor.rest, [TokenTree::Group(_), ..]);
        variants.push(WrittenVariant { name: name.clone(), has_fields });
        cursor.take(has_fields.into());
        cursor.eat("=");
        entries::expression(&mut cursor);
    }
    variants
}
