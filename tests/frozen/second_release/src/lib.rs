//! Uses every public item, trait implementation, macro, option and feature that the second release
//! added, and `command` beside this folder every flag. `frozen` has code that the release wrote.
//! **Never edit or regenerate any of this to make it pass**: a failure here is a user's program that a
//! change has broken. `.ci/promise 4de89d7` runs it on that release.

#![cfg(test)]
#![deny(unsafe_code)]
// Awkward code is the point.
#![allow(clippy::all, deprecated)]

#[forbid(unsafe_code)]
mod arms;
#[forbid(unsafe_code)]
mod builders;
#[forbid(unsafe_code)]
mod files;
#[forbid(unsafe_code)]
mod generated;
#[forbid(unsafe_code)]
mod keys;
#[forbid(unsafe_code)]
mod modules;
#[forbid(unsafe_code)]
mod owned;
#[forbid(unsafe_code)]
mod places;
#[cfg(target_os = "linux")]
mod sections;
#[forbid(unsafe_code)]
mod traits;
#[forbid(unsafe_code)]
mod views;

/// What a test gives that builds or opens a table.
type Outcome = Result<(), Box<dyn std::error::Error>>;

#[derive(fks::Key, Clone, Copy, Debug, PartialEq, Eq)]
enum Method {
    Get,
    Head = 7,
    Post = -1,
}

#[derive(fks::Key, Debug, PartialEq)]
struct Port(u16);

#[derive(fks::Key, Debug, PartialEq)]
struct Name<'a> {
    space: &'a str,
    id: u8,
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
