//! The values of a map in the making, beside the [`Draft`] that has its keys.

use fks_runtime::__private::prefetch;

use super::code::Code;
use super::distinct::Distinct;
use super::draft::Draft;
use crate::emit::{Data, ValueWriter};
use crate::error::{Error, ErrorKind};
use crate::file::KeyFile;
use crate::keys::to_key::ToKey;
use crate::message::message;
use crate::options::{NO_VALUES_TO_COLLECT, OnDuplicate};
use crate::owned::map::OwnedMap;
use crate::owned::table::Owned;
use crate::saved;
use crate::stats::Stats;
use crate::table::BuiltTable;
use crate::values::to_value::ToValue;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// Holds if `Given` is `V`. It is a bound only so that rustc says what to write if they differ, as they
/// do when a type `Map` is declared: that is `Map<Value>`.
#[diagnostic::on_unimplemented(
    message = "these values are `{Given}`, but the map is declared with values of `{V}`",
    label = "write `Map<_>`, or `KeylessMap<_>`, to infer their type",
    note = "without `<_>`, the values are `fks_build::Value`, as when they are read from a file"
)]
pub trait SameValues<V, Given> {
    fn same(value: Given) -> V;
}

impl<V> SameValues<V, V> for () {
    fn same(value: V) -> V {
        value
    }
}

#[derive(Clone, Debug)]
pub struct Values<V> {
    list: Vec<V>,
    /// The type that a file's values were read as.
    read_as: Option<ValueType>,
    pub value_type: Option<String>,
}

impl Values<Value> {
    pub fn read(&mut self, draft: &mut Draft, file: KeyFile) -> Result<(), Error> {
        let (values, of) = draft.read(file, self.list.len(), self.read_as.as_ref())?;
        if self.list.is_empty() {
            self.list = values
        } else {
            self.list.extend(values)
        }
        self.read_as = Some(of);
        Ok(())
    }
}

impl<V> Values<V> {
    pub fn of(list: Vec<V>) -> Self {
        Self { list, read_as: None, value_type: None }
    }

    /// Adds a key for the value that is pushed next.
    pub fn insert_key(&self, draft: &mut Draft, key: &impl ToKey) {
        draft.insert(key);
        draft.value_of.push(self.list.len() as u32);
    }

    pub fn push(&mut self, value: V) {
        self.list.push(value);
    }

    /// The values in this `order`. They lie all over memory, so later ones are fetched ahead.
    fn in_order(&self, order: &[u32]) -> impl ExactSizeIterator<Item = &V> + Clone {
        const AHEAD: usize = 32;
        let list = &self.list[..];
        (0..order.len()).map(move |at| {
            if at + AHEAD < order.len() {
                prefetch(&list[order[at + AHEAD] as usize]);
            }
            &list[order[at] as usize]
        })
    }

    /// The map of `keys`, which wants the values in this `order`.
    pub fn into_map<K>(self, keys: Owned<K>, order: &[u32]) -> OwnedMap<K, V> {
        let mut values: Vec<_> = self.list.into_iter().map(Some).collect();
        let values = order
            .iter()
            .map(|&value| values[value as usize].take().expect("each value is stored once"))
            .collect();
        OwnedMap { keys, values, read_as: self.read_as }
    }
}

impl<V: ToValue> Values<V> {
    /// Checks the [`Value`]s that did not come from a file, which could be of any type.
    fn check(&self, draft: &Draft, of: &ValueType) -> Result<(), Error> {
        for key in draft.origins.inserted(draft.value_of.len()) {
            let value = self.list[draft.value_of[key] as usize].to_value();
            if !value.fits(of) {
                let cause = format!("its value is not of type `{of}`, as the other values are");
                return Err(Error::at(ErrorKind::Value, draft.place(key), cause));
            }
        }
        Ok(())
    }

    pub fn save(&self, draft: &Draft) -> Result<(Vec<u8>, Stats), Error> {
        let table = draft.table()?;
        if draft.options.on_duplicate == OnDuplicate::All {
            return Err(Error::new(ErrorKind::Value, saved::NO_LISTS));
        }
        let values = self.in_order(&table.values);
        let file = draft.save(table.header, table.bytes)?;
        Ok((file.values(values, self.read_as.as_ref())?.into_bytes(), table.stats))
    }

    /// The type of the values as they were given, which each of them is checked to fit.
    fn given_type(&self, draft: &Draft) -> Result<ValueType, Error> {
        let mut of = V::value_type();
        if of == ValueType::Unknown {
            let first = || self.list.first().map(|value| value.to_value().natural_type());
            of = self.read_as.clone().or_else(first).unwrap_or(of);
            self.check(draft, &of)?;
        }
        Ok(of)
    }

    /// The `value_type` option, as the type of a whole value. For the lists that `list_values` and
    /// [`OnDuplicate::All`] make, the option may name the elements: `Language` is `&[Language]`.
    pub fn type_name(&self, draft: &Draft) -> Option<String> {
        let named = self.value_type.clone()?;
        if named.trim_start_matches('&').trim_start_matches("'static").trim().starts_with('[') {
            return Some(named);
        }
        let is_read_as_list = matches!(self.read_as, Some(ValueType::Slice(_)));
        let depth = usize::from(is_read_as_list)
            + usize::from(draft.options.on_duplicate == OnDuplicate::All);
        Some((0..depth).fold(named, |element, _| format!("&[{element}]")))
    }

    /// The type of the table's values, and the value of each of the groups in `distinct`.
    pub fn grouped(
        &self,
        draft: &Draft,
        distinct: &Distinct,
    ) -> Result<(ValueType, Vec<Value>), Error> {
        let (of, groups) = (self.given_type(draft)?, distinct.groups.iter());
        let value = |&number: &u32| self.list[number as usize].to_value();
        if draft.options.on_duplicate != OnDuplicate::All {
            return Ok((of, groups.map(|group| value(&group[0])).collect()));
        }
        if of.is_unit() {
            let cause = message!("{@on_duplicate} ") + NO_VALUES_TO_COLLECT;
            return Err(Error::new(ErrorKind::Options, cause));
        }
        let lists = groups.map(|group| Value::List(group.iter().map(value).collect()));
        Ok((ValueType::Slice(Box::new(of)), lists.collect()))
    }

    pub fn emit(&self, draft: &Draft, data: &mut Data<'_>) -> Result<Code, Error> {
        let named = self.type_name(draft);
        if draft.options.on_duplicate != OnDuplicate::All {
            let (table, of) = (draft.table()?, self.given_type(draft)?);
            return self.emit_table(draft, table, of, named.as_deref(), data);
        }
        let distinct = draft.distinct()?;
        let ((of, lists), table) = (self.grouped(draft, &distinct)?, draft.table_from(&distinct)?);
        Values::of(lists).emit_table(draft, table, of, named.as_deref(), data)
    }

    fn emit_table(
        &self,
        draft: &Draft,
        table: BuiltTable,
        of: ValueType,
        named: Option<&str>,
        data: &mut Data<'_>,
    ) -> Result<Code, Error> {
        let mut extremes =
            if draft.options.keyless { draft.extremes.blurred() } else { draft.extremes.clone() };
        let (crate_path, section) =
            (draft.runtime_path(data), draft.options.link_section.as_deref());
        let writer = ValueWriter { crate_path, named, section, extremes: &mut extremes, data };
        let values = writer.write(self.in_order(&table.values).map(V::to_value), &of)?;
        Ok(draft.emit(table, Some(values), &extremes, data))
    }
}
