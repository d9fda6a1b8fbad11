//! Reads a key: its value if it is made of literals, and otherwise that the compiler must find it.

use fks_build::__private::Part;
use proc_macro2::{Delimiter, Literal, TokenTree};
use syn::Lit;

use crate::error::{self, Result, show};
use crate::forwarded;
use crate::parse::{self, Commas, is_punct};

const MAX_DEPTH: usize = 16;
const MAX_FIELDS: usize = 12;
const SUFFIXES: [&str; 13] =
    ["", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

pub struct Key {
    pub tokens: Vec<TokenTree>,
    pub form: Form,
}

pub enum Form {
    Str(Vec<u8>),
    /// `b"ab"` or `&[1, 2]`
    Bytes(Vec<u8>),
    /// `*b"ab"` or `[1, 2]`
    Array(Vec<u8>),
    Char(char),
    Bool(bool),
    Integer(Integer),
    Tuple(Vec<Key>),
    Constant,
}

/// The derived order is that of the values.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Integer {
    /// Whether it is a `u128` above `i128::MAX`, so that `bits` has wrapped.
    huge: bool,
    pub bits: i128,
    pub suffix: &'static str,
}

/// Appends the keys of one entry, which `|` separates.
pub fn alternatives(tokens: &[TokenTree], keys: &mut Vec<Key>) -> Result<()> {
    if let [TokenTree::Literal(_)] = tokens {
        keys.push(Key::parse(tokens, 0)?);
        return Ok(());
    }
    for tokens_of_key in tokens.split(|token| is_punct(token, '|')) {
        let inside = forwarded::unwrap(tokens_of_key.iter().cloned().collect());
        if inside.is_empty() {
            return Err(error::at(
                tokens,
                format!("expected a key on each side of `|` in `{}`", show(tokens)),
            ));
        }
        let start = keys.len();
        for piece in inside.split(|token| is_punct(token, '|')) {
            keys.push(Key::parse(piece, 0)?);
        }
        // A forwarded `1 | 2` may have been a pattern or an expression, and that is not passed on.
        let has_bits =
            |key: &Key| matches!(key.form, Form::Integer(_) | Form::Bool(_) | Form::Constant);
        if keys.len() > start + 1 && keys[start..].iter().all(has_bits) {
            let key = show(&inside);
            return Err(error::at(
                &inside,
                format!(
                    "forwarded key `{key}` is ambiguous: write `({key})` for one key, or forward each alternative"
                ),
            ));
        }
    }
    Ok(())
}

impl Key {
    pub fn parse(tokens: &[TokenTree], depth: usize) -> Result<Self> {
        let tokens = match tokens {
            [TokenTree::Group(_)] => forwarded::unwrap(tokens.iter().cloned().collect()),
            _ => tokens.to_vec(),
        };
        if depth > MAX_DEPTH {
            return Err(error::at(
                &tokens,
                format!("this key nests more than {MAX_DEPTH} deep: flatten it"),
            ));
        }
        let form = match &tokens[..] {
            [TokenTree::Literal(token)] => literal(token).map_err(|cause| fault(&tokens, cause))?,
            [TokenTree::Ident(name)] if name == "true" || name == "false" => {
                Form::Bool(name == "true")
            }
            [TokenTree::Ident(name)] if name == "_" => {
                return Err(fault(&tokens, "is not a key: use `get(key).unwrap_or(default)`"));
            }
            [TokenTree::Ident(_)] => Form::Constant,
            [TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
                let inside: Vec<_> = group.stream().into_iter().collect();
                if group.delimiter() == Delimiter::Bracket {
                    array(&inside, depth)?
                } else {
                    match fields(&inside, depth)? {
                        fields if fields.is_empty() || fields.len() > MAX_FIELDS => {
                            return Err(fault(&tokens, "is not a tuple of 1 to 12 fields"));
                        }
                        mut fields
                            if fields.len() == 1
                                && !inside.last().is_some_and(|end| is_punct(end, ',')) =>
                        {
                            return Ok(fields.remove(0));
                        }
                        fields => {
                            refuse_alternatives(&inside)?;
                            Form::Tuple(fields)
                        }
                    }
                }
            }
            [TokenTree::Punct(operator), operand] => {
                match (
                    operator.as_char(),
                    Self::parse(std::slice::from_ref(operand), depth + 1)?.form,
                ) {
                    ('-', Form::Integer(integer)) => {
                        Form::Integer(integer.negated().map_err(|cause| fault(&tokens, cause))?)
                    }
                    ('*', Form::Bytes(bytes)) => Form::Array(bytes),
                    ('&', Form::Array(bytes)) => Form::Bytes(bytes),
                    _ => constant(&tokens)?,
                }
            }
            _ => constant(&tokens)?,
        };
        Ok(Self { tokens, form })
    }

    /// Calls `visit` with each field that is not a tuple, or with the key itself.
    pub fn for_each_leaf<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        match &self.form {
            Form::Tuple(fields) => fields.iter().for_each(|field| field.for_each_leaf(visit)),
            _ => visit(self),
        }
    }

    /// The value of a leaf, unless it is a constant.
    pub fn part(&self) -> Option<Part<'_>> {
        match &self.form {
            Form::Str(text) | Form::Bytes(text) | Form::Array(text) => Some(Part::Text(text)),
            Form::Char(c) => Some(Part::Integer(u32::from(*c).into())),
            Form::Bool(truth) => Some(Part::Integer((*truth).into())),
            Form::Integer(integer) => Some(Part::Integer(integer.bits)),
            Form::Tuple(_) | Form::Constant => None,
        }
    }

    /// The key as an expression.
    pub fn expression(&self) -> proc_macro2::TokenStream {
        let mut tokens = Vec::new();
        forwarded::append(&self.tokens, &mut tokens);
        tokens.into_iter().collect()
    }
}

