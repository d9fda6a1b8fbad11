//! The sets, maps and filters that generated code makes, and their iterators.

pub mod ahead;
pub mod batch;
pub mod defaults;
pub mod filter;
mod foreign_traits;
pub mod handle;
pub mod indexed;
pub mod iter;
pub mod keyless;
pub mod map;
pub mod numbers;
pub mod opaque;
pub mod preload;
pub mod section;
pub mod set;
pub mod value;
