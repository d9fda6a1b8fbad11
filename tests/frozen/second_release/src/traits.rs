//! The traits that types implement, their variance, and code that is generic over ours.

use std::borrow::Cow;
use std::cell::Cell;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;
use std::ops::RangeFrom;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::str::FromStr;

use fks::family::UnknownFamily;
use fks::view::{Container, SavedValue, TypeName, ViewError, ViewKey};
use fks::view::{ViewEntries, ViewKeys, ViewValues};
use fks::{Family, FilterView, Key, Map, MapView, Query, SetView};
use fks_build::{Column, ErrorKind, Expression, OwnedMap, OwnedSet, OwnedValues, ToKey, ToValue};

use crate::{Method, Name, Outcome, Port};

/// `implements!(Type: Trait + Other)` compiles only if it does.
macro_rules! implements {
    ($($type:ty),+: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+>() {}
        $(check::<$type>();)+
    }};
}

trait Plain: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

#[test]
fn of_the_runtime() {
    implements!(SetView<&str>, MapView<u8, u8>, MapView<&str, str>, MapView<u8, [u8]>:
        Plain + Copy + Debug + Eq + IntoIterator);
    implements!(MapView<u8, f32>: PartialEq);
    implements!(FilterView<Port>: Plain + Copy + Debug);
    implements!(ViewKeys<u8>, ViewValues<u8, str>, ViewEntries<&str, u8>:
        Plain + Debug + DoubleEndedIterator + ExactSizeIterator + FusedIterator);
    // A view holds no key and no value, so it asks nothing of their types.
    implements!(SetView<Rc<u8>>, FilterView<*const u8>, MapView<Cell<u8>, Rc<u8>>: Plain + Copy);
    implements!(ViewKeys<Rc<u8>>, ViewValues<Rc<u8>, Rc<u8>>, ViewEntries<Rc<u8>, Rc<u8>>: Plain);
    implements!(ViewError, UnknownFamily: Plain + Copy + Eq + Error);
    implements!(TypeName: Plain + Copy + Debug + Display + Eq);
    implements!(Container: Plain + Copy + Debug + Eq + Hash);
    implements!(Family: Hash + FromStr<Err = UnknownFamily>);
    implements!(Map<u8, str>: Default);
    implements!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char, bool, &str, &[u8]:
        SavedValue + ViewKey<'static>);
    implements!(f32, f64: for<'a> SavedValue<Borrowed<'a>: Into<f64>>);
    implements!([u16; 2], &[char], &[bool; 0], (&[i128], u8), Method, Port, Name: Key + ViewKey<'static>);
    implements!(Vec<u32>, Box<[u32]>, Rc<[u32]>, Cow<[u32]>, [u32; 3], &[u32]:
        Query<&'static [u32]> + Query<[u32; 2]> + Query<&'static [u32; 2]>);
    implements!(fks_runtime::SetView<u8>, fks_runtime::view::SetView<u8>, fks::view::SetView<u8>:
        Into<SetView<'static, u8>>);
    implements!(fks_runtime::MapView<u8, u8>, fks::view::MapView<u8, u8>, fks_runtime::FilterView<u8>,
        fks::view::FilterView<u8>, fks_runtime::view::ViewError, fks_runtime::family::UnknownFamily: Copy);
}

#[test]
fn of_the_builders() {
    implements!(OwnedValues<u8, String>:
        Plain + Debug + DoubleEndedIterator + ExactSizeIterator + FusedIterator);
    implements!(ErrorKind: Plain + Copy + Debug + Eq + Hash);
    implements!(Column: From<RangeFrom<usize>>);
    implements!([u16; 2], &[char], Vec<bool>, Box<[i64]>, Cow<[usize]>, (Vec<i8>, String): ToKey + ToValue);
    implements!((), Option<u8>, Box<str>, Cow<str>, Vec<String>, [[f32; 2]; 2], Option<Expression>,
        (u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8): ToValue);
}

type Views<'a, K> = (SetView<'a, K>, MapView<'a, K, str>, FilterView<'a, K>);
type Iterators<'a, K> =
    (ViewKeys<'a, K>, ViewValues<'a, K, u8>, ViewEntries<'a, K, [u8]>, OwnedValues<'a, K, K>);

#[allow(dead_code)]
fn covariant<'a>(
    views: Views<'static, &'static str>,
    iterators: Iterators<'static, &'static str>,
    map: Map<(Name<'static>, &'static [u32]), u8>,
) -> (Views<'a, &'a str>, Iterators<'a, &'a str>, Map<(Name<'a>, &'a [u32]), u8>) {
    (views, iterators, map)
}

/// These name a view without a bound on its types.
#[allow(dead_code)]
struct Unbounded<'a, K, V: ?Sized>(MapView<'a, K, V>, ViewEntries<'a, K, V>, SetView<'a, K>);

#[allow(dead_code)]
fn batches<'a>(
    (set, map): (&'a SetView<'a, &str>, &'a MapView<'a, &str, str>),
    (owned_set, owned_map): (&'a OwnedSet<&str>, &'a OwnedMap<&str, u8>),
    keys: &'a [String],
) {
    fn check<T>(_: impl ExactSizeIterator<Item = T> + FusedIterator + Send + Sync + Unpin) {}
    fn both_ways<T>(_: impl DoubleEndedIterator<Item = T> + FusedIterator + Clone + Send + Sync) {}
    check::<bool>(set.contains_batch(keys));
    check::<bool>(owned_set.contains_batch(keys));
    check::<Option<&'a str>>(map.get_batch(keys));
    check::<Option<&'a u8>>(owned_map.get_batch(keys));
    both_ways::<&str>(set.union(set).chain(set.intersection(set)).chain(set.difference(set)));
}

#[test]
fn generic_code() -> Outcome {
    fn get<'a, K: ViewKey<'a>, V: SavedValue + ?Sized>(
        bytes: &'a [u8],
        key: &(impl Query<K> + ?Sized),
    ) -> Result<Option<V::Borrowed<'a>>, ViewError> {
        Ok(MapView::<K, V>::from_bytes(bytes)?.get(key))
    }
    fn holds_its_keys<'a, K: ViewKey<'a>>(set: &'a OwnedSet<K>) -> bool {
        set.iter().all(|key| set.contains(&key))
    }
    fn admits<K: Key>(bytes: &[u8], key: K) -> bool {
        FilterView::<K>::from_bytes(bytes).is_ok_and(|filter| filter.may_contain(&key))
    }
    fn save<K: ToKey, V: ToValue>(key: K, value: V) -> Result<Vec<u8>, fks_build::Error> {
        fks_build::Map::from_iter([(key, value)]).to_bytes()
    }
    fn lists<V: ToValue + Clone>(value: V) -> Result<String, fks_build::Error> {
        let lists = (vec![value.clone()], [value.clone()], Box::<[V]>::from([value]));
        fks_build::Map::from_iter([(1, lists)]).to_source()
    }
    let bytes = save("a", "b")?;
    assert_eq!(get::<&str, str>(&bytes, &"a" as &dyn Query<&str>)?, Some("b"));
    assert!(holds_its_keys(&fks_build::Set::from_iter([(1u8, "a")]).build::<(u8, &str)>()?));
    assert!(admits(&fks_build::Filter::from_iter([80u16]).to_bytes()?, Port(80)));
    assert!(lists('a')?.contains("(&[char], [char; 1], &[char])"));
    Ok(())
}
