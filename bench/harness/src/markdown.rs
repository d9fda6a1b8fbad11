//! Prints Markdown tables.

use sets::Mix;

use crate::figures::geometric_mean;
use crate::race::{Row, contender_names};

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
    let names = contender_names(rows.iter().copied());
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

/// Starts a table of [`summary_line`]s.
pub fn summary_heading(title: &str) {
    heading(&[title, "over"], &[&Mix::ALL.map(Mix::name)[..], &["all", "lowest row"]].concat());
}

/// The geometric mean of the rows' figures for each stream and for all, and the lowest figure.
/// Prints nothing if no row has one.
pub fn summary_line(title: &str, over: &str, rows: &[&Row], figure: impl Fn(&Row) -> Option<f64>) {
    let figures: Vec<_> = rows.iter().filter_map(|row| Some((row, figure(row)?))).collect();
    let Some((worst, lowest)) = figures.iter().min_by(|a, b| a.1.total_cmp(&b.1)) else { return };
    let mean = |mix: Option<Mix>| {
        let chosen =
            figures.iter().filter(|(row, _)| mix.is_none_or(|mix| row.stream == mix.name()));
        ratio(geometric_mean(chosen.map(|&(_, figure)| figure)))
    };
    let (means, lowest) = (Mix::ALL.map(Some).map(mean).join(" | "), ratio(Some(*lowest)));
    let Row { set, stream, .. } = worst;
    println!("| {title} | {over} | {means} | {} | {lowest} {set}, {stream} |", mean(None));
}
