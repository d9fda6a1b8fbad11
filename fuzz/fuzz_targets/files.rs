//! Any file under any options gives code that lexes, or an error that names the file.

#![no_main]

use arbitrary::Arbitrary;
use fks_build::{Column, Format, KeyFile, Map, OnDuplicate, Set, Type};

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    format: u8,
    keys: u8,
    values: Option<u8>,
    /// One bit for each option.
    options: u16,
    columns: [u8; 2],
    contents: &'a [u8],
}

fn pick<T: Clone, const N: usize>(n: u8, choices: [T; N]) -> T {
    choices[usize::from(n) % N].clone()
}

libfuzzer_sys::fuzz_target!(|input: Input<'_>| {
    use Type::*;
    let format =
        pick(input.format, [Format::Lines, Format::Csv, Format::Tsv, Format::Json, Format::Gperf]);
    let [key, value] = input
        .columns
        .map(|n| pick::<Column, 5>(n, ["a".into(), "B".into(), 1.into(), 2.into(), 3.into()]));
    let options: [&dyn Fn(KeyFile) -> KeyFile; 11] = [
        &|file| file.key_column(key.clone()),
        &|file| file.value_column(value.clone()),
        &|file| file.header(true),
        &|file| file.header(false),
        &|file| file.delimiter(' '),
        &|file| file.literal_quotes(),
        &|file| file.comments("#"),
        &|file| file.keep_spaces(),
        &|file| file.hex_keys(),
        &|file| file.encoding("shift_jis"),
        &|file| file.encoding("utf-16be"),
    ];
    let file = KeyFile::from_bytes("input", input.contents)
        .format(format)
        .keys(pick(input.keys, [Str, Bytes, Char, Bool, I8, U128]));
    let chosen = options.iter().enumerate().filter(|(bit, _)| input.options >> bit & 1 == 1);
    let file = chosen.fold(file, |file, (_, option)| option(file));
    let tokens = match input.values {
        Some(n) => Map::from_file(file.values(pick(n, [Str, Bytes, Char, Bool, Isize, F32])))
            .and_then(|map| map.to_tokens()),
        None => {
            Set::from_file(file).and_then(|set| set.on_duplicate(OnDuplicate::Last).to_tokens())
        }
    };
    if let Err(error) = tokens {
        assert!(error.to_string().starts_with("input:"), "{error}");
    }
});
