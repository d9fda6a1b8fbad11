//! Reads a key: its value if it is made of literals, and otherwise that the compiler must find it.

use fks_build::__private::{Numbers, Part, Scalar};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::diagnostic::{Diagnostic, show};
use crate::keys::literal::LiteralKey;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::entries::WrittenEntry;
use crate::syntax::scan::{self, Cohesion};
use crate::syntax::tokens::{is_punct, stream, trees, unwrapped};
use crate::syntax::{entries, forwarded};

const MAX_DEPTH: usize = 16;
const MAX_FIELDS: usize = 12;

pub struct WrittenKey {
    pub tokens: Vec<TokenTree>,
    pub form: KeyForm,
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

/// Appends the keys of one entry, which `|` separates.
pub fn alternatives(
    entry: &WrittenEntry<'_>,
    keys: &mut Vec<WrittenKey>,
) -> Result<(), Diagnostic> {
    let tokens = entry.keys;
    if let [TokenTree::Literal(_)] = tokens {
        keys.push(WrittenKey::parse(tokens, 0)?);
        return Ok(());
    }
    if let (Some(tokens), []) = (entries::spread(tokens), entry.value) {
        constant(&tokens)?;
        keys.push(WrittenKey { tokens, form: KeyForm::Spread, stand_in: None });
        return Ok(());
    }
    for alternative in tokens.split(is_bar) {
        let inside = unwrapped(alternative);
        if inside.is_empty() {
            let message = format!("expected a key on each side of `|` in `{}`", show(tokens));
            return Err(Diagnostic::at(tokens, &message));
        }
        // A forwarded `1 | 2` may have been a pattern or an expression, and that is not passed on.
        let (start, mut all_have_bits) = (keys.len(), true);
        for piece in inside.split(is_bar) {
            let key = WrittenKey::parse(piece, 0)?;
            all_have_bits &= matches!(
                key.form,
                KeyForm::Literal(LiteralKey::Integer(_) | LiteralKey::Bool(_)) | KeyForm::Constant
            );
            keys.push(key);
        }
        if keys.len() > start + 1 && all_have_bits {
            let key = show(&inside);
            let message = format!(
                "forwarded key `{key}` is ambiguous: write `({key})` for one key, or forward each alternative"
            );
            return Err(Diagnostic::at(&inside, &message));
        }
    }
    Ok(())
}

fn is_bar(token: &TokenTree) -> bool {
    is_punct(token, '|')
}

impl WrittenKey {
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
                    (1..=MAX_FIELDS, _) => refuse_alternatives(&inside)?,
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
            _ => constant(&tokens)?,
        };
        Ok(Self { tokens, form, stand_in: None })
    }

    /// Calls `visit` with each field that is not a tuple, or with the key itself.
    pub fn for_each_leaf<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        let KeyForm::Tuple(fields) = &self.form else { return visit(self) };
        for field in fields {
            field.for_each_leaf(visit);
        }
    }

    /// The value of a leaf, if the macro can see it.
    pub fn part(&self) -> Option<Part<'_>> {
        match &self.form {
            KeyForm::Literal(literal) => Some(literal.part()),
            KeyForm::List(list) => Some(Part::Numbers(list.numbers())),
            _ => None,
        }
    }

    /// The key as an expression.
    pub fn expression(&self) -> TokenStream {
        let mut tokens = Vec::new();
        match &self.stand_in {
            Some(stand_in) => tokens.push(stand_in.clone()),
            None => forwarded::append(&self.tokens, &mut tokens),
        }
        stream(tokens)
    }
}

fn fault(tokens: &[TokenTree], cause: &str) -> Diagnostic {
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

/// Within a key, a reader would take `|` as a pattern does, and rustc as a bitwise or.
fn refuse_alternatives(fields: &[TokenTree]) -> Result<(), Diagnostic> {
    let mut tokens = Vec::new();
    for token in fields {
        tokens.append(&mut unwrapped(std::slice::from_ref(token)));
    }
    let mut cursor = TokenCursor { rest: &tokens };
    while !cursor.rest.is_empty() {
        if !cursor.eat("||") {
            let token = cursor.take(1);
            if is_bar(&token[0]) {
                return Err(Diagnostic::at(
                    token,
                    "`|` within a key is ambiguous: join whole keys with `|`, or put a bitwise or in parentheses",
                ));
            }
        }
    }
    Ok(())
}

fn array(inside: &[TokenTree], depth: usize) -> Result<KeyForm, Diagnostic> {
    if inside.iter().any(|token| is_punct(token, ';')) {
        return Ok(KeyForm::Constant);
    }
    refuse_alternatives(inside)?;
    let (elements, mut memory) = (fields(inside, depth)?, Vec::new());
    let mut has_constant = false;
    for element in &elements {
        match (element.part(), &element.form) {
            (Some(Part::Integer(value)), _) => memory.extend_from_slice(&value.to_ne_bytes()),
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
            Err(fault(tokens, "is a range, not a key: list its keys with `|`"))
        }
        Some(_) => Ok(KeyForm::Constant),
        None => Err(fault(tokens, "is not one key: separate keys with `,`")),
    }
}
