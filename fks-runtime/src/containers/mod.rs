//! The sets, maps and filters that generated code makes, and their iterators.

pub mod batch;
pub mod defaults;
pub mod filter;
pub mod handle;
pub mod indexed;
pub mod iter;
pub mod map;
#[cfg(feature = "serde")]
mod serialize;
pub mod set;
mod std_traits;
pub mod value;
