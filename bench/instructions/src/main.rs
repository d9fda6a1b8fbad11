//! Counts what lookups cost under Callgrind, which needs no clock, and fails if a count is over its limit.
//!
//! Arguments choose among the parts: `places` and `uses`.

mod callgrind;
mod places;
mod uses;

use std::env;
use std::error::Error;

/// A name, what does the work, and what prints its counts and says how many are over their limits.
type Part = (&'static str, fn(), fn() -> Result<usize, Box<dyn Error>>);

const PARTS: [Part; 2] =
    [("places", places::run, places::report), ("uses", uses::run, uses::report)];

fn main() -> Result<(), Box<dyn Error>> {
    let (ask, names): (Vec<String>, Vec<String>) =
        env::args().skip(1).partition(|argument| argument == callgrind::ASK);
    if let Some(unknown) = names.iter().find(|&name| PARTS.iter().all(|part| part.0 != name)) {
        return Err(format!("there is no part `{unknown}`").into());
    }
    let mut over = 0;
    for (name, run, report) in PARTS {
        if names.is_empty() || names.iter().any(|chosen| chosen == name) {
            if ask.is_empty() { over += report()? } else { run() }
        }
    }
    if over > 0 { Err(format!("{over} counts are over their limits").into()) } else { Ok(()) }
}
