//! Runs the steps from a macro's tokens to its code.

use fks_build::__private::Container;
use proc_macro2::{TokenStream, TokenTree};

use crate::codegen::arms;
use crate::codegen::table::{Expansion, Purpose};
use crate::diagnostic::Diagnostic;
use crate::syntax::arms::WrittenMatch;
use crate::syntax::options::Settings;
use crate::syntax::tokens::trees;
use crate::syntax::{cfg, entries};

pub fn expand(input: TokenStream) -> TokenStream {
    match try_expand(&input) {
        Ok(code) | Err(Diagnostic(code)) => code,
    }
}

fn try_expand(input: &TokenStream) -> Result<TokenStream, Diagnostic> {
    let arguments = trees(input.clone());
    let [TokenTree::Ident(form), krate, TokenTree::Group(body), answer @ ..] = &arguments[..]
    else {
        return Err(Diagnostic::at(&arguments, "call this macro through `fks`"));
    };
    let (krate, tokens) = (&TokenStream::from(krate.clone()), trees(body.stream()));
    let form = form.to_string();
    let (container, written_match) = match &*form {
        "Set" => (Container::Set, None),
        "Map" | "KeylessMap" => (Container::Map, None),
        "Filter" => (Container::Filter, None),
        _ => (Container::Set, Some(WrittenMatch::parse(&tokens)?)),
    };
    let mut table = match &written_match {
        Some(written_match) => written_match.table()?,
        None => entries::table(&tokens, container == Container::Map)?,
    };
    let mut settings = Settings::parse(&table.options, container)?;
    settings.options.keyless = form == "KeylessMap";
    if let [TokenTree::Group(answer)] = answer {
        cfg::retain(&mut table.entries, answer);
    } else if let Some(question) = cfg::ask(krate, &table.entries, input) {
        return Ok(question);
    }
    let Some(written_match) = &written_match else {
        return Expansion::new(krate, settings, &table.entries, Purpose::Container)?.table();
    };
    let last = written_match.last_arm(&mut table.entries)?;
    arms::code(
        Expansion::new(krate, settings, &table.entries, Purpose::Match)?,
        &written_match.scrutinee,
        &last,
    )
}
