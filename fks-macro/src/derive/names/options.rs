//! Reads the options of an enum.

use fks_build::__private::Container;
use proc_macro2::{Group, TokenStream};

use crate::derive::attribute::{self, Place, WrittenOption};
use crate::derive::names::serde::{self, EachWay};
use crate::derive::names::style::{self, Style};
use crate::diagnostic::Diagnostic;
use crate::syntax::options::{Settings, given_twice};
use crate::syntax::tokens::stream;

/// The options that set the style of every name. An enum takes at most one.
pub const STYLE_OPTIONS: [&str; 3] = ["rename_all", "serialize_all", "serde"];

pub struct EnumOptions {
    pub krate: TokenStream,
    pub styles: EachWay<Option<Style>>,
    pub prefix: String,
    pub suffix: String,
    pub error: Option<TokenStream>,
    pub error_with: Option<TokenStream>,
    pub table: Settings,
    /// The derive's own options, but for `crate`.
    given: Vec<WrittenOption>,
}

impl EnumOptions {
    /// Every option that is right, and the first that is wrong.
    pub fn read(attributes: &[Group]) -> (Self, Result<(), Diagnostic>) {
        let mut options = Self {
            krate: attribute::usual_path(),
            styles: EachWay::both(None),
            prefix: String::new(),
            suffix: String::new(),
            error: None,
            error_with: None,
            table: Settings::new(Container::Map, ["#[fks(", ")]"]),
            given: Vec::new(),
        };
        let mut outcome = Ok(());
        for option in attribute::options(attributes, Place::Enum) {
            outcome = outcome.and(option.and_then(|option| options.set(option, attributes)));
        }
        (options, outcome)
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn get(&self, name: &str) -> Option<&WrittenOption> {
        self.given.iter().find(|option| option.name == name)
    }

    fn set(&mut self, option: WrittenOption, attributes: &[Group]) -> Result<(), Diagnostic> {
        if self.has(&option.name) {
            return Err(given_twice(&option.tokens));
        }
        let outcome = match &*option.name {
            "crate" => return option.path().map(|path| self.krate = path),
            name if STYLE_OPTIONS.contains(&name) => self.set_styles(&option, attributes),
            "prefix" => affix(&option).map(|text| self.prefix = text),
            "suffix" => affix(&option).map(|text| self.suffix = text),
            "error" => code(&option, "a type", "MyError").map(|of| self.error = Some(of)),
            "error_with" => code(&option, "a function", "MyError::new")
                .map(|function| self.error_with = Some(function)),
            "no_display" | "no_from_str" | "conversions" | "const_from_name" => option.flag(),
            _ => return self.table.add(option.tokens),
        };
        // Even if it is wrong, it says which items the user's code expects.
        self.given.push(option);
        outcome
    }

    fn set_styles(
        &mut self,
        option: &WrittenOption,
        attributes: &[Group],
    ) -> Result<(), Diagnostic> {
        if let Some(earlier) = STYLE_OPTIONS.into_iter().find(|name| self.has(name)) {
            return Err(option.fault(&format!(
                "conflicts with `{earlier}`, which also sets the case style: keep one"
            )));
        }
        self.styles = match &*option.name {
            "serde" => option.flag().and_then(|()| serde::styles(attributes))?,
            _ => EachWay::both(Some(style::read(option)?)),
        };
        Ok(())
    }

    /// Refuses half of a custom error. With an `other` variant no error is made, so the type will do.
    pub fn check_error(&self, has_other: bool) -> Result<(), Diagnostic> {
        match (self.get("error"), self.get("error_with")) {
            (Some(error), None) if !has_other => Err(error.fault(
                "needs a function that creates the error from the string: add `error_with = function`",
            )),
            (None, Some(with)) => Err(with.fault("needs the error's type: add `error = Type`")),
            _ => Ok(()),
        }
    }
}

fn affix(option: &WrittenOption) -> Result<String, Diagnostic> {
    let name = &option.name;
    option
        .string()
        .ok_or_else(|| option.fault(&format!("takes a string: write `{name} = \"word\"`")))
}

/// The value of an option that takes Rust code, which is `what`.
fn code(option: &WrittenOption, what: &str, example: &str) -> Result<TokenStream, Diagnostic> {
    let (name, value) = (&option.name, option.value());
    if value.is_empty() || option.string().is_some() {
        return Err(option.fault(&format!("takes {what}: write `{name} = {example}`")));
    }
    Ok(stream(value))
}
