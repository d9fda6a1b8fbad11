//! Generates each property's modules from a peer's own data, so that both hold the same version of Unicode.

use std::collections::BTreeMap;
use std::error::Error;
use std::{env, fs};

use fks_build::{Expression, Map, Set};
use icu_properties::props::{EnumeratedProperty, GeneralCategory, NamedEnumeratedProperty, Script};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let xid = Set::from_iter(('\0'..=char::MAX).filter(|&c| unicode_ident::is_xid_continue(c)));
    xid.write_standalone("xid")?;
    xid.compact().write_standalone("xid_compact")?;
    enumerated("script", "Script", Script::Unknown)?;
    enumerated("category", "Category", GeneralCategory::Unassigned)
}

/// Writes an enum and a map to it. As in Unicode's files, characters with the value `missing` are left out.
fn enumerated<P>(module: &str, name: &str, missing: P) -> Result<(), Box<dyn Error>>
where
    P: EnumeratedProperty + NamedEnumeratedProperty + PartialEq,
{
    let mut variants = BTreeMap::from([(missing.short_name(), missing.to_u32())]);
    let mut map = Map::new();
    for c in '\0'..=char::MAX {
        let value = P::for_char(c);
        if value != missing {
            variants.insert(value.short_name(), value.to_u32());
            map.insert(c, Expression::new(format!("crate::{name}::{}", value.short_name())));
        }
    }
    let map = map.value_type(format!("crate::{name}"));
    map.write_standalone(module)?;
    map.compact().write_standalone(&format!("{module}_compact"))?;

    let variants: String = variants.iter().map(|(name, n)| format!("{name} = {n},\n")).collect();
    let source = format!("#[derive(Clone, Copy)]\npub enum {name} {{\n{variants}}}\n");
    Ok(fs::write(format!("{}/{name}.rs", env::var("OUT_DIR")?), source)?)
}
