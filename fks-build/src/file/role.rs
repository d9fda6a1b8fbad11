//! Keys and values have parallel options, which messages name through a [`Role`].

use crate::error::ErrorKind;
use crate::message::OptionName;

#[derive(Clone, Copy, PartialEq)]
pub struct Role {
    pub name: &'static str,
    pub kind: ErrorKind,
    pub types: OptionName,
    pub tuple: OptionName,
    pub column: OptionName,
    pub hex: OptionName,
}

impl Role {
    pub const KEY: Self = Self {
        name: "key",
        kind: ErrorKind::Key,
        types: OptionName("keys"),
        tuple: OptionName("tuple_keys"),
        column: OptionName("key_column"),
        hex: OptionName("hex_keys"),
    };

    pub const VALUE: Self = Self {
        name: "value",
        kind: ErrorKind::Value,
        types: OptionName("values"),
        tuple: OptionName("tuple_values"),
        column: OptionName("value_column"),
        hex: OptionName("hex_values"),
    };
}
