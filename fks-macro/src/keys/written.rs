//! Reads a key: its value if it is made of literals, and otherwise that the compiler must find it.

use fks_build::__private::{Component, Numbers, Scalar};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use crate::diagnostic::{Diagnostic, show};
use crate::keys::literal::LiteralKey;
use crate::keys::{MAX_DEPTH, bars, builtin};
use crate::syntax::cursor::TokenCursor;
use crate::syntax::scan::{self, Cohesion};
use crate::syntax::tokens::{is_punct, stream, trees, unwrapped};
use crate::syntax::{entries, forwarded};

const MAX_FIELDS: usize = 12;

pub struct WrittenKey {
    pub tokens: Vec<TokenTree>,
    pub form: KeyForm,
    pub origin: Origin,
    /// What rustc sees in place of `tokens`, if their type is not the table's.
    pub stand_in: Option<TokenTree>,
}

pub enum KeyForm {
    Literal(LiteralKey),
    List(LiteralList),
    Tuple(Vec<WrittenKey>),
    Constant,
    /// `..LIST`, which stands for any number of keys. The tokens are those after the dots.
    Spread,
}

/// How a key follows from its tokens.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Written,
    /// They call `stringify!` or `concat!`, and the key is the text of that.
    Expanded,
    /// They are a range, whose least key has the number `first`.
    Range {
        first: usize,
    },
}

/// `[1, 2]` or `&['a']`. Only the declared type says whether such numbers are bytes.
pub struct LiteralList {
    pub elements: Vec<WrittenKey>,
    pub is_borrowed: bool,
    /// The elements as `i128`s.
    memory: Vec<u8>,
}

impl LiteralList {
    pub fn numbers(&self) -> Numbers<'_> {
        Numbers { memory: &self.memory, of: Scalar::I128 }
    }
}

impl WrittenKey {
    fn new(tokens: Vec<TokenTree>, form: KeyForm) -> Self {
        Self { tokens, form, origin: Origin::Written, stand_in: None }
    }

    /// `..LIST`, of which `tokens` are those after the dots.
    pub fn spread(tokens: Vec<TokenTree>) -> Result<Self, Diagnostic> {
        constant(&tokens)?;
        Ok(Self::new(tokens, KeyForm::Spread))
    }

    pub fn parse(tokens: &[TokenTree], depth: usize) -> Result<Self, Diagnostic> {
        let tokens = unwrapped(tokens);
        if depth > MAX_DEPTH {
            let message = format!("this key nests more than {MAX_DEPTH} deep: flatten it");
            return Err(Diagnostic::at(&tokens, &message));
        }
        let form = match &tokens[..] {
            [TokenTree::Literal(token)] => literal(&tokens, LiteralKey::parse(token))?,
            [TokenTree::Ident(name)] => match &*name.to_string() {
                "true" => KeyForm::Literal(LiteralKey::Bool(true)),
                "false" => KeyForm::Literal(LiteralKey::Bool(false)),
                "_" if depth > 0 => {
                    return Err(fault(&tokens, "cannot be part of a key: list each whole key"));
                }
                "_" => {
                    return Err(fault(&tokens, "is not a key: use `get(key).unwrap_or(default)`"));
                }
                _ => KeyForm::Constant,
            },
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
                array(&trees(group.stream()), depth)?
            }
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                let inside = trees(group.stream());
                let mut fields = fields(&inside, depth)?;
                match (fields.len(), inside.last()) {
                    (1, Some(last)) if !is_punct(last, ',') => return Ok(fields.remove(0)),
                    (1..=MAX_FIELDS, _) => bars::refuse(&inside)?,
                    _ => return Err(fault(&tokens, "is not a tuple of 1 to 12 fields")),
                }
                KeyForm::Tuple(fields)
            }
            [TokenTree::Punct(operator), _] => {
                match (operator.as_char(), Self::parse(&tokens[1..], depth + 1)?.form) {
                    ('-', KeyForm::Literal(LiteralKey::Integer(integer))) => {
                        literal(&tokens, integer.negated().map(LiteralKey::Integer))?
                    }
                    ('*', KeyForm::Literal(LiteralKey::Bytes(bytes))) => {
                        KeyForm::Literal(LiteralKey::Array(bytes))
                    }
                    ('&', KeyForm::Literal(LiteralKey::Array(bytes))) => {
                        KeyForm::Literal(LiteralKey::Bytes(bytes))
                    }
                    (sign @ ('&' | '*'), KeyForm::List(list))
                        if list.is_borrowed == (sign == '*') =>
                    {
                        KeyForm::List(LiteralList { is_borrowed: sign == '&', ..list })
                    }
                    _ => constant(&tokens)?,
                }
            }
            _ => match builtin::text(&tokens, depth) {
                Some(text) => {
                    let form = KeyForm::Literal(LiteralKey::Str(text.into_bytes()));
                    return Ok(Self { origin: Origin::Expanded, ..Self::new(tokens, form) });
                }
                None => constant(&tokens)?,
            },
        };
        Ok(Self::new(tokens, form))
    }

    pub fn is_in_range(&self) -> bool {
        matches!(self.origin, Origin::Range { .. })
    }

    /// Whether it, or a field of it, was read as a call of `stringify!` or `concat!`.
    pub fn is_made(&self) -> bool {
        match &self.form {
            KeyForm::Tuple(fields) => fields.iter().any(Self::is_made),
            _ => matches!(self.origin, Origin::Expanded),
        }
    }

    /// Leaves those calls to the compiler.
    pub fn forget_made_texts(&mut self) {
        match &mut self.form {
            KeyForm::Tuple(fields) => fields.iter_mut().for_each(Self::forget_made_texts),
            form if self.origin == Origin::Expanded => {
                (*form, self.origin) = (KeyForm::Constant, Origin::Written);
            }
            _ => {}
        }
    }

    /// The key as a message shows it.
    pub fn name(&self) -> String {
        match &self.form {
            KeyForm::Literal(LiteralKey::Integer(value)) if self.is_in_range() => value.to_string(),
            KeyForm::Literal(LiteralKey::Char(value)) if self.is_in_range() => format!("{value:?}"),
            _ => show(&self.tokens),
        }
    }

    /// Calls `visit` with each field that is not a tuple, or with the key itself.
    pub fn for_each_leaf<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        let KeyForm::Tuple(fields) = &self.form else { return visit(self) };
        for field in fields {
            field.for_each_leaf(visit);
        }
    }

    /// The value of a leaf, if the macro can see it.
    pub fn component(&self) -> Option<Component<'_>> {
        match &self.form {
            KeyForm::Literal(literal) => Some(literal.component()),
            KeyForm::List(list) => Some(Component::Numbers(list.numbers())),
            _ => None,
        }
    }

    /// The key as an expression.
    pub fn expression(&self) -> TokenStream {
        let mut tokens = Vec::new();
        match &self.stand_in {
            Some(stand_in) => tokens.push(stand_in.clone()),
            None if self.is_in_range() => {
                tokens = trees(self.name().parse().expect("the name is a literal"));
                let place = Span::call_site().located_at(self.tokens[0].span());
                tokens.iter_mut().for_each(|token| token.set_span(place));
            }
            None => forwarded::append(&self.tokens, &mut tokens),
        }
        stream(tokens)
    }
}

