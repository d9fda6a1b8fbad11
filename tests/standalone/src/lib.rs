//! The modules that the build script generates. `.ci/standalone` compiles this crate and its test on
//! Rust 1.56 too, so both keep to that version.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic)]

/// A value that is given as an expression.
#[derive(Clone, Copy, Debug)]
pub enum Token {
    /// Has no data.
    If,
    /// Has data.
    Number(u8),
}

/// A value that is filled from a file's columns.
#[derive(Clone, Copy, Debug)]
pub struct Service {
    /// Is stored in a pool.
    pub about: &'static str,
    /// Is stored as it is.
    pub port: u16,
}

include!(concat!(env!("OUT_DIR"), "/modules.rs"));
