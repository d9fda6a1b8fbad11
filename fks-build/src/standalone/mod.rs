//! Standalone modules: a table and its lookup as Rust source that depends on nothing.
//!
//! A module carries its own lookup, so its layout is no stored format and may change in any release.
//!
//! | step | file |
//! |---|---|
//! | check the options and the type of the keys | `builder/standalone.rs` |
//! | choose a layout, fill its arrays and verify them | `construct.rs`, with `lookup/` |
//! | copy the paths of the lookup that this table needs | `specialise.rs` |
//! | write the table's arrays, the values and the public function | `arrays.rs`, `values.rs`, `module.rs` |

mod arrays;
mod construct;
mod keys;
mod literal;
mod lookup;
mod module;
mod specialise;
mod values;

pub use construct::range_bytes;
pub use keys::Keys;
pub use module::Standalone;
pub use values::ModuleValues;
