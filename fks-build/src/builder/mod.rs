//! The builders. They differ in what they are filled with, and share their options and outputs.

pub mod code;
pub mod distinct;
pub mod draft;
mod filter;
mod from_file;
mod keyless;
mod map;
mod methods;
mod options;
mod origins;
mod set;
mod standalone;
mod values;

pub use filter::Filter;
pub use keyless::KeylessMap;
pub use map::Map;
pub use set::Set;
