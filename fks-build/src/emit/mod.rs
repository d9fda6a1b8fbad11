//! Writes a table as one call of the runtime's `table!` macro, for every route to a table.

mod data;
mod extremes;
mod values;

use std::fmt::{self, Write};

use fks_runtime::__private::Header;
use fks_runtime::__private::construct::Options;

pub(crate) use data::Data;
pub(crate) use extremes::{PointerSized, check};
pub use values::expressions;
pub(crate) use values::values;

use crate::options::Container;

/// The format that is written. The runtime refuses any that it does not know.
const FORMAT: u32 = 1;

/// The pieces of a call, as source text. A macro puts in names, which it then replaces by tokens.
pub struct Call<'a> {
    /// The path of `fks` or `fks-runtime`.
    pub crate_path: &'a str,
    /// What is built.
    pub container: Container,
    /// The type of the keys.
    pub key_type: &'a str,
    /// From [`placed_keys`] or [`constant_keys`].
    pub keys: &'a str,
    /// `|handle| statements` that fail the build if the keys do not fit their declared type.
    pub check: &'a str,
    /// For a map, the type of the values and the values.
    pub values: Option<(&'a str, &'a str)>,
}

impl Call<'_> {
    /// The table's type, without its path.
    pub(crate) fn type_name(&self) -> String {
        let value_type = self.values.map(|(name, _)| format!(", {name}")).unwrap_or_default();
        format!("{:?}<{}{value_type}>", self.container, self.key_type)
    }
}

impl fmt::Display for Call<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}::__private::table! {{", self.crate_path)?;
        writeln!(f, "    format {FORMAT},")?;
        writeln!(f, "    {},", self.type_name())?;
        writeln!(f, "    keys {{\n        {}\n    }},", self.keys)?;
        writeln!(f, "    check {{ {} }},", self.check)?;
        if let Some((_, values)) = self.values {
            writeln!(f, "    values {{\n        {values}\n    }},")?;
        }
        f.write_str("}")
    }
}

/// Keys that the construction has placed. `bytes` is an expression for the table's bytes.
pub fn placed_keys(header: &Header, bytes: &str) -> String {
    let mut code = String::from("header {");
    macro_rules! fields {
        ($($field:ident)*) => {
            // Naming every field here makes it an error to add one and not emit it.
            let Header { $($field),* } = header;
            $(if *$field != Header::EMPTY.$field {
                let value = grouped(format_args!("{:?}", $field));
                let _ = write!(code, "\n            {}: {value},", stringify!($field));
            })*
        };
    }
    fields! {
        len kind case store scheme seeds base longest shortest buckets slots probes
        key_width window offset_width draw_width sieve_width index_width value_width
        pool_len spellings_len primary_len secondary_len secondaries
    }
    format!("{code}\n        }}\n        bytes {bytes}")
}

/// Keys that the compiler will place. The macro replaces each name in capitals: `REPORT` by a block
/// that fails the build if a key is at fault, and the others as the fields of `Constants` say.
pub fn constant_keys(options: &Options, tuples: bool) -> String {
    let private = "CRATE::__private";
    let Options { ordered, compact, textbook, case, family, bloom } = options;
    let option = |value: Option<String>| match value {
        Some(value) => format!("::core::option::Option::Some({value})"),
        None => "::core::option::Option::None".to_owned(),
    };
    let family = option(family.map(|family| format!("CRATE::Family::{family:?}")));
    let bloom = option(bloom.map(|bloom| format!("{private}::construct::{bloom:?}")));
    format!(
        "constant {private}::construct::Constants {{ \
         parts: &[PARTS], names: &[NAMES], tuples: {tuples}, value_of: &[VALUE_OF], \
         random: {private}::construct::Random {{ seeds: SEEDS, functions: &[FUNCTIONS] }}, \
         options: {private}::construct::Options {{ \
         ordered: {ordered}, compact: {compact}, textbook: {textbook}, \
         case: {private}::Case::{case:?}, family: {family}, bloom: {bloom} }} }}, report REPORT"
    )
}

/// `text` with `_` between the thousands of its numbers, which lints on included code ask for.
fn grouped(text: impl fmt::Display) -> String {
    let (text, mut grouped) = (text.to_string(), String::new());
    for piece in text.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let digits = piece.bytes().take_while(u8::is_ascii_digit).count();
        for (i, c) in piece.char_indices() {
            if digits > 4 && (1..digits).contains(&i) && (digits - i) % 3 == 0 {
                grouped.push('_');
            }
            grouped.push(c);
        }
    }
    grouped
}
