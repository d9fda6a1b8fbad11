//! Checks that the keys have one type, as far as their literals show it, and picks the few that rustc
//! must see to check the rest against the declared type.

use proc_macro2::{Delimiter, Group, Literal, TokenStream, TokenTree};
use quote::quote;

use crate::diagnostic::{Diagnostic, show};
use crate::keys::literal::LiteralKey;
use crate::keys::untyped::UntypedArray;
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
    /// Those of a tuple, or the elements of arrays and slices as one.
    pub fields: Vec<Inferred>,
    /// A key that is written as a string or a byte string, so that the elements are bytes.
    text: Option<usize>,
    /// Whether some element cannot be a byte.
    pub is_wide: bool,
    least: (Extent, usize),
    greatest: (Extent, usize),
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    /// There were only constants.
    Unknown,
    Str,
    /// A byte string, or a reference to an array.
    Borrowed,
    Array,
    Char,
    Bool,
    /// With its suffix.
    Integer(&'static str),
    /// With the number of its fields.
    Tuple(usize),
}

/// What a declared type can be wrong about: an integer's value, or the number of elements.
type Extent = (bool, i128);

/// With `slices`, arrays of any length count as slices, as they do in a pattern.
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
    let all_are_listed = key_type.may_hold_numbers(true);
    while number < keys.len() {
        if is_witness[number] || all_are_listed {
            key_type.conform(&mut keys[number]);
        }
        if is_witness[number] {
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
        text: None,
        is_wide: false,
        least: ((false, 0), 0),
        greatest: ((false, 0), 0),
    };

    pub fn is_tuple(&self) -> bool {
        matches!(self.sort, Sort::Tuple(_))
    }

    pub fn is_str(&self) -> bool {
        self.sort == Sort::Str
    }

    pub fn is_scalar(&self) -> bool {
        matches!(self.sort, Sort::Char | Sort::Bool | Sort::Integer(_))
    }

    /// Whether the keys may have letters.
    pub fn has_text(&self) -> bool {
        match self.sort {
            Sort::Tuple(_) => self.fields.iter().any(Self::has_text),
            _ => !self.is_scalar() && !self.is_wide,
        }
    }

    /// Whether the declared type may have arrays or slices of other elements than bytes, or may
    /// have `borrowed` ones.
    pub fn may_hold_numbers(&self, borrowed: bool) -> bool {
        match self.sort {
            Sort::Tuple(_) => self.fields.iter().any(|field| field.may_hold_numbers(borrowed)),
            Sort::Array if borrowed => false,
            _ => !self.is_scalar() && self.text.is_none(),
        }
    }

    /// As much of the type as rustc could not infer from the witnesses. Where a type may be
    /// `declared`, it has the say on slices of one length, which can be `&[T; N]`.
    pub fn annotation(&self, declared: bool) -> TokenStream {
        match self.sort {
            Sort::Borrowed if !declared || self.least.0 != self.greatest.0 => quote!(&[_]),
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
            KeyForm::Constant | KeyForm::Spread => {
                self.is_wide |= matches!(key.form, KeyForm::Constant)
                    && UntypedArray::parse(&key.tokens).is_some_and(|array| !array.is_small);
                return Ok(true);
            }
            KeyForm::List(list) => {
                self.is_wide |= !list.numbers().are_bytes();
                let sort = if list.is_borrowed || slices { Sort::Borrowed } else { Sort::Array };
                (sort, (false, list.elements.len() as i128))
            }
            KeyForm::Tuple(fields) => (Sort::Tuple(fields.len()), (false, 0)),
            KeyForm::Literal(literal) => classify(literal, slices),
        };
        if let Sort::Unknown = self.sort {
            (self.least, self.greatest) = ((extent, number), (extent, number));
        }
        match (self.sort, sort) {
            (Sort::Str | Sort::Borrowed, Sort::Str) | (Sort::Integer(_), Sort::Integer("")) => {}
            (Sort::Unknown, _)
            | (Sort::Str, Sort::Borrowed)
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
        let (inner, is_tuple) = match &key.form {
            KeyForm::Tuple(fields) => (fields, true),
            KeyForm::List(list) => (&list.elements, false),
            _ => {
                if let (None, Sort::Str | Sort::Borrowed | Sort::Array) = (self.text, sort) {
                    self.text = Some(number);
                }
                return Ok(false);
            }
        };
        let mut has_constant = false;
        for (i, key) in inner.iter().enumerate() {
            let field = if is_tuple { i } else { 0 };
            if field == self.fields.len() {
                self.fields.push(Self::UNKNOWN);
            }
            has_constant |= self.fields[field].learn(key, number, slices)?;
        }
        Ok(has_constant)
    }

    fn mark_witnesses(&self, is_witness: &mut [bool]) {
        match self.sort {
            Sort::Unknown | Sort::Tuple(_) => {}
            Sort::Str | Sort::Char | Sort::Bool => is_witness[self.model_number] = true,
            Sort::Borrowed | Sort::Array | Sort::Integer(_) => {
                let text = self.text.unwrap_or(self.model_number);
                for number in [self.model_number, self.least.1, self.greatest.1, text] {
                    is_witness[number] = true;
                }
            }
        }
        self.fields.iter().for_each(|field| field.mark_witnesses(is_witness));
    }

    /// Among slices, reads `"a"` as `b"a"` and `[1]` as `&[1]`.
    fn conform(&self, key: &mut WrittenKey) {
        let span = key.tokens[0].span();
        match (self.sort, &mut key.form) {
            (
                Sort::Borrowed,
                KeyForm::Literal(LiteralKey::Str(bytes) | LiteralKey::Array(bytes)),
            ) => {
                let mut stand_in = Literal::byte_string(bytes);
                stand_in.set_span(span);
                key.stand_in = Some(stand_in.into());
                key.form = KeyForm::Literal(LiteralKey::Bytes(std::mem::take(bytes)));
            }
            (Sort::Borrowed, KeyForm::List(list)) if !list.is_borrowed => {
                list.is_borrowed = true;
                let array = key.expression();
                key.stand_in = Some(Group::new(Delimiter::None, quote!(&#array)).into());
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
        LiteralKey::Bytes(bytes) | LiteralKey::Array(bytes) => (Sort::Borrowed, bytes.len()),
        LiteralKey::Char(_) => (Sort::Char, 0),
        LiteralKey::Bool(_) => (Sort::Bool, 0),
    };
    (sort, (false, len as i128))
}

impl Sort {
    fn describe(self) -> String {
        match self {
            Self::Unknown => "a constant",
            Self::Str => "a string",
            Self::Borrowed => "a byte string or a slice",
            Self::Array => "an array",
            Self::Char => "a `char`",
            Self::Bool => "a `bool`",
            Self::Integer("") => "an integer",
            Self::Integer(suffix) => return format!("of type `{suffix}`"),
            Self::Tuple(len) => return format!("a tuple of {len}"),
        }
        .to_owned()
    }
}
