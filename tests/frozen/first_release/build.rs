use fks_build::{Error, Expression, Filter, KeyFile, Map, Set, Type, Value};

fn main() -> Result<(), Error> {
    let file = KeyFile::new("data/ports.csv").key_column("service").value_column("port");
    Map::from_file(file.values(Type::U16))?.ignore_ascii_case().write("ports")?;
    Set::from_iter(["Straße"]).ignore_case().write("streets")?;
    Filter::from_iter([1u8, 2]).false_positive_rate(0.001).write("filter")?;
    Map::from_iter([(1u8, "one"), (2, "two")]).value_type("str").write("packed")?;
    Map::from_iter([('a', Expression::new("Some(1 + 1)"))])
        .value_type("Option<u8>")
        .write("code")?;
    Map::from_iter([(true, Value::Signed(-1))]).write("dynamic")?;

    // The types of these literals are inferred, and the declarations in `included.rs` name them.
    Set::from_iter([1, 2]).write("integers")?;
    Set::from_iter([[1, 2]]).write("arrays")?;
    Set::from_iter([&[1, 2]]).write("borrowed_arrays")?;
    Set::from_iter([vec![1, 2]]).write("vectors")?;
    Set::from_iter([&[1, 2][..]]).write("slices")?;
    Set::from_iter([(1, [2, 3])]).write("tuples")?;
    Map::from_iter([(1, [1, 2])]).write("array_values")?;
    Map::from_iter([(1, vec![1, 2])]).write("vector_values")?;
    Map::from_iter([(1, &[1, 2][..])]).write("slice_values")?;
    Map::from_iter([(1, *b"ab")]).write("byte_values")?;
    Map::from_iter([(1, 0.5)]).write("float_values")?;

    let set = Set::from_iter(["a"]).crate_path("::fks_runtime").to_source()?;
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/source.rs", set).unwrap();
    Ok(())
}
