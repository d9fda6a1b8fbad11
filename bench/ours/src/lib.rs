//! Our generated tables, which `build.rs` writes.

// `ONLY_SET` may leave out every set of a path.
#[allow(dead_code)]
mod ways;

#[allow(unused_imports)]
use sets::callers;
use sets::{Contender, Side};
pub use ways::{BATCH, BY_REFERENCE, DIRECT};

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

pub fn contenders(set: &str, path: &str) -> Vec<Contender> {
    tables(set, path).into_iter().map(|contender| contender.on(Side::Ours)).collect()
}
