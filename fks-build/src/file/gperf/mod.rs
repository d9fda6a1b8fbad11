//! Reads the keyword section of a gperf input file, and the declarations that bear on it.

mod literal;
mod members;
mod sections;
mod syntax;

use self::members::{Member, Struct};
use super::column_order::ColumnOrder;
use super::entries::Entries;
use super::field_names::field_names;
use super::lookalike::is_like_comment;
use super::refusal::Refusal;
use super::role::Role;
use super::sample::Row;
use super::selection::{missing, positions};
use super::text::{self, Spaces};
use crate::error::{ErrorKind, quoted};
use crate::message::{Message, message};
use crate::types::Type;

/// How a file's rows become entries.
struct Rows<'t> {
    /// The characters that end a keyword.
    delimiters: &'t str,
    /// Empty unless the file declares them.
    members: Vec<Member>,
    /// The fields that a row has to C, which makes zeros of those that it leaves out.
    width: usize,
    /// Those of the value. The keyword is column 0, and may be a value too.
    columns: Vec<usize>,
}

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).collect();
    let (declarations, keywords) = sections::split(&lines, entries)?;
    let delimiters = sections::declare(declarations, entries)?;
    let is_row = |&&(_, line): &&(usize, &str)| {
        !line.is_empty() && !line.starts_with('#') && entries.comment(line).is_none()
    };
    let keywords: Vec<_> = keywords.iter().filter(is_row).collect();
    let (width, members) = match Struct::of(&sections::c_code(declarations)) {
        Struct::Members(members) => (members.len(), members),
        Struct::Elsewhere => {
            let widths = keywords.iter().map(|(_, line)| fields(line, delimiters).len());
            (widths.max().unwrap_or(0), Vec::new())
        }
        Struct::None => (0, Vec::new()),
    };
    let rows = Rows { delimiters, columns: value_columns(&members, entries)?, members, width };
    let names: Vec<_> = rows.members.iter().map(|member| member.name.clone()).collect();
    entries.report.column_orders.push(ColumnOrder::new(
        entries.file,
        0,
        &names,
        rows.columns.clone(),
    ));
    for &(number, whole) in keywords {
        let bare = Spaces::Unicode.trim(whole);
        if is_like_comment(bare) || bare.len() > 3 && bare.starts_with("/*") && bare.ends_with("*/")
        {
            let cause = "this line looks like a comment, but is read as a keyword, as in gperf: \
                         start a comment with `#` in the first column";
            entries.warnings.add(number, cause);
        }
        let line = entries.spaces.trim(whole);
        if rows.loses_spaces(whole, entries.spaces) {
            let cause = "the spaces around this keyword are removed, but gperf keeps them: \
                         remove them from the file, or set {@keep_spaces}";
            entries.warnings.add(number, cause);
        }
        if !line.is_empty() {
            rows.take(number, line, entries)?;
        }
    }
    Ok(())
}

/// Also names the fields of a `value_struct`, if its columns are all chosen by name.
fn value_columns(members: &[Member], entries: &mut Entries<'_>) -> Result<Vec<usize>, Refusal> {
    let (chosen, names) = (&entries.file.values.columns, entries.file.column_names());
    if chosen.is_empty() {
        return Ok((1..=entries.value_types.len()).collect());
    }
    let header = Row { line: 0, cells: members.iter().map(|member| member.name.clone()).collect() };
    if let Some(name) = names.iter().find(|name| header.positions(name).is_empty()) {
        let known: Vec<_> = header.cells.iter().map(quoted).collect();
        let cause: Message = match known.is_empty() {
            true => {
                "the file declares no struct with members: set {@value_column} to a position".into()
            }
            false => {
                message!("the struct has {}: set {@value_column} to one of them", known.join(", "))
            }
        };
        return Err(Refusal::options(
            0,
            message!("there is no column {}, since {}", quoted(name), cause),
        ));
    }
    let columns = positions(chosen, Some(&header), "value_column")?;
    if entries.file.value_struct.is_some() && names.len() == chosen.len() {
        let names = columns.iter().map(|&column| &*header.cells[column]);
        entries.field_names = field_names(names).map_err(|cause| Refusal::options(0, cause))?;
    }
    Ok(columns)
}

