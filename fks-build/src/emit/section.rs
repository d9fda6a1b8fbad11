//! The warning for pointers in a section that should stay read-only.
//!
//! The loader of a position-independent program must write to each pointer. An ELF linker allows that by
//! making the whole output section writable, such as all of `.rodata` or all of `.text`.

use fks_runtime::__private::section;

use crate::message::{Message, message};
use crate::types::Type;
use crate::values::value_type::ValueType;

/// The warning for values that hold pointers, if the section `name` is no place for them.
pub fn pointer_warning(name: &str) -> Option<Message> {
    section::is_never_written(name).then(|| {
        let (effect, fix) = if name.contains(',') {
            ("Apple's linker refuses them there", "__DATA,tables")
        } else {
            (
                "they make the whole output section writable in a position-independent program",
                ".data.rel.ro.tables",
            )
        };
        message!(
            "{@link_section} names the read-only section `{}`, but the values hold pointers, and \
             {}: use `{}`",
            name,
            effect,
            fix
        )
    })
}

/// Whether a type that is spelled `name` visibly holds a pointer.
pub fn shows_pointer(name: &str) -> bool {
    let mut words = name.split(|c: char| c != '_' && !c.is_alphanumeric());
    name.contains(['&', '\''])
        || words.any(|word| matches!(word, "const" | "mut" | "fn" | "Cow" | "NonNull"))
}

/// Whether a value of type `of` holds a pointer. Expressions do not show that.
pub fn holds_pointer(of: &ValueType) -> bool {
    match of {
        ValueType::Simple(Type::Str | Type::Bytes) | ValueType::Slice(_) => true,
        ValueType::Simple(_) | ValueType::Unknown => false,
        ValueType::Array(member, _) | ValueType::Option(member) => holds_pointer(member),
        ValueType::Tuple(fields) => fields.iter().any(holds_pointer),
        #[cfg(feature = "files")]
        ValueType::Struct { fields, .. } => fields.iter().any(holds_pointer),
    }
}
