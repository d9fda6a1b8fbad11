//! Drives the construction in the compiler, for keys whose values a macro cannot see.

mod arranged;
mod blame;
mod declared;
mod encoded;
mod evaluated;
mod listed;
mod literals;
mod spelling;
mod spread;

pub use arranged::Abandoned;
pub use blame::Blame;
pub use declared::Declared;
pub use evaluated::Evaluated;
pub use listed::{Caller, Constants, Listed, piece, same_key, same_keys, wide, widened};
pub use literals::{Literals, Unsuffixed, as_slice};
pub use spelling::Spelling;
pub use spread::{Joined, Spread};
