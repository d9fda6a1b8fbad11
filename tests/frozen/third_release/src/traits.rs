//! The traits that the new types implement, their variance, and code that is generic over them.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::iter::FusedIterator;
use std::ops::Index;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::sync::Arc;

use fks::view::{SavedValue, ViewKey};
use fks::{Key, KeylessMap, KeylessMapView, Map, ParseNameError, Query, Value};
use fks_build::{OwnedKeylessMap, ToKey, ToValue};

use crate::Outcome;

/// `implements!(Type: Trait + Other)` compiles only if it does.
macro_rules! implements {
    ($($type:ty),+: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        $(check::<$type>();)+
    }};
}

trait Plain: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

const _: fn() = || {
    implements!(KeylessMap<&str, u8>: Plain + Copy + Default + Index<&'static str, Output = u8>);
    implements!(KeylessMap<u8, str>: Plain + Copy + Default + Index<&'static u8, Output = str>);
    implements!(KeylessMapView<&str, u8>, KeylessMapView<u8, str>: Plain + Copy);
    implements!(OwnedKeylessMap<&str, String>: Plain);
    implements!(fks_build::KeylessMap<u8>:
        Plain + Default + Extend<(u8, u8)> + FromIterator<(String, u8)> + From<fks_build::Map<u8>>);
    implements!(ParseNameError: Plain + Copy + Eq + Display + Error);
    implements!(Rc<str>, Arc<str>, Rc<[u8]>, Arc<(u8, String)>: ToKey + ToValue);
    implements!((): for<'a> SavedValue<Borrowed<'a> = ()>);
};

fn is_batch<T>(_: impl ExactSizeIterator<Item = T> + FusedIterator + Send + Sync) {}

#[test]
fn generic_code() -> Outcome {
    fn get<K: Key, V: Value + ?Sized, Q: Query<K> + ?Sized>(
        map: KeylessMap<K, V>,
        query: &Q,
    ) -> Option<&'static V> {
        map.get(query)
    }
    fn saved<'a, K: ViewKey<'a>, V: SavedValue + ?Sized>(
        bytes: &'a [u8],
        query: &impl Query<K>,
    ) -> Option<V::Borrowed<'a>> {
        KeylessMapView::<K, V>::from_bytes(bytes).ok()?.get(query)
    }
    fn prefix<K: Key, V>(map: &Map<K, V>, text: &str) -> Option<usize>
    where
        [u8]: Query<K>,
    {
        Some(map.longest_prefix(text)?.0)
    }
    fn shorter<'a>(view: KeylessMapView<'static, u8, str>) -> KeylessMapView<'a, u8, str> {
        view
    }

    let map = fks::fks_keyless_map! { "a" => 1 };
    let owned = fks_build::KeylessMap::from_iter([(1u8, "x")]).build::<u8>()?;
    let bytes: &'static [u8] = owned.to_bytes()?.leak();
    let view = shorter(KeylessMapView::from_bytes(bytes)?);
    assert_eq!((get(map, "a"), saved::<u8, str>(bytes, &1)), (Some(&1), Some("x")));
    assert_eq!(prefix(&fks::fks_map! { "a" => () }, "ab"), Some(1));
    is_batch(map.get_batch(&["a"]));
    is_batch(view.get_batch(&[1]));
    is_batch(owned.get_batch(&[1]));
    Ok(())
}
