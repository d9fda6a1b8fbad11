//! The peers' tables, which `build/` writes.

// `ONLY_SET` may leave out every set that needs an item.
#![allow(dead_code, unused_imports)]

mod start_up;

use std::ffi::c_char;
use std::sync::LazyLock;

use sets::{Table, entries, held};
use unicase::UniCase;

/// The `struct entry` of gperf's tables.
#[repr(C)]
struct GperfEntry {
    name: *const c_char,
    value: u32,
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
