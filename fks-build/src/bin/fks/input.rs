//! The command's key files, as a source of entries and of a table.

use std::error::Error;

use fks_build::__private::{Code, Component, Data, EntrySink, Report, Standalone};
use fks_build::{Filter, KeyFile, KeylessMap, Map, Set, Stats, Type, Value};

use crate::args::Command;
use crate::listing::{Visitor, cells, field, single};

/// Calls the method of each flag that is set, and of each that has values, once for each.
macro_rules! apply {
    ($target:expr, $from:expr; $($flag:ident)*; $($valued:ident)*) => {{
        let mut target = $target;
        $(if $from.$flag { target = target.$flag(); })*
        $(target = $from.$valued.iter().cloned().fold(target, |to, value| to.$valued(value));)*
        target
    }};
}

/// A builder of this kind with the entries of all the files.
macro_rules! filled {
    ($kind:ident, $files:ident) => {{
        let mut builder = $kind::new();
        for file in $files {
            builder.add_file(file)?;
        }
        builder
    }};
}

/// Reads a [`KeySource`] into the builder that its flags choose, and gives `$output` with the report.
macro_rules! build {
    ($input:ident, |$builder:ident| $output:expr) => {{
        let KeySource { command, files } = $input;
        let Command { table, values, .. } = command;
        if table.keyless && values.wanted() {
            let map = KeylessMap::from(apply!(filled!(Map, files), values; ; value_type));
            build!(command, $builder = apply!(map, table; ordered; false_positive_rate), $output)
        } else if table.keyless {
            let map = KeylessMap::from(filled!(Set, files));
            build!(command, $builder = apply!(map, table; ordered; false_positive_rate), $output)
        } else if let Some(rate) = table.false_positive_rate {
            build!(command, $builder = filled!(Filter, files).false_positive_rate(rate), $output)
        } else if values.wanted() {
            let map = apply!(filled!(Map, files), values; ; value_type);
            build!(command, $builder = apply!(map, table; ordered textbook; family), $output)
        } else {
            let set = filled!(Set, files);
            build!(command, $builder = apply!(set, table; ordered textbook; family), $output)
        }
    }};
    ($command:ident, $builder:ident = $filled:expr, $output:expr) => {{
        let Command { table, crate_path, standalone, .. } = $command;
        let builder = apply!($filled, table; ignore_ascii_case ignore_case compact; threads);
        let builder = apply!(builder, $command; ; key_type link_section)
            .seed(table.seed)
            .min_keys(table.min_keys)
            .on_duplicate($command.on_duplicate());
        let $builder = if *standalone { builder } else { builder.crate_path(crate_path) };
        Ok(($output?, $builder.__report().clone()))
    }};
}

#[derive(Clone)]
pub struct KeySource<'a> {
    command: &'a Command,
    /// At least one.
    files: Vec<KeyFile>,
}

impl<'a> KeySource<'a> {
    /// `files` with the options that the flags give.
    pub fn new(command: &'a Command, files: Vec<KeyFile>) -> Self {
        let Command { file: flags, values, .. } = command;
        let with_options = |file: KeyFile| {
            let file = apply!(
                file.tuple_keys(flags.keys.clone()), flags;
                hex_keys key_ranges literal_quotes skip_invalid keep_spaces;
                format key_column pointer header delimiter max_columns comments inline_comments
                skip_lines encoding
            );
            let keep = |file: KeyFile, (column, text)| file.keep_rows(column, text);
            let file = flags.keep_rows.iter().cloned().fold(file, keep);
            let file = match values.list_of() {
                Some(element) => file.list_values(element),
                None => file.tuple_values(values.fields().to_vec()),
            };
            apply!(file, values; hex_values; value_column value_struct)
        };
        Self { command, files: files.into_iter().map(with_options).collect() }
    }

    /// Builds the table, with its bytes in `data`.
    pub fn code(self, data: &mut Data<'_>) -> Result<(Code, Report), fks_build::Error> {
        build!(self, |builder| builder.__code(data))
    }

    /// Builds the table as a standalone module, with `value_imports` in scope for its values.
    pub fn standalone(self, value_imports: &str) -> Result<(Standalone, Report), fks_build::Error> {
        let Self { command, files } = self;
        if command.values.wanted() {
            let map = apply!(filled!(Map, files), command.values; ; value_type);
            build!(command, builder = map, builder.__standalone(value_imports))
        } else {
            build!(command, builder = filled!(Set, files), builder.__standalone(value_imports))
        }
    }

    /// Builds the table as a saved file.
    pub fn saved(self) -> Result<((Vec<u8>, Stats), Report), fks_build::Error> {
        build!(self, |builder| builder.__file())
    }

    /// Shows `visit` the entries in the files' order, duplicates included.
    pub fn entries(self, visit: Visitor<'_>) -> Result<Report, fks_build::Error> {
        let (is_map, value_types) = (self.command.values.wanted(), self.command.values.fields());
        let mut report = Report::default();
        for file in self.files {
            let reader = file.reader(is_map)?;
            let types = reader.key_types().to_vec();
            let mut pairing = Pairing { types, value_types, is_map, keys: Vec::new(), visit };
            report.append(reader.read(&mut pairing)?.0);
        }
        Ok(report)
    }

    /// The components of the key that `--get` spells as `text`, and their types.
    pub fn parse_components<'t>(
        &self,
        text: &'t str,
    ) -> Result<(Vec<Component<'t>>, Vec<Type>), Box<dyn Error>> {
        let reader = self.files[0].clone().reader(self.command.values.wanted())?;
        let cells = cells(text, reader.key_types().len())?;
        let components = reader.parse_key(&cells).map_err(|error| format!("--get: {error}"))?;
        Ok((components, reader.key_types().to_vec()))
    }

    /// The same as fields.
    pub fn parse_key(&self, text: &str) -> Result<Vec<Value>, Box<dyn Error>> {
        let (components, types) = self.parse_components(text)?;
        Ok(fields(&components, &types).collect())
    }
}

/// Joins a file's keys to their values.
struct Pairing<'a> {
    types: Vec<Type>,
    value_types: &'a [Type],
    is_map: bool,
    /// The fields of the keys that wait for their value.
    keys: Vec<Value>,
    visit: Visitor<'a>,
}

impl Pairing<'_> {
    fn flush(&mut self, value: Option<&Value>) {
        self.keys.chunks(self.types.len()).for_each(|key| (self.visit)(key, value));
        self.keys.clear();
    }
}

impl EntrySink for Pairing<'_> {
    fn key(&mut self, _line: usize, components: &[Component<'_>]) -> Result<(), String> {
        self.keys.extend(fields(components, &self.types));
        if !self.is_map {
            self.flush(None);
        }
        Ok(())
    }

    fn value(&mut self, mut value: Value) {
        shorten_floats(&mut value, self.value_types);
        self.flush(Some(&value));
    }
}

/// Makes each `f32` in `value` print as one. `types` has a type for each field, or one for all.
fn shorten_floats(value: &mut Value, types: &[Type]) {
    match (value, types) {
        (Value::Tuple(members) | Value::List(members), _) => {
            let typed = members.iter_mut().zip(types.chunks(1).cycle());
            typed.for_each(|(member, of)| shorten_floats(member, of));
        }
        (value, [Type::F32]) => {
            if let Value::Float(x) = *value {
                *value = single(x as f32);
            }
        }
        _ => {}
    }
}

fn fields(components: &[Component<'_>], types: &[Type]) -> impl Iterator<Item = Value> {
    components.iter().zip(types).map(|(&component, &of)| field(component, of))
}
