//! What the benchmarks share: key sets, streams of queries, the loops that are timed, and
//! crates to build.

mod keys;
mod loops;
mod scratch;
mod stream;

pub use keys::{KeySet, Keys, chosen, named};
pub use loops::{Contender, Loop, Query, branching, lowercase, summing};
pub use scratch::{Scratch, checkout, output};
pub use stream::{Mix, QUERIES, RawText, Stream};
