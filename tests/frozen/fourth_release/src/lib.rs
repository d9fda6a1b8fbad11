//! Uses every public item, trait implementation, macro, option and feature that the fourth release
//! added. The script `command` beside this folder uses every flag, and `frozen` has code that the release wrote.
//! **Never edit or regenerate any of this to make it pass**: a failure here is a user's program that a
//! change has broken. `.ci/promise d5859fb` runs it on that release.

#![cfg(test)]
#![forbid(unsafe_code)]
// Awkward code is the point.
#![allow(clippy::all, deprecated)]

mod const_macros;
mod files;
mod generated;
mod modules;
mod names;

/// The result of a test that builds a table.
type Outcome = Result<(), Box<dyn std::error::Error>>;

#[derive(fks::Key, Clone, Copy, Debug, PartialEq)]
struct Port(u16);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    If,
    Else,
}

#[derive(Debug, PartialEq)]
struct Service {
    service_name: &'static str,
    secure: bool,
}

const SSH: Service = Service { service_name: "ssh", secure: true };
