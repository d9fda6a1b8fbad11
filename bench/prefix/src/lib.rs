//! The tables that `build.rs` writes, in another crate than their callers.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
