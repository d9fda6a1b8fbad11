//! The enums that `build.rs` writes. They are a crate of their own, as a lexer's tokens often are.

include!(concat!(env!("OUT_DIR"), "/enums.rs"));
