//! Statements of the `check` clause that concern the type of the keys.

use fks_runtime::__private::{KeyType, Parameters, Store, Table};

use super::data;
use crate::keys::key_type::name;
use crate::keys::literal::literal;
use crate::table::BuiltTable;

/// Checks that the declared key type is made of what the table was built from.
pub fn built_as(crate_path: &str, name: &str) -> String {
    format!(" {crate_path}::__private::table!(built_as handle, {name:?});")
}

/// Lists keys that borrow numbers, which a table's bytes cannot lend, in the order of their indices.
pub fn written(crate_path: &str, built: &BuiltTable, of: &KeyType) -> String {
    if built.header.store.is_filter() || built.header.store == Store::Tags {
        return String::new();
    }
    let text = |text: &[u8], of: &KeyType| match of {
        KeyType::Str => data::string(&String::from_utf8_lossy(text)),
        KeyType::Array(..) => format!("*{}", data::byte_string(text)),
        _ => data::byte_string(text),
    };
    let parameters = Parameters::new(&built.header);
    let table: Table<'_, '_> = Table::new(&parameters, &built.bytes);
    let mut code = format!(" {crate_path}::__private::table!(written handle, [");
    for index in 0..parameters.count() {
        let key = table
            .key_reader()
            .decoder(index, built.header.kind)
            .and_then(|mut key| literal(&mut key, of, &text));
        code.extend(["\n        ", &key.expect("a verified table holds its keys"), ","]);
    }
    format!("{code}\n    ] as {});", name(of))
}
