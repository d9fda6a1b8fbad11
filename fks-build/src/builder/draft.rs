//! What the builders share: keys with their origins, options, and the way to a table.

use fks_runtime::__private::{Component, Content, Header, KeyType, Kind, Scalar};
use fks_runtime::view::Container;

use super::distinct::Distinct;
use super::origins::Origins;
use crate::emit::PointerSized;
use crate::error::{Error, ErrorKind, Place, quoted};
use crate::file::NEEDS_SCRIPT;
use crate::keys::buffer::KeyBuffer;
use crate::keys::key_type::name;
use crate::keys::literal::literal;
use crate::keys::to_key::ToKey;
use crate::message::message;
use crate::options::{OnDuplicate, Options};
use crate::saved::{self, FileWriter};
use crate::table::{BuiltTable, Fault};
use crate::types::Type;

#[derive(Clone, Debug)]
pub struct Draft {
    pub options: Options,
    pub crate_path: Option<String>,
    pub keys: KeyBuffer,
    /// Unknown until the first key.
    pub key_type: Option<KeyType>,
    /// The `key_type` option.
    pub key_name: Option<String>,
    /// For a map, the number of each key's value.
    pub value_of: Vec<u32>,
    pub extremes: PointerSized,
    pub origins: Origins,
    pub min_keys: usize,
    pub report: crate::file::Report,
    /// Held until a table is asked for, so that filling a builder needs no `?`.
    pub error: Option<Error>,
}

impl Draft {
    pub fn new(container: Container) -> Self {
        Self {
            options: Options::new(container),
            crate_path: None,
            keys: KeyBuffer::new(Kind::Text),
            key_type: None,
            key_name: None,
            value_of: Vec::new(),
            extremes: PointerSized::NONE,
            origins: Origins::default(),
            min_keys: 0,
            report: Default::default(),
            error: None,
        }
    }

    /// Fixes the type of the keys, or checks it against the earlier keys'.
    #[inline]
    pub fn declare(&mut self, of: KeyType) -> Result<(), String> {
        match self.key_type {
            Some(known) if known == of => {}
            Some(known) => {
                let lengths =
                    matches!((of, known), (KeyType::Array(a, _), KeyType::Array(b, _)) if a == b);
                let fix = if lengths { ": pass them as slices" } else { "" };
                let (of, known) = (name(&of), name(&known));
                return Err(format!("a key of type `{of}` among keys of type `{known}`{fix}"));
            }
            None => (self.key_type, self.keys.kind) = (Some(of), of.kind()),
        }
        Ok(())
    }

    pub fn insert<K: ToKey>(&mut self, key: &K) {
        if self.error.is_none() {
            if let Err(cause) = self.declare(K::TYPE).and_then(|()| self.push(key)) {
                self.error = Some(Error::at(ErrorKind::Key, self.place(self.keys.len()), cause));
            }
        }
    }

    fn push<K: ToKey>(&mut self, key: &K) -> Result<(), String> {
        let (mut fields, mut last) = (Vec::new(), None);
        // Only a tuple has a component before its last, so only a tuple allocates.
        key.visit(&mut |of, component| {
            if let Scalar::Usize | Scalar::Isize = of {
                let of = if of == Scalar::Usize { Type::Usize } else { Type::Isize };
                match component {
                    Component::Integer(value) => self.extremes.note(of, value),
                    Component::Numbers(all) => {
                        (0..all.count()).for_each(|i| self.extremes.note(of, all.get(i)))
                    }
                    Component::Text(_) => {}
                }
            }
            if let Some(earlier) = last.replace(component) {
                fields.push(earlier);
            }
        });
        if fields.is_empty() {
            return self.keys.push(last.as_slice());
        }
        fields.extend(last);
        self.keys.push(&fields)
    }

