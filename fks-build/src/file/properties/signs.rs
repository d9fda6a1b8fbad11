//! Signs of whether a `.properties` file was written for Java.

use super::syntax::{SPACES, code_unit, logical_lines, split};
use crate::file::entries::Entries;
use crate::file::lookalike::is_like_comment;
use crate::file::text::is_space;

/// What a backslash tells of the file's author.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Backslash {
    /// As in `\u00e9` or `\:`, which hardly anyone writes but for Java.
    OnlyJava,
    /// As in `\n` or at the end of a line: an escape of Java's, but `bin\new\` has them too.
    MaybeJava,
    /// As in `\,` or `\{`. Java drops it, and many of its files have one out of caution.
    BeforeMark,
    /// As in `C:\Users` or `\d`. Java drops it, which was hardly meant.
    BeforeWord,
}

fn backslashes(mut text: &str) -> impl Iterator<Item = Backslash> {
    std::iter::from_fn(move || {
        let escape = text.split_once('\\')?.1;
        let mut rest = escape.chars();
        let kind = match rest.next() {
            Some('=' | ':' | '#' | '!' | ' ') => Backslash::OnlyJava,
            Some('u') if code_unit(escape).is_some() => Backslash::OnlyJava,
            None | Some('f' | 'n' | 'r' | 't' | '\\' | '"' | '\'') => Backslash::MaybeJava,
            Some(space) if SPACES.contains(&space) => Backslash::MaybeJava,
            Some(letter) if letter.is_alphanumeric() => Backslash::BeforeWord,
            Some(_) => Backslash::BeforeMark,
        };
        text = rest.as_str();
        Some(kind)
    })
}

/// The first line with a backslash that Java would drop, unless any line shows that the file is Java's.
pub fn line_against_java(text: &str) -> Option<usize> {
    let is_dropped = |kind| matches!(kind, Backslash::BeforeMark | Backslash::BeforeWord);
    let (line, _) =
        logical_lines(text).find(|(_, content)| backslashes(content).any(is_dropped))?;
    let lines = text.lines().map(|line| line.trim_start_matches(SPACES));
    (!lines.filter(|line| !line.starts_with(['#', '!'])).any(shows_java)).then_some(line)
}

fn shows_java(line: &str) -> bool {
    let has = |wanted| backslashes(line).any(|kind| kind == wanted);
    let value = split(line).1;
    let is_path = has(Backslash::BeforeWord) || starts_with_drive(value);
    let is_split_at_space = !value.is_empty() && !line.contains(['=', ':']);
    has(Backslash::OnlyJava) || !is_path && (has(Backslash::MaybeJava) || is_split_at_space)
}

/// Whether `value` starts as `C:\temp` does. For Java, that backslash would be doubled.
fn starts_with_drive(value: &str) -> bool {
    match value.as_bytes() {
        [drive, b':', b'\\', rest @ ..] => drive.is_ascii_alphabetic() && !rest.starts_with(b"\\"),
        _ => false,
    }
}

/// Warns where Java's reading of an entry is probably not what its author meant.
pub fn warn_of_other_syntax(
    line: usize,
    content: &str,
    [key, value]: [&str; 2],
    entries: &mut Entries<'_>,
) {
    warn_of_quotes(line, value, entries);
    if is_like_comment(content) {
        let cause = "this line looks like a comment, but is read as an entry, as in Java: start a \
                     comment with `#`";
        entries.warnings.add(line, cause);
    }
    let is_odd_space = |c: char| is_space(c) && !c.is_ascii();
    let is_padded = |cell: &str| cell.starts_with(is_odd_space) || cell.ends_with(is_odd_space);
    if is_padded(key) || is_padded(value) {
        let cause = "white space outside ASCII, such as a no-break space, is kept in the key or \
                     the value, as Java does: remove it, or set {@format} to java";
        entries.warnings.add(line, cause);
    }
    if backslashes(content).any(|kind| kind == Backslash::BeforeWord) {
        let cause = "a backslash here starts none of Java's escapes, and is dropped as Java does: \
                     double it, or set {@format} to properties to keep them all, or to java";
        entries.warnings.add(line, cause);
    } else if starts_with_drive(value) {
        let cause = "this looks like a Windows path, but its backslash starts one of Java's \
                     escapes: set {@format} to properties to keep it, or to java";
        entries.warnings.add(line, cause);
    }
}

pub fn warn_of_quotes(line: usize, value: &str, entries: &mut Entries<'_>) {
    let is_quoted = matches!(value.as_bytes(), [b'"', .., b'"'] | [b'\'', .., b'\'']);
    if is_quoted && !entries.file.literal_quotes {
        let cause =
            "the quotes are kept as part of the value: remove them, or set {@literal_quotes}";
        entries.warnings.add(line, cause);
    }
}
