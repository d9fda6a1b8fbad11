//! Uses every public item, trait implementation, macro, option and feature of the first release, and
//! `command` beside this folder every flag. **Never edit this program to make it pass**: a failure
//! here is a user's program that a change has broken. `.ci/promise cc3610f` runs it on that release.

#![cfg(test)]
// Awkward code is the point.
#![allow(clippy::all, deprecated)]

mod builders;
mod constants;
mod containers;
mod files;
mod included;
mod macros;
mod traits;

/// `implements!(Type: Trait + Other)` compiles only if it does.
macro_rules! implements {
    ($($type:ty),+: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        $(check::<$type>();)+
    }};
}
use implements;

#[derive(fks::Key, Clone, Copy, Debug, PartialEq, Eq)]
enum Method {
    Get,
    Head = 7,
    Post = -1,
}