    /// Where key number `key` came from.
    pub fn place(&self, key: usize) -> Place<'_> {
        self.origins.place(key)
    }

    pub fn table(&self) -> Result<BuiltTable, Error> {
        if self.options.on_duplicate == OnDuplicate::All {
            return self.table_from(&self.distinct()?);
        }
        self.check()?;
        let table = BuiltTable::build(&self.keys, &self.value_of, &self.options);
        let table = table.map_err(|fault| self.explain(fault))?;
        self.check_len(table.stats.keys)?;
        Ok(table)
    }

    /// The table whose values are the groups of `distinct`.
    pub fn table_from(&self, distinct: &Distinct) -> Result<BuiltTable, Error> {
        BuiltTable::build(&distinct.keys, &distinct.value_of, &self.options)
            .map_err(|fault| self.explain(fault))
    }

    /// Reports a held error, or options that conflict with each other or with the keys.
    pub(super) fn check(&self) -> Result<(), Error> {
        if let Some(error) = &self.error {
            return Err(error.clone());
        }
        crate::cargo::building();
        let has_text = self.key_type.is_none_or(|of| of.has(Content::Text));
        let Options { ignore_case, ignore_ascii_case, .. } = self.options;
        if (ignore_case || ignore_ascii_case)
            && self.key_type.is_some_and(|of| of.has(Content::Numbers))
        {
            let cause = "keys with arrays or slices of numbers cannot be case-insensitive: remove \
                         {@ignore_case} or {@ignore_ascii_case}";
            return Err(Error::new(ErrorKind::Options, cause));
        }
        let fault = self.options.fault(has_text);
        fault.map_or(Ok(()), |(_, message)| Err(Error::new(ErrorKind::Options, message)))
    }

    pub(super) fn explain(&self, fault: Fault) -> Error {
        match fault {
            Fault::Duplicates(duplicates) => self.duplicate(&duplicates),
            Fault::Key(key, cause) => Error::at(ErrorKind::Key, self.place(key), cause),
            Fault::Table(cause) => Error::new(ErrorKind::Table, cause),
        }
    }

    /// Checks the number of distinct keys against `min_keys`.
    pub(super) fn check_len(&self, keys: usize) -> Result<(), Error> {
        if keys >= self.min_keys {
            return Ok(());
        }
        let (least, plural) = (self.min_keys, if keys == 1 { "" } else { "s" });
        let cause =
            message!("the table would have {} key{}, and {@min_keys} is {}", keys, plural, least);
        Err(match self.origins.only_file() {
            Some(path) => Error::at(ErrorKind::Table, Place::File(path), cause),
            None => Error::new(ErrorKind::Table, cause),
        })
    }

    /// The table, for lookups with keys of type `K`.
    pub fn table_of<K: ToKey>(&self) -> Result<BuiltTable, Error> {
        if let Some(of) = self.key_type.filter(|&of| of != K::TYPE) {
            let cause = format!("the keys are of type `{}`, not `{}`", name(&of), name(&K::TYPE));
            return Err(Error::new(ErrorKind::Key, cause));
        }
        if self.options.on_duplicate == OnDuplicate::All && self.options.container == Container::Map
        {
            let cause = "`build` keeps the type of the values, so it cannot collect them into \
                         lists: insert a `Vec` for each key, or set {@on_duplicate} to first or \
                         last";
            return Err(Error::new(ErrorKind::Options, cause));
        }
        self.table()
    }

    /// Starts the file of a table.
    #[inline]
    pub fn save(&self, header: Header, table: Vec<u8>) -> Result<FileWriter, Error> {
        if let Some(of) = self.key_type.filter(|of| !saved::can_name(of)) {
            let cause = format!("{}, and `{}` is longer", saved::LONG_NAME, name(&of));
            return Err(Error::new(ErrorKind::Key, cause));
        }
        Ok(FileWriter::new(self.options.container, self.key_type.as_ref(), header, table))
    }

    fn duplicate(&self, duplicates: &[(usize, usize)]) -> Error {
        let (first, again) = duplicates[0];
        let show =
            |key| literal(&mut self.keys.decoder(key), &self.key_type?, &|text, _| quoted(text));
        let [earlier, key] = [first, again].map(|key| show(key).unwrap_or_default());
        let spelling = if earlier == key { String::new() } else { format!(" as {earlier}") };
        let others = match duplicates.len() {
            1 => String::new(),
            count => format!(" ({count} duplicates in all)"),
        };
        let cure = match self.place(again) {
            Place::Line(path, _) if self.report.nested_files.iter().any(|file| file == path) => {
                message!(
                    "the indented lines seem to belong to the line above them, so {}",
                    NEEDS_SCRIPT
                )
            }
            _ if self.value_of.is_empty() => {
                "remove one, or set {@on_duplicate} to first or last".into()
            }
            _ => "remove one, or set {@on_duplicate} to first, last or all".into(),
        };
        let first = self.place(first);
        let cause = message!(
            "duplicate key {}, first seen{} at {}{}: {}",
            key,
            spelling,
            first,
            others,
            cure
        );
        Error::at(ErrorKind::Duplicate, self.place(again), cause)
    }
}
