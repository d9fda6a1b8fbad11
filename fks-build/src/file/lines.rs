//! Reads a word list.

use super::entries::Entries;
use super::refusal::Refusal;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    // By hand, because `str::lines` costs more than the whole construction when it is unoptimised.
    let (bytes, mut start, mut line) = (text.as_bytes(), 0, 1);
    while start < bytes.len() {
        let mut end = start;
        while end < bytes.len() && bytes[end] != b'\n' {
            end += 1;
        }
        let key = entries.trim(&text[start..end]);
        if !key.is_empty() && !entries.is_comment(key) {
            entries.push(line, key, None)?;
        }
        (start, line) = (end + 1, line + 1);
    }
    Ok(())
}
