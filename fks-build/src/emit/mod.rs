//! The syntax of generated code, for every route to a table: one call of the runtime's `table!`.

mod call;
mod constant;
mod data;
mod extremes;
mod header;
mod key_checks;
pub(crate) mod named;
mod section;
mod sink;
mod values;

pub use call::{Call, KeysClause};
pub use constant::ConstantKeys;
pub use data::Data;
pub(crate) use data::{byte_string, string};
pub(crate) use extremes::{PointerSized, check};
pub(crate) use key_checks::{built_as, written};
pub use section::{pointer_warning, shows_pointer};
pub use sink::CodeSink;
pub(crate) use values::{ValueWriter, WrittenValues};
