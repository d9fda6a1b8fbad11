//! Writes a table as a file, in the form that the runtime's `format::file` reads.

use fks_runtime::__private::file::{ANY_TYPE, PROLOGUE_LEN, Prologue, checksum};
use fks_runtime::__private::{Encoder, Header, KeyType};
use fks_runtime::view::Container;

use crate::error::{Error, ErrorKind};
use crate::types::Type;
use crate::values::to_value::ToValue;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// A map's values as a file holds them.
pub struct SavedValues {
    name: &'static str,
    count: u32,
    /// Numbers, or the boundaries of the texts.
    column: Vec<u8>,
    texts: Vec<u8>,
}

impl SavedValues {
    /// Those of a set or a filter.
    pub const NONE: Self = Self { name: "", count: 0, column: Vec::new(), texts: Vec::new() };

    /// `read_as` is the type that a key file gave the values.
    pub fn new<'v, V: ToValue + 'v>(
        values: impl ExactSizeIterator<Item = &'v V> + Clone,
        read_as: Option<&ValueType>,
    ) -> Result<Self, Error> {
        let (known, count) = (V::value_type(), values.len() as u32);
        let first = || values.clone().next().map(|value| value.to_value().natural_type());
        let of = match &known {
            ValueType::Unknown => read_as.cloned().or_else(first).unwrap_or(ValueType::Unknown),
            known => known.clone(),
        };
        let (name, size) = match of {
            ValueType::Unknown if count == 0 => return Ok(Self { name: ANY_TYPE, ..Self::NONE }),
            ValueType::Simple(Type::Str) => ("str", 0),
            ValueType::Simple(Type::Bytes) => ("[u8]", 0),
            ValueType::Simple(Type::Char) => ("char", 4),
            ValueType::Simple(Type::Bool) => ("bool", 1),
            ValueType::Simple(simple) if simple != Type::Expression => {
                (simple.rust(), simple.size().unwrap_or(8))
            }
            _ => return Err(refusal(UNSAVED)),
        };
        let mut saved = Self { name, count, ..Self::NONE };
        saved.column.resize(if size == 0 { 4 } else { 0 }, 0);
        for value in values {
            let value = value.to_value();
            if known == ValueType::Unknown && !value.fits(&of) {
                return Err(refusal(&format!(
                    "a value is among values of type `{of}`, and is not one"
                )));
            }
            saved.push(value, size)?;
        }
        Ok(saved)
    }

    /// Appends a number of `size` bytes, or a text.
    #[inline]
    fn push(&mut self, value: Value, size: usize) -> Result<(), Error> {
        let text = match value {
            Value::Str(text) => text.into_bytes(),
            Value::Bytes(bytes) => bytes,
            number => {
                let bits = number.bits(size).ok_or_else(|| refusal(UNSAVED))?;
                self.column.extend_from_slice(&bits.to_le_bytes()[..size]);
                return Ok(());
            }
        };
        self.texts.extend_from_slice(&text);
        let end = u32::try_from(self.texts.len());
        let end = end.map_err(|_| refusal("a map holds under 4 GiB of values: split it"))?;
        self.column.extend_from_slice(&end.to_le_bytes());
        Ok(())
    }
}

const UNSAVED: &str = "a saved map's values are numbers, `bool`s, `char`s, strings or bytes, and these \
                       are not: save an index into values of your own, or generate the table as code";

#[inline]
fn refusal(cause: &str) -> Error {
    Error::new(ErrorKind::Value, cause)
}

/// The file of a table. An empty one may have no `key_type`.
#[inline]
pub fn file(
    container: Container,
    key_type: Option<&KeyType>,
    header: &Header,
    table: &[u8],
    values: SavedValues,
) -> Vec<u8> {
    let mut file = [&[0; PROLOGUE_LEN][..], table, &values.column, &values.texts].concat();
    let body = &file[PROLOGUE_LEN..];
    let mut prologue = Prologue {
        container,
        header: *header,
        values: values.count,
        body_len: body.len() as u64,
        body_checksum: checksum(body),
        ..Prologue::EMPTY
    };
    let mut key_name = Encoder::new(&mut prologue.key_name);
    match key_type {
        Some(key_type) => key_type.spell(&mut key_name),
        None => key_name.bytes(ANY_TYPE.as_bytes()),
    }
    Encoder::new(&mut prologue.value_name).bytes(values.name.as_bytes());
    file[..PROLOGUE_LEN].copy_from_slice(&prologue.write());
    file
}
