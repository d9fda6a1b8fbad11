//! Builds a table, and writes its code.

use fks_build::__private::{
    BuiltTable, Call, Container, Fault, KeyBuffer, KeysClause, Kind, Options,
};
use fks_build::OnDuplicate;
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use crate::codegen::constant::Deferred;
use crate::codegen::lists::{ArrayWriter, Taken};
use crate::codegen::sink::TokenSink;
use crate::codegen::typed::{self, Checker};
use crate::codegen::{lints, made, remarks};
use crate::diagnostic::Diagnostic;
use crate::keys::alternatives::WrittenKeys;
use crate::keys::inferred::{self, Survey};
use crate::keys::written::{KeyForm, WrittenKey};
use crate::syntax::entries::WrittenEntry;
use crate::syntax::forwarded;
use crate::syntax::options::Settings;
use crate::syntax::tokens::{stream, trees};

/// What a table is written for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Container,
    Match,
    /// `#[derive(Names)]`
    Names,
}

/// A table whose keys have been read and checked.
pub struct Expansion<'a> {
    pub krate: &'a TokenStream,
    settings: Settings,
    pub entries: &'a [WrittenEntry<'a>],
    pub keys: Vec<WrittenKey>,
    pub keys_in_ranges: usize,
    /// The number of each key's entry.
    pub entry_of: Vec<u32>,
    survey: Survey,
    purpose: Purpose,
}

