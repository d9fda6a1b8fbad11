//! Times `fks_match!` beside `match` and hashify's `fnc_map!`, and a derived key beside the tuple of
//! its fields. Arguments name the parts to run, by default both: `matches` and `names`.

mod matches;
mod names;

fn main() {
    harness::run_parts(&[("matches", matches::report), ("names", names::report)]);
}
