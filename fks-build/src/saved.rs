//! Writes a table as a file, in the form that the runtime's `format::file` reads.

use fks_runtime::__private::file::{ANY_TYPE, KEY_NAME_LEN, PROLOGUE_LEN, Prologue, checksum};
use fks_runtime::__private::{Encoder, Header, KeyType};
use fks_runtime::view::Container;

use crate::error::{Error, ErrorKind};
use crate::message::Message;
use crate::types::Type;
use crate::values::to_value::ToValue;
use crate::values::value_type::ValueType;

/// Why a type that the prologue [cannot name](can_name) is refused.
pub const LONG_NAME: &str = "a saved table has 112 bytes for the name of its keys' type";

pub const NO_LISTS: &str = "a saved table cannot have lists as values: generate the table as code, \
                            or save each list as a string or as an index into lists of your own";

const UNSAVED: &str = "the values of a saved map must be numbers, `bool`s, `char`s, strings or \
                       bytes: save an index into values of your own, or generate the table as code";

/// Whether the prologue has room for the type's name. Cut short, it could be that of another type.
#[inline]
pub const fn can_name(of: &KeyType) -> bool {
    let mut counter = Encoder::new(&mut []);
    of.spell(&mut counter);
    counter.position() <= KEY_NAME_LEN
}

/// A file in the making. It grows in the table's own allocation, so a huge one is never held twice.
pub struct FileWriter {
    prologue: Prologue,
    body: Vec<u8>,
}

impl FileWriter {
    /// An empty table may have no `key_type`.
    #[inline]
    pub fn new(
        container: Container,
        key_type: Option<&KeyType>,
        header: Header,
        table: Vec<u8>,
    ) -> Self {
        let mut prologue = Prologue { container, header, ..Prologue::EMPTY };
        let mut key_name = Encoder::new(&mut prologue.key_name);
        match key_type {
            Some(key_type) => key_type.spell(&mut key_name),
            None => key_name.bytes(ANY_TYPE.as_bytes()),
        }
        Self { prologue, body: table }
    }

    /// Appends a map's values. `read_as` is the type that a key file gave them.
    pub fn values<'v, V: ToValue + 'v>(
        mut self,
        values: impl ExactSizeIterator<Item = &'v V> + Clone,
        read_as: Option<&ValueType>,
    ) -> Result<Self, Error> {
        let mut of = V::value_type();
        // Only `Value`s can differ in type from each other.
        let may_differ = of == ValueType::Unknown;
        if may_differ {
            let first = || values.clone().next().map(|value| value.to_value().natural_type());
            of = read_as.cloned().or_else(first).unwrap_or(of);
        }
        let (name, size) = match of {
            ValueType::Unknown if values.len() == 0 => (ANY_TYPE, Some(0)),
            _ if of.is_unit() => ("()", Some(0)),
            ValueType::Simple(Type::Str) => ("str", None),
            ValueType::Simple(Type::Bytes) => ("[u8]", None),
            ValueType::Simple(Type::Char) => ("char", Some(4)),
            ValueType::Simple(Type::Bool) => ("bool", Some(1)),
            ValueType::Simple(simple) if simple != Type::Expression => {
                (simple.rust(), simple.size().or(Some(8)))
            }
            ValueType::Slice(_) | ValueType::Array(..) => return Err(refusal(NO_LISTS)),
            _ => return Err(refusal(UNSAVED)),
        };
        if may_differ && !values.clone().all(|value| value.fits_type(&of)) {
            return Err(refusal(format!("a value is not of type `{of}`, as the other values are")));
        }
        Encoder::new(&mut self.prologue.value_name).bytes(name.as_bytes());
        self.prologue.values = values.len() as u32;
        match size {
            Some(0) => {}
            Some(1) => self.numbers::<1, V>(values)?,
            Some(2) => self.numbers::<2, V>(values)?,
            Some(4) => self.numbers::<4, V>(values)?,
            Some(8) => self.numbers::<8, V>(values)?,
            Some(_) => self.numbers::<16, V>(values)?,
            None => self.texts(values.map(V::lend_text))?,
        }
        Ok(self)
    }

    /// The values lie all over memory. With a fixed size the loop is short enough to wait for many at once.
    fn numbers<'v, const SIZE: usize, V: ToValue + 'v>(
        &mut self,
        values: impl ExactSizeIterator<Item = &'v V>,
    ) -> Result<(), Error> {
        self.body.reserve_exact(values.len() * SIZE + PROLOGUE_LEN);
        for value in values {
            let bits = value.to_value().bits(SIZE).ok_or_else(|| refusal(UNSAVED))?;
            self.body.extend_from_slice(&bits.to_le_bytes()[..SIZE]);
        }
        Ok(())
    }

    /// Appends the boundaries, of which the first is 0, and then the texts.
    fn texts<'v>(
        &mut self,
        texts: impl ExactSizeIterator<Item = Option<&'v [u8]>>,
    ) -> Result<(), Error> {
        let bounds = self.body.len();
        let start = bounds + 4 * (texts.len() + 1);
        self.body.resize(start, 0);
        for (index, text) in texts.enumerate() {
            self.body.extend_from_slice(text.ok_or_else(|| refusal(UNSAVED))?);
            let end = u32::try_from(self.body.len() - start)
                .map_err(|_| refusal("a map holds under 4 GiB of values: split it"))?;
            self.body[bounds + 4 * (index + 1)..][..4].copy_from_slice(&end.to_le_bytes());
        }
        Ok(())
    }

    /// The whole file: the prologue with its checksums, and then the body.
    #[inline]
    pub fn into_bytes(self) -> Vec<u8> {
        let Self { prologue, body: mut file } = self;
        let (body_len, body_checksum) = (file.len() as u64, checksum(&file));
        file.reserve_exact(PROLOGUE_LEN);
        file.splice(..0, Prologue { body_len, body_checksum, ..prologue }.write());
        file
    }
}

#[inline]
fn refusal(cause: impl Into<Message>) -> Error {
    Error::new(ErrorKind::Value, cause)
}