impl<'a> Expansion<'a> {
    pub fn new(
        krate: &'a TokenStream,
        settings: Settings,
        entries: &'a [WrittenEntry<'a>],
        purpose: Purpose,
    ) -> Result<Self, Diagnostic> {
        let (mut keys, mut entry_of, mut number) = (WrittenKeys::default(), Vec::new(), 0);
        while number < entries.len() {
            keys.read(&entries[number])?;
            while entry_of.len() < keys.all.len() {
                entry_of.push(number as u32);
            }
            number += 1;
        }
        let WrittenKeys { all: mut keys, in_ranges: keys_in_ranges } = keys;
        // Should a `stringify!` not be the standard one, only a table of plain strings can be rebuilt.
        // Beside tuples or constants, such keys go to the compiler if it can take them.
        if keys.iter().any(|key| key.component().is_none())
            && Deferred::obstacle(keys.len(), &settings.options).is_none()
        {
            keys.iter_mut().for_each(WrittenKey::forget_made_texts);
        }
        // A constant may be an array, and then the literals beside it must stay arrays.
        let slices = purpose == Purpose::Match
            && !keys.iter().any(|key| matches!(key.form, KeyForm::Constant));
        let survey = inferred::survey(&mut keys, slices)?;
        settings.check(survey.key_type.has_text())?;
        Ok(Self { krate, settings, entries, keys, keys_in_ranges, entry_of, survey, purpose })
    }

    /// The set, map or filter, whose type is declared or inferred.
    pub fn table(mut self) -> Result<TokenStream, Diagnostic> {
        let is_map = self.settings.options.container == Container::Map;
        let value_of = if is_map { self.entry_of.clone() } else { Vec::new() };
        let (table, _) = self.code(self.survey.key_type.annotation(true), &value_of)?;
        Ok(match self.settings.section_warning() {
            Some(warning) => quote!({ #warning #table }),
            None => table,
        })
    }

    /// A set of no declared type, and the number of the key at each of its indices.
    pub fn index(&mut self) -> Result<(TokenStream, Vec<u32>), Diagnostic> {
        // Were each key its own value, the order of the values would be that of the keys.
        self.code(self.survey.key_type.annotation(false), &count(self.keys.len()))
    }

    /// The code, and the values in the order in which they are stored.
    fn code(
        &mut self,
        key_type: TokenStream,
        value_of: &[u32],
    ) -> Result<(TokenStream, Vec<u32>), Diagnostic> {
        if let Some(first) = self.survey.constant {
            let (options, tuples) = (self.deferred_options(), self.survey.key_type.is_tuple());
            let deferred = Deferred::new(self.krate, &self.keys, first, value_of, &options)?;
            // The values stay in the order of the source, as the slots are not known here.
            let order = count(value_of.last().map_or(0, |&last| last as usize + 1));
            // So do the keys, if the construction finds that they need to be listed.
            let check = self.check(&count(self.keys.len()));
            let table =
                self.call(key_type, KeysClause::Constant(deferred.keys(tuples)), check, &order);
            return Ok((
                remarks::with_warnings(&self.keys, lints::allow_long_running(table)),
                order,
            ));
        }
        let has_made_keys = self.keys.iter().any(WrittenKey::is_made);
        let can_rebuild = has_made_keys
            && self.survey.key_type.is_str()
            && Deferred::obstacle(self.keys.len(), &self.settings.options).is_none();
        match self.build(value_of) {
            Ok(BuiltTable { header, bytes, key_at, values: order, .. }) => {
                let bytes = [Literal::byte_string(&bytes).into()];
                // With `value_type` all data is to be linked once.
                let may_copy = self.settings.value_type.is_none();
                let keys = KeysClause::Placed { header: &header, bytes: &bytes[..], may_copy };
                let mut check = self.check(&key_at);
                if can_rebuild {
                    let options = self.deferred_options();
                    check.extend(made::rebuild_if_shadowed(
                        self.krate, &self.keys, value_of, &order, &options,
                    ));
                } else if has_made_keys {
                    check.extend(made::refuse_if_shadowed(self.krate, &self.keys));
                }
                let table = self.call(key_type, keys, check, &order);
                Ok((if has_made_keys { lints::allow_long_running(table) } else { table }, order))
            }
            // The fault may lie in texts that the keys do not have, so the compiler has the say.
            Err(_) if can_rebuild => {
                self.keys.iter_mut().for_each(WrittenKey::forget_made_texts);
                self.survey = inferred::survey(&mut self.keys, false)?;
                self.code(key_type, value_of)
            }
            Err(Fault::Table(cause)) => Err(Diagnostic::at(&[], &cause)),
            Err(Fault::Key(key, cause)) => Err(Diagnostic::at(&self.keys[key].tokens, &cause)),
            Err(Fault::Duplicates(duplicates)) => {
                let are_names = self.purpose == Purpose::Names;
                let errors = remarks::duplicates(&self.keys, &duplicates, are_names);
                // With a table of the right type beside them, they are the only errors.
                self.settings.options.on_duplicate = OnDuplicate::First;
                let (table, order) = self.code(key_type, value_of)?;
                Ok((quote!({ #errors #table }), order))
            }
        }
    }

    /// The options where only the compiler will know where the keys fall. A match then finds its arm
    /// by the order in which they are listed.
    fn deferred_options(&self) -> Options {
        let mut options = self.settings.options.clone();
        options.ordered |= self.purpose == Purpose::Match;
        options
    }

    fn build(&self, value_of: &[u32]) -> Result<BuiltTable, Fault> {
        let key_type = &self.survey.key_type;
        let mut keys = KeyBuffer::new(match (key_type.is_tuple(), key_type.is_scalar()) {
            (true, _) => Kind::Tuple,
            (_, true) => Kind::Integer,
            _ => Kind::Text,
        });
        let (mut components, mut number) = (Vec::new(), 0);
        while number < self.keys.len() {
            components.clear();
            self.keys[number].for_each_leaf(&mut |leaf| {
                if let Some(component) = leaf.component() {
                    components.push(component);
                }
            });
            if let Err(cause) = keys.push(&components) {
                return Err(Fault::Key(number, cause));
            }
            number += 1;
        }
        BuiltTable::build(&keys, value_of, &self.settings.options)
    }

    fn call(
        &self,
        key_type: TokenStream,
        keys: KeysClause<'_, [TokenTree]>,
        check: TokenStream,
        order: &[u32],
    ) -> TokenStream {
        let container = self.settings.options.container;
        let values = (container == Container::Map).then(|| self.values(order));
        let section = self.settings.options.link_section.as_ref();
        let section = section.map(|name| [TokenTree::from(Literal::string(name))]);
        let mut sink = TokenSink::default();
        Call {
            crate_path: &trees(self.krate.clone())[..],
            container,
            keyless: self.settings.options.keyless,
            key_type: &trees(key_type),
            keys,
            handle: &[typed::handle().into()],
            check: &trees(check),
            values: values.as_ref().map(|(value_type, values)| (&value_type[..], &values[..])),
            section: section.as_ref().map(|name| &name[..]),
        }
        .write(&mut sink);
        stream(sink.tokens)
    }

    /// The statements that hold the keys against their declared type, and that list them if a table's
    /// bytes may be unable to lend them. `key_at` has the number of the key at each index.
    fn check(&self, key_at: &[u32]) -> TokenStream {
        let (krate, options, key_type) =
            (self.krate, &self.settings.options, &self.survey.key_type);
        let is_map = options.container == Container::Map;
        let is_declared = self.purpose != Purpose::Match;
        let gives_keys = is_declared && options.container != Container::Filter && !options.keyless;
        let lists_keys = gives_keys && !self.keys.is_empty() && key_type.may_hold_numbers(true);
        let checker = Checker { krate, is_map, is_declared, lists_keys };
        let check = checker.check(&self.keys, &self.survey);
        // Even an empty list refuses to ignore the case of numbers.
        let ignores_case = options.ignore_case || options.ignore_ascii_case;
        if !(lists_keys || ignores_case && key_type.may_hold_numbers(false)) {
            return check;
        }
        let mut array = ArrayWriter::new(krate);
        for &number in if lists_keys { key_at } else { &[] } {
            match &self.keys[number as usize] {
                list @ WrittenKey { form: KeyForm::Spread, .. } => {
                    array.list(list, Taken::keys(is_map))
                }
                key => array.element(&|out| out.extend(key.expression())),
            }
        }
        let (handle, (_, keys)) = (typed::handle(), array.into_len_and_array());
        quote!(#check #krate::__private::table!(written #handle, #keys);)
    }

    /// The type of a map's values, and the values in `order`.
    fn values(&self, order: &[u32]) -> (Vec<TokenTree>, Vec<TokenTree>) {
        let mut array = ArrayWriter::new(self.krate);
        for &entry in order {
            match self.entries[entry as usize].value {
                [] => {
                    let list = self.entry_of.partition_point(|&earlier| earlier < entry);
                    array.list(&self.keys[list], Taken::Value);
                }
                value => array.element(&|out| forwarded::append(value, out)),
            }
        }
        let (len, array) = array.into_len_and_array();
        let is_plain = |entry: &WrittenEntry<'_>| {
            !entry.value.is_empty() && lints::calls_nothing(entry.value.iter().cloned())
        };
        match self.settings.value_type.clone() {
            Some(value_type) if self.entries.iter().all(is_plain) => {
                (value_type, trees(quote!(plain #len #array)))
            }
            Some(value_type) => (value_type, trees(quote!(named #len #array))),
            None => (trees(quote!(_)), trees(quote!(expressions #array))),
        }
    }
}

fn count(len: usize) -> Vec<u32> {
    (0..len as u32).collect()
}
