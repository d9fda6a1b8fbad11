//! Which cells of a row are its key and its value.

use super::column::Column;
use super::entries::Entries;
use super::field_names::field_names;
use super::key_file::KeyFile;
use super::range::KeyRange;
use super::refusal::Refusal;
use super::role::Role;
use super::sample::Row;
use crate::error::{ErrorKind, quoted};
use crate::message::{OptionName, message};
use crate::types::Type;

/// The `width` cells of a row, which `cell` gives by their column. A list would cost an allocation.
pub struct Cells<F> {
    pub line: usize,
    pub width: usize,
    pub cell: F,
}

/// Columns, counted from 0.
pub struct Selection {
    pub keys: Vec<usize>,
    pub values: Vec<usize>,
    /// Whether each cell from the key's column on is a key.
    pub onward: bool,
    /// The column of each alternative of `keep_rows`.
    filtered: Vec<usize>,
}

impl Selection {
    /// The columns that the options choose. Also settles the fields of a `value_struct`.
    pub fn new(header: Option<&Row>, entries: &mut Entries<'_>) -> Result<Self, Refusal> {
        let (file, onward) = (entries.file, entries.file.keys_onward());
        let mut keys = positions(&file.keys.columns, header, "key_column")?;
        if keys.is_empty() {
            keys.extend(0..entries.key_types.len());
        }
        let is_key =
            |column: &usize| keys.contains(column) || onward.is_some_and(|at| *column > at);
        let mut values = positions(&file.values.columns, header, "value_column")?;
        let named_by = header.filter(|_| file.value_struct.is_some());
        if let (true, Some(header)) = (values.is_empty(), named_by) {
            let named = |column: &usize| !header.cells[*column].is_empty();
            values
                .extend((0..header.cells.len()).filter(|column| !is_key(column) && named(column)));
            match (entries.value_types.len(), values.len()) {
                (1, count @ 1..) => entries.value_types = vec![entries.value_types[0]; count],
                (types, count) if types == count => {}
                (types, count) => {
                    let cause = message!(
                        "{} columns are left for {@value_struct}, and it has {} types: set \
                         {@tuple_values} or {@value_column}",
                        count,
                        types
                    );
                    return Err(Refusal::options(header.line, cause));
                }
            }
        } else if values.is_empty() {
            let first = if onward.is_some() { 0 } else { keys.len() };
            values.extend(first..first + entries.value_types.len());
        }
        let both_chosen = !file.keys.columns.is_empty() && !file.values.columns.is_empty();
        if !both_chosen && values.iter().any(is_key) {
            let cause = "keys and values would come from one column: set both {@key_column} and \
                         {@value_column}";
            return Err(Refusal::options(0, cause));
        }
        if let Some(header) = named_by {
            let names =
                values.iter().map(|&column| header.cells.get(column).map_or("", |name| name));
            entries.field_names =
                field_names(names).map_err(|cause| Refusal::options(header.line, cause))?;
        }
        let filtered = Vec::from_iter(file.keep_rows.iter().map(|(column, _)| column.clone()));
        let filtered = positions(&filtered, header, "keep_rows")?;
        Ok(Self { keys, values, onward: onward.is_some(), filtered })
    }

    pub fn is_key(&self, column: usize) -> bool {
        self.keys.contains(&column) || self.onward && column > self.keys[0]
    }

