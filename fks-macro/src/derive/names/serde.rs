//! Reads what `#[serde(..)]` says of names, and passes over the rest.

use proc_macro2::{Delimiter, Group, TokenTree};

use crate::derive::attribute::{self, WrittenOption};
use crate::derive::names::style::{self, Style};
use crate::derive::names::text::Text;
use crate::diagnostic::Diagnostic;

/// What serde may have twice: for the name that it writes, and for the one that it reads.
#[derive(Clone, Copy)]
pub struct EachWay<T> {
    pub written: T,
    pub read: T,
}

impl<T: Clone> EachWay<T> {
    pub fn both(value: T) -> Self {
        Self { written: value.clone(), read: value }
    }
}

impl<T: Clone> EachWay<Vec<T>> {
    /// Adds the values of `option = ".."`, or of `option(serialize = "..", deserialize = "..")`.
    fn add(
        &mut self,
        option: &WrittenOption,
        value: fn(&WrittenOption) -> Result<T, Diagnostic>,
    ) -> Result<(), Diagnostic> {
        match &option.tokens[1..] {
            [TokenTree::Group(ways)] if ways.delimiter() == Delimiter::Parenthesis => {
                for way in attribute::list(ways) {
                    match &*way.name {
                        "serialize" => self.written.push(value(&way)?),
                        "deserialize" => self.read.push(value(&way)?),
                        _ => return Err(way.fault("is neither `serialize` nor `deserialize`")),
                    }
                }
            }
            _ => {
                self.written.push(value(option)?);
                self.read.push(value(option)?);
            }
        }
        Ok(())
    }
}

/// The styles of an enum.
pub fn styles(attributes: &[Group]) -> Result<EachWay<Option<Style>>, Diagnostic> {
    let mut styles = EachWay::both(Vec::new());
    for option in attribute::of_tool("serde", attributes) {
        if option.name == "rename_all" {
            styles.add(&option, style::read)?;
        }
    }
    Ok(EachWay { written: styles.written.pop(), read: styles.read.pop() })
}

/// What serde is told of a variant.
pub struct SerdeVariant {
    /// serde writes at most one of these names, but accepts any number of them.
    pub renames: EachWay<Vec<Text>>,
    pub aliases: Vec<Text>,
    /// Whether serde finds it by no name.
    pub is_skipped: bool,
}

impl SerdeVariant {
    pub fn read(attributes: &[Group]) -> Result<Self, Diagnostic> {
        let mut variant =
            Self { renames: EachWay::both(Vec::new()), aliases: Vec::new(), is_skipped: false };
        for option in attribute::of_tool("serde", attributes) {
            match &*option.name {
                "rename" => variant.renames.add(&option, Text::read)?,
                "alias" => variant.aliases.push(Text::read(&option)?),
                "skip" | "skip_deserializing" | "untagged" => variant.is_skipped = true,
                _ => {}
            }
        }
        Ok(variant)
    }
}
