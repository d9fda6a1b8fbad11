//! Reads the options of a table: `option` or `option = value`.

use fks_build::__private::{Container, Options, pointer_warning, shows_pointer};
use fks_build::Family;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

use crate::diagnostic::{Diagnostic, show, warning_at};
use crate::syntax::tokens::{contents, is_punct, unwrapped};

const NAMES: &str = "seed, ordered, ignore_ascii_case, ignore_case, value_type, compact, textbook, \
                     family, false_positive_rate, link_section, threads";

#[derive(Clone)]
pub struct Settings {
    pub options: Options,
    pub value_type: Option<Vec<TokenTree>>,
    /// What stands before and after an option, for messages.
    brackets: [&'static str; 2],
    /// Each option's name and tokens.
    given: Vec<(String, Vec<TokenTree>)>,
}

impl Settings {
    pub fn new(container: Container, brackets: [&'static str; 2]) -> Self {
        // A macro cannot tell how many jobs Cargo allows.
        let options = Options { threads: Some(1), ..Options::new(container) };
        Self { options, value_type: None, brackets, given: Vec::new() }
    }

    /// Reads the brackets of each `#![...]`.
    pub fn parse(attributes: &[&Group], container: Container) -> Result<Self, Diagnostic> {
        let mut settings = Self::new(container, ["#![", "]"]);
        for &attribute in attributes {
            let tokens = contents(attribute);
            if tokens.is_empty() {
                let message = format!("expected an option: use one of {NAMES}");
                return Err(Diagnostic::at(&[attribute.clone().into()], &message));
            }
            settings.add(tokens)?;
        }
        Ok(settings)
    }

    /// Takes in one option, which has at least its name.
    pub fn add(&mut self, tokens: Vec<TokenTree>) -> Result<(), Diagnostic> {
        let name = tokens[0].to_string();
        if self.given.iter().any(|(earlier, _)| *earlier == name) {
            return Err(given_twice(&tokens));
        }
        self.set(&name, &tokens[1..]).map_err(|message| Diagnostic::at(&tokens, &message))?;
        self.given.push((name, tokens));
        Ok(())
    }

    fn set(&mut self, name: &str, rest: &[TokenTree]) -> Result<(), String> {
        let value = value(rest);
        let literal = match &unwrapped(value)[..] {
            [TokenTree::Literal(literal)] => Some(Lit::new(literal.clone())),
            _ => None,
        };
        let integer: Option<u64> = match &literal {
            Some(Lit::Int(integer)) => integer.base10_parse().ok(),
            _ => None,
        };
        let [open, close] = self.brackets;
        let usage = |what, example| {
            format!("option `{name}` takes {what}: write `{open}{name} = {example}{close}`")
        };
        let options = &mut self.options;
        let flag = match name {
            "ordered" => &mut options.ordered,
            "ignore_ascii_case" => &mut options.ignore_ascii_case,
            "ignore_case" => &mut options.ignore_case,
            "compact" => &mut options.compact,
            "textbook" => &mut options.textbook,
            "seed" => {
                options.seed = integer.ok_or_else(|| usage("a `u64`", "7"))?;
                return Ok(());
            }
            "threads" => {
                let threads = integer.and_then(|threads| threads.try_into().ok());
                options.threads = Some(threads.ok_or_else(|| usage("a number", "2"))?);
                return Ok(());
            }
            "false_positive_rate" => {
                let rate = if let Some(Lit::Float(rate)) = literal {
                    rate.base10_parse().ok()
                } else {
                    None
                };
                options.false_positive_rate =
                    Some(rate.ok_or_else(|| usage("a fraction", "0.01"))?);
                return Ok(());
            }
            "family" => {
                let given =
                    if let Some(Lit::Str(given)) = literal { given.value() } else { String::new() };
                let family = Family::ALL.iter().find(|family| family.name() == given);
                let mut names = Vec::new();
                for family in Family::ALL {
                    names.push(format!("{:?}", family.name()));
                }
                let what = format!("one of {}", names.join(", "));
                options.family = Some(*family.ok_or_else(|| usage(&what, &names[0]))?);
                return Ok(());
            }
            "link_section" => {
                let Some(Lit::Str(section)) = literal else {
                    return Err(usage("a string", "\"__DATA,tables\""));
                };
                options.link_section = Some(section.value());
                return Ok(());
            }
            "value_type" if options.container != Container::Map => {
                return Err("`value_type` applies to maps only: remove it".to_owned());
            }
            "value_type" if value.is_empty() => return Err(usage("a type", "AtomicU32")),
            "value_type" if is_unsized(&unwrapped(value)) => {
                let name = show(value);
                return Err(format!(
                    "only `fks-build` makes a map of `{name}`: remove this, and use `&{name}`"
                ));
            }
            "value_type" => {
                self.value_type = Some(value.to_vec());
                return Ok(());
            }
            _ => return Err(format!("unknown option `{name}`: use one of {NAMES}")),
        };
        *flag = true;
        stands_alone(name, rest)
    }

    /// An item that warns if the values visibly hold pointers that their section should not have.
    pub fn section_warning(&self) -> Option<TokenStream> {
        let (value_type, section) =
            (self.value_type.as_ref()?, self.options.link_section.as_ref()?);
        let value_type = TokenStream::from_iter(value_type.iter().cloned()).to_string();
        let message = pointer_warning(section).filter(|_| shows_pointer(&value_type))?.for_code();
        let (_, option) = self.given.iter().find(|(name, _)| name == "link_section")?;
        let warning = warning_at(option.last()?, "pointers_in_read_only_section", &message);
        // Firmware is not position-independent, and Windows relocates read-only sections.
        Some(quote!(#[cfg(unix)] #warning))
    }

    /// Refuses options that conflict with each other or with the keys.
    pub fn check(&self, has_text: bool) -> Result<(), Diagnostic> {
        self.options.check(has_text).map_err(|(option, message)| {
            let given = self.given.iter().find(|(name, _)| name == option);
            Diagnostic::at(given.map_or(&[], |(_, tokens)| tokens), &message)
        })
    }
}

/// Whether the type `tokens` is `str` or a slice.
fn is_unsized(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Ident(name)] => name == "str",
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
            !contents(group).iter().any(|token| is_punct(token, ';'))
        }
        _ => false,
    }
}

/// What follows the `=` in `rest`, the tokens after an option's name.
pub fn value(rest: &[TokenTree]) -> &[TokenTree] {
    match rest {
        [equals, value @ ..] if is_punct(equals, '=') => value,
        _ => &[],
    }
}

pub fn stands_alone(name: &str, rest: &[TokenTree]) -> Result<(), String> {
    match rest {
        [] => Ok(()),
        _ => Err(format!("option `{name}` takes no value: remove `{}`", show(rest))),
    }
}

pub fn given_twice(option: &[TokenTree]) -> Diagnostic {
    Diagnostic::at(option, &format!("option `{}` is given twice: keep one", option[0]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_macro_has_one_thread_unless_it_asks_for_more() {
        let mut settings = Settings::new(Container::Set, ["#![", "]"]);
        assert_eq!(settings.options.threads, Some(1));
        assert!(settings.add(Vec::from_iter(quote!(threads = 3))).is_ok());
        assert_eq!(settings.options.threads, Some(3));
    }
}
