//! Counts what lookups cost under Callgrind, which needs no clock, and fails if a count is over its limit.
//!
//! Arguments choose among the counts `places` and `uses`. The argument `time` times the uses instead.

mod callgrind;
mod places;
mod uses;

use std::env;
use std::error::Error;

use crate::callgrind::ASK;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(env::args().skip(1));
    let over = match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        [] => places::report()? + uses::report()?,
        ["places"] => places::report()?,
        ["uses"] => uses::report()?,
        ["time"] => return uses::time(),
        [ASK, "places"] => {
            places::run();
            0
        }
        [ASK, "uses"] => return uses::run(),
        _ => return Err("give `places`, `uses`, `time` or nothing".into()),
    };
    if over > 0 { Err(format!("{over} counts are over their limits").into()) } else { Ok(()) }
}
