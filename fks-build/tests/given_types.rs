//! The types that a builder is given in code: pointers, and lists whose elements must be inferred.
//! `.ci/next-solver` runs these too.

use std::any::type_name;
use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use fks_build::{Error, Expression, Filter, Map, Set, ToKey, ToValue};

/// The source and the saved file of a map, or why there is none.
fn outputs(key: impl ToKey, value: impl ToValue) -> (String, Result<Vec<u8>, Error>) {
    let map = Map::from_iter([(key, value)]);
    (map.to_source().unwrap(), map.to_bytes())
}

#[test]
fn a_pointer_gives_the_table_of_what_it_points_at() {
    macro_rules! behind_pointers {
        ($($target:ty: $owned:expr;)*) => {$(
            let target: &$target = &$owned;
            let expected = outputs(target, target);
            assert_eq!(outputs(Rc::<$target>::from($owned), Arc::<$target>::from($owned)), expected);
            assert_eq!(outputs(Arc::<$target>::from($owned), Rc::<$target>::from($owned)), expected);
            assert_eq!(outputs(Box::<$target>::from($owned), Cow::Borrowed(target)), expected);
            assert_eq!(outputs(Rc::new($owned), Arc::new($owned)), expected);
        )*};
    }
    behind_pointers! {
        str: String::from("é");
        [u8]: Vec::from([0xFFu8, 0]);
        [u32]: Vec::from([70_000u32]);
        u16: 7u16;
        (char, String): ('a', String::from("b"));
    }
}

#[test]
fn shared_texts_are_found() -> Result<(), Error> {
    let words: [Arc<str>; 2] = ["if".into(), "else".into()];
    let map = Map::from_iter(words.iter().map(|word| ((word, 1u8), Rc::<str>::from(&**word))));
    assert_eq!(map.build::<(&str, u8)>()?.get(&("else", 1)), Some(&Rc::from("else")));
    assert!(Set::from_iter(&words).build::<&str>()?.contains(&*words[0]));
    assert!(Filter::from_iter(words).build::<&str>()?.may_contain("else"));
    Ok(())
}

#[test]
fn shared_values_nest() {
    let shared = (Some(Rc::new(Expression::new("Token::If"))), vec![Arc::<str>::from("a")]);
    assert_eq!(outputs(1, shared), outputs(1, (Some(Expression::new("Token::If")), vec!["a"])));
}

/// Asserts the type that Rust infers for the items of each expression, under each bound.
macro_rules! infers {
    ($($bound:ident),+: $cases:tt) => { $(infers!(@ $bound $cases);)+ };
    (@ $bound:ident { $($given:expr => $type:ty;)* }) => {{
        fn item_type<T: $bound>(_: impl IntoIterator<Item = T>) -> &'static str {
            type_name::<T>()
        }
        $(assert_eq!(item_type($given), type_name::<$type>());)*
    }};
}

#[test]
fn elements_without_a_type_are_bytes() {
    infers!(ToKey, ToValue: {
        [[1, 2]] => [u8; 2];
        [[!0; 2]] => [u8; 2];
        [[]] => [u8; 0];
        [Vec::new()] => Vec<u8>;
        [&[1, 2][..]] => &[u8];
        [Rc::new([1, 2])] => Rc<[u8; 2]>;
        [(1, vec![2])] => (i32, Vec<u8>);
    });
}

#[test]
fn other_elements_keep_their_type() {
    infers!(ToKey, ToValue: {
        [[1u8, 2]] => [u8; 2];
        [[1i32, 2]] => [i32; 2];
        [vec![1], vec![2u64]] => Vec<u64>;
        (0..3u32).map(|n| [n + 1]) => [u32; 1];
        ["a"].map(|text| text.chars().map(u32::from).collect::<Vec<_>>()) => Vec<u32>;
    });
    infers!(ToValue: {
        [[0.5]] => [f64; 1];
        [[(1, 2)]] => [(i32, i32); 1];
        [[["a"]]] => [[&str; 1]; 1];
        [[Some([1])]] => [Option<[u8; 1]>; 1];
    });
}
