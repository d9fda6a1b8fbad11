//! Reads `key=value` lines, by Java's rules or plainly.

mod java;
mod plain;
mod signs;
mod syntax;

use super::entries::Entries;
use super::format::Format;
use super::refusal::Refusal;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    if entries.file.format == Format::Properties {
        return plain::read(text, entries);
    }
    // The extension alone proves little: other programs use it too.
    let is_guess = !entries.file.format_is_given;
    let Some(line) = is_guess.then(|| signs::line_against_java(text)).flatten() else {
        return java::read(text, entries);
    };
    let cause = "a backslash here starts none of Java's escapes, so the file's backslashes are all \
                 kept: set {@format} to properties for that, or to java for Java's rules";
    entries.warnings.add(line, cause);
    plain::read(text, entries)
}
