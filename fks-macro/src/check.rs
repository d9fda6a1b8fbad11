//! Checks that the keys have one type, as far as their literals show it, and picks the few that rustc
//! must see to check the rest against the declared type.

use proc_macro2::{Delimiter, Group, Literal, Punct, Spacing, TokenTree};

use crate::error::{self, Result, show};
use crate::key::{Form, Integer, Key};

/// What the keys show of their type so far. Numbers are those of keys.
enum Shape<'a> {
    Unknown,
    Tuple(&'a Key, Vec<Shape<'a>>),
    Leaf {
        /// The first literal, or the first with a suffix.
        model: &'a Key,
        least: (Measure, usize),
        greatest: (Measure, usize),
        suffixed: usize,
    },
}

/// What a declared type can be wrong about: an integer's value, or an array's length.
type Measure = (Option<Integer>, usize);

pub struct Summary {
    pub tuples: bool,
    /// The first key that is not all literals.
    pub constant: Option<usize>,
    /// Whether the keys may have letters.
    pub has_text: bool,
    /// If these keys fit the declared type, all do. Every key with a constant is among them.
    pub witnesses: Vec<usize>,
}

pub fn check(keys: &mut [Key]) -> Result<Summary> {
    if keys.iter().any(|key| matches!(key.form, Form::Tuple(_))) {
        let mut outline = Outline::default();
        keys.iter().for_each(|key| outline.learn(key));
        keys.iter_mut().for_each(|key| outline.spell_out(key));
    }
    let (mut shape, mut witnesses) = (Shape::Unknown, Vec::new());
    for (number, key) in keys.iter().enumerate() {
        shape.merge(key, number, &mut witnesses)?;
    }
    let constant = witnesses.first().copied();
    let has_text = shape.collect(&mut witnesses);
    witnesses.sort_unstable();
    witnesses.dedup();
    Ok(Summary { tuples: matches!(shape, Shape::Tuple(..)), constant, has_text, witnesses })
}

impl<'a> Shape<'a> {
    fn merge(&mut self, key: &'a Key, number: usize, constants: &mut Vec<usize>) -> Result<()> {
        let measure = match &key.form {
            Form::Integer(integer) => (Some(*integer), 0),
            Form::Bytes(bytes) | Form::Array(bytes) => (None, bytes.len()),
            _ => (None, 0),
        };
        match (&mut *self, &key.form) {
            // Nothing is to be learned from another string, and large tables are mostly strings.
            (Self::Leaf { model: Key { form: Form::Str(_), .. }, .. }, Form::Str(_)) => {}
            (Self::Unknown | Self::Leaf { .. }, Form::Constant) => constants.push(number),
            (Self::Unknown, Form::Tuple(fields)) => {
                *self = Self::Tuple(key, fields.iter().map(|_| Self::Unknown).collect());
                return self.merge(key, number, constants);
            }
            (Self::Unknown, _) => {
                let only = (measure, number);
                *self = Self::Leaf { model: key, least: only, greatest: only, suffixed: number };
            }
            (Self::Tuple(_, shapes), Form::Tuple(fields)) if shapes.len() == fields.len() => {
                for (shape, field) in shapes.iter_mut().zip(fields) {
                    shape.merge(field, number, constants)?;
                }
            }
            (Self::Leaf { model, least, greatest, suffixed }, form) if agree(&model.form, form) => {
                if suffix(&model.form).is_empty() && !suffix(form).is_empty() {
                    (*model, *suffixed) = (key, number);
                }
                *least = (*least).min((measure, number));
                if measure > greatest.0 {
                    *greatest = (measure, number);
                }
            }
            (Self::Tuple(model, _) | Self::Leaf { model, .. }, _) => {
                let [(this, a), (other, b)] =
                    [key, model].map(|key| (show(&key.tokens), describe(&key.form)));
                let message =
                    format!("`{this}` is {a}, but `{other}` is {b}: give all keys one type");
                return Err(error::at(&key.tokens, message));
            }
        }
        Ok(())
    }

    /// Adds the witnesses, and returns whether any field may be a text.
    fn collect(&self, witnesses: &mut Vec<usize>) -> bool {
        match self {
            Self::Unknown => true,
            Self::Tuple(_, fields) => {
                fields.iter().filter(|field| field.collect(witnesses)).count() > 0
            }
            Self::Leaf { model, least, greatest, suffixed } => {
                witnesses.extend([least.1, greatest.1, *suffixed]);
                matches!(model.form, Form::Str(_) | Form::Bytes(_) | Form::Array(_))
            }
        }
    }
}

fn suffix(form: &Form) -> &'static str {
    if let Form::Integer(integer) = form { integer.suffix } else { "" }
}

fn agree(a: &Form, b: &Form) -> bool {
    std::mem::discriminant(a) == std::mem::discriminant(b)
        && (suffix(a) == suffix(b) || suffix(a).is_empty() || suffix(b).is_empty())
}

fn describe(form: &Form) -> String {
    match form {
        Form::Str(_) => "a string".to_owned(),
        Form::Bytes(_) => "a byte string".to_owned(),
        Form::Array(_) => "a byte array".to_owned(),
        Form::Char(_) => "a `char`".to_owned(),
        Form::Bool(_) => "a `bool`".to_owned(),
        Form::Integer(Integer { suffix: "", .. }) => "an integer".to_owned(),
        Form::Integer(Integer { suffix, .. }) => format!("of type `{suffix}`"),
        Form::Tuple(fields) => format!("a tuple of {}", fields.len()),
        Form::Constant => "a constant".to_owned(),
    }
}

/// The nesting of a tuple. A leaf has no fields.
#[derive(Default)]
struct Outline(Vec<Outline>);

impl Outline {
    /// Takes the nesting from `key` wherever the earlier keys had constants.
    fn learn(&mut self, key: &Key) {
        if let Form::Tuple(fields) = &key.form {
            if self.0.is_empty() {
                self.0.resize_with(fields.len(), Self::default);
            }
            self.0.iter_mut().zip(fields).for_each(|(outline, field)| outline.learn(field));
        }
    }

    /// Reads a constant `PAIR` that stands where a tuple should as `(PAIR.0, PAIR.1)`.
    fn spell_out(&self, key: &mut Key) {
        if let (Form::Constant, [_, ..]) = (&key.form, &self.0[..]) {
            let whole = TokenTree::from(Group::new(Delimiter::Parenthesis, key.expression()));
            let field = |i| {
                let mut tokens = vec![
                    whole.clone(),
                    Punct::new('.', Spacing::Alone).into(),
                    Literal::usize_unsuffixed(i).into(),
                ];
                let span = key.tokens[0].span();
                tokens.iter_mut().for_each(|token| token.set_span(token.span().located_at(span)));
                Key { tokens, form: Form::Constant }
            };
            key.form = Form::Tuple((0..self.0.len()).map(field).collect());
        }
        if let Form::Tuple(fields) = &mut key.form {
            self.0.iter().zip(fields).for_each(|(outline, field)| outline.spell_out(field));
        }
    }
}
