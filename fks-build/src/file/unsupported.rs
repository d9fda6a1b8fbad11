//! Files that look like a supported format, but that no choice of options reads correctly.

use super::entries::Entries;
use super::format::Format;
use super::lookalike::is_like_comment;
use super::text::Spaces;

/// How many lines a guess rests on.
const SAMPLE: usize = 1000;

/// The advice for all of them.
pub const NEEDS_SCRIPT: &str = "parse the file in a build script of your own, and call `insert`";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unsupported {
    /// Indented lines belong to the line above, as devices belong to their vendor in pci.ids.
    Nested,
    /// Each line has a token in Base64 and a number, as in `YQ== 0`.
    Base64,
}

impl Unsupported {
    /// What `text` seems to be, and the first line that shows it.
    pub fn find(text: &str, entries: &Entries<'_>) -> Option<(usize, Self)> {
        let is_row = |line: &str| {
            let is_comment = entries.comment(line).is_some() || is_like_comment(line.trim_start());
            !is_comment && !matches!(line.trim(), "" | "#")
        };
        let rows =
            || Vec::from_iter((1..).zip(text.lines()).take(SAMPLE).filter(|row| is_row(row.1)));
        let nested = |rows: &[_]| match entries.spaces {
            Spaces::Kept => None,
            _ => first_nested(rows).map(|line| (line, Self::Nested)),
        };
        let base64 = |rows: &[_]| first_base64(rows).map(|line| (line, Self::Base64));
        match entries.file.format {
            Format::Lines if !entries.file.format_is_given => {
                let rows = rows();
                nested(&rows).or_else(|| base64(&rows))
            }
            Format::Columns => nested(&rows()),
            Format::Java | Format::Properties if entries.file.delimiter != Some(' ') => {
                base64(&rows())
            }
            _ => None,
        }
    }

    pub fn advice(self) -> String {
        let cause = match self {
            Self::Nested => {
                "this line is indented, as if it belonged to the line above, but is read as a \
                 separate entry"
            }
            Self::Base64 => "this looks like a list of Base64 tokens, which no format decodes",
        };
        format!("{cause}: {NEEDS_SCRIPT}")
    }
}

/// The first row that is indented while others are not. Padding, stray spaces and right-aligned
/// numbers are common, so only a tab or a repeated indentation counts.
fn first_nested(rows: &[(usize, &str)]) -> Option<usize> {
    let indent = |row: &str| row.len() - row.trim_start_matches([' ', '\t']).len();
    let first_word_end =
        |row: &str| indent(row) + row.split_whitespace().next().map_or(0, str::len);
    let &(_, outer) = rows.iter().find(|&&(_, row)| indent(row) == 0)?;
    let is_nested = |row: &str| {
        let alike = rows.iter().filter(|(_, other)| indent(other) == indent(row));
        row.starts_with('\t')
            || indent(row) > 1 && first_word_end(row) > first_word_end(outer) && alike.count() > 1
    };
    let is_padded = |row: &str| row.ends_with([' ', '\t']);
    rows.iter().find(|(_, row)| !is_padded(row) && is_nested(row)).map(|&(line, _)| line)
}

/// The first row with Base64's padding, if every row is a token and a number.
fn first_base64(rows: &[(usize, &str)]) -> Option<usize> {
    let is_token = |token: &str| {
        let is_digit = |c: char| c.is_ascii_alphanumeric() || "+/".contains(c);
        token.len() % 4 == 0 && token.trim_end_matches('=').chars().all(is_digit)
    };
    let fits = |row: &str| {
        row.split_once(' ')
            .is_some_and(|(token, rank)| is_token(token) && rank.parse::<u32>().is_ok())
    };
    // With a single `=` on every line, these may be short keys and their values.
    let is_pair = |row: &str| row.matches('=').count() == 1;
    if !rows.iter().all(|(_, row)| fits(row)) || rows.iter().all(|(_, row)| is_pair(row)) {
        return None;
    }
    rows.iter().find(|(_, row)| row.contains('=')).map(|&(line, _)| line)
}
