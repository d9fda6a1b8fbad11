//! Reads CSV and TSV.

mod quotes;
mod records;

use std::borrow::Cow;

use self::quotes::Tidied;
use super::entries::Entries;
use super::format::Format;
use super::grid::Grid;
use super::lookalike::is_like_comment;
use super::lost_spaces;
use super::refusal::Refusal;
use super::sample::{self, Row, Sample};
use super::selection::Cells;
use super::text::{Spaces, is_space};
use crate::message::message;

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// The most text that a guess rests on.
const SAMPLE_BYTES: usize = 1 << 18;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let file = entries.file;
    let stated = stated_delimiter(text).filter(|_| file.delimiter != Some('='));
    let skipped = stated.map_or(0, |(line, _)| line);
    let usual = if file.format == Format::Tsv { b'\t' } else { b',' };
    let candidates = match file.delimiter.map(|c| c as u8).or(stated.map(|(_, stated)| stated)) {
        Some(delimiter) => vec![delimiter],
        None => [usual].into_iter().chain(DELIMITERS.into_iter().filter(|&c| c != usual)).collect(),
    };
    let samples = candidates.into_iter().map(|delimiter| sample(text, delimiter, skipped, entries));
    let mut grid = Grid::new(text, &samples.collect::<Result<Vec<_>, _>>()?, entries)?;

    lost_spaces::warn(text, &[grid.delimiter.into()], entries);
    let Tidied { text, refusal, doubts } = quotes::tidy(text, grid.delimiter, entries);
    refusal.map_or(Ok(()), Err)?;
    for line in doubts {
        let cause = "a quoted field starts here and holds lines that look like rows: if they are, \
                     set {@literal_quotes}";
        entries.warnings.add(line, cause);
    }
    // The spaces that a tidied cell still has were in quotes: a value keeps them, and a key does not.
    let spaces = if let Cow::Owned(_) = text { Spaces::Kept } else { entries.spaces };
    let (skipped, mut lines) = (skipped.max(grid.after_line), (1..).zip(text.lines()));
    let mut line_text = |line| lines.find(|&(number, _)| number == line).map(|(_, text)| text);
    // The number of cells in the header, or else in the first row that is read.
    let mut first_width = Some(grid.header.len()).filter(|&width| width > 0);
    records::each(&text, grid.delimiter, !file.literal_quotes, |line, row| {
        if line <= skipped {
            return Ok(true);
        }
        let (width, cell) = (row.len(), |column: usize| spaces.trim(&row[column]));
        let blank_from = |first: usize| (first..width).all(|column| cell(column).is_empty());
        if !matches!(row.as_slice().as_bytes(), [b'!'..=b'~', ..]) && blank_from(0) {
            if line_text(line).is_some_and(has_ink) {
                entries.warnings.add(line, "this row has only empty fields, and is left out");
            }
            return Ok(true);
        }
        let row = Cells { line, width, cell };
        if !grid.selection.keeps(&row, entries) {
            return Ok(true);
        }
        let first = *first_width.get_or_insert(width);
        if width > first && !blank_from(first) {
            check_wide_row(line, [first, width], &grid, entries)?;
        }
        // A quoted cell is surely meant, so the line itself must look like a comment.
        let like_comment = is_like_comment(cell(0))
            && line_text(line).is_some_and(|text| is_like_comment(text.trim_start()));
        grid.take(row, like_comment, entries).map(|()| true)
    })?;
    grid.finish(entries)?;
    warn_of_cut_values(&grid, first_width.unwrap_or(0), entries);
    Ok(())
}

fn has_ink(line: &str) -> bool {
    !line.chars().all(is_space)
}

