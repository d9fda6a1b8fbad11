//! A builder's keys: what can be one, their type, how they are kept, and how they are shown.

pub mod buffer;
pub mod key_type;
pub mod literal;
pub mod to_key;
pub mod untyped;
