//! From a draft to generated code.

use std::env;

use fks_runtime::__private::Content;

use super::draft::Draft;
use crate::emit::{self, Call, Data, KeysClause, PointerSized, WrittenValues};
use crate::error::Error;
use crate::keys::key_type::name;
use crate::message::{Message, message};
use crate::output::Output;
use crate::stats::Stats;
use crate::table::BuiltTable;
use crate::{cargo, output};

impl Draft {
    /// Writes what `emit` makes into a build script's output folder.
    pub fn write(
        &self,
        name: &str,
        emit: impl FnOnce(&mut Data<'_>) -> Result<Code, Error>,
    ) -> Result<(), Error> {
        let dir = output::out_dir(name)?;
        cargo::writing(name);
        let mut data = Data::beside(name);
        let code = emit(&mut data)?.expression;
        Output::rebuilt(&dir.join(format!("{name}.fks.rs"))).write_code(name, &code, &data.files)
    }

    /// The path by which code that has this `data` calls the runtime.
    pub fn runtime_path(&self, data: &Data<'_>) -> &str {
        // `include_table!` gives the runtime the name `__fks`.
        self.crate_path.as_deref().unwrap_or(if data.is_inline() { "::fks" } else { "__fks" })
    }

    /// The type and the code of `table`, which has `values` if it is a map.
    pub fn emit(
        &self,
        table: BuiltTable,
        values: Option<WrittenValues>,
        extremes: &PointerSized,
        data: &mut Data<'_>,
    ) -> Code {
        let crate_path = self.runtime_path(data);
        let built_as = self.key_type.as_ref().map_or("_".to_owned(), name);
        let mut check = emit::check(crate_path, extremes);
        if self.key_name.is_some() && self.key_type.is_some() {
            check += &emit::built_as(crate_path, &built_as);
        }
        if let Some(of) = self.key_type.filter(|of| of.has(Content::BorrowedNumbers)) {
            check += &emit::written(crate_path, &table, &of);
        }
        let bytes = data.bytes(table.bytes);
        let section = self.options.link_section.as_deref().map(emit::string);
        let call = Call {
            crate_path,
            container: self.options.container,
            keyless: self.options.keyless,
            key_type: self.key_name.as_deref().unwrap_or(&built_as),
            keys: KeysClause::Placed { header: &table.header, bytes: &*bytes, may_copy: false },
            handle: "handle",
            check: &*check,
            values: values.as_ref().map(|values| (&*values.declared, &*values.code)),
            section: section.as_deref(),
        };
        let (mut declared, mut expression) = (format!("{crate_path}::"), String::new());
        call.write_type(&mut declared);
        call.write(&mut expression);
        let warning = values.and_then(|values| values.warning);
        // Firmware is not position-independent, and Windows relocates read-only sections.
        if let (Some(warning), Some(_)) = (&warning, env::var_os("CARGO_CFG_UNIX")) {
            cargo::warn(&warning.for_code());
        }
        let code = Code { declared, expression, stats: table.stats, warning, note: None };
        if let Some(warning) = code.excess("`write` keeps bytes out of it, and `to_bytes` saves it")
        {
            cargo::warn(&warning.for_code());
        }
        code
    }
}

/// A table as source text.
#[doc(hidden)]
#[derive(Debug)]
pub struct Code {
    pub declared: String,
    pub expression: String,
    pub stats: Stats,
    /// Set if the values do not suit their `link_section`.
    pub warning: Option<Message>,
    /// Set if a standalone module would be much smaller.
    pub note: Option<String>,
}

impl Code {
    /// The most bytes of code that draw no warning.
    const LARGE: usize = 64 << 20;

    /// A warning, if the code is too large to compile well. `ways_out` are those of the caller's route.
    pub fn excess(&self, ways_out: &str) -> Option<Message> {
        let megabytes = self.expression.len() / 1_000_000;
        (self.expression.len() > Self::LARGE).then(|| {
            message!(
                "the table is {} MB of source, which rustc may fail to compile: \
                 {}; values that are strings stay in the source unless {@value_type} is str",
                megabytes,
                ways_out
            )
        })
    }
}
