//! From a container to its table's function.
//!
//! No option changes a table's type, so a container's type cannot select its code: it holds a pointer.
//! In an optimised build each generated table has a function of its own, in which all its numbers are
//! constants. Where the table is in sight the compiler follows the pointer, and may inline the function.
//! From anywhere else a lookup is one call, with the query in registers.
//!
//! | module | has |
//! |---|---|
//! | [`finder`] | the pointer, and the call |
//! | [`function`] | what it calls |
//! | [`route`] | the signatures that the two agree on |
//! | [`flat`] | a tuple as arguments |

pub mod finder;
mod flat;
pub mod function;
mod route;
