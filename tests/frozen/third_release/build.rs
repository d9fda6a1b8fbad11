use std::error::Error;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::{env, fs};

use fks_build::{Expression, Filter, KeyFile, KeylessMap, Map, Set, Type};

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
    // Writes a map, and under the second name the same without its keys.
    macro_rules! write_maps {
        ($($name:ident, $keyless:ident: $builder:expr;)*) => {$(
            let map = $builder;
            write! { $name: map.clone(); $keyless: KeylessMap::from(map).false_positive_rate(1e-9); }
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
    let mut words = Set::from_file("data/branches.txt")?;
    words.add_file("data/loops.txt")?;

    write_maps! {
        empty, keyless_empty: Map::<Expression>::new();
        expressions, keyless_expressions: Map::from_iter([("if", code("Token::If")), ("else", code("Token::Else"))]);
        borrowing, keyless_borrowing: Map::from_iter([(1u8, code("&ONE")), (2, code("&2"))]);
        atomics, keyless_atomics: atomics.value_type("AtomicU8");
        numbers, keyless_numbers: numbers();
        texts, keyless_texts: texts();
        units, keyless_units: Map::from_iter([("x", ()), ("y", ())]).ordered();
        nested, keyless_nested: Map::from_iter([
            ("a", (1u8, String::from("x"), [-1i16, 2], Some(vec![0.5f32]), ('c',), ())),
            ("b", (2, String::new(), [3, 4], None, ('"',), ())),
        ]);
        structs, keyless_structs: Map::from_file(services.value_struct("Service"))?;
        ports, keyless_ports: Map::from_iter([(80u16, 'a'), (443, 'b')]).key_type("Port").compact();
        slices, keyless_slices: Map::from_iter([(vec![70_000u32, 1], 1u8), (vec![], 2)]);
        paths, keyless_paths: Map::from_iter([((7u8, vec!['x']), 1u8), ((8, vec![]), 2)]).key_type("Path<'static>");
        offsets, keyless_offsets: Map::from_iter([(-70_000isize, 80_000usize)]);
        shared, keyless_shared: Map::from_iter([(Rc::<str>::from("a"), Arc::new(1u8))]);
        placed_values, keyless_placed_values: Map::from_iter([("a", 7u32)]).link_section(SECTION);
        placed_numbers, keyless_placed_numbers: numbers().link_section(SECTION);
        placed_texts, keyless_placed_texts: texts().link_section(SECTION);
        placed_expressions, keyless_placed_expressions: Map::from_iter([("a", code("Token::If"))]).link_section(SECTION);
        placed_borrowing, keyless_placed_borrowing: Map::from_iter([("a", code("&ONE"))]).link_section(SECTION);
    }
    write! {
        words: words.min_keys(4).threads(1);
        no_words: Set::new();
        operators: Set::from_iter([">", ">=", ">>", ">>="]);
        filter: Filter::from_iter([80u16]).false_positive_rate(1e-6).key_type("Port");
        in_parts: KeylessMap::from(Set::from_iter(0..1000u32)).false_positive_rate(1.0);
        placed_set: Set::from_iter(["a"]).link_section(SECTION);
        placed_filter: Filter::from_iter(["a"]).false_positive_rate(1e-6).link_section(SECTION);
    }

    // `frozen/out` has what `write` left in that release.
    fs::create_dir_all(out.join("frozen"))?;
    for file in fs::read_dir("frozen/out")? {
        let file = file?;
        fs::copy(file.path(), out.join("frozen").join(file.file_name()))?;
    }
    Ok(())
}
