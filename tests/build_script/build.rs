use std::{env, fs};

use fks_build::{Expression, Filter, KeyFile, KeylessMap, Map, OnDuplicate, Set, Type, Value};

include!("src/keys.rs");

const SECTION: &str = if cfg!(target_vendor = "apple") { "__DATA,tables" } else { "tables" };

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Each table goes out twice: with its data in files, and as one expression.
    macro_rules! write {
        ($($name:ident: $builder:expr;)*) => {$(
            let builder = $builder.crate_path("::fks_runtime");
            builder.write(stringify!($name))?;
            let inline = format!("{}/{}-inline.fks.rs", env::var("OUT_DIR")?, stringify!($name));
            fs::write(inline, builder.to_source()?)?;
        )*};
    }
    let texts = || Map::from_iter(awkward().into_iter().zip(awkward().into_iter().rev()));
    let mut shared = Map::new();
    shared.insert_alternatives(['a', 'b'], Expression::new("AtomicU8::new(1) // a comment"));
    let tokens = KeyFile::from_bytes("tokens.csv", "if,Some(&[1])\nfi,None");
    let rows = KeyFile::from_bytes("rows.csv", "name,id,Unit Price,type\na,1,0.5,Ordering::SeqCst");
    let rows = rows.header(true).tuple_keys([Type::Str, Type::U8]);
    let lists = || Map::from_iter((0..300).map(|n| (n, list(n)))).value_type("[i32]");
    let folds = KeyFile::from_bytes("folds.csv", "DF,73 73\n41,61").header(false).hex_keys();
    let folds = folds.keys(Type::Char).list_values(Type::Char).hex_values();
    let mut chars = Map::from_iter([("none", vec![]), ("quotes", vec!['\'', '"', '\u{202E}'])]);
    chars.insert_alternatives(["ß", "ẞ"], vec!['s', 's']);
    let all = || Map::from_iter([("h", 1u8), ("rs", 2), ("h", 3)]).on_duplicate(OnDuplicate::All);

    write! {
        packed_chars: chars.ordered().value_type("[char]");
        packed_numbers: lists();
        packed_keyless: KeylessMap::from(lists());
        packed_bytes: Map::from_iter([(1u8, vec![7u8; 300]), (2, vec![255])]).value_type("[ u8 ]");
        packed_arrays: Map::from_iter([(1u8, [true, false])]).value_type("[bool]");
        packed_sizes: Map::from_iter([(1u8, vec![70_000usize; 300])]).value_type("[usize]");
        packed_floats: Map::from_iter([(1u8, Value::List(vec![Value::Float(0.5)]))]).value_type("[f32]");
        packed_expressions: Map::from_iter([(1u8, vec![Expression::new("Ordering::SeqCst")])]).value_type("[Ordering]");
        packed_from_file: Map::from_file(folds)?.value_type("[char]");
        packed_duplicates: all().value_type("[u8]");
        no_lists: Map::<Value>::new().value_type("[char]");
        no_texts: Map::<Value>::new().value_type("str");
        placed_lists: lists().link_section(SECTION);
        wider: Map::from_iter([(1u8, (2u8, None::<char>))]).value_type("(u64, Option<&str>)");
        empty: Map::<Expression>::new();
        texts: texts();
        packed: texts().value_type("str");
        bytes: Map::from_iter(awkward().into_iter().map(|text| (Vec::from(&*text), Vec::from(text))));
        signed: Map::from_iter((0..300).map(|n: i16| (isize::from(-n) * 1_000, i128::MIN + i128::from(n))));
        floats: Map::from_iter((0..300).map(|n: u16| (n, 1.0 / f32::from(n))));
        few_floats: Map::from_iter([(true, f64::NEG_INFINITY), (false, 0.1)]);
        chars: Map::from_iter([((*b"ab", 1u8), '\''), ((*b"ab", 2), '\u{202E}')]);
        shared: shared.value_type("AtomicU8");
        tokens: Map::from_file(tokens.values(Type::Expression).header(false))?;
        nested: Map::from_iter([
            ("a", (1u8, String::from("x"), [-1i16, 2], Some(vec![0.5f32, f32::INFINITY]), ('c',))),
            ("b", (2, String::new(), [3, 4], Some(vec![]), ('"',))),
            ("c", (3, "]".into(), [5, 6], None, ('d',))),
        ]);
        ragged: Map::from_iter([(1u8, vec![vec![70_000usize], vec![]]), (2, vec![])]);
        byte_lists: Map::from_iter([(1u8, ([1u8, 2], vec![3u8], Some(&b"xy"[..]), ()))]);
        mixed: Map::from_iter([(1u8, (Some(Expression::new("Ordering::SeqCst")), 2u8)), (2, (None, 3))]);
        arrays_as_bytes: Map::from_iter([(1u8, [1, 255]), (2, [0, 7])]);
        arrays_as_integers: Map::from_iter([(1u8, [1i32, 255]), (2, [0, 7])]);
        vecs_as_bytes: Map::from_iter([(1u8, vec![1, 255]), (2, vec![])]);
        vecs_as_integers: Map::from_iter([(1u8, vec![1i32, 255]), (2, vec![])]);
        rows: Map::from_file(rows.clone().tuple_values([Type::F32, Type::Str]))?;
        structs: Map::from_file(rows.tuple_values([Type::F32, Type::Expression]).value_struct("Row"))?;
        names: Map::from_iter([(("svg", 1u8), 'a'), (("html", 1), 'b')]).key_type("Name<'static>");
        ports: Set::from_iter([80u16]).key_type("Port");
        slices: Map::from_iter([(vec![70_000u32, 1], 1u8), (vec![], 2), (vec![3], 3)]);
        small_slices: Set::from_iter([("a", vec!['x'])]);
        paths: Set::from_iter([("é", vec![700u16, 1], 7u16, [-1i8, 2]), ("", vec![], 1, [0, 0])]).key_type("Path<'static>").ordered();
        steps: Set::from_iter([vec!['é'], vec![]]).key_type("Steps<'static>").ordered();
        arrays: Set::from_iter([[1u16, 2], [300, 4]]).ordered();
        arrays_of_bytes: Set::from_iter([[1, 2]]);
        placed: Map::from_iter([("a", 7u32)]).link_section(SECTION);
        placed_texts: texts().value_type("str").link_section(SECTION);
        placed_expressions: Map::from_iter([(1u8, Expression::new("2"))]).link_section(SECTION);
        unicode: Set::from_iter(["Straße", "ΟΔΟΣ"]).ignore_case().ordered();
        filter: Filter::from_iter(0..1_000u64).false_positive_rate(0.1);
    }

    // The fewest keys that are placed in parts, and whose batches go in stages. Some are too long for
    // their records.
    let names = Map::from_iter((0..1 << 17).map(|n| (name(2 * n), n)));
    Ok(names.ignore_ascii_case().write("huge")?)
}
