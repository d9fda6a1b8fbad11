//! What the three builders share: keys with their origins, options, and the way to a table.

use std::path::PathBuf;

use fks_runtime::__private::{Kind, Part};

use crate::emit::PointerSized;
use crate::error::{Error, ErrorKind, Place};
use crate::key::ToKey;
use crate::keys::Keys;
use crate::options::{Container, Options};
use crate::shape::Shape;
use crate::table::{Fault, Table};

/// The file that the first keys came from.
#[derive(Clone, Debug)]
pub struct Origin {
    pub path: PathBuf,
    pub lines: Vec<u32>,
}

#[derive(Clone, Debug)]
pub struct Draft {
    pub options: Options,
    pub crate_path: Option<String>,
    pub keys: Keys,
    /// Unknown until the first key.
    pub shape: Option<Shape>,
    /// For a map, the number of each key's value.
    pub value_of: Vec<u32>,
    pub extremes: PointerSized,
    pub origin: Option<Origin>,
    #[cfg(feature = "files")]
    pub report: crate::file::Report,
    /// Held until a table is asked for, so that filling a builder needs no `?`.
    pub error: Option<Error>,
}

impl Draft {
    pub fn new(container: Container) -> Self {
        Self {
            options: Options::new(container),
            crate_path: None,
            keys: Keys::new(Kind::Text),
            shape: None,
            value_of: Vec::new(),
            extremes: PointerSized::NONE,
            origin: None,
            #[cfg(feature = "files")]
            report: Default::default(),
            error: None,
        }
    }

    /// Fixes the type of the keys, or checks it against the earlier keys'.
    pub fn declare(&mut self, shape: Shape) -> Result<(), String> {
        match self.shape {
            Some(known) if known == shape => {}
            Some(known) => {
                let arrays = matches!((shape, known), (Shape::Array(_), Shape::Array(_)));
                let fix = if arrays { ": pass them as slices" } else { "" };
                return Err(format!("a key of type `{shape}` among keys of type `{known}`{fix}"));
            }
            None => {
                self.shape = Some(shape);
                self.keys.kind = match shape {
                    Shape::Tuple(_) => Kind::Tuple,
                    _ if shape.has_text() => Kind::Text,
                    _ => Kind::Integer,
                };
            }
        }
        Ok(())
    }

    pub fn insert<K: ToKey>(&mut self, key: &K) {
        if self.error.is_none() {
            if let Err(cause) = self.declare(K::SHAPE).and_then(|()| self.push(key)) {
                self.error = Some(Error::at(ErrorKind::Key, self.place(self.keys.len()), cause));
            }
        }
    }

    fn push<K: ToKey>(&mut self, key: &K) -> Result<(), String> {
        let (mut fields, mut last) = (Vec::new(), None);
        // Only a tuple has a part before its last, so only a tuple allocates.
        key.visit(&mut |of, part| {
            if let Part::Integer(value) = part {
                self.extremes.note(of, value);
            }
            if let Some(earlier) = last.replace(part) {
                fields.push(earlier);
            }
        });
        if fields.is_empty() {
            return self.keys.push(last.as_slice());
        }
        fields.extend(last);
        self.keys.push(&fields)
    }

    /// How many of the keys came from a file.
    pub fn keys_read(&self) -> usize {
        self.origin.as_ref().map_or(0, |file| file.lines.len())
    }

    /// Where key number `key` came from.
    pub fn place(&self, key: usize) -> Place<'_> {
        match &self.origin {
            Some(Origin { path, lines }) if key < lines.len() => {
                Place::Line(path, lines[key] as usize)
            }
            _ => Place::Key(key + 1 - self.keys_read()),
        }
    }

    pub fn table(&self) -> Result<Table, Error> {
        if let Some(error) = &self.error {
            return Err(error.clone());
        }
        #[cfg(feature = "files")]
        crate::cargo::building();
        let has_text = self.shape.is_none_or(Shape::has_text);
        self.options
            .check(has_text)
            .map_err(|(_, message)| Error::new(ErrorKind::Options, message))?;
        Table::build(&self.keys, &self.value_of, &self.options).map_err(|fault| match fault {
            Fault::Duplicates(duplicates) => self.duplicate(&duplicates),
            Fault::Key(key, cause) => Error::at(ErrorKind::Key, self.place(key), cause),
            Fault::Table(cause) => Error::new(ErrorKind::Table, cause),
        })
    }

    /// The table, to be asked with keys of type `K`.
    pub fn table_of<K: ToKey>(&self) -> Result<Table, Error> {
        if let Some(shape) = self.shape.filter(|&shape| shape != K::SHAPE) {
            let cause = format!("the keys are of type `{shape}`, not `{}`", K::SHAPE);
            return Err(Error::new(ErrorKind::Key, cause));
        }
        self.table()
    }

    fn duplicate(&self, duplicates: &[(usize, usize)]) -> Error {
        let (first, again) = duplicates[0];
        let [earlier, key] = [first, again]
            .map(|key| self.shape.map_or_else(String::new, |of| self.keys.show(key, of)));
        let spelling = if earlier == key { String::new() } else { format!(" as {earlier}") };
        let others = match duplicates.len() {
            1 => String::new(),
            count => format!(" ({count} duplicates in all)"),
        };
        let cause = format!(
            "duplicate key {key}, first seen{spelling} at {}{others}: \
             remove one, or set `on_duplicate` to first or last",
            self.place(first)
        );
        Error::at(ErrorKind::Duplicate, self.place(again), cause)
    }
}
