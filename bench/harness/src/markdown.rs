//! Prints Markdown tables.

use crate::race::Row;

/// Starts a table with columns of words, and then columns of figures.
pub fn heading(words: &[&str], figures: &[&str]) {
    println!("\n| {} |", [words, figures].concat().join(" | "));
    println!("|{}{}", "---|".repeat(words.len()), "---:|".repeat(figures.len()));
}

/// A loss is bold.
pub fn ratio(ratio: Option<f64>) -> String {
    match ratio {
        Some(loss) if loss < 0.995 => format!("**{loss:.2}**"),
        Some(ratio) => format!("{ratio:.2}"),
        None => "-".to_owned(),
    }
}

/// The lead and each contender's nanoseconds, row by row.
pub fn times(rows: &[&Row]) {
    let mut names = Vec::new();
    for finish in rows.iter().flat_map(|row| &row.finishes) {
        if !names.contains(&finish.name) {
            names.push(finish.name);
        }
    }
    heading(&["set", "stream"], &[&["keys", "lead"], &names[..]].concat());
    for row @ Row { set, keys, stream, .. } in rows {
        let cell = |name: &&str| row.time(name).map_or("-".to_owned(), |time| format!("{time:.1}"));
        let cells: Vec<_> = names.iter().map(cell).collect();
        println!(
            "| {set} | {stream} | {keys} | {} | {} |",
            ratio(Some(row.lead())),
            cells.join(" | ")
        );
    }
}
