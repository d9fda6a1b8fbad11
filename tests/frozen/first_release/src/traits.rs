//! The traits that types implement, and code that is generic over ours.

use std::cell::Cell;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::str::FromStr;

use fks::iter::{Entries, Keys, Values};
use fks::{ConstKey, Family, Filter, Key, Map, Query, Set, Value, fks_map, fks_set};
use fks_build::{Column, Error, Expression, Format, KeyFile, OnDuplicate, Stats, Type};
use fks_build::{OwnedFilter, OwnedMap, OwnedSet, ToKey, ToValue};

use crate::{Method, implements};

trait Plain: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

#[test]
fn of_the_runtime() {
    implements!(Set<&str>, Map<&str, String>: Plain + Copy + Debug + Default + Eq);
    implements!(Map<u8, str>: Plain + Copy + Debug + Eq);
    implements!(Filter<&str>: Plain + Copy + Debug + Default);
    implements!(ConstKey<Method>: Plain + Copy);
    implements!(Family: Plain + Copy + Debug + Eq);
    implements!(Keys<u8>, Values<u8, str>, Entries<u8, u8>:
        Plain + Debug + DoubleEndedIterator + ExactSizeIterator + FusedIterator);
    implements!(&str, &[u8], [u8; 0], &[u8; 40], char, bool, Method, (u8,), ((u8, &str), Method): Key);
    implements!(Cell<u8>, fn(), Vec<u8>: Value);
    // A container holds no key, so it asks nothing of the type.
    implements!(Set<Rc<u8>>, Filter<*const u8>, Map<Cell<u8>, u8>, ConstKey<Rc<u8>>: Plain + Copy);
    implements!(fks_runtime::Map<u8, u8>: Into<Map<u8, u8>>);
    implements!(u8: fks_runtime::Key + fks_runtime::Query<u8> + fks_runtime::Value);
    implements!(fks_runtime::ConstKey<u8>, fks_runtime::Filter<u8>, fks_runtime::iter::Keys<u8>,
        fks_runtime::Family, fks_runtime::family::Family: Clone);
}

#[test]
fn of_the_builders() {
    implements!(fks_build::Set, fks_build::Filter, fks_build::Map, fks_build::Map<u8>: Plain + Debug + Default);
    implements!(OwnedSet<&str>, OwnedMap<u8, String>, OwnedFilter<u8>, KeyFile: Plain + Debug);
    implements!(OwnedSet<Rc<u8>>, OwnedFilter<Rc<u8>>, OwnedMap<Rc<u8>, u8>: Plain + Debug);
    implements!(Error: Plain + Eq + std::error::Error);
    implements!(Stats: Plain + Debug + Eq + Display);
    implements!(Type: Plain + Copy + Debug + Eq + Hash + Display + FromStr<Err = Error>);
    implements!(Format: Plain + Copy + Debug + Eq + FromStr<Err = Error>);
    implements!(OnDuplicate: Plain + Copy + Debug + Eq + Default);
    implements!(Column: Plain + Debug + Eq + From<usize> + From<String> + for<'a> From<&'a str>);
    implements!(Expression: Plain + Debug + Eq + ToValue);
    implements!(fks_build::Value: Plain + Debug + PartialEq + ToValue);
    implements!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char, bool,
        &str, String, &[u8], Vec<u8>, [u8; 3], &&u8: ToKey + ToValue);
    implements!(Box<str>, Box<[u8]>, Box<u8>, std::borrow::Cow<str>, (u8,), (String, (u8, char)): ToKey);
    implements!(f32, f64: ToValue);
}

#[allow(dead_code)]
fn covariant<'a>(
    tables: (
        Set<&'static str>,
        Map<&'static str, u8>,
        Filter<&'static str>,
        ConstKey<&'static str>,
    ),
    iterators: (Keys<&'static str>, Values<&'static str, u8>, Entries<&'static str, str>),
    owned: (
        OwnedSet<&'static str>,
        OwnedMap<&'static str, &'static str>,
        OwnedFilter<&'static str>,
    ),
    builder: fks_build::Map<&'static str>,
) -> (
    (Set<&'a str>, Map<&'a str, u8>, Filter<&'a str>, ConstKey<&'a str>),
    (Keys<&'a str>, Values<&'a str, u8>, Entries<&'a str, str>),
    (OwnedSet<&'a str>, OwnedMap<&'a str, &'a str>, OwnedFilter<&'a str>),
    fks_build::Map<&'a str>,
) {
    (tables, iterators, owned, builder)
}

static MAP: Map<&str, u8> = fks_map! { "a" => 1 };
static PAIRS: Set<(u8, &str)> = fks_set![(1, "a")];

#[test]
fn generic_code() {
    struct Wrapper<K, V: Value + ?Sized + 'static>(Map<K, V>);
    fn len<K, V: Value + ?Sized>(wrapper: &Wrapper<K, V>) -> usize {
        wrapper.0.len() + wrapper.0.as_set().len()
    }
    fn get<K: Key, V: Value + ?Sized, Q: Query<K> + ?Sized>(
        map: &Map<K, V>,
        key: &Q,
    ) -> Option<&'static V> {
        map.get(key)
    }
    fn holds_its_keys<K: Key>(set: &Set<K>) -> bool {
        set.iter().all(|key| set.contains(&key))
    }
    fn by_bytes(key: impl AsRef<[u8]>) -> bool {
        MAP.contains_key(&key)
    }
    fn pair<A: Key, B: Key>(set: &Set<(A, B)>, a: impl Query<A>, b: B) -> bool {
        set.contains(&(a, b))
    }
    fn array<const N: usize>(set: &Set<[u8; N]>, key: &[u8]) -> Option<[u8; N]> {
        set.get_key(key)
    }
    fn short_lived<'a>(set: Set<&'a str>, key: &'a str) -> Option<&'a str> {
        set.get_key(key)
    }
    fn batch<'a>(
        keys: &'a [String],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator + Send + Sync + 'a {
        MAP.as_set().contains_batch(keys)
    }
    fn own<K: Key + ToKey>(key: K) -> bool {
        fks_build::Set::from_iter([&key]).build::<K>().unwrap().contains(&key)
    }
    fn source<K: ToKey, V: ToValue>(key: K, value: V) -> Result<String, Error> {
        fks_build::Map::from_iter([(key, value)]).to_source()
    }
    let text = String::from("a");
    assert_eq!((len(&Wrapper(MAP)), get(&MAP, "a")), (2, Some(&1)));
    assert!(holds_its_keys(&PAIRS) && by_bytes(&text) && pair(&PAIRS, &1, "a"));
    assert_eq!(
        (array(&fks_set![[1]], &[1]), short_lived(MAP.as_set(), &text)),
        (Some([1]), Some("a"))
    );
    assert!(own((1u8, &*text)) && source(1, 'a').is_ok() && batch(&[text]).eq([true]));
}

#[test]
fn queries_as_trait_objects() {
    let texts: [&dyn Query<&str>; 3] = [&"a", b"a", &String::from("b")];
    assert_eq!(texts.map(|query| MAP.get(query)), [Some(&1), Some(&1), None]);
    let pair: Box<dyn Query<(u8, &str)>> = Box::new((1, "a"));
    assert!(PAIRS.contains(&*pair) && fks_set![1u8].contains(&1u8 as &dyn Query<u8>));
}
