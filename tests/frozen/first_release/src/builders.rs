//! The builders, and the tables that they build at run time.

use fks_build::{Error, Expression, Family, Filter, Map, OnDuplicate, Set, Stats, Value};
use fks_build::{OwnedFilter, OwnedMap, OwnedSet};

#[test]
fn set() -> Result<(), Error> {
    let mut set = Set::new();
    set.insert("b").insert(String::from("a")).extend(["B"]);
    let set = set.seed(7).ordered().compact().textbook().family(Family::Linear);
    let set = set.ignore_ascii_case().on_duplicate(OnDuplicate::First).crate_path("::tables");
    let owned: OwnedSet<&str> = set.build()?;
    assert!(owned.contains("A") && owned.contains::<[u8]>(b"b") && !owned.is_empty());
    assert_eq!((owned.len(), owned.get_index("a")), (2, Some(1)));
    assert!(set.to_source()?.contains("::tables") && !set.to_tokens()?.is_empty());

    let Stats {
        keys,
        buckets,
        slots,
        primary_draws,
        secondary_draws,
        bytes,
        bucket_sizes,
        family,
        ..
    } = set.stats()?;
    let _: ([usize; 3], [u64; 2]) = ([buckets, slots, bytes], [primary_draws, secondary_draws]);
    assert_eq!((keys, bucket_sizes.iter().sum::<usize>(), family), (2, 2, Some(Family::Linear)));
    assert!(Set::from_iter(["ß"]).ignore_case().build::<&str>()?.contains("SS"));
    Ok(())
}

#[test]
fn map() -> Result<(), Error> {
    let mut map = Map::new();
    map.insert("a", 1u8).insert_alternatives(["b", "c"], 2).extend([("A", 3)]);
    let map = map.seed(7).ordered().compact().textbook().family(Family::DotProduct).ignore_case();
    let map =
        map.on_duplicate(OnDuplicate::Last).crate_path(String::from("::tables")).value_type("u8");
    assert!(
        map.stats()?.keys == 3
            && map.to_source()?.contains("::tables")
            && !map.to_tokens()?.is_empty()
    );
    let owned: OwnedMap<&str, u8> = map.build::<&str>()?;
    assert_eq!(
        (owned.get("a"), owned.get::<str>("C"), owned.get_index("b")),
        (Some(&3), Some(&2), Some(0))
    );
    assert!(owned.contains_key("b") && owned.len() == 3 && !owned.is_empty());

    // A value that is only kept needs no trait, and may borrow.
    struct Opaque<'a>(&'a str);
    let text = String::from("kept");
    let owned = Map::from_iter([("a", Opaque(&text))]).ignore_ascii_case().build::<&str>()?;
    assert_eq!(owned.get("A").unwrap().0, "kept");
    Ok(())
}

#[test]
fn filter() -> Result<(), Error> {
    let mut filter: Filter = ["a"].into_iter().collect();
    filter.insert("b").extend(["B"]);
    let filter = filter.seed(7).compact().ignore_ascii_case().false_positive_rate(0.001);
    let filter = filter.on_duplicate(OnDuplicate::First).crate_path("::tables");
    let owned: OwnedFilter<&str> = filter.build()?;
    assert!(
        owned.may_contain("A")
            && owned.len() == 2
            && !owned.is_empty()
            && filter.stats()?.keys == 2
    );
    assert!(filter.to_source()?.contains("::tables") && !filter.to_tokens()?.is_empty());
    assert!(Filter::new().ignore_case().build::<&str>()?.is_empty());
    Ok(())
}

#[test]
fn literals_whose_type_is_inferred() -> Result<(), Error> {
    assert!(Set::from_iter([1, 2]).build::<i32>()?.contains(&2));
    assert!(Set::from_iter([[1, 2]]).build::<[u8; 2]>()?.contains(&[1, 2]));
    assert!(Set::from_iter([[!0; 2]]).build::<[u8; 2]>()?.contains(&[255, 255]));
    assert!(Set::from_iter([vec![200]]).build::<&[u8]>()?.contains(&[200]));
    assert!(Set::new().insert(&[1, 2][..]).insert(Vec::new()).build::<&[u8]>()?.contains(""));
    assert!(Set::new().insert([]).build::<[u8; 0]>()?.contains(""));
    assert!(Map::new().insert(1, Vec::new()).to_source()?.contains("[u8]"));
    Ok(())
}

#[test]
fn values() -> Result<(), Error> {
    let values = [
        Value::Str(String::from("a")),
        Value::Bytes(vec![1]),
        Value::Char('a'),
        Value::Bool(true),
        Value::Unsigned(u128::MAX),
        Value::Signed(i128::MIN),
        Value::Float(0.5f64),
    ];
    for value in values {
        assert!(Map::from_iter([(1, value)]).to_source()?.contains("Map"));
    }
    let (dynamic, typed) =
        (Value::Expression("f(1)".into()), Expression::new(format_args!("f({})", 1)));
    assert!(Map::from_iter([(1, dynamic)]).to_source()?.contains("f(1)"));
    assert!(Map::from_iter([(1, typed)]).to_source()?.contains("f(1)"));
    Ok(())
}

#[test]
fn errors() {
    let twice = Set::from_iter(["a", "a"]).on_duplicate(OnDuplicate::Error);
    let error: Box<dyn std::error::Error + Send + Sync> = twice.stats().unwrap_err().into();
    assert!(error.to_string().contains("\"a\"") && OnDuplicate::default() == OnDuplicate::Error);
    assert_eq!(twice.stats(), twice.clone().stats());
    assert!(Set::from_iter(["a"]).build::<u8>().is_err());
}
