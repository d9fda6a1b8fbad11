//! What does generated code call?
//!
//! | module | has |
//! |---|---|
//! | [`table`], [`include`](mod@include) | the macros that turn generated data into a table |
//! | [`handle`] | its function |
//! | [`numbers`], [`opaque`] | its values |
//! | [`defaults`], [`listed`] | the types of its keys, and keys that its bytes cannot lend |
//! | [`section`] | the check of a `link_section` |

pub mod defaults;
mod handle;
mod include;
pub mod listed;
pub mod numbers;
pub mod opaque;
pub mod section;
pub mod table;
