//! Notices white space outside ASCII that trimming removes.
//!
//! Such a character is more often data than padding. In a tokenizer's vocabulary, for example,
//! U+2028 is a token, and dropping its line would shift every later index.

use super::entries::Entries;
use super::text::{Spaces, is_space};

const LOST: &str = "white space outside ASCII is removed here, which changes or drops an entry: \
                    set {@keep_spaces} to keep it, or remove it from the file";

/// The first byte in UTF-8 of each such character.
const LEAD_BYTES: [u8; 4] = [0xC2, 0xE1, 0xE2, 0xE3];

/// Spreadsheets and web pages pad the fields of a table with these.
const NO_BREAK_SPACES: [char; 3] = ['\u{A0}', '\u{2007}', '\u{202F}'];

/// Warns of each line that loses some. `separators` divide a line into fields, if it has any.
pub fn warn(text: &str, separators: &[char], entries: &mut Entries<'_>) {
    let may_have_some = LEAD_BYTES.iter().any(|byte| text.as_bytes().contains(byte));
    if !may_have_some || !matches!(entries.spaces, Spaces::Unicode) {
        return;
    }
    let is_padding =
        |c: char| c.is_ascii() || !separators.is_empty() && NO_BREAK_SPACES.contains(&c);
    let is_data = |c: char| c.is_whitespace() && !is_padding(c);
    let loses_some = |field: &str| {
        field.chars().take_while(|&c| is_space(c)).any(is_data)
            || field.chars().rev().take_while(|&c| is_space(c)).any(is_data)
    };
    let mark = entries.file.inline_comments.as_deref();
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.is_ascii()) {
        let row = mark.and_then(|mark| line.split_once(mark)).map_or(line, |(row, _)| row);
        if row.split(separators).any(loses_some) && entries.comment(line).is_none() {
            entries.warnings.add(number, LOST);
        }
    }
}
