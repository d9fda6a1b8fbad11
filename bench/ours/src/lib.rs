//! The loops that ask our generated tables, which `build.rs` writes.

// `ONLY_SET` and `ONLY_OURS` may leave out every set of a path.
#[allow(dead_code)]
mod ways;

#[allow(unused_imports)]
use sets::callers;
use sets::{Contender, Side};
pub use ways::{AS_CONST, BATCH, BY_REFERENCE, DIRECT, IGNORING_CASE, OWN_MODULE, STANDALONE};

include!(concat!(env!("OUT_DIR"), "/callers.rs"));

pub fn contenders(set: &str, path: &str) -> Vec<Contender> {
    contenders_of(set, path).into_iter().map(|contender| contender.on(Side::Ours)).collect()
}
