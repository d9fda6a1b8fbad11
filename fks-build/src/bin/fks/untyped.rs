//! A saved table whose types are known only from their names in its file.

use fks_build::__private::{Component, Container, find, parse_key};
use fks_build::{Type, Value};
use fks_runtime::__private::{Numbers, SavedFile, Scalar, Table};
use fks_runtime::view::{SavedValue, ViewError};

use crate::listing::{cells, field, single};

/// The type of a component of a key.
#[derive(Clone, Copy)]
enum ComponentType {
    Text,
    Scalar(Type),
    /// An array or a slice, which the command spells with spaces between its elements.
    List(Type),
}

impl ComponentType {
    /// The components of the type that Rust spells as `name`. How tuples nest makes no difference to a table.
    fn all(name: &str) -> Option<Vec<Self>> {
        let scalar = |name: &str| {
            Scalar::ALL.iter().find(|scalar| scalar.name() == name).and(name.parse().ok())
        };
        let component = |name: &str| match name.split(['[', ';', ']']).nth(1) {
            Some("u8") => Some(Self::Text),
            Some(element) => scalar(element).map(Self::List),
            None if name == "&str" => Some(Self::Text),
            None => scalar(name).map(Self::Scalar),
        };
        name.split(['(', ',', ')'])
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .map(component)
            .collect()
    }
}

pub struct UntypedView<'a> {
    pub file: SavedFile<'a>,
    components: Vec<ComponentType>,
}

impl<'a> UntypedView<'a> {
    /// Opens the table, and verifies it.
    pub fn open(bytes: &'a [u8]) -> Result<Self, ViewError> {
        let file = SavedFile::open(bytes)?;
        file.verify()?;
        let components = match ComponentType::all(file.key_name().as_str()) {
            Some(components) if !components.is_empty() => components,
            _ if file.parameters.count() == 0 => vec![ComponentType::Text],
            _ => return Err(ViewError::UnknownLayout),
        };
        Ok(Self { file, components })
    }

    fn table(&self) -> Table<'_, 'a> {
        let SavedFile { parameters, body, .. } = &self.file;
        Table::new(parameters, body)
    }

    /// Looks up the key that `--get` spells as `text`, and gives its index.
    pub fn find(&self, text: &str) -> Result<Option<usize>, String> {
        let cells = cells(text, self.components.len())?;
        let parse = |cell: &str, of| match parse_key(cell.as_bytes(), of, false) {
            Ok(Component::Integer(value)) => Ok(value),
            Ok(_) => Err(format!("--get: key {cell:?} is not of type `{of}`")),
            Err(cause) => Err(format!("--get: key {cause}")),
        };
        // A table takes a list's numbers by value, so the widest type stands for any.
        let mut lists = vec![Vec::new(); cells.len()];
        let mut components = Vec::new();
        for ((cell, &of), memory) in cells.iter().zip(&self.components).zip(&mut lists) {
            components.push(match of {
                ComponentType::Text => Component::Text(cell.as_bytes()),
                ComponentType::Scalar(of) => Component::Integer(parse(cell, of)?),
                ComponentType::List(of) => {
                    for element in cell.split_ascii_whitespace() {
                        memory.extend(parse(element, of)?.to_ne_bytes());
                    }
                    Component::Numbers(Numbers { memory, of: Scalar::I128 })
                }
            });
        }
        Ok(self.index_of(&components))
    }

    /// The index of the key that has these `components`.
    pub fn index_of(&self, components: &[Component<'_>]) -> Option<usize> {
        find(&self.table(), components).get()
    }

    /// The fields of the key at `index`, and in a map its value.
    pub fn entry(&self, index: usize) -> Result<(Vec<Value>, Option<Value>), ViewError> {
        let is_map = self.file.prologue.container == Container::Map;
        let value =
            is_map.then(|| self.value(index).ok_or(ViewError::UnknownLayout)).transpose()?;
        Ok((self.key(index).ok_or(ViewError::UnknownLayout)?, value))
    }

    fn key(&self, index: usize) -> Option<Vec<Value>> {
        let mut decoder =
            self.table().key_reader().decoder(index, self.file.parameters.layout.kind)?;
        let read = |&of: &ComponentType| match of {
            ComponentType::Text => Some(Value::Bytes(decoder.text()?.to_vec())),
            ComponentType::Scalar(of) => Some(field(Component::Integer(decoder.integer()?), of)),
            ComponentType::List(of) => {
                let mut elements = Vec::new();
                decoder.numbers(|value| {
                    elements.push(field(Component::Integer(value), of));
                    Some(())
                })?;
                Some(Value::List(elements))
            }
        };
        self.components.iter().map(read).collect()
    }

    /// The value of the key at `index`.
    pub fn value(&self, index: usize) -> Option<Value> {
        let (name, values) = (self.file.value_name(), self.file.values());
        let index = self.table().value_index(index);
        macro_rules! first_named {
            ($($($type:ty),* => |$value:ident| $convert:expr;)*) => {$($(
                if name.as_str() == <$type>::NAME {
                    return <$type as SavedValue>::read(values, index).map(|$value| $convert);
                }
            )*)*};
        }
        first_named! {
            str => |text| Value::Str(text.into());
            [u8] => |bytes| Value::Bytes(bytes.into());
            u8, u16, u32, u64, u128, usize => |n| Value::Unsigned(n as _);
            i8, i16, i32, i64, i128, isize => |n| Value::Signed(n as _);
            f32 => |x| single(x);
            f64 => |x| Value::Float(x);
            char => |c| Value::Char(c);
            bool => |truth| Value::Bool(truth);
            () => |_unit| Value::Tuple(Vec::new());
        }
        None
    }
}
