//! Iterators over views. Each is `Clone`, double-ended, exact and fused.

use super::entries::OpenedMap;
use super::keys::LentKeys;
use super::value::SavedValue;
use crate::containers::indexed::indexed_iterator;
use crate::key::traits::ViewKey;

indexed_iterator! {
    /// An iterator over the keys of a [`SetView`](super::SetView) or a [`MapView`](super::MapView).
    ViewKeys['a, K] declared['a, K] bounded['a, K: ViewKey<'a>]
    { keys: LentKeys<'a, K> }
    yields K, |index| keys.get(index)
}

indexed_iterator! {
    /// An iterator over the values of a [`MapView`](super::MapView).
    ViewValues['a, K, V] declared['a, K, V: ?Sized] bounded['a, K: ViewKey<'a>, V: SavedValue + ?Sized]
    { map: OpenedMap<'a, K, V> }
    yields V::Borrowed<'a>, |index| map.value(index)
}

indexed_iterator! {
    /// An iterator over the key-value pairs of a [`MapView`](super::MapView).
    ViewEntries['a, K, V] declared['a, K, V: ?Sized] bounded['a, K: ViewKey<'a>, V: SavedValue + ?Sized]
    { both: (LentKeys<'a, K>, OpenedMap<'a, K, V>) }
    yields (K, V::Borrowed<'a>), |index| both.0.get(index).zip(both.1.value(index))
}
