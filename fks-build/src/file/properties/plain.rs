//! Reads `key=value` lines, in which a backslash is an ordinary character.

use super::signs::warn_of_quotes;
use super::syntax;
use crate::file::entries::Entries;
use crate::file::refusal::Refusal;
use crate::file::selection::{Cells, Selection};
use crate::file::{lines, lost_spaces};

const UNLIKE_JAVA: &str = "Java would read this line differently, because of a backslash or a \
                           space: for Java's rules, set {@format} to java";

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let file = entries.file;
    let selection = Selection::new(None, entries)?;
    let separators = file.delimiter.map_or(['=', ':'], |given| [given; 2]);
    // With another delimiter, nobody takes the file for Java's.
    let may_be_java = file.delimiter.is_none_or(|given| "=: \t".contains(given));
    lost_spaces::warn(text, &separators, entries);
    let mut whole_lines = (1..).zip(text.lines());
    lines::each(text, entries, |line, content, entries| {
        let start = content.trim_start();
        if start.is_empty() {
            return Ok(());
        }
        // Such a line is most likely a comment, but `#fff=white` need not be one.
        if file.comments.is_none() && start.starts_with(['#', '!']) {
            let cause = "this line is taken as a comment: set {@comments} to the file's comment \
                         marker";
            entries.warnings.add(line, cause);
            return Ok(());
        }
        let Some((key, value)) = content.split_once(separators) else {
            let cause = match file.delimiter {
                Some(given) => format!("this line has no {given:?}"),
                None => "this line has no `=` or `:`".to_owned(),
            };
            let cure = "put one after the key, or for Java's rules set {@format} to java";
            return entries.invalid(Refusal::syntax(line, cause), cure);
        };
        let cells = [entries.spaces.trim(key), entries.spaces.trim(value)];
        let row = Cells { line, width: cells.len(), cell: |column: usize| cells[column] };
        if !selection.keeps(&row, entries) {
            return Ok(());
        }
        // An inline comment is a difference that the user asked for.
        let whole = whole_lines.find(|&(number, _)| number == line);
        let whole = whole.filter(|_| file.inline_comments.is_none());
        if may_be_java && !syntax::agrees(whole.map_or(content, |(_, whole)| whole), cells) {
            entries.warnings.add(line, UNLIKE_JAVA);
        }
        if file.comments.is_none() && file.inline_comments.is_none() && cells[1].contains(" # ") {
            let cause = "what looks like a comment is kept as part of the value: set \
                         {@inline_comments} to drop it, or {@comments} to keep it";
            entries.warnings.add(line, cause);
        }
        warn_of_quotes(line, cells[1], entries);
        selection.take(row, entries)
    })
}