/// An error at `tokens`, whose message starts with them.
pub fn fault(tokens: &[TokenTree], cause: &str) -> Diagnostic {
    Diagnostic::at(tokens, &format!("`{}` {cause}", show(tokens)))
}

fn literal(tokens: &[TokenTree], value: Result<LiteralKey, &str>) -> Result<KeyForm, Diagnostic> {
    match value {
        Ok(value) => Ok(KeyForm::Literal(value)),
        Err(cause) => Err(fault(tokens, cause)),
    }
}

fn fields(rest: &[TokenTree], depth: usize) -> Result<Vec<WrittenKey>, Diagnostic> {
    let (mut cursor, mut fields) = (TokenCursor { rest }, Vec::new());
    while !cursor.rest.is_empty() {
        match entries::expression(&mut cursor) {
            (field @ [_, ..], [] | [_]) => fields.push(WrittenKey::parse(field, depth + 1)?),
            (_, end) => {
                return Err(Diagnostic::at(end, &format!("unexpected `{}` in a key", show(end))));
            }
        }
    }
    Ok(fields)
}

fn array(inside: &[TokenTree], depth: usize) -> Result<KeyForm, Diagnostic> {
    if inside.iter().any(|token| is_punct(token, ';')) {
        return Ok(KeyForm::Constant);
    }
    bars::refuse(inside)?;
    let (elements, mut memory) = (fields(inside, depth)?, Vec::new());
    let mut has_constant = false;
    for element in &elements {
        match (element.component(), &element.form) {
            (Some(Component::Integer(value)), _) => memory.extend_from_slice(&value.to_ne_bytes()),
            (_, KeyForm::Constant) => has_constant = true,
            _ => {
                let cause = "cannot be in an array key, which holds integers, `char`s or `bool`s: use a tuple";
                return Err(fault(&element.tokens, cause));
            }
        }
    }
    Ok(match has_constant {
        true => KeyForm::Constant,
        false => KeyForm::List(LiteralList { elements, is_borrowed: false, memory }),
    })
}

fn constant(tokens: &[TokenTree]) -> Result<KeyForm, Diagnostic> {
    match scan::cohesion(tokens) {
        Some(Cohesion::Range) => {
            Err(fault(tokens, "is a range, which cannot be part of a key: list each whole key"))
        }
        Some(_) => Ok(KeyForm::Constant),
        None => Err(fault(tokens, "is not one key: separate keys with `,`")),
    }
}
