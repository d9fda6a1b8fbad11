//! The randomised two-level construction of Fredman, Komlós and Szemerédi. Not public API: depend on
//! `fks` or `fks-build`.
//!
//! `fks-build` runs it for the macros, build scripts and the command. The compiler runs the same code
//! for keys that are [`constants`], which is why it is `no_std`, is all `const fn`, and takes its
//! memory and its random bytes from the caller. No lookup links any of it.
//!
//! Every function is generic or `#[inline]`, so that a program which runs it only in the compiler never
//! hands it to LLVM. That would be half of such a program's release build from nothing.
//!
//! The steps are [`plan()`] and [`write()`]. Each depends only on the set of
//! keys and the random bytes, never on the order of the keys, and every search in them is bounded.

#![no_std]

mod bloom;
mod choose;
pub mod constants;
mod distinct;
mod end_to_end;
mod failure;
mod input;
mod interleave;
mod limits;
mod one_level;
mod place;
mod plan;
mod records;
mod shortcuts;
mod support;
mod two_level;
mod usual;
mod work;
mod write;

pub use choose::layout;
pub use distinct::{digest, require_distinct};
pub use failure::Failure;
pub use input::{Bloom, Input, KeyList, Random, Request};
pub use interleave::{Free, Outcome};
pub use limits::{LARGE, MAX_CONSTANT_KEYS, MAX_KEY_LEN, MAX_MATRIX_KEY_LEN, MAX_TOTAL_LEN};
pub use place::plan;
pub use plan::Plan;
pub use records::Records;
pub use support::width;
pub use two_level::place_hashed;
pub use work::Work;
pub use write::{write, write_lists};
