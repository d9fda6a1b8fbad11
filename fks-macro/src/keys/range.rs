//! A range of literals, which stands for each of its keys.

use proc_macro2::{Delimiter, TokenTree};

use crate::diagnostic::Diagnostic;
use crate::keys::literal::{IntegerLiteral, LiteralKey};
use crate::keys::written::{KeyForm, Origin, WrittenKey, fault};
use crate::syntax::cursor::TokenCursor;
use crate::syntax::scan::{self, Cohesion};
use crate::syntax::tokens::{contents, is_punct};

/// The most keys that the ranges of one table stand for. Each is stored, and slows the build.
const MAX_KEYS: usize = 1 << 18;

const OPEN: &str = "is an open range: give it both ends";
const EMPTY: &str = "is an empty range: put the smaller end first, or remove it";
const NOT_LITERALS: &str = "is not a range of integer, byte or `char` literals: write both ends as literals, or list its keys with `|`";
const MIXED: &str = "has ends of different types: give both one type";

pub struct KeyRange {
    tokens: Vec<TokenTree>,
    first: LiteralKey,
    /// How many numbers it covers. Among `char`s, the surrogates are no keys.
    width: usize,
}

impl KeyRange {
    /// The range that `key` is, if any. Earlier ranges stand for `taken` keys.
    pub fn parse(key: &[TokenTree], taken: usize) -> Result<Option<Self>, Diagnostic> {
        let tokens = without_parentheses(key);
        let dots = (0..tokens.len()).find(|&at| TokenCursor { rest: &tokens[at..] }.sees(".."));
        let Some(dots) = dots.filter(|_| scan::cohesion(&tokens) == Some(Cohesion::Range)) else {
            return Ok(None);
        };
        let mut end = TokenCursor { rest: &tokens[dots + 2..] };
        if end.sees(".") {
            return Err(fault(&tokens, "has three dots: write `..=`"));
        }
        let is_inclusive = end.eat("=");
        if dots == 0 || end.rest.is_empty() {
            return Err(fault(&tokens, OPEN));
        }
        let (first, end) =
            (WrittenKey::parse(&tokens[..dots], 1)?, WrittenKey::parse(end.rest, 1)?);
        let (first, distance) =
            measure(first.form, end.form).map_err(|cause| fault(&tokens, cause))?;
        match distance.saturating_add(is_inclusive.into()) {
            0 => Err(fault(&tokens, EMPTY)),
            width if width > MAX_KEYS.saturating_sub(taken) as u128 => {
                let cause = format!(
                    "is too large, as a table's ranges hold at most {MAX_KEYS} keys: \
                     remove it, and test for the range before the lookup"
                );
                Err(fault(&tokens, &cause))
            }
            width => Ok(Some(Self { tokens, first, width: width as usize })),
        }
    }

    pub fn append_to(&self, keys: &mut Vec<WrittenKey>) {
        let origin = Origin::Range { first: keys.len() };
        for step in 0..self.width {
            let value = match self.first {
                LiteralKey::Integer(first) => Some(LiteralKey::Integer(first.plus(step))),
                LiteralKey::Char(first) => {
                    char::from_u32(first as u32 + step as u32).map(LiteralKey::Char)
                }
                _ => None,
            };
            if let Some(value) = value {
                let (tokens, form) = (self.tokens.clone(), KeyForm::Literal(value));
                keys.push(WrittenKey { tokens, form, origin, stand_in: None });
            }
        }
    }
}

/// The first key, with any suffix that either end has, and the distance between the ends.
fn measure(first: KeyForm, end: KeyForm) -> Result<(LiteralKey, u128), &'static str> {
    use LiteralKey::{Char, Integer};
    let (KeyForm::Literal(first), KeyForm::Literal(end)) = (first, end) else {
        return Err(NOT_LITERALS);
    };
    match (first, end) {
        (Char(first), Char(end)) => {
            Ok((Char(first), u128::from(end).checked_sub(first.into()).ok_or(EMPTY)?))
        }
        (Integer(first), Integer(end)) => {
            let suffix = match (first.suffix, end.suffix) {
                (suffix, "") | ("", suffix) => suffix,
                (suffix, other) if suffix == other => suffix,
                _ => return Err(MIXED),
            };
            Ok((Integer(IntegerLiteral { suffix, ..first }), first.distance_to(end).ok_or(EMPTY)?))
        }
        (Char(_), Integer(_)) | (Integer(_), Char(_)) => Err(MIXED),
        _ => Err(NOT_LITERALS),
    }
}

fn without_parentheses(key: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = key.to_vec();
    while let [TokenTree::Group(group)] = &tokens[..] {
        let inside = contents(group);
        if group.delimiter() != Delimiter::Parenthesis
            || inside.iter().any(|token| is_punct(token, ','))
        {
            break;
        }
        tokens = inside;
    }
    tokens
}
