//! The command's key file, as a source of entries and of a table.

use std::error::Error;
use std::fs::File;
use std::io::{self, IsTerminal};
use std::path::Path;

use fks_build::__private::{Code, Data, EntrySink, Part, Report, load};
use fks_build::{Filter, KeyFile, Map, Set, Type, Value};

use crate::args::Command;
use crate::listing::Visitor;

/// Calls the method of each flag that is set, and of each that has values, once for each.
macro_rules! apply {
    ($target:expr, $from:expr; $($flag:ident)*; $($valued:ident)*) => {{
        let mut target = $target;
        $(if $from.$flag { target = target.$flag(); })*
        $(target = $from.$valued.iter().cloned().fold(target, |to, value| to.$valued(value));)*
        target
    }};
}

#[derive(Clone)]
pub struct Input<'a> {
    command: &'a Command,
    file: KeyFile,
}

impl<'a> Input<'a> {
    /// If it will be `read_again`, the file is kept in memory, since it may be a pipe.
    pub fn open(command: &'a Command, read_again: bool) -> Result<Self, Box<dyn Error>> {
        let Command { input, file: flags, values, .. } = command;
        let file = if input == Path::new("-") {
            if io::stdin().is_terminal() {
                return Err("name a key file, or pipe one in; see --help".into());
            }
            KeyFile::from_bytes("<stdin>", load(io::stdin(), 0)?)
        } else if read_again {
            let contents = File::open(input).and_then(|file| load(file, 0));
            let unreadable = |error| format!("cannot read {}: {error}", input.display());
            KeyFile::from_bytes(input, contents.map_err(unreadable)?)
        } else {
            KeyFile::new(input)
        };
        let file = apply!(
            file.tuple_keys(flags.keys.clone()), flags;
            hex_keys literal_quotes skip_invalid keep_spaces;
            format key_column pointer header delimiter comments inline_comments skip_lines encoding
        );
        let file =
            apply!(file.tuple_values(values.values.clone()), values; ; value_column value_struct);
        Ok(Self { command, file })
    }

    /// Builds the table, with its bytes in `data`.
    pub fn code(self, data: &mut Data<'_>) -> Result<(Code, Report), fks_build::Error> {
        let Command { table, values, crate_path, .. } = self.command;
        macro_rules! finish {
            ($builder:expr) => {{
                let builder = apply!($builder, table; ignore_ascii_case ignore_case compact;)
                    .seed(table.seed)
                    .on_duplicate(table.on_duplicate)
                    .crate_path(crate_path);
                Ok((builder.__code(data)?, builder.__report().clone()))
            }};
        }
        if let Some(rate) = table.false_positive_rate {
            finish!(Filter::from_file(self.file)?.false_positive_rate(rate))
        } else if values.wanted() {
            let map = apply!(Map::from_file(self.file)?, values; ; value_type);
            finish!(apply!(map, table; ordered textbook; family))
        } else {
            finish!(apply!(Set::from_file(self.file)?, table; ordered textbook; family))
        }
    }

    /// Shows `visit` the entries in the file's order, duplicates included.
    pub fn entries(self, visit: Visitor<'_>) -> Result<Report, fks_build::Error> {
        let (is_map, value_types) = (self.command.values.wanted(), &self.command.values.values);
        let reader = self.file.reader(is_map)?;
        let types = reader.key_types().to_vec();
        Ok(reader.read(&mut Pairing { types, value_types, is_map, keys: Vec::new(), visit })?.0)
    }

    /// The fields of the key that `--get` spells as `text`.
    pub fn parse_key(&self, text: &str) -> Result<Vec<Value>, Box<dyn Error>> {
        let reader = self.file.clone().reader(self.command.values.wanted())?;
        let (types, between) = (reader.key_types(), if text.contains('\t') { '\t' } else { ',' });
        let cells: Vec<_> = text.splitn(types.len(), between).collect();
        if cells.len() < types.len() {
            return Err(
                format!("`get` needs {} fields, with commas between them", types.len()).into()
            );
        }
        let parts = reader.parse_key(&cells).map_err(|error| format!("`get`: {error}"))?;
        Ok(fields(&parts, types).collect())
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
    fn key(&mut self, _line: usize, parts: &[Part<'_>]) -> Result<(), String> {
        self.keys.extend(fields(parts, &self.types));
        if !self.is_map {
            self.flush(None);
        }
        Ok(())
    }

    fn value(&mut self, mut value: Value) {
        let fields = match &mut value {
            Value::Tuple(fields) => fields,
            only => std::slice::from_mut(only),
        };
        // An `f32` would show the digits that it gained as an `f64`.
        for (field, of) in fields.iter_mut().zip(self.value_types.iter().cycle()) {
            if let (Value::Float(x), Type::F32) = (field, of) {
                *x = (*x as f32).to_string().parse().unwrap_or(*x);
            }
        }
        self.flush(Some(&value));
    }
}

fn fields(parts: &[Part<'_>], types: &[Type]) -> impl Iterator<Item = Value> {
    parts.iter().zip(types).map(|(&part, of)| match (part, of) {
        (Part::Text(text), _) => Value::Bytes(text.to_vec()),
        (Part::Integer(n), Type::Char) => Value::Char(char::from_u32(n as u32).unwrap_or_default()),
        (Part::Integer(n), Type::Bool) => Value::Bool(n != 0),
        (Part::Integer(bits), Type::U128) => Value::Unsigned(bits as u128),
        (Part::Integer(n), _) => Value::Signed(n),
        (Part::Numbers(_), _) => unreachable!("a cell of a file is never a list"),
    })
}
