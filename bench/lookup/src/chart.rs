//! The results as an SVG: a panel for each stream, and in it a bar for each key set.

use std::fmt::Write;

use crate::results::Results;

/// Each panel's title, path and stream.
const PANELS: [(&str, &str, &str); 4] = [
    ("mixed", "get", "mixed"),
    ("hits", "get", "hits"),
    ("misses", "get", "misses"),
    ("branching", "branching", "mixed"),
];

const LEFT: f64 = 140.0;
const TOP: f64 = 64.0;
const PANEL: f64 = 180.0;
const LINE: f64 = 22.0;
/// The length of a bar for twice the speed.
const DOUBLING: f64 = 44.0;

pub fn draw(results: &Results) -> String {
    let panels = PANELS.map(|(title, path, stream)| (title, results.stream(path, stream)));
    let lines = panels.iter().map(|(_, rows)| rows.len()).max().unwrap_or(0);
    let (width, bottom) = (LEFT + 4.0 * PANEL, TOP + LINE * lines as f64);
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{}' font-family='sans-serif' font-size='12'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='10' y='22' font-size='14'>Speed of fks over the fastest peer of each row (logarithmic; fks is slower left of the line)</text>\n",
        bottom + 10.0
    );
    for (panel, (title, rows)) in panels.iter().enumerate() {
        let axis = LEFT + PANEL * panel as f64 + 44.0;
        let _ =
            writeln!(svg, "<text x='{axis}' y='{}' font-weight='bold'>{title}</text>", TOP - 10.0);
        for (line, row) in rows.iter().enumerate() {
            let (y, lead) = (TOP + LINE * line as f64, row.lead());
            let (end, colour) =
                (axis + DOUBLING * lead.log2(), if lead < 1.0 { "#d95f02" } else { "#1b7837" });
            let (x, length, baseline) = (end.min(axis), (end - axis).abs(), y + 15.0);
            if panel == 0 {
                let _ = writeln!(svg, "<text x='10' y='{baseline}'>{}</text>", row.set);
            }
            let _ = writeln!(
                svg,
                "<rect x='{x:.1}' y='{}' width='{length:.1}' height='14' fill='{colour}'/>",
                y + 4.0
            );
            let _ = writeln!(
                svg,
                "<text x='{:.1}' y='{baseline}'>{lead:.2}</text>",
                end.max(axis) + 4.0
            );
        }
        let _ = writeln!(svg, "<path d='M{axis} {TOP}V{bottom}' stroke='black'/>");
    }
    svg + "</svg>\n"
}
