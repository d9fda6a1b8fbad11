//! Lookups in constants.

use fks::{ConstKey, Filter, Map, Set, fks_filter, fks_map, fks_set, key};

use crate::Method;

/// Asks each container in a constant.
macro_rules! holds {
    ($type:ty, [$($key:tt)*], $($query:expr),+) => {{
        const MAP: Map<$type, u8> = fks_map! { $($key)* => 7 };
        const SET: Set<$type> = fks_set![$($key)*];
        const FILTER: Filter<$type> = fks_filter![$($key)*];
        $(
            const { assert!(matches!(MAP.const_get($query), Some(7)) && MAP.const_contains($query)) };
            const { assert!(SET.const_contains($query) && FILTER.const_may_contain($query)) };
        )+
    }};
}

#[test]
fn every_type_of_key() {
    macro_rules! integers {
        ($($type:ty)*) => { $(holds!($type, [5], &5, &&5, &(2 + 3));)* };
    }
    integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    holds!(char, ['a'], &'a', &&'a');
    holds!(bool, [true], &true);
    holds!(&str, ["ab"], "ab", &"ab", &&"ab");
    holds!(&[u8], [b"ab"], b"ab", &[97, 98], "ab".as_bytes(), &"ab".as_bytes());
    holds!([u8; 2], [*b"ab"], b"ab", &[97, 98], &b"ab");
    holds!(&[u8; 2], [b"ab"], b"ab", &[97, 98], &b"ab");
    holds!(Method, [Method::Post], key!(Method::Post));
    holds!((u8, &str), [(1, "a")], key!((1, "a")));
    holds!(
        (Method, ([u8; 2], char)),
        [(Method::Get, ([1, 2], 'c'))],
        key!((Method::Get, ([1, 2], 'c')))
    );
}

static WORDS: Map<&str, u8> = fks_map! { #![ignore_case] "if" => 1 };
static BYTES: Map<&[u8], u8> = fks_map! { b"if" => 1 };
static ROUTES: Map<(Method, u16), u8> = fks_map! { (Method::Get, 80) => 1 };

#[test]
fn arguments_coerce_at_run_time() {
    let (text, bytes) = (String::from("IF"), b"if".to_vec());
    assert_eq!(
        [WORDS.const_get(&text), WORDS.const_get(&text.clone().into_boxed_str())],
        [Some(&1); 2]
    );
    assert_eq!([BYTES.const_get(&bytes), BYTES.const_get(&mut [b'i', b'f'])], [Some(&1); 2]);
    assert_eq!(
        [WORDS.const_get(text.as_ref()), WORDS.const_get(Default::default())],
        [Some(&1), None]
    );
    assert!(fks_set![80u16].const_contains(&"80".parse().unwrap()));
    assert!(fks_set![80u16].const_contains(&Box::new(80)));
}

#[test]
fn as_functions() {
    const fn word(text: &str) -> Option<&'static u8> {
        WORDS.const_get(text)
    }
    const fn any_value<V>(map: &Map<&str, V>) -> Option<&'static V> {
        map.const_get("if")
    }
    const fn any_length<const N: usize>(set: &Set<[u8; N]>, key: [u8; N]) -> bool {
        set.const_contains(&key)
    }
    const fn any_lifetime<'a>(set: &Set<&'a str>, key: &str) -> bool {
        set.const_contains(key)
    }
    let pointer: fn(&Map<&'static str, u8>, &str) -> Option<&'static u8> =
        Map::<&str, u8>::const_get;
    assert_eq!([word("if"), any_value(&WORDS), pointer(&WORDS, "if")], [Some(&1); 3]);
    assert!(any_length(&fks_set![[1, 2]], [1, 2]) && any_lifetime(&WORDS.as_set(), "if"));
}

#[test]
fn keys_as_values() {
    const PORT: u16 = 80;
    const WEB: ConstKey<(Method, u16)> = key!((Method::Get, PORT));
    static OTHERS: [ConstKey<(Method, u16)>; 1] = [key!((Method::Head, PORT + 1))];
    const fn route(key: ConstKey<(Method, u16)>) -> Option<&'static u8> {
        ROUTES.const_get(key)
    }
    assert_eq!([const { route(WEB) }, route(OTHERS[0].clone())], [Some(&1), None]);
}

#[test]
fn other_constant_methods() {
    const EMPTY: (Set<u8>, Map<u8, String>, Filter<u8>) = (Set::new(), Map::new(), Filter::new());
    const LENGTHS: [usize; 4] = [EMPTY.0.len(), EMPTY.1.len(), EMPTY.2.len(), WORDS.as_set().len()];
    const { assert!(EMPTY.0.is_empty() && EMPTY.1.is_empty() && EMPTY.2.is_empty()) };
    assert_eq!((LENGTHS, const { EMPTY.2.bits() }), ([0, 0, 0, 1], 0));
}
