//! Reads the options of an enum, and the names of its variants.

use fks_build::__private::Container;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};

use crate::derive::attribute::{self, Place, WrittenOption};
use crate::derive::names::style::Style;
use crate::diagnostic::Diagnostic;
use crate::keys::literal::LiteralKey;
use crate::keys::written::{KeyForm, WrittenKey};
use crate::syntax::item::WrittenVariant;
use crate::syntax::options::{Settings, given_twice, stands_alone};

pub struct EnumOptions {
    pub krate: TokenStream,
    style: Option<Style>,
    pub has_display: bool,
    pub has_from_str: bool,
    pub table: Settings,
}

impl EnumOptions {
    /// Every option that is right, and the first that is wrong.
    pub fn read(attributes: &[Group]) -> (Self, Result<(), Diagnostic>) {
        let mut options = Self {
            krate: attribute::usual_path(),
            style: None,
            has_display: true,
            has_from_str: true,
            table: Settings::new(Container::Map, ["#[fks(", ")]"]),
        };
        let mut outcome = Ok(());
        for option in attribute::options(attributes, Place::Enum) {
            outcome = outcome.and(option.and_then(|option| options.set(option)));
        }
        (options, outcome)
    }

    fn set(&mut self, option: WrittenOption) -> Result<(), Diagnostic> {
        match &*option.name {
            "crate" => self.krate = option.path()?,
            "rename_all" if self.style.is_some() => return Err(given_twice(&option.tokens)),
            "rename_all" => self.style = Some(style(&option)?),
            "no_display" => leave_out(&mut self.has_display, &option)?,
            "no_from_str" => leave_out(&mut self.has_from_str, &option)?,
            _ => self.table.add(option.tokens)?,
        }
        Ok(())
    }

    /// The name of `variant` and then its aliases, each as a key.
    pub fn names(&self, variant: &WrittenVariant) -> Result<Vec<Vec<TokenTree>>, Diagnostic> {
        let (mut name, mut aliases) = (None, Vec::new());
        for option in attribute::options(&variant.attributes, Place::Variant) {
            let option = option?;
            match &*option.name {
                "alias" => aliases.push(text(&option)?),
                _ if name.is_some() => return Err(given_twice(&option.tokens)),
                _ => name = Some(text(&option)?),
            }
        }
        let name = name.unwrap_or_else(|| {
            let style = self.style.unwrap_or(Style::AS_WRITTEN);
            let mut name = Literal::string(&style.spell(&variant.name.to_string()));
            name.set_span(variant.name.span());
            vec![name.into()]
        });
        Ok([vec![name], aliases].concat())
    }
}

fn leave_out(has_trait: &mut bool, option: &WrittenOption) -> Result<(), Diagnostic> {
    if !std::mem::take(has_trait) {
        return Err(given_twice(&option.tokens));
    }
    stands_alone(&option.name, &option.tokens[1..])
        .map_err(|message| Diagnostic::at(&option.tokens, &message))
}

fn style(option: &WrittenOption) -> Result<Style, Diagnostic> {
    let given = option.string();
    Style::ALL.into_iter().find(|style| Some(style.name) == given.as_deref()).ok_or_else(|| {
        let names = Style::ALL.map(|style| format!("{:?}", style.name)).join(", ");
        Diagnostic::at(&option.tokens, &format!("option `rename_all` takes one of {names}"))
    })
}

/// The value of `rename` or `alias`.
fn text(option: &WrittenOption) -> Result<Vec<TokenTree>, Diagnostic> {
    match WrittenKey::parse(&option.value(), 0) {
        Ok(WrittenKey { form: KeyForm::Literal(LiteralKey::Str(_)), tokens, .. }) => Ok(tokens),
        _ => {
            let name = &option.name;
            let message =
                format!("option `{name}` takes a string: write `#[fks({name} = \"word\")]`");
            Err(Diagnostic::at(&option.tokens, &message))
        }
    }
}
