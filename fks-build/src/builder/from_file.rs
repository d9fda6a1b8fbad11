//! Fills a draft from a key file.

use fks_runtime::__private::Component;
use fks_runtime::view::Container;

use super::draft::Draft;
use crate::cargo;
use crate::error::{Error, ErrorKind, Place};
use crate::file::{EntrySink, KeyFile};
use crate::keys::key_type::of_cells;
use crate::message::{Message, message};
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

struct Filling<'a> {
    draft: &'a mut Draft,
    is_map: bool,
    /// Whether the file has no values, so that each key gets `()`.
    adds_units: bool,
    /// The types of a key's fields.
    types: Vec<Type>,
    lines: Vec<u32>,
    /// How many values the map had before.
    earlier_values: usize,
    values: Vec<Value>,
}

impl EntrySink for Filling<'_> {
    fn key(&mut self, line: usize, fields: &[Component<'_>]) -> Result<(), String> {
        // Not an iterator, which costs several calls a key in an unoptimised build.
        let mut index = 0;
        while index < fields.len() {
            if let Component::Integer(field) = fields[index] {
                self.draft.extremes.note(self.types[index], field);
            }
            index += 1;
        }
        if self.is_map {
            self.draft.value_of.push((self.earlier_values + self.values.len()) as u32);
        }
        if self.adds_units {
            self.values.push(Value::Tuple(Vec::new()));
        }
        self.lines.push(line as u32);
        self.draft.keys.push(fields)
    }

    fn value(&mut self, value: Value) {
        self.values.push(value);
    }
}

impl Draft {
    /// Adds the keys of `file` to a set or a filter.
    pub fn read_keys(&mut self, file: KeyFile) -> Result<(), Error> {
        self.read(file, 0, None).map(drop)
    }

    /// Adds the keys of `file`, and returns a map's values with their type. They go after
    /// `earlier_values` others, and must be of the `earlier_type` that other files had.
    pub fn read(
        &mut self,
        file: KeyFile,
        earlier_values: usize,
        earlier_type: Option<&ValueType>,
    ) -> Result<(Vec<Value>, ValueType), Error> {
        let is_map = self.options.container == Container::Map;
        // A word list is refused as a map's file, and a keyless map then takes its keys alone.
        let spare = self.options.keyless.then(|| file.clone());
        let (reader, adds_units) = match (file.reader(is_map), spare) {
            (Err(refusal), Some(file)) => (file.reader(false).or(Err(refusal))?, true),
            (reader, _) => (reader?, false),
        };
        let (path, types) = (reader.path().to_owned(), reader.key_types().to_vec());
        let refusal = |kind, cause: Message| Error::at(kind, Place::File(&path), cause);
        self.declare(of_cells(&types)).map_err(|cause| refusal(ErrorKind::Key, cause.into()))?;

        let (first, lines, values) = (self.keys.len(), Vec::new(), Vec::new());
        let mut filling =
            Filling { draft: self, is_map, adds_units, types, lines, earlier_values, values };
        let outcome = reader.read(&mut filling).and_then(|(report, of)| match earlier_type {
            Some(earlier) if *earlier != of => Err(refusal(ErrorKind::Value, unlike(&of, earlier))),
            _ => Ok((report, of)),
        });
        let Filling { lines, values, .. } = filling;
        let (report, value_type) = outcome.inspect_err(|error| {
            // A caller that goes on must not get a table with half of the file.
            if !lines.is_empty() {
                self.error.get_or_insert_with(|| error.clone());
            }
        })?;
        self.options.ignore_ascii_case |= report.ignore_ascii_case;
        self.origins.add(path, first, lines);
        self.report.append(report).iter().for_each(|warning| cargo::warn(warning));
        Ok((values, value_type))
    }
}

fn unlike(of: &ValueType, earlier: &ValueType) -> Message {
    if of.to_string() == earlier.to_string() {
        return message!(
            "the fields of `{}` differ from an earlier file's: set {@value_column}",
            of
        );
    }
    message!("values of type `{}` among values of type `{}`", of, earlier)
}
