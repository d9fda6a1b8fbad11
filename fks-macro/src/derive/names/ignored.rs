//! Warns of serde's and strum's naming attributes where a user may expect the derive to follow them.

use proc_macro2::{Group, TokenStream};

use crate::derive::attribute::{self, WrittenOption};
use crate::derive::names::options::{EnumOptions, STYLE_OPTIONS};
use crate::diagnostic::warning_at;
use crate::syntax::item::WrittenVariant;

/// A crate's attribute, an option in it, and our option that has the same effect.
type Counterpart = (&'static str, &'static str, &'static str);

const ON_ENUM: &[Counterpart] = &[
    ("serde", "rename_all", "`#[fks(serde)]`"),
    ("strum", "serialize_all", "`#[fks(serialize_all = ..)]`"),
];
const ON_VARIANT: &[Counterpart] = &[
    ("serde", "rename", "`#[fks(serde)]` to the enum"),
    ("strum", "to_string", "`#[fks(rename = ..)]`"),
    ("strum", "serialize", "`#[fks(rename = ..)]`"),
];

/// A warning at the first such attribute that renames a variant for which we have no naming option.
pub fn warning(
    attributes: &[Group],
    variants: &[WrittenVariant],
    options: &EnumOptions,
) -> Option<TokenStream> {
    if STYLE_OPTIONS.iter().any(|option| options.has(option)) {
        return None;
    }
    let mut unnamed =
        variants.iter().filter(|variant| find(&variant.attributes, "fks", "rename").is_none());
    let first = unnamed.clone().next().and_then(|_| first_of(ON_ENUM, attributes));
    first.or_else(|| unnamed.find_map(|variant| first_of(ON_VARIANT, &variant.attributes)))
}

fn first_of(counterparts: &[Counterpart], attributes: &[Group]) -> Option<TokenStream> {
    counterparts.iter().find_map(|(tool, name, ours)| {
        let option = find(attributes, tool, name)?;
        let message = format!(
            "`fks::Names` ignores `#[{tool}({name})]`: add {ours} to get the same names, or add \
             `#[fks(rename_all = \"PascalCase\")]` to the enum to keep the variants as they are written"
        );
        Some(warning_at(&option.tokens[0], "ignored_attribute", &message))
    })
}

fn find(attributes: &[Group], tool: &str, name: &str) -> Option<WrittenOption> {
    attribute::of_tool(tool, attributes).into_iter().find(|option| option.name == name)
}
