//! Uses every public item, trait implementation, macro, option and feature that the third release
//! added, and `command` beside this folder every flag. `frozen` has code and files that the release wrote.
//! **Never edit or regenerate any of this to make it pass**: a failure here is a user's program that a
//! change has broken. `.ci/promise 4638fff` runs it on that release.

#![cfg(test)]
#![deny(unsafe_code)]
// Awkward code is the point.
#![allow(clippy::all, deprecated)]

#[forbid(unsafe_code)]
mod builders;
#[forbid(unsafe_code)]
mod generated;
#[forbid(unsafe_code)]
mod keyless;
#[forbid(unsafe_code)]
mod keys;
#[forbid(unsafe_code)]
mod modules;
#[forbid(unsafe_code)]
mod names;
#[forbid(unsafe_code)]
mod prefixes;
#[cfg(target_os = "linux")]
mod sections;
#[forbid(unsafe_code)]
mod traits;

/// What a test gives that builds or opens a table.
type Outcome = Result<(), Box<dyn std::error::Error>>;

#[derive(fks::Key, Debug, PartialEq)]
struct Port(u16);

#[derive(fks::Key, Debug, PartialEq)]
struct Path<'a> {
    drive: u8,
    steps: &'a [char],
}

#[derive(Debug, PartialEq)]
enum Token {
    If,
    Else,
}

#[derive(Debug, PartialEq)]
struct Service {
    service_name: &'static str,
    secure: bool,
}

static ONE: u8 = 1;
