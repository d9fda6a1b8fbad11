//! Tables built at run time. Each is its bytes and a view of them, so it answers through the same
//! lookup as a generated table or a saved one.

pub mod filter;
pub mod keyless;
pub mod map;
pub mod set;
pub mod table;
