//! Times keyless maps from 1.5 million words to their numbers beside constmap and ptr_hash, and prints
//! the tables of `docs/keyless.md`.

mod builds;
mod lookups;
mod sizes;
mod tables;

use harness::run_parts;

fn main() {
    run_parts(&[
        ("sizes", sizes::report),
        ("builds", builds::report),
        ("lookups", lookups::report),
    ]);
}
