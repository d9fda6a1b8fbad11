//! A map's values.

pub mod to_value;
pub mod value;
pub mod value_type;