fn fault(tokens: &[TokenTree], cause: &str) -> error::Error {
    error::at(tokens, format!("`{}` {cause}", show(tokens)))
}

const TOO_LARGE: &str = "does not fit any integer type";

fn literal(token: &Literal) -> Result<Form, &'static str> {
    let mut text = token.to_string().into_bytes();
    // Most keys of most large tables are strings without an escape.
    if matches!(text[..], [b'"', .., b'"']) && !text.contains(&b'\\') {
        text.pop();
        text.remove(0);
        return Ok(Form::Str(text));
    }
    const FLOAT: &str = "is a float, which cannot be a key: use its `to_bits()`, or an integer";
    const SUFFIX: &str = "has a suffix that is not a key type: remove it";
    match Lit::new(token.clone()) {
        Lit::Float(_) => Err(FLOAT),
        Lit::Int(integer) if integer.suffix().starts_with('f') => Err(FLOAT),
        Lit::Int(integer) => {
            let suffix =
                SUFFIXES.into_iter().find(|&known| known == integer.suffix()).ok_or(SUFFIX)?;
            // A literal that another macro made may have its sign inside.
            let digits = integer.base10_digits();
            let magnitude: u128 = digits.trim_start_matches('-').parse().map_err(|_| TOO_LARGE)?;
            let integer =
                Integer { huge: magnitude > i128::MAX as u128, bits: magnitude as i128, suffix };
            Ok(Form::Integer(if digits.starts_with('-') { integer.negated()? } else { integer }))
        }
        other if !other.suffix().is_empty() => Err(SUFFIX),
        Lit::Str(text) => Ok(Form::Str(text.value().into_bytes())),
        Lit::ByteStr(bytes) => Ok(Form::Bytes(bytes.value())),
        Lit::Char(c) => Ok(Form::Char(c.value())),
        Lit::Byte(byte) => {
            Ok(Form::Integer(Integer { huge: false, bits: byte.value().into(), suffix: "u8" }))
        }
        Lit::CStr(_) => Err("is a C string, which cannot be a key: use a byte string"),
        _ => Err("is not a valid literal"),
    }
}

impl Integer {
    fn negated(self) -> Result<Self, &'static str> {
        if self.huge != (self.bits == i128::MIN) {
            return Err(TOO_LARGE);
        }
        Ok(Self { huge: false, bits: self.bits.wrapping_neg(), ..self })
    }
}

fn fields(mut tokens: &[TokenTree], depth: usize) -> Result<Vec<Key>> {
    let mut fields = Vec::new();
    while !tokens.is_empty() {
        match parse::expression(&mut tokens, Commas::InPaths) {
            (field @ [_, ..], [] | [_]) => fields.push(Key::parse(field, depth + 1)?),
            (_, end) => return Err(error::at(end, format!("unexpected `{}` in a key", show(end)))),
        }
    }
    Ok(fields)
}

/// Within a key, a reader would take `|` as a pattern does, and rustc as a bitwise or.
fn refuse_alternatives(fields: &[TokenTree]) -> Result<()> {
    let tokens: Vec<_> =
        fields.iter().flat_map(|token| forwarded::unwrap(token.clone().into())).collect();
    let is_bar = |at: usize| tokens.get(at).is_some_and(|token| is_punct(token, '|'));
    match (0..tokens.len()).find(|&at| is_bar(at) && !is_bar(at + 1) && !is_bar(at.wrapping_sub(1)))
    {
        Some(at) => Err(error::at(
            &tokens[at..=at],
            "`|` within a key is ambiguous: join whole keys with `|`, or put a bitwise or in parentheses",
        )),
        None => Ok(()),
    }
}

fn array(inside: &[TokenTree], depth: usize) -> Result<Form> {
    if inside.iter().any(|token| is_punct(token, ';')) {
        return Ok(Form::Constant);
    }
    refuse_alternatives(inside)?;
    let mut bytes = Some(Vec::new());
    for element in fields(inside, depth)? {
        match element.form {
            Form::Constant => bytes = None,
            Form::Integer(Integer { bits: byte @ 0..=255, suffix: "" | "u8", .. }) => {
                bytes.iter_mut().for_each(|bytes| bytes.push(byte as u8));
            }
            _ => {
                return Err(fault(
                    &element.tokens,
                    "is not a byte: an array key holds `u8`s; use a tuple",
                ));
            }
        }
    }
    Ok(bytes.map_or(Form::Constant, Form::Array))
}

fn constant(tokens: &[TokenTree]) -> Result<Form> {
    match parse::as_expression(tokens) {
        Some(syn::Expr::Range(_)) => {
            Err(fault(tokens, "is a range, not a key: list its keys with `|`"))
        }
        Some(_) => Ok(Form::Constant),
        None => Err(fault(tokens, "is not one key: separate keys with `,`")),
    }
}
