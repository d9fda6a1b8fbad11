//! The peers' tables, which `build/` writes.

// `ONLY_SET` may leave out every set that needs an item.
#![allow(dead_code, unused_imports, unused_macros)]

mod start_up;
mod ways;

use std::sync::LazyLock;

use sets::{Contender, Table, callers, entries, held};

/// A text as C sees it.
#[repr(C)]
struct RawText(*const u8, usize);

macro_rules! gperf {
    ($name:ident) => {{
        unsafe extern "C" {
            fn $name(texts: *const RawText, count: usize) -> u64;
        }
        let raw = |text: &'static str| RawText(text.as_ptr(), text.len());
        // SAFETY: the loop reads `count` texts, each within its length, and these live for ever.
        Contender::converting("gperf", raw, |texts| unsafe { $name(texts.as_ptr(), texts.len()) })
    }};
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

pub fn contenders(set: &str, path: &str) -> Vec<Contender> {
    tables(set, path)
}
