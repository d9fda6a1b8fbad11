//! What do users hold? The sets, maps and filters that generated code makes, and their iterators.

pub mod filter;
mod foreign_traits;
pub mod frozen;
pub mod handle;
pub mod indexed;
pub mod iter;
pub mod keyless;
pub mod map;
pub mod set;
pub mod value;
