//! Reads `key=value` lines.

use super::entries::Entries;
use super::lines;
use super::refusal::Refusal;
use super::selection::{Cells, Selection};

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let file = entries.file;
    let selection = Selection::new(None, entries)?;
    let separators = file.delimiter.map_or(['=', ':'], |given| [given; 2]);
    lines::each(text, entries, |line, content, entries| {
        let start = content.trim_start();
        if start.is_empty() {
            return Ok(());
        }
        // Such a line is most likely a comment, but `#fff=white` need not be one.
        if file.comments.is_none() && start.starts_with(['#', '!']) {
            let cause = "this line is taken as a comment: set `comments` to the file's mark";
            entries.warnings.add(line, cause);
            return Ok(());
        }
        let Some((key, value)) = content.split_once(separators) else {
            let cause = match file.delimiter {
                Some(given) => format!("this line has no {given:?}"),
                None => "this line has no `=` or `:`".to_owned(),
            };
            return entries.invalid(Refusal::syntax(line, cause), "put one after the key");
        };
        if key.ends_with('\\') || value.ends_with('\\') || value.contains("\\u") {
            entries.warnings.add(line, "a backslash is kept as it is: it escapes nothing here");
        }
        let cells = [entries.spaces.trim(key), entries.spaces.trim(value)];
        if !file.literal_quotes
            && matches!(cells[1].as_bytes(), [b'"', .., b'"'] | [b'\'', .., b'\''])
        {
            let cause =
                "the quotes are kept as part of the value: remove them, or set `literal_quotes`";
            entries.warnings.add(line, cause);
        }
        selection.take(Cells { line, width: cells.len(), cell: |column| cells[column] }, entries)
    })
}
