//! The loops that ask the peers' tables, which `build.rs` writes.

// `ONLY_SET` may leave out every set that needs an item.
#![allow(dead_code, unused_imports)]

mod ways;

use sets::{Contender, callers};

include!(concat!(env!("OUT_DIR"), "/callers.rs"));

pub fn contenders(set: &str, path: &str) -> Vec<Contender> {
    contenders_of(set, path)
}
