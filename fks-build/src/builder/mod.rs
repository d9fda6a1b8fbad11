//! The builders. They differ in what they are filled with, and share their options and outputs.

pub mod code;
pub mod draft;
mod filter;
mod from_file;
mod map;
mod methods;
mod options;
mod origins;
mod set;

pub use filter::Filter;
pub use map::Map;
pub use set::Set;
