//! Reads JSON and JSON Lines.

mod entry;
mod node;

pub use self::entry::elements;
use self::node::{Item, Node};
use super::column::Column;
use super::entries::Entries;
use super::field_names::field_names;
use super::format::Format;
use super::lines;
use super::refusal::Refusal;
use crate::error::quoted;
use crate::message::{Message, message};

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    if entries.raw {
        let cause = "JSON must be Unicode: save the file as UTF-8, or set {@encoding}";
        return Err(Refusal::syntax(0, cause));
    }
    name_fields(entries)?;
    match entries.file.format {
        Format::Jsonl => lines::each(text, entries, read_line),
        _ => read_document(text, entries),
    }
}

/// The fields of a `value_struct` are called as the members that fill them. Elements have no names.
fn name_fields(entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let file = entries.file;
    if file.value_struct.is_none() {
        return Ok(());
    }
    if file.values.columns.is_empty() {
        let cause = "in JSON, {@value_struct} needs a {@value_column} for each field";
        return Err(Refusal::options(0, cause));
    }
    let last_step = |column| Column::name(column)?.rsplit('/').next();
    let names: Option<Vec<_>> = file.values.columns.iter().map(last_step).collect();
    entries.field_names =
        field_names(names.unwrap_or_default()).map_err(|cause| Refusal::options(0, cause))?;
    Ok(())
}

fn read_line(line: usize, text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let whole = Node::parse(text).map_err(|error| {
        // The parser saw this line alone.
        let cause = error.to_string().replace(" line 1 column", " column");
        let cure = match error.is_eof() {
            true => ": for a value on several lines, set {@format} to json",
            false => cure_at(text, &error),
        };
        Refusal::syntax(line, Message::from(cause) + cure)
    })?;
    match whole.follow(entries.file.pointer.as_deref().unwrap_or_default()) {
        Ok(found) => {
            let value = found.pointed_at(line, &mut entries.warnings);
            entry::take(line, Item { name: None, value }, entries)
        }
        Err(cause) => entries.invalid(Refusal::options(line, cause), "correct {@pointer}"),
    }
}

fn read_document(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let mut items = node::parse_items(text).map_err(|error| {
        let cure = match cure_at(text, &error) {
            "" if text.trim().is_empty() => ": the file is empty",
            "" if error.to_string().starts_with("trailing characters") => {
                ": for a value on each line, set {@format} to jsonl"
            }
            cure => cure,
        };
        Refusal::syntax(error.line(), message!("{}", error) + cure)
    })?;
    let (mut line, mut counted) = (1, 0);
    let mut line_of = |node: Node<'_>| {
        let at = node.0.as_ptr().addr() - text.as_ptr().addr();
        line += text.as_bytes()[counted..at].iter().filter(|&&byte| byte == b'\n').count();
        counted = at;
        line
    };
    match entries.file.pointer.as_deref() {
        None => warn_of_nesting(&items, entries),
        Some("") => {}
        Some(pointer) => {
            let astray = |line, cause: String| {
                Refusal::options(line, message!("{}: correct {@pointer}", cause))
            };
            let found = Node(text).follow(pointer).map_err(|cause| astray(0, cause))?;
            let found = found.pointed_at(0, &mut entries.warnings);
            if !found.is_object() && !found.is_array() {
                let cause = format!("{} is not an object or an array", quoted(found.0));
                return Err(astray(line_of(found), cause));
            }
            items = found.items();
        }
    }
    for item in items {
        entry::take(line_of(item.name.unwrap_or(item.value)), item, entries)?;
    }
    Ok(())
}

/// What to add to `error`, if the parser stopped at something that is often taken for JSON.
fn cure_at(text: &str, error: &serde_json::Error) -> &'static str {
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default().as_bytes();
    let (before, at) = line.split_at(error.column().saturating_sub(1).min(line.len()));
    match (before.trim_ascii_end(), at) {
        (_, [b'/', b'/' | b'*', ..] | [b'#', ..]) => ": JSON has no comments, so remove this one",
        (_, [b'N', b'a', b'N', ..] | [b'I', b'n', b'f', ..]) => {
            ": JSON has no NaN or Infinity, so put this one in quotes"
        }
        ([], [b'`', b'`', b'`', ..]) => ": remove the Markdown code fences",
        ([], [b'<', ..]) => ": this looks like a web page or XML",
        ([.., b','], [b'}' | b']', ..]) => ": remove the comma after the last item",
        _ => "",
    }
}

/// A set takes the names of an object's members, though the keys may be a level down.
fn warn_of_nesting(items: &[Item<'_>], entries: &mut Entries<'_>) {
    if entries.is_map()
        || !entries.file.keep_rows.is_empty()
        || !entries.file.keys.columns.is_empty()
    {
        return;
    }
    // Many objects side by side are records, and their names are the keys.
    if items.len() > 2 && items.iter().all(|item| item.value.is_object()) {
        return;
    }
    let nests = |item: &&Item<'_>| item.value.is_array() || item.value.is_object();
    if let Some(name) = items.iter().find(nests).and_then(|item| item.name?.text()) {
        let pointer = quoted(format!("/{}", name.replace('~', "~0").replace('/', "~1")));
        let cause = message!(
            "the keys are the names of the outermost members: set {@pointer} to {} to read the \
             entries inside that member, or to \"\" to keep these names",
            pointer
        );
        entries.warnings.add(0, cause);
    }
}
