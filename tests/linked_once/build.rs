use fks_build::{Error, Expression, KeyFile, KeylessMap, Map, Set, Type};

// No data has 4, 8, 16 or 32 bytes, since a linker would merge the copies of that.
fn main() -> Result<(), Error> {
    let services = KeyFile::from_bytes("services.csv", "key,name,port\na,secure shell,22");
    let services = services.header(true).tuple_values([Type::Str, Type::U16]);

    Set::from_iter(["a"]).write("words")?;
    Set::from_iter([vec![1u32, 2, 3]]).write("slices")?;
    Set::from_iter([vec![1u32, 2, 3]]).key_type("Path<'static>").write("paths")?;
    Map::from_iter([("a", 1u64), ("b", 2), ("c", 3)]).write("few_numbers")?;
    Map::from_iter((0..300u16).map(|n| (n, n))).write("many_numbers")?;
    Map::from_iter([("a", "a text")]).write("texts")?;
    Map::from_iter([("a", "a text")]).value_type("str").write("packed_texts")?;
    Map::from_iter([("a", ('x', Some(vec![1i16, 2, 3])))]).write("nested")?;
    Map::from_file(services.value_struct("Service"))?.value_type("Service").write("services")?;
    Map::from_iter([("a", Expression::new("Token(1)"))]).value_type("Token").write("tokens")?;
    KeylessMap::from_iter([("a", (1u8, 2u64, 3u64))]).write("keyless")
}
