//! Any file under any options gives code that lexes, or an error that names the file.

#![no_main]

use arbitrary::Arbitrary;
use fks_build::{Column, Format, KeyFile, Map, OnDuplicate, Set, Type};

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    format: u8,
    keys: u8,
    values: Option<u8>,
    /// Each byte chooses an option, or none.
    options: u32,
    columns: [u8; 4],
    contents: &'a [u8],
}

fn pick<T: Clone, const N: usize>(n: u8, choices: [T; N]) -> T {
    choices[usize::from(n) % N].clone()
}

libfuzzer_sys::fuzz_target!(|input: Input<'_>| {
    use Format::*;
    use Type::*;
    let format =
        pick(input.format, [Lines, Csv, Tsv, Columns, Properties, Json, Jsonl, Gperf, Java]);
    let [key, value, second_key, second_value] = input.columns.map(|n| {
        let named = ["a", "B", "/a/0"].map(Column::from);
        if n < 128 { pick(n, named) } else { pick(n, [1.into(), 2.into(), 3.into(), (2..).into()]) }
    });
    let options: [&dyn Fn(KeyFile) -> KeyFile; 21] = [
        &|file| file.key_column(key.clone()),
        &|file| file.value_column(value.clone()),
        &|file| file.header(true),
        &|file| file.header(false),
        &|file| file.delimiter(' '),
        &|file| file.literal_quotes(),
        &|file| file.comments("#"),
        &|file| file.inline_comments("#"),
        &|file| file.inline_comments(" é"),
        &|file| file.keep_spaces(),
        &|file| file.hex_keys(),
        &|file| file.encoding("shift_jis"),
        &|file| file.encoding("utf-16be"),
        &|file| file.pointer("/a"),
        &|file| file.skip_lines(1),
        &|file| file.skip_invalid(),
        &|file| file.tuple_keys([Str, I8]),
        &|file| file.tuple_values([Char, Bytes]),
        &|file| file.key_column(second_key.clone()),
        &|file| file.value_column(second_value.clone()),
        &|file| file.value_struct("Row"),
    ];
    let file = KeyFile::from_bytes("input", input.contents)
        .format(format)
        .keys(pick(input.keys, [Str, Bytes, Char, Bool, I8, U128]));
    let file = match input.values {
        Some(n) => file.values(pick(n, [Str, Bytes, Char, Bool, Isize, F32])),
        None => file,
    };
    // Most sets of many options conflict, so an input chooses at most four.
    let chosen = input.options.to_le_bytes().map(|n| options.get(usize::from(n) % 32));
    let file = chosen.into_iter().flatten().fold(file, |file, option| option(file));
    let tokens = match input.values {
        Some(_) => Map::from_file(file).and_then(|map| map.to_tokens()),
        None => {
            Set::from_file(file).and_then(|set| set.on_duplicate(OnDuplicate::Last).to_tokens())
        }
    };
    if let Err(error) = tokens {
        assert!(error.to_string().starts_with("input:"), "{error}");
    }
});
