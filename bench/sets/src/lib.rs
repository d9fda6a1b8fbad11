//! What the benchmarks share: key sets, streams of queries, the loops that are timed, and
//! crates to build.

mod arguments;
mod figures;
mod keys;
mod loops;
mod scratch;
mod stream;

pub use arguments::parts;
pub use figures::{geometric_mean, median};
pub use keys::{KeySet, Keys, chosen, named, spread};
pub use loops::{Contender, Loop, Query, branching, lowercase, summing};
pub use scratch::{Cost, Scratch, checkout, output};
pub use stream::{Mix, QUERIES, RawText, Stream};
