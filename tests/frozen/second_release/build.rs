use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use fks_build::{Expression, Filter, KeyFile, Map, Set, Type, Value};

const SECTION: &str = if cfg!(target_vendor = "apple") { "__DATA,tables" } else { "tables" };

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    // `frozen/source` has what `to_source` gave in that release.
    macro_rules! write {
        ($($name:ident: $builder:expr;)*) => {$(
            let builder = $builder;
            builder.write(stringify!($name))?;
            fs::write(out.join(concat!(stringify!($name), ".rs")), builder.to_source()? + "\n")?;
        )*};
    }
    let code = Expression::new;
    let services = KeyFile::new("data/services.csv").header(true);
    let services =
        services.tuple_keys([Type::Str, Type::U16]).tuple_values([Type::Str, Type::Bool]);
    let numbers = || Map::from_iter((0..256u16).map(|n| (n, -(n as i16))));
    let texts = || Map::from_iter([("a", "één"), ("b", "")]).value_type("str");
    let mut atomics = Map::new();
    atomics.insert_alternatives(['a', 'b'], code("AtomicU8::new(1) // a comment"));

    write! {
        empty: Map::<Expression>::new();
        expressions: Map::from_iter([("if", code("Token::If")), ("else", code("Token::Else"))]);
        borrowing: Map::from_iter([(1u8, code("&ONE")), (2, code("&2"))]);
        atomics: atomics.value_type("AtomicU8");
        numbers: numbers();
        texts: texts();
        nested: Map::from_iter([
            ("a", (1u8, String::from("x"), [-1i16, 2], Some(vec![0.5f32]), ('c',), ())),
            ("b", (2, String::new(), [3, 4], None, ('"',), ())),
        ]);
        dynamic: Map::from_iter([(1u8, Value::Tuple(vec![
            Value::List(vec![Value::Unsigned(300)]),
            Value::Option(Some(Box::new(Value::Char('a')))),
        ]))]);
        structs: Map::from_file(services.value_struct("Service"))?;
        names: Map::from_iter([(("svg", 1u8), 'a'), (("html", 1), 'b')]).key_type("Name<'static>");
        methods: Set::from_iter([7i8, -1]).key_type("Method");
        slices: Map::from_iter([(vec![70_000u32, 1], 1u8), (vec![], 2), (vec![3], 3)]);
        arrays: Set::from_iter([[1u16, 2], [300, 4]]).ordered();
        paths: Set::from_iter([(70_000usize, vec!['x']), (1, vec![])]);
        offsets: Map::from_iter([(-70_000isize, 80_000usize)]).key_type("isize");
        filter: Filter::from_iter([80u16]).false_positive_rate(1e-6).key_type("Port");
        placed_set: Set::from_iter(["a"]).link_section(SECTION);
        placed_filter: Filter::from_iter(["a"]).false_positive_rate(1e-6).link_section(SECTION);
        placed_values: Map::from_iter([("a", 7u32)]).link_section(SECTION);
        placed_numbers: numbers().link_section(SECTION);
        placed_texts: texts().link_section(SECTION);
        placed_expressions: Map::from_iter([("a", code("Token::If"))]).link_section(SECTION);
        placed_borrowing: Map::from_iter([("a", code("&ONE"))]).link_section(SECTION);
        // The types of these literals are inferred.
        untyped_lists: Map::from_iter([((1, vec![2]), (Some([1, 2]), vec![vec![3]], [[4]]))]);
        typed_lists: Map::from_iter([([1i32, 2], (vec![1.5], ['a'], ["b"]))]);
    }

    // `frozen/out` has what `write` left in that release.
    fs::create_dir_all(out.join("frozen"))?;
    for file in fs::read_dir("frozen/out")? {
        let file = file?;
        fs::copy(file.path(), out.join("frozen").join(file.file_name()))?;
    }
    Ok(())
}
