//! Reads cells that are separated by runs of spaces or tabs.

use std::borrow::Cow;

use super::entries::Entries;
use super::grid::Grid;
use super::lookalike::is_like_comment;
use super::refusal::Refusal;
use super::sample::{self, Row, Sample};
use super::selection::Cells;
use super::text::quoted_len;
use super::{lines, lost_spaces};

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let mut grid = Grid::new(text, &[sample(text, entries)], entries)?;
    lost_spaces::warn(text, &[' ', '\t'], entries);
    lines::each(text, entries, |line, content, entries| {
        if line <= grid.after_line {
            return Ok(());
        }
        let cells = cells(content, entries).map_err(|cause| Refusal::syntax(line, cause))?;
        if cells.is_empty() {
            return Ok(());
        }
        let row = Cells { line, width: cells.len(), cell: |column: usize| &*cells[column] };
        if !grid.selection.keeps(&row, entries) {
            return Ok(());
        }
        if entries.file.key_ranges {
            for column in (0..cells.len()).filter(|&column| grid.selection.is_key(column)) {
                let rest = cells[column + 1..cells.len().min(column + 3)].join(" ");
                entries.warn_of_split_range(line, &cells[column], &rest);
            }
        }
        grid.take(row, is_like_comment(content), entries).map_err(|mut refusal| {
            if content.contains('\u{A0}') {
                refusal.cause += "; this line has a no-break space, which separates no fields";
            }
            refusal
        })
    })?;
    grid.finish(entries)
}

fn sample(text: &str, entries: &Entries<'_>) -> Sample {
    // A line with bad quotes is refused when it is read.
    let split = |line: &str| {
        let cells = cells(entries.spaces.trim(line), entries).unwrap_or_else(|_| vec![line.into()]);
        cells.into_iter().map(Cow::into_owned).collect()
    };
    let rows = (1..).zip(text.lines()).map(|(line, content)| Row {
        line,
        cells: split(lines::without_comment(content, entries)),
    });
    let rows = rows.filter(|row| row.filled() > 0).take(sample::ROWS).collect();
    Sample { delimiter: b' ', rows, comments: sample::leading_comments(text, entries, split) }
}

fn cells<'t>(line: &'t str, entries: &Entries<'_>) -> Result<Vec<Cow<'t, str>>, &'static str> {
    let (mut cells, bytes, mut start) = (Vec::new(), line.as_bytes(), 0);
    while start < bytes.len() {
        let mut end = start + 1;
        match bytes[start] {
            b' ' | b'\t' => {}
            _ if entries.file.max_columns == Some(cells.len() + 1) => {
                cells.extend(last_cell(&line[start..], entries));
                break;
            }
            b'"' if !entries.file.literal_quotes => {
                end = start + quoted_len(&line[start..]).ok_or(BAD_QUOTES)?;
                if !matches!(bytes.get(end), None | Some(b' ' | b'\t')) {
                    return Err(BAD_QUOTES);
                }
                cells.push(unquote(&line[start..end]));
            }
            _ => {
                while end < bytes.len() && !matches!(bytes[end], b' ' | b'\t') {
                    end += 1;
                }
                // A no-break space beside the separator is padding too.
                match entries.spaces.trim(&line[start..end]) {
                    "" => {}
                    cell => cells.push(cell.into()),
                }
            }
        }
        start = end;
    }
    Ok(cells)
}

/// The `rest` of a line as one cell. It keeps its quotes, unless one pair encloses all of it.
fn last_cell<'t>(rest: &'t str, entries: &Entries<'_>) -> Option<Cow<'t, str>> {
    match entries.spaces.trim(rest) {
        "" => None,
        rest if !entries.file.literal_quotes && quoted_len(rest) == Some(rest.len()) => {
            Some(unquote(rest))
        }
        rest => Some(rest.into()),
    }
}

fn unquote(cell: &str) -> Cow<'_, str> {
    cell[1..cell.len() - 1].replace("\"\"", "\"").into()
}

const BAD_QUOTES: &str = "a field starts with a quote but does not end with one: quote the whole \
                          field and double its quotes, or set {@literal_quotes}";