impl Rows<'_> {
    /// Whether trimming changes the keyword of `line`. gperf takes an unquoted keyword exactly.
    fn loses_spaces(&self, line: &str, spaces: Spaces) -> bool {
        let keyword = line.split(|c| self.delimiters.contains(c)).next().unwrap_or(line);
        !keyword.starts_with('"') && spaces.trim(keyword) != keyword
    }

    fn take(&self, number: usize, line: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
        let malformed = |cause: String| Refusal::syntax(number, cause);
        if line.starts_with('%') {
            let cause = "this declaration is among the keywords: put `%%` after it, or quote the \
                         keyword";
            return Err(Refusal::syntax(number, cause));
        }
        let fields = fields(line, self.delimiters);
        let keyword = entries.spaces.trim(&fields[0]);
        if keyword.is_empty() {
            let row = Refusal::new(ErrorKind::Key, number, "the keyword is missing");
            return entries.invalid(row, "write \"\" for the empty keyword");
        }
        // C lets an array go without its braces, which moves the later members.
        if fields.len() > self.width && !entries.file.column_names().is_empty() {
            let cause = "this row has more fields than the struct has members: put braces around \
                         an array, or set {@value_column} to a position";
            return Err(Refusal::syntax(number, cause));
        }
        let width = fields.len().max(if entries.file.skip_invalid { 0 } else { self.width });
        if let Some(row) = missing(&self.columns, width, Role::VALUE, number) {
            return entries.invalid(row, "add it, or set {@value_column}");
        }
        let key = literal::string(&text::bytes(keyword, entries.raw)).map_err(malformed)?;
        let mut values = Vec::new();
        for (index, &column) in self.columns.iter().enumerate() {
            let of = entries.value_types[index];
            let field = fields.get(column).map(|field| field.trim_ascii());
            if column > 0 && matches!(of, Type::Str | Type::Bytes | Type::Char) {
                let is_pointer = self.members.get(column).is_some_and(|member| member.is_pointer);
                if of != Type::Char && is_null(field, is_pointer) {
                    let cause = format!(
                        "column {} is NULL or left out, but a string is needed",
                        column + 1
                    );
                    let cure = "write a string, or set {@values} to expression";
                    return entries.invalid(Refusal::new(ErrorKind::Value, number, cause), cure);
                }
                if field.is_some_and(|field| !literal::starts(field)) {
                    entries.warnings.add(number, NO_LITERAL);
                }
            }
            let field = text::bytes(field.unwrap_or("0"), entries.raw);
            values.push(literal::value(&field, of).map_err(malformed)?);
        }
        entries.push_bytes(number, &[&key], &values.iter().map(Vec::as_slice).collect::<Vec<_>>())
    }
}

const NO_LITERAL: &str = "a value is a C macro or expression, and its source text is used as the \
                          value: write a literal, or set {@values} to expression";

fn is_null(field: Option<&str>, is_pointer: bool) -> bool {
    match field {
        None | Some("NULL" | "nullptr") => true,
        Some(field) => is_pointer && field == "0",
    }
}

/// The keyword, and the values of the struct's other members without their comments.
fn fields(line: &str, delimiters: &str) -> Vec<String> {
    let is_delimiter = |c| delimiters.contains(c);
    let key_len = match line.starts_with('"') {
        true => syntax::field_len(line, is_delimiter),
        false => line.find(is_delimiter).unwrap_or(line.len()),
    };
    let rest = syntax::without_comments(line[key_len..].strip_prefix(is_delimiter).unwrap_or(""));
    let mut members = syntax::fields(&rest, |c| c == ',');
    // C allows a comma after the last.
    if members.last().is_some_and(|last| last.trim().is_empty()) {
        members.pop();
    }
    [&line[..key_len]].into_iter().chain(members).map(String::from).collect()
}
