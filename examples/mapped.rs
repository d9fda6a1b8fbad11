//! Memory-maps a saved word list, and reports which of the given words it contains. Start-up takes
//! constant time, because only the pages that a lookup touches are read.
//!
//! ```text
//! cargo run --example mapped [TABLE.fks] [WORD]...
//! ```
//!
//! Create the table with `fks words.txt -o words.fks`. If no table is given, the example saves a
//! short one itself.

use std::error::Error;
use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;

use fks::SetView;
use memmap2::Mmap;

const SAMPLE: &str = "a bucket for each key and a slot for each key in its bucket";

fn save_sample() -> Result<File, Box<dyn Error>> {
    let words = fks_build::Set::from_iter(SAMPLE.split(' '));
    let mut file = tempfile::tempfile()?;
    file.write_all(&words.on_duplicate(fks_build::OnDuplicate::First).to_bytes()?)?;
    Ok(file)
}

fn run(arguments: &[&str], out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    let (file, queries) = match arguments {
        [path, queries @ ..] if path.ends_with(".fks") => {
            (File::open(path).map_err(|error| format!("cannot read {path}: {error}"))?, queries)
        }
        [] => (save_sample()?, &["bucket", "bukket"][..]),
        queries => (save_sample()?, queries),
    };
    #[allow(unsafe_code)]
    // SAFETY: the file must not be modified while it is mapped. `fks -o` never modifies a file in
    // place; it renames a new file over the old one.
    let bytes = unsafe { Mmap::map(&file)? };
    let words = SetView::<&str>::from_bytes(&bytes)?;

    writeln!(out, "{} words", words.len())?;
    for query in queries {
        writeln!(out, "{query}: {}", if words.contains(query) { "known" } else { "unknown" })?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let arguments = Vec::from_iter(std::env::args_os().skip(1));
    let arguments: Option<Vec<_>> = arguments.iter().map(|argument| argument.to_str()).collect();
    let arguments = arguments.ok_or("an argument is not UTF-8".into());
    match arguments.and_then(|arguments| run(&arguments, &mut io::stdout())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn output(arguments: &[&str]) -> String {
        let mut out = Vec::new();
        run(arguments, &mut out)
            .map_or_else(|error| error.to_string(), |()| String::from_utf8(out).unwrap())
    }

    #[test]
    fn answers_from_its_own_sample() {
        assert_eq!(output(&[]), "9 words\nbucket: known\nbukket: unknown\n");
        assert_eq!(output(&["slot"]), "9 words\nslot: known\n");
    }

    #[test]
    fn answers_from_a_file_that_is_a_list_of_words() {
        let dir = tempfile::tempdir().unwrap();
        let path = dir.path().join("words.fks");
        let ask = |bytes: Vec<u8>| {
            std::fs::write(&path, bytes).unwrap();
            output(&[path.to_str().unwrap(), "naïve", "bucket"])
        };
        let saved = fks_build::Set::from_iter(["naïve", "café"]).to_bytes().unwrap();
        assert_eq!(ask(saved), "2 words\nnaïve: known\nbucket: unknown\n");
        assert_eq!(ask("naïve\n".into()), "these bytes are not a table that fks saved");
    }
}
