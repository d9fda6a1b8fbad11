//! The tables that are in another crate than their callers.

include!("tables.rs");