    /// Whether `keep_rows` lets `row` be read.
    pub fn keeps<'c>(
        &self,
        row: &Cells<impl Fn(usize) -> &'c str>,
        entries: &mut Entries<'_>,
    ) -> bool {
        let field = |alternative: usize| {
            let column = self.filtered[alternative];
            (column < row.width).then(|| (row.cell)(column))
        };
        self.filtered.is_empty() || entries.filter.keeps(row.line, entries.raw, field)
    }

    /// Takes the entry of a row.
    pub fn take<'c>(
        &self,
        Cells { line, width, cell }: Cells<impl Fn(usize) -> &'c str>,
        entries: &mut Entries<'_>,
    ) -> Result<(), Refusal> {
        // The common rows, which must cost no allocation and few calls.
        if let (false, &[key], values @ (&[] | &[_])) = (self.onward, &*self.keys, &*self.values) {
            let key = if key < width { entries.spaces.trim(cell(key)) } else { "" };
            match *values {
                _ if key.is_empty() => {}
                [] => return entries.push(line, &[key], &[]),
                [value] if value < width => return entries.push(line, &[key], &[cell(value)]),
                _ => {}
            }
        }
        let keys: Vec<_> = if self.onward {
            let cells = (self.keys[0]..width).map(|column| entries.spaces.trim(cell(column)));
            cells.filter(|key| !key.is_empty()).collect()
        } else if let Some(row) = missing(&self.keys, width, Role::KEY, line) {
            return entries.invalid(row, "add it, or set {@key_column}");
        } else {
            self.keys.iter().map(|&column| entries.spaces.trim(cell(column))).collect()
        };
        if keys.is_empty() {
            entries.warnings.add(line, NO_KEY);
            return Ok(());
        }
        if keys.iter().all(|key| key.is_empty()) {
            let has_spaces = self.keys.iter().any(|&column| !cell(column).is_empty());
            let cure = if has_spaces { "fill it in, or set {@keep_spaces}" } else { "fill it in" };
            let cause = format!("the key, in column {}, is empty", self.keys[0] + 1);
            return entries.invalid(Refusal::new(ErrorKind::Key, line, cause), cure);
        }
        if let Some(row) = missing(&self.values, width, Role::VALUE, line) {
            return entries.invalid(row, "add it, or set {@value_column}");
        }
        let values: Vec<_> = self.values.iter().map(|&column| cell(column)).collect();
        entries.push(line, &keys, &values)
    }

    /// Whether the chosen cells of `row` have their types, as an entry's would.
    pub fn reads_as_entry(&self, row: &Row, entries: &Entries<'_>) -> bool {
        let KeyFile { hex_keys, hex_values, key_ranges, .. } = *entries.file;
        let bytes = |&i: &usize| row.cells.get(i).map(String::as_bytes);
        let is_key = |(i, &of)| {
            bytes(i).is_some_and(|key| KeyRange::parse(key, of, hex_keys, key_ranges).is_ok())
        };
        let is_value = |(i, &of)| {
            bytes(i).is_some_and(|value| entries.value_field(value, of, hex_values).is_ok())
        };
        self.keys.iter().zip(entries.key_types).all(is_key)
            && self.values.iter().zip(&entries.value_types).all(is_value)
    }
}

pub const NO_KEY: &str = "this row has no key, and is left out";

/// Whether any text would do as a key and as a value, so that a header would pass as an entry.
pub fn takes_any_text(entries: &Entries<'_>) -> bool {
    let mut types = entries.key_types.iter().chain(&entries.value_types);
    types.all(|of| matches!(of, Type::Str | Type::Bytes | Type::Expression))
}

/// The places of `columns`, counted from 0. The header has each name.
pub fn positions(
    columns: &[Column],
    header: Option<&Row>,
    option: &'static str,
) -> Result<Vec<usize>, Refusal> {
    let position = |column: &Column| match column {
        Column::Position(position) | Column::Onward(position) => Ok(position - 1),
        Column::Name(name) => match header.map(|row| row.positions(name.trim())).as_deref() {
            Some(&[only]) => Ok(only),
            _ => Err(Refusal::options(
                header.map_or(0, |row| row.line),
                message!(
                    "several columns are named {}: set {} to a position",
                    quoted(name),
                    OptionName(option)
                ),
            )),
        },
    };
    columns.iter().map(position).collect()
}

/// The fault of a row of `width` cells, if it lacks one of `columns`.
pub fn missing(columns: &[usize], width: usize, role: Role, line: usize) -> Option<Refusal> {
    let column = columns.iter().find(|&&column| column >= width)? + 1;
    Some(Refusal::new(
        role.kind,
        line,
        message!("there is no column {} for the {}", column, role.name),
    ))
}
