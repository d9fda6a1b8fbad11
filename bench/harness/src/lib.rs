//! What the benchmarks measure with: a race of lookups, crates to build, and tables to print.

mod arguments;
mod figures;
mod markdown;
mod race;
mod scratch;

pub use arguments::{Part, among, parts, run_parts};
pub use figures::{geometric_mean, median};
pub use markdown::{heading, ratio, summary_heading, summary_line, times};
pub use race::{Finish, ROUNDS, Row, contender_names, race};
pub use scratch::{Cost, Scratch, checkout, measured, output, with_command};
