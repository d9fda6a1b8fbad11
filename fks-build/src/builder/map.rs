use fks_runtime::__private::KEYED;
use fks_runtime::Key;
use fks_runtime::view::Container;

use super::draft::Draft;
use super::values::Values;
use super::{methods, options};
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::map::OwnedMap;
use crate::owned::table::Owned;
use crate::values::to_value::ToValue;
use crate::values::value::Value;

/// A builder for an `fks::Map` with values of type `V`.
///
/// Fill the builder from a file, from an iterator, or one entry at a time. In a build script, then
/// call [`write`](Self::write), which requires `V` to implement [`ToValue`]. To query the map
/// immediately, call [`build`](Self::build), which accepts any `V`.
///
/// ```no_run
/// fks_build::Map::from_iter([("one", 1u8), ("two", 2)]).write("numbers")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Map<V = Value> {
    pub(super) draft: Draft,
    pub(super) values: Values<V>,
}

methods::with_values!(Map);

impl<V> Map<V> {
    /// Creates an empty builder.
    ///
    /// ```
    /// assert_eq!(fks_build::Map::<u8>::new().stats()?.keys, 0);
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn new() -> Self {
        Self { draft: Draft::new(Container::Map), values: Values::of(Vec::new()) }
    }

    methods::outputs!(Map where V: ToValue);

    /// Builds a map that can be queried immediately. `K` is the key type that a generated map would
    /// have, such as `&str`.
    ///
    /// ```
    /// let map = fks_build::Map::from_iter([("evens", vec![2, 4])]).build::<&str>()?;
    /// assert_eq!(map.get("evens"), Some(&vec![2, 4]));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(self) -> Result<OwnedMap<K, V>, Error> {
        let table = self.draft.table_of::<K>()?;
        Ok(self.values.into_map(Owned::new::<KEYED>(table.header, table.bytes), &table.values))
    }

    options::table_options!(Map);
    options::common_options!(Map, "contains_key");
    methods::reports!(Map);
}
