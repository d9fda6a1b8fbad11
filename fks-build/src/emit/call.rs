//! Writes the call of `table!`.

use fks_runtime::__private::{Header, Parameters};
use fks_runtime::view::Container;

use super::constant::ConstantKeys;
use super::header;
use super::sink::CodeSink;

/// The format that is written. The runtime refuses any that it does not know.
const FORMAT: u32 = 1;

/// The most bytes of a table that go without a `static`. A `const` table may then be copied into each
/// codegen unit that uses it.
const MAX_UNNAMED_LEN: usize = 1024;

/// The pieces of a call. `C` is the [code](CodeSink::Spliced) of the sink that it goes to.
pub struct Call<'a, C: ?Sized> {
    /// The path of `fks` or `fks-runtime`.
    pub crate_path: &'a C,
    /// What is built.
    pub container: Container,
    /// Whether a map goes without its keys.
    pub keyless: bool,
    /// The type of the keys.
    pub key_type: &'a C,
    /// The keys.
    pub keys: KeysClause<'a, C>,
    /// The name by which `check` knows the table.
    pub handle: &'a C,
    /// Statements that fail the build if the keys do not fit their declared type.
    pub check: &'a C,
    /// For a map, the type of the values and the values.
    pub values: Option<(&'a C, &'a C)>,
    /// The `link_section` option, as a string literal.
    pub section: Option<&'a C>,
}

/// The keys of a [`Call`].
pub enum KeysClause<'a, C: ?Sized> {
    /// Keys that the construction has placed.
    Placed {
        /// The table's header.
        header: &'a Header,
        /// An expression for the table's bytes.
        bytes: &'a C,
        /// Whether a small table's bytes may go without a `static`. That compiles faster, but only this
        /// release of the runtime can read the code, so it is for macros alone.
        may_copy: bool,
    },
    /// Keys that the compiler will place.
    Constant(ConstantKeys<'a, C>),
}

impl<C: ?Sized> Call<'_, C> {
    /// Writes the call.
    pub fn write(&self, out: &mut impl CodeSink<Spliced = C>) {
        out.splice(self.crate_path);
        out.syntax(&format!("::__private::table! {{\n    format {FORMAT},\n    "));
        self.write_type(out);
        out.syntax(",\n    keys {\n        ");
        match &self.keys {
            KeysClause::Placed { header, bytes, may_copy } => {
                if *may_copy && self.section.is_none() {
                    let parameters = Parameters::new(header);
                    if parameters.sections().end() <= MAX_UNNAMED_LEN {
                        out.syntax(&format!("layout {} ", parameters.layout.code()));
                    }
                }
                out.syntax("header {");
                out.syntax(&header::fields(header));
                out.pair("\n        }\n        bytes ", bytes);
            }
            KeysClause::Constant(keys) => keys.write(self.crate_path, out),
        }
        out.pair("\n    },\n    check { |", self.handle);
        out.pair("|", self.check);
        out.syntax(" },\n");
        if let Some((_, values)) = self.values {
            out.pair("    values {\n        ", values);
            out.syntax("\n    },\n");
        }
        if let Some(section) = self.section {
            out.pair("    section ", section);
            out.syntax(",\n");
        }
        out.syntax("}");
    }

    /// Writes the table's type, without its path.
    pub(crate) fn write_type(&self, out: &mut impl CodeSink<Spliced = C>) {
        let prefix = if self.keyless { "Keyless" } else { "" };
        out.pair(&format!("{prefix}{:?}<", self.container), self.key_type);
        if let Some((value_type, _)) = self.values {
            out.pair(", ", value_type);
        }
        out.syntax(">");
    }
}
