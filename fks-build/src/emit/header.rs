//! Writes a table's header.

use std::fmt::{Debug, Write};

use fks_runtime::__private::Header;

use super::sink::grouped;

/// A line for each field that differs from that of an empty table.
pub fn fields(header: &Header) -> String {
    let mut code = String::new();
    let mut line = |name: &str, value: &dyn Debug| {
        let _ = write!(code, "\n            {name}: {},", grouped(format_args!("{value:?}")));
    };
    macro_rules! fields {
        ($($field:ident)*) => {
            // Naming every field here makes it an error to add one and not emit it.
            let Header { $($field),* } = header;
            $(if *$field != Header::EMPTY.$field {
                line(stringify!($field), $field);
            })*
        };
    }
    fields! {
        len kind case store scheme seeds base longest shortest buckets slots probes
        key_width window offset_width draw_width sieve_width index_width value_width
        pool_len spellings_len primary_len secondary_len secondaries fields fused utf8
    }
    code
}
