use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use fks_build::{Expression, Format, KeyFile, KeylessMap, Map, Set, Type};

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
    let letters = || {
        let file = KeyFile::new("data/letters.csv").header(false).hex_keys().key_ranges();
        Map::from_file(file.keys(Type::Char).values(Type::U16).hex_values())
    };
    let status = KeyFile::new("data/status.txt").format(Format::Columns).max_columns(2);
    let services = || {
        let file =
            KeyFile::new("data/services.csv").header(true).tuple_keys([Type::Str, Type::U16]);
        Map::from_file(file.tuple_values([Type::Str, Type::Bool]).value_struct("Service"))
    };
    let tokens = Map::from_iter([("if", Expression::new("Token::If"))]);
    let nested = [("a", (Some("x"), [-1i16, 2], vec!['y'])), ("b", (None, [3, 4], vec![]))];

    write! {
        letters: letters()?;
        keyless_letters: KeylessMap::from(letters()?).false_positive_rate(1e-9);
        status: Map::from_file(status.keys(Type::U16))?;
        structs: services()?;
        named_structs: services()?.value_type("Service");
        tokens: tokens.value_type("Token");
        nested: Map::from_iter(nested);
        slices: Set::from_iter([vec![70_000u32, 1], vec![]]);
    }
    Ok(())
}
