//! Maps without their keys.

mod builders;
mod hidden;
mod macros;
mod rates;
