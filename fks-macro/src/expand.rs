//! Runs the steps from a macro's tokens to its code.

use fks_build::__private::{self as build, Call, Container, Fault, Keys, Kind, Table};
use fks_build::OnDuplicate;
use proc_macro2::{Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use crate::check::{self, Summary};
use crate::error::{self, Error, Result, show};
use crate::key::{self, Key};
use crate::options::Settings;
use crate::parse::{self, Entry};
use crate::{cfg, constant, typed, values};

pub fn expand(input: TokenStream) -> TokenStream {
    try_expand(&input).unwrap_or_else(|Error(code)| code)
}

fn try_expand(input: &TokenStream) -> Result<TokenStream> {
    let arguments: Vec<_> = input.clone().into_iter().collect();
    let [TokenTree::Ident(container), krate, TokenTree::Group(body), answer @ ..] = &arguments[..]
    else {
        return Err(error::at(&arguments, "call this macro through `fks`"));
    };
    let tokens: Vec<_> = body.stream().into_iter().collect();
    let container = match &*container.to_string() {
        "Set" => Container::Set,
        "Map" => Container::Map,
        "Filter" => Container::Filter,
        _ => return const_key(krate, &tokens),
    };
    let mut syntax = parse::table(&tokens, container == Container::Map)?;
    let settings = Settings::parse(&syntax.options, container)?;
    if let [TokenTree::Group(answer)] = answer {
        cfg::retain(&mut syntax.entries, answer);
    } else if syntax.entries.iter().any(|entry| !entry.conditions.is_empty()) {
        return Ok(cfg::ask(krate, &syntax.entries, input));
    }

    let (mut keys, mut value_of) = (Vec::new(), Vec::new());
    for (number, entry) in syntax.entries.iter().enumerate() {
        key::alternatives(entry.keys, &mut keys)?;
        if container == Container::Map {
            value_of.resize(keys.len(), number as u32);
        }
    }
    let summary = check::check(&mut keys)?;
    settings.check(summary.has_text)?;
    Expansion { krate, settings, entries: &syntax.entries, keys, value_of, summary }.code()
}

fn const_key(krate: &TokenTree, tokens: &[TokenTree]) -> Result<TokenStream> {
    let key = Key::parse(tokens, 0)?;
    let parts = constant::parts(krate, &key);
    let handle = handle();
    let check = typed::check(krate, &handle, [&key].into_iter());
    // The first branch tells the compiler the key type before it reads the check.
    Ok(quote!(const {
        let #handle = #krate::ConstKey::__new(#parts);
        if false { #handle } else { #check #handle }
    }))
}

fn handle() -> Ident {
    Ident::new("__fks_handle", Span::mixed_site())
}

pub struct Expansion<'a> {
    pub krate: &'a TokenTree,
    pub settings: Settings,
    pub entries: &'a [Entry<'a>],
    pub keys: Vec<Key>,
    pub value_of: Vec<u32>,
    pub summary: Summary,
}

/// The keys of a [`Call`], the tokens for each name in them, and the entries in the order in which
/// their values are stored.
pub struct Placed {
    pub keys: String,
    pub pieces: Vec<(&'static str, TokenStream)>,
    pub order: Vec<u32>,
}

impl Expansion<'_> {
    fn code(mut self) -> Result<TokenStream> {
        if let Some(first) = self.summary.constant {
            return self.call(constant::place(&self, first)?);
        }
        match self.build() {
            Ok(Table { header, bytes, values: order, .. }) => {
                let pieces = vec![("BYTES", TokenTree::from(Literal::byte_string(&bytes)).into())];
                self.call(Placed { keys: build::placed_keys(&header, "BYTES"), pieces, order })
            }
            Err(Fault::Table(cause)) => Err(error::at(&[], cause)),
            Err(Fault::Key(key, cause)) => Err(error::at(&self.keys[key].tokens, cause)),
            Err(Fault::Duplicates(duplicates)) => {
                let errors = self.report(&duplicates);
                // With a table of the right type beside them, they are the only errors.
                self.settings.options.on_duplicate = OnDuplicate::First;
                let table = self.code()?;
                Ok(quote!({ #errors #table }))
            }
        }
    }

    fn call(&self, placed: Placed) -> Result<TokenStream> {
        let (krate, handle, value_type) = (self.krate, handle(), &self.settings.value_type);
        let check =
            typed::check(krate, &handle, self.summary.witnesses.iter().map(|&key| &self.keys[key]));
        let (values, borrows) = values::array(self.entries, &placed.order);
        let style = build::expressions(placed.order.len(), value_type.is_some(), borrows, "VALUES");
        let container = self.settings.options.container;
        let call = Call {
            crate_path: "CRATE",
            container,
            key_type: "_",
            keys: &placed.keys,
            check: "CHECK",
            values: (container == Container::Map).then_some(("TYPE", &style)),
        };
        let mut pieces = vec![
            ("CRATE", quote!(#krate)),
            ("CHECK", quote!(|#handle| #check)),
            ("TYPE", value_type.as_ref().map_or(quote!(_), |tokens| quote!(#(#tokens)*))),
            ("VALUES", values),
        ];
        pieces.extend(placed.pieces);
        let template =
            call.to_string().parse().map_err(|_| error::at(&[], "this is a bug in fks"))?;
        Ok(substitute(template, &pieces))
    }

    fn build(&self) -> Result<Table, Fault> {
        let mut keys = Keys::new(match (self.summary.tuples, self.summary.has_text) {
            (true, _) => Kind::Tuple,
            (_, true) => Kind::Text,
            _ => Kind::Integer,
        });
        let mut parts = Vec::new();
        for (number, key) in self.keys.iter().enumerate() {
            parts.clear();
            key.for_each_leaf(&mut |leaf| {
                if let Some(part) = leaf.part() {
                    parts.push(part);
                }
            });
            keys.push(&parts).map_err(|cause| Fault::Key(number, cause))?;
        }
        Table::build(&keys, &self.value_of, &self.settings.options)
    }

    /// Items that fail to compile, one for each duplicate.
    fn report(&self, duplicates: &[(usize, usize)]) -> TokenStream {
        const MAX_REPORTED: usize = 20;
        let item = |&(first, again): &(usize, usize)| {
            let (first, again) = (&self.keys[first].tokens, &self.keys[again].tokens);
            let (key, earlier) = (show(again), show(first));
            let message =
                format!("duplicate key `{key}`: it equals the earlier `{earlier}`; remove one");
            let (panic, call) =
                (error::panic_at(first, quote!(#message)), error::first_occurrence_at(again));
            quote!(const _: () = { const fn first_occurrence() { #panic } #call };)
        };
        duplicates.iter().take(MAX_REPORTED).map(item).collect()
    }
}

/// Replaces each name in `template` by its tokens.
fn substitute(template: TokenStream, pieces: &[(&str, TokenStream)]) -> TokenStream {
    let replace = |token: TokenTree| match &token {
        TokenTree::Group(group) => {
            TokenTree::from(Group::new(group.delimiter(), substitute(group.stream(), pieces)))
                .into()
        }
        TokenTree::Ident(ident) => match pieces.iter().find(|(name, _)| ident == name) {
            Some((_, tokens)) => tokens.clone(),
            None => token.into(),
        },
        _ => TokenStream::from(token),
    };
    template.into_iter().map(replace).collect()
}
