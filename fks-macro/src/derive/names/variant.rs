//! Settles each variant's names.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::derive::attribute::{self, Place, WrittenOption};
use crate::derive::mention;
use crate::derive::names::options::EnumOptions;
use crate::derive::names::serde::{EachWay, SerdeVariant};
use crate::derive::names::style::{AS_WRITTEN, Style};
use crate::derive::names::text::Text;
use crate::diagnostic::Diagnostic;
use crate::syntax::item::{WrittenField, WrittenVariant};
use crate::syntax::options::given_twice;

pub struct Variant<'a> {
    pub path: TokenStream,
    /// The name that it prints.
    pub name: Text,
    /// The names that find it, with the aliases last. There may be none.
    pub found_by: Vec<Text>,
    /// The field that takes any other text, if this variant is the `other` one.
    pub catch_all: Option<&'a WrittenField>,
}

/// The variants of the enum `this`.
pub fn read_all<'a>(
    this: &Ident,
    written: &'a [WrittenVariant],
    options: &EnumOptions,
) -> Result<Vec<Variant<'a>>, Diagnostic> {
    let (mut variants, mut other) = (Vec::new(), None);
    for variant in written {
        let own = VariantOptions::read(variant)?;
        if let Some(option) = &own.other {
            if let Some(earlier) = other.replace(&variant.name) {
                return Err(option.fault(&format!("is on `{earlier}` too: keep one")));
            }
        }
        variants.push(Variant::new(this, variant, own, options)?);
    }
    options.check_error(other.is_some())?;
    Ok(variants)
}

impl<'a> Variant<'a> {
    fn new(
        this: &Ident,
        written: &'a WrittenVariant,
        own: VariantOptions,
        options: &EnumOptions,
    ) -> Result<Self, Diagnostic> {
        let serde =
            SerdeVariant::read(if options.has("serde") { &written.attributes } else { &[] })?;
        let is_found = written.fields.is_none() && own.skip.is_none() && !serde.is_skipped;
        if let (false, Some(alias)) = (is_found, own.aliases.first()) {
            let cause = if written.fields.is_some() { "has fields" } else { "is skipped" };
            let name = &written.name;
            return Err(alias.fault(&format!(
                "has no effect, because `{name}` {cause} and is never parsed: remove it"
            )));
        }

        let spelled = |renamed: Option<Text>, style: Option<Style>| {
            renamed.unwrap_or_else(|| {
                let word = written.name.to_string();
                let name = style.unwrap_or(AS_WRITTEN)(word.trim_start_matches("r#"));
                Text::literal(&name, written.name.span())
            })
        };
        let mut renames = match &own.rename {
            Some(option) => EachWay::both(vec![Text::read(option)?]),
            None => serde.renames,
        };
        let name = spelled(renames.written.pop(), options.styles.written);
        let mut accepted = renames.read.into_iter();
        let mut found_by = vec![spelled(accepted.next(), options.styles.read)];
        let aliases = own.aliases.iter().map(Text::read).collect::<Result<Vec<_>, _>>()?;
        let table = &options.table.options;
        let ignores_case = table.ignore_ascii_case || table.ignore_case;
        for alias in accepted.chain(aliases).chain(serde.aliases) {
            // A variant may repeat a name of its own. serde heeds case, so it needs `get` beside `Get`.
            let repeats = |earlier: &Text| match (earlier.known(), alias.known()) {
                (Some(a), Some(b)) => a == b || ignores_case && a.eq_ignore_ascii_case(b),
                _ => false,
            };
            if !found_by.iter().any(repeats) {
                found_by.push(alias);
            }
        }

        let affixed = |text: Text| text.between(&options.prefix, &options.suffix, &options.krate);
        let variant = mention(&written.name);
        Ok(Self {
            path: quote!(#this::#variant),
            name: affixed(name),
            found_by: if is_found { found_by.into_iter().map(affixed).collect() } else { vec![] },
            catch_all: own.other.and(written.fields.as_ref()).and_then(|fields| fields.first()),
        })
    }
}

/// A variant's `#[fks(..)]`.
#[derive(Default)]
struct VariantOptions {
    rename: Option<WrittenOption>,
    aliases: Vec<WrittenOption>,
    skip: Option<WrittenOption>,
    other: Option<WrittenOption>,
}

impl VariantOptions {
    fn read(variant: &WrittenVariant) -> Result<Self, Diagnostic> {
        let fields = variant.fields.iter().flatten();
        let mut misplaced = fields.flat_map(|field| attribute::of_tool("fks", &field.attributes));
        if let Some(option) = misplaced.next() {
            return Err(option.fault("is on a field: only an enum and its variants take options"));
        }
        let mut own = Self::default();
        for option in attribute::options(&variant.attributes, Place::Variant) {
            let option = option?;
            let place = match &*option.name {
                "alias" => {
                    own.aliases.push(option);
                    continue;
                }
                "rename" => &mut own.rename,
                "skip" => option.flag().map(|()| &mut own.skip)?,
                _ => option.flag().map(|()| &mut own.other)?,
            };
            if place.is_some() {
                return Err(given_twice(&option.tokens));
            }
            *place = Some(option);
        }
        match (&own.other, &own.skip) {
            (Some(other), _) if !matches!(variant.fields.as_deref(), Some([_])) => {
                let example = format!("{}(String)", variant.name);
                Err(other.fault(&format!(
                    "needs exactly one field, to hold the string: write `{example}`"
                )))
            }
            (Some(_), Some(skip)) => Err(skip.fault("contradicts `other`: keep one")),
            _ => Ok(own),
        }
    }
}
