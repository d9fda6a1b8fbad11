//! Checks that the keys have one type, as far as their literals show it, and picks the few that rustc
//! must see to check the rest against the declared type.

use proc_macro2::{Delimiter, Group, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use crate::diagnostic::{Diagnostic, show};
use crate::keys::literal::LiteralKey;
use crate::keys::written::{KeyForm, WrittenKey};

/// What the keys of a table show together. Numbers are those of keys.
pub struct Survey {
    pub key_type: Inferred,
    /// The first key that is not all literals.
    pub constant: Option<usize>,
    /// If these keys fit the declared type, all do. Every key with a constant is among them.
    pub witnesses: Vec<usize>,
}

/// What literals show of the type of the keys, or of one field.
pub struct Inferred {
    sort: Sort,
    /// The key that showed the sort, for messages.
    model: Vec<TokenTree>,
    model_number: usize,
    /// Those of a tuple.
    fields: Vec<Inferred>,
    least: (Extent, usize),
    greatest: (Extent, usize),
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    /// There were only constants.
    Unknown,
    Str,
    Bytes,
    Array,
    Char,
    Bool,
    /// With its suffix.
    Integer(&'static str),
    /// With the number of its fields.
    Tuple(usize),
}

/// What a declared type can be wrong about: an integer's value, or the number of bytes.
type Extent = (bool, i128);

/// With `slices`, byte arrays of any length count as byte strings, as they do in a pattern.
pub fn survey(keys: &mut [WrittenKey], slices: bool) -> Result<Survey, Diagnostic> {
    let (mut key_type, mut is_witness) = (Inferred::UNKNOWN, vec![false; keys.len()]);
    let (mut constant, mut number) = (None, 0);
    while number < keys.len() {
        if key_type.learn(&keys[number], number, slices)? {
            is_witness[number] = true;
            constant = constant.or(Some(number));
        }
        number += 1;
    }
    key_type.mark_witnesses(&mut is_witness);
    let (mut witnesses, mut number) = (Vec::new(), 0);
    while number < keys.len() {
        if is_witness[number] {
            key_type.conform(&mut keys[number]);
            witnesses.push(number);
        }
        number += 1;
    }
    Ok(Survey { key_type, constant, witnesses })
}

impl Inferred {
    const UNKNOWN: Self = Self {
        sort: Sort::Unknown,
        model: Vec::new(),
        model_number: 0,
        fields: Vec::new(),
        least: ((false, 0), 0),
        greatest: ((false, 0), 0),
    };

    pub fn is_tuple(&self) -> bool {
        matches!(self.sort, Sort::Tuple(_))
    }

    /// Whether the keys may have letters.
    pub fn has_text(&self) -> bool {
        matches!(self.sort, Sort::Unknown | Sort::Str | Sort::Bytes | Sort::Array)
            || self.fields.iter().any(Self::has_text)
    }

    /// As much of the type as rustc could not infer from the witnesses. Where a type may be
    /// `declared`, it has the say on byte strings of one length, which can be `&[u8; N]`.
    pub fn annotation(&self, declared: bool) -> TokenStream {
        match self.sort {
            Sort::Bytes if !declared => quote!(&[::core::primitive::u8]),
            Sort::Bytes if self.least.0 != self.greatest.0 => quote!(&[_]),
            Sort::Tuple(_) => {
                let fields = self.fields.iter().map(|field| field.annotation(declared));
                quote!((#(#fields,)*))
            }
            _ => quote!(_),
        }
    }

    /// Takes in one more key, and says whether it has a constant.
    fn learn(&mut self, key: &WrittenKey, number: usize, slices: bool) -> Result<bool, Diagnostic> {
        let (sort, extent) = match &key.form {
            KeyForm::Constant => return Ok(true),
            KeyForm::Tuple(fields) => (Sort::Tuple(fields.len()), (false, 0)),
            KeyForm::Literal(literal) => classify(literal, slices),
        };
        if let Sort::Unknown = self.sort {
            (self.least, self.greatest) = ((extent, number), (extent, number));
        }
        match (self.sort, sort) {
            (Sort::Str | Sort::Bytes, Sort::Str) | (Sort::Integer(_), Sort::Integer("")) => {}
            (Sort::Unknown, _)
            | (Sort::Str, Sort::Bytes)
            | (Sort::Integer(""), Sort::Integer(_)) => {
                (self.sort, self.model, self.model_number) = (sort, key.tokens.clone(), number);
            }
            (known, _) if known == sort => {}
            (known, _) => {
                let (this, other) = (show(&key.tokens), show(&self.model));
                let (a, b) = (sort.describe(), known.describe());
                let message =
                    format!("`{this}` is {a}, but `{other}` is {b}: give all keys one type");
                return Err(Diagnostic::at(&key.tokens, &message));
            }
        }
        if extent < self.least.0 {
            self.least = (extent, number);
        }
        if extent > self.greatest.0 {
            self.greatest = (extent, number);
        }
        let mut has_constant = false;
        if let KeyForm::Tuple(fields) = &key.form {
            for (i, field) in fields.iter().enumerate() {
                if i == self.fields.len() {
                    self.fields.push(Self::UNKNOWN);
                }
                has_constant |= self.fields[i].learn(field, number, slices)?;
            }
        }
        Ok(has_constant)
    }

    fn mark_witnesses(&self, is_witness: &mut [bool]) {
        match self.sort {
            Sort::Unknown => {}
            Sort::Str | Sort::Char | Sort::Bool => is_witness[self.model_number] = true,
            Sort::Bytes | Sort::Array | Sort::Integer(_) => {
                for number in [self.model_number, self.least.1, self.greatest.1] {
                    is_witness[number] = true;
                }
            }
            Sort::Tuple(_) => self.fields.iter().for_each(|field| field.mark_witnesses(is_witness)),
        }
    }

    /// Reads a constant `PAIR` among tuples as `(PAIR.0, PAIR.1)`, and `"a"` among bytes as `b"a"`.
    fn conform(&self, key: &mut WrittenKey) {
        let span = key.tokens[0].span();
        match (self.sort, &mut key.form) {
            (Sort::Bytes, KeyForm::Literal(LiteralKey::Str(bytes) | LiteralKey::Array(bytes))) => {
                let mut stand_in = Literal::byte_string(bytes);
                stand_in.set_span(span);
                key.stand_in = Some(stand_in.into());
                key.form = KeyForm::Literal(LiteralKey::Bytes(std::mem::take(bytes)));
            }
            (Sort::Tuple(len), KeyForm::Constant) => {
                let mut fields = Vec::new();
                for i in 0..len {
                    fields.push(field_of(key, i));
                }
                key.form = KeyForm::Tuple(fields);
                self.conform(key);
            }
            (_, KeyForm::Tuple(fields)) => {
                for (i, field) in fields.iter_mut().enumerate() {
                    self.fields[i].conform(field);
                }
                if fields.iter().any(|field| field.stand_in.is_some()) {
                    let fields = fields.iter().map(WrittenKey::expression);
                    let mut tuple = Group::new(Delimiter::Parenthesis, quote!(#(#fields,)*));
                    tuple.set_span(span);
                    key.stand_in = Some(tuple.into());
                }
            }
            _ => {}
        }
    }
}

fn classify(literal: &LiteralKey, slices: bool) -> (Sort, Extent) {
    let (sort, len) = match literal {
        LiteralKey::Integer(integer) => {
            return (Sort::Integer(integer.suffix), (integer.huge, integer.bits));
        }
        LiteralKey::Str(text) => (Sort::Str, text.len()),
        LiteralKey::Array(bytes) if !slices => (Sort::Array, bytes.len()),
        LiteralKey::Bytes(bytes) | LiteralKey::Array(bytes) => (Sort::Bytes, bytes.len()),
        LiteralKey::Char(_) => (Sort::Char, 0),
        LiteralKey::Bool(_) => (Sort::Bool, 0),
    };
    (sort, (false, len as i128))
}

/// The constant `(tuple).i`.
fn field_of(tuple: &WrittenKey, i: usize) -> WrittenKey {
    let mut tokens: Vec<TokenTree> = vec![
        Group::new(Delimiter::Parenthesis, tuple.expression()).into(),
        Punct::new('.', Spacing::Alone).into(),
        Literal::usize_unsuffixed(i).into(),
    ];
    for token in &mut tokens {
        token.set_span(token.span().located_at(tuple.tokens[0].span()));
    }
    WrittenKey { tokens, form: KeyForm::Constant, stand_in: None }
}

impl Sort {
    fn describe(self) -> String {
        match self {
            Self::Unknown => "a constant",
            Self::Str => "a string",
            Self::Bytes => "a byte string",
            Self::Array => "a byte array",
            Self::Char => "a `char`",
            Self::Bool => "a `bool`",
            Self::Integer("") => "an integer",
            Self::Integer(suffix) => return format!("of type `{suffix}`"),
            Self::Tuple(len) => return format!("a tuple of {len}"),
        }
        .to_owned()
    }
}
