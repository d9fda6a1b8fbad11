//! Fills a draft from a key file.

use fks_runtime::__private::Part;
use fks_runtime::view::Container;

use super::draft::{Draft, Origin};
use crate::cargo;
use crate::error::{Error, ErrorKind};
use crate::file::{EntrySink, KeyFile};
use crate::keys::key_type;
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

struct Filling<'a> {
    draft: &'a mut Draft,
    is_map: bool,
    /// The types of a key's fields.
    types: Vec<Type>,
    lines: Vec<u32>,
    values: Vec<Value>,
}

impl EntrySink for Filling<'_> {
    fn key(&mut self, line: usize, fields: &[Part<'_>]) -> Result<(), String> {
        // Not an iterator, which costs several calls a key in an unoptimised build.
        let mut index = 0;
        while index < fields.len() {
            if let Part::Integer(field) = fields[index] {
                self.draft.extremes.note(self.types[index], field);
            }
            index += 1;
        }
        if self.is_map {
            self.draft.value_of.push(self.values.len() as u32);
        }
        self.lines.push(line as u32);
        self.draft.keys.push(fields)
    }

    fn value(&mut self, value: Value) {
        self.values.push(value);
    }
}

impl Draft {
    /// Takes the keys of `file`, and returns a map's values with their type.
    pub fn read(&mut self, file: KeyFile) -> Result<(Vec<Value>, ValueType), Error> {
        let is_map = self.options.container == Container::Map;
        let reader = file.reader(is_map)?;
        let (path, types) = (reader.path().to_owned(), reader.key_types().to_vec());
        self.declare(key_type::of_cells(&types))
            .map_err(|cause| Error::new(ErrorKind::Key, cause))?;

        let (lines, values) = (Vec::new(), Vec::new());
        let mut filling = Filling { draft: self, is_map, types, lines, values };
        let (report, value_type) = reader.read(&mut filling)?;
        let Filling { lines, values, .. } = filling;
        report.warnings.iter().for_each(|warning| cargo::warn(warning));
        self.options.ignore_ascii_case |= report.ignore_ascii_case;
        self.origin = Some(Origin { path, lines });
        self.report = report;
        Ok((values, value_type))
    }
}
