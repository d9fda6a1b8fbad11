//! Splits delimited text into rows.

use crate::file::refusal::Refusal;

/// Calls `visit` with the line and the cells of each row, for as long as it returns `true`.
pub fn each(
    text: &str,
    delimiter: u8,
    quoting: bool,
    mut visit: impl FnMut(usize, &csv::StringRecord) -> Result<bool, Refusal>,
) -> Result<(), Refusal> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .quoting(quoting)
        .from_reader(text.as_bytes());
    let mut row = csv::StringRecord::new();
    loop {
        // The reader counts a row from the end of the one before, so with the blank lines between.
        let (mut line, mut at) =
            (reader.position().line() as usize, reader.position().byte() as usize);
        while let Some(b'\n') = text.as_bytes().get(at) {
            (line, at) = (line + 1, at + 1);
        }
        let more = reader.read_record(&mut row);
        if !more.map_err(|error| Refusal::syntax(line, error.to_string()))? || !visit(line, &row)? {
            return Ok(());
        }
    }
}