/// Excel may state the delimiter on a line of its own, above the others. Gives that line's number too.
///
/// A spreadsheet that takes the line for a row saves it again in quotes, and with empty cells after
/// it, which then show the delimiter that it used.
fn stated_delimiter(text: &str) -> Option<(usize, u8)> {
    let (number, line) = (1..).zip(text.lines()).find(|(_, line)| has_ink(line))?;
    let line = line.trim_start();
    let (word, rest) = line.strip_prefix('"').unwrap_or(line).as_bytes().split_at_checked(4)?;
    let (&stated, rest) = rest.split_first().filter(|_| word.eq_ignore_ascii_case(b"sep="))?;
    let padding = if line.starts_with('"') { rest.strip_prefix(b"\"")? } else { rest };
    let used = match *padding.trim_ascii_end() {
        [] => padding.first().copied().filter(|&byte| byte == b'\t').unwrap_or(stated),
        [used, ref more @ ..] if DELIMITERS.contains(&used) && more.iter().all(|&c| c == used) => {
            used
        }
        _ => return None,
    };
    (stated.is_ascii() && !stated.is_ascii_alphanumeric() && stated != b'"')
        .then_some((number, used))
}

fn sample(
    text: &str,
    delimiter: u8,
    skipped: usize,
    entries: &Entries<'_>,
) -> Result<Sample, Refusal> {
    // However long the comments at the top are, rows must follow them.
    let is_preamble = |line: &&str| !has_ink(line) || entries.comment(line).is_some();
    let preamble: usize = text.split_inclusive('\n').take_while(is_preamble).map(str::len).sum();
    let least = preamble + SAMPLE_BYTES;
    let end = text.as_bytes().iter().skip(least).position(|&byte| byte == b'\n');
    // A wrong delimiter makes good quotes look bad, so they are judged later.
    let start =
        quotes::tidy(&text[..end.map_or(text.len(), |end| least + end)], delimiter, entries);
    let mut rows = Vec::new();
    records::each(&start.text, delimiter, !entries.file.literal_quotes, |line, row| {
        let row = Row { line, cells: row.iter().map(|cell| cell.trim().to_owned()).collect() };
        if line > skipped && row.filled() > 0 {
            rows.push(row);
        }
        Ok(rows.len() < sample::ROWS)
    })?;
    let split = |comment: &str| {
        let cells = comment.split(char::from(delimiter));
        cells.map(|cell| cell.trim().trim_matches('"').to_owned()).collect()
    };
    Ok(Sample { delimiter, rows, comments: sample::leading_comments(text, entries, split) })
}

/// A row with more cells than the first is refused if one of them may have been cut in two.
fn check_wide_row(
    line: usize,
    [first, width]: [usize; 2],
    grid: &Grid,
    entries: &Entries<'_>,
) -> Result<(), Refusal> {
    let Grid { delimiter, header, selection, .. } = grid;
    // Text seldom holds a tab, and often a comma. Any other delimiter is sure if the user gave it,
    // unless the last cell is a value, which may go on.
    let given = entries.file.delimiter.is_some_and(|given| given != ',')
        && !selection.values.contains(&(first - 1));
    if selection.onward || header.is_empty() && (*delimiter == b'\t' || given) {
        return Ok(());
    }
    let delimiter = char::from(*delimiter);
    let shown = format!("{delimiter:?}");
    let cure = match delimiter {
        '=' | ':' => "for values that hold it, set {@format} to properties".into(),
        _ => message!("quote a field that holds {}", shown),
    };
    let cause = message!(
        "this row has {} fields and the first has {}: {}; for rows of unequal width, \
         end the first with a {} for each field that it lacks",
        width,
        first,
        cure,
        shown
    );
    Err(Refusal::syntax(line, cause))
}

/// `url=http://x/?q=1` is a row of three cells, though hardly meant as one.
fn warn_of_cut_values(grid: &Grid, width: usize, entries: &mut Entries<'_>) {
    let by_default = entries.file.values.columns.is_empty() && grid.selection.values == [1];
    if grid.delimiter == b'=' && by_default && width > 2 && entries.key_count > 0 {
        let cause = "each value ends at the next `=`: to keep it whole, set {@format} to \
                     properties";
        entries.warnings.add(0, cause);
    }
}
