//! Times builds and weighs binaries beside the peers, and prints the tables of `docs/build-time.md`.
//!
//! Every build has Cargo's default profiles, and reuses nothing of the user's crate. Arguments name the
//! [`PARTS`] to run, by default all. `FKS_CHECKOUT` names another checkout to measure, `ROUNDS`
//! how often each build is timed, and `LOOKUPS` the length of the long functions.

mod cold;
mod constants;
mod debug;
mod library;
mod long_function;
mod many_uses;
mod one_table;
mod program;
mod source;
mod turns;

const PARTS: [harness::Part; 13] = [
    ("words", || one_table::beside_peers("words", 3)),
    ("many_words", || one_table::beside_peers("many_words", 1)),
    ("million", || one_table::scale(1_000_000, 3)),
    ("ten_million", || one_table::scale(10_000_000, 1)),
    ("debug", debug::lookups),
    ("maps", many_uses::maps),
    ("callers", many_uses::callers),
    ("strings", long_function::strings),
    ("tuples", long_function::tuples),
    ("constants", constants::edits),
    ("const_lookups", constants::lookups),
    ("cold", cold::check),
    ("cold_release", cold::release),
];

fn main() {
    harness::run_parts(&PARTS);
}
