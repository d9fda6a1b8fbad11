//! Our generated tables, which `build.rs` writes.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
