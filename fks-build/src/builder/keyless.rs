use fks_runtime::__private::KEYLESS;
use fks_runtime::Key;
use fks_runtime::view::Container;

use super::draft::Draft;
use super::values::Values;
use super::{Map, Set, methods, options};
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::keyless::OwnedKeylessMap;
use crate::owned::table::Owned;
use crate::values::to_value::ToValue;
use crate::values::value::Value;

/// A builder for an `fks::KeylessMap`, which is a map that does not store its keys.
///
/// Use it like the [`Map`] builder. Looking up an absent key in the resulting map can return a
/// value, with the probability set by [`false_positive_rate`](Self::false_positive_rate). If the
/// keys come from a word list, the values are `()`.
///
/// ```
/// # use fks_runtime as fks;
/// let bytes = fks_build::KeylessMap::from_iter([("one", 1u8), ("two", 2)]).to_bytes()?;
/// assert_eq!(fks::KeylessMapView::<&str, u8>::from_bytes(&bytes)?.get("two"), Some(2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct KeylessMap<V = Value> {
    draft: Draft,
    values: Values<V>,
}

methods::with_values!(KeylessMap);

impl<V> KeylessMap<V> {
    /// Creates an empty builder.
    ///
    /// ```
    /// assert_eq!(fks_build::KeylessMap::<u8>::new().stats()?.keys, 0);
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn new() -> Self {
        Map::new().into()
    }

    methods::outputs!(KeylessMap where V: ToValue);

    /// Builds a map that can be queried immediately. `K` is the key type that a generated map would
    /// have, such as `&str`.
    ///
    /// ```
    /// let map = fks_build::KeylessMap::from_iter([("evens", vec![2, 4])]).build::<&str>()?;
    /// assert_eq!(map.get("evens"), Some(&vec![2, 4]));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(self) -> Result<OwnedKeylessMap<K, V>, Error> {
        let table = self.draft.table_of::<K>()?;
        let keys = Owned::new::<KEYLESS>(table.header, table.bytes);
        Ok(OwnedKeylessMap(self.values.into_map(keys, &table.values)))
    }

    crate::setters::setters! { |builder| builder.draft.options;
        /// Sets the false positive rate: the largest fraction of lookups of absent keys that may
        /// return a value. The rate must be from 2⁻³² to 1, and the default is 2⁻¹⁶.
        ///
        /// To reject absent keys, the map stores a *tag* of 0, 8, 16 or 32 hash bits per key. It
        /// uses the narrowest tag that achieves the rate.
        ///
        /// ```
        /// let builder = fks_build::KeylessMap::from_iter((0..1000u32).map(|n| (n, ())));
        /// let map = builder.false_positive_rate(1.0 / 256.0).build::<u32>()?;
        /// let false_positives = (1000..257_000).filter(|n| map.may_contain(n)).count();
        /// assert!((800..1200).contains(&false_positives));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        false_positive_rate(rate: f64) => Some(rate);

        /// Makes the indices follow the order in which the keys were added. This costs up to four
        /// bytes per key.
        ///
        /// ```
        #[doc = options::let_builder!(KeylessMap, 100)]
        /// assert_eq!(builder.ordered().build::<&str>()?.get_index("k42"), Some(42));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        ordered() => true;

        /// Hashes with 32-bit arithmetic, for firmware.
        ///
        /// ```
        #[doc = options::let_builder!(KeylessMap, 100)]
        /// assert_eq!(builder.compact().build::<&str>()?.get("k42"), Some(&42));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        compact() => true;
    }

    options::common_options!(KeylessMap, "may_contain");
    methods::reports!(KeylessMap);
}

/// Converts a map builder, keeping its entries and options.
impl<V> From<Map<V>> for KeylessMap<V> {
    fn from(Map { mut draft, values }: Map<V>) -> Self {
        draft.options.keyless = true;
        Self { draft, values }
    }
}

/// Converts a set builder, keeping its keys and options. The result is useful for its `get_index`.
///
/// ```
/// use fks_build::{KeylessMap, Set};
///
/// let numbers = KeylessMap::from(Set::from_iter(["if", "else"])).ordered().build::<&str>()?;
/// assert_eq!(numbers.get_index("else"), Some(1));
/// # Ok::<(), fks_build::Error>(())
/// ```
impl From<Set> for KeylessMap<()> {
    fn from(Set { mut draft }: Set) -> Self {
        let len = draft.keys.len();
        (draft.options.container, draft.value_of) = (Container::Map, (0..len as u32).collect());
        Map { draft, values: Values::of(vec![(); len]) }.into()
    }
}
