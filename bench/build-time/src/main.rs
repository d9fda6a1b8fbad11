//! Times builds and weighs binaries beside the peers, and prints the tables of `docs/build-time.md`.
//!
//! Every build has Cargo's default profiles, and reuses nothing of the user's crate. Arguments name the
//! [`PARTS`] to run, by default all. `FKS_CHECKOUT` names another checkout to measure.

mod debug;
mod library;
mod many_uses;
mod one_table;
mod program;
mod turns;

const PARTS: [harness::Part; 7] = [
    ("words", || one_table::beside_peers("words", 5)),
    ("many_words", || one_table::beside_peers("many_words", 1)),
    ("scale", one_table::scale),
    ("debug", debug::lookups),
    ("maps", many_uses::maps),
    ("callers", many_uses::callers),
    ("cold", one_table::cold),
];

fn main() {
    harness::run_parts(&PARTS);
}
