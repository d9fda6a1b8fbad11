//! Looks up characters by their Unicode names, in a keyless map that does not store the names.
//!
//! ```text
//! cargo run --example characters [UnicodeData.txt] [NAME]...
//! ```
//!
//! Debian's `unicode-data` package installs the file in `/usr/share/unicode`. Without the file, the
//! example uses a few built-in names.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use fks::{KeylessMap, KeylessMapView, fks_keyless_map};

static FEW: KeylessMap<&str, char> = fks_keyless_map! {
    #![ignore_ascii_case]
    "DEGREE SIGN" => '°',
    "GREEK SMALL LETTER PI" => 'π',
    "SNOWMAN" => '☃',
};

/// Builds the map at run time. A build script would call `write("characters")` instead, to generate
/// a `static` like the one above.
fn save(unicode_data: &str) -> Result<Vec<u8>, fks_build::Error> {
    let entries = unicode_data.lines().filter_map(|line| {
        let mut cells = line.split(';');
        let character = char::from_u32(u32::from_str_radix(cells.next()?, 16).ok()?)?;
        // A label such as `<control>` is not a name.
        Some((cells.next().filter(|name| !name.starts_with('<'))?, character))
    });
    fks_build::KeylessMap::from_iter(entries).ignore_ascii_case().to_bytes()
}

fn answer(
    names: &[String],
    get: impl Fn(&str) -> Option<char>,
    out: &mut impl Write,
) -> io::Result<()> {
    names.iter().try_for_each(|name| match get(name) {
        Some(character) => writeln!(out, "{name}: {character}"),
        None => writeln!(out, "{name}: unknown"),
    })
}

fn run(arguments: &[String], out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    match arguments {
        [] => answer(&["snowman".into(), "yeti".into()], |name| FEW.get(name).copied(), out)?,
        [path, names @ ..] if path.ends_with(".txt") => {
            let data = std::fs::read_to_string(path);
            let bytes = save(&data.map_err(|error| format!("cannot read {path}: {error}"))?)?;
            let all = KeylessMapView::<&str, char>::from_bytes(&bytes)?;
            writeln!(out, "{} names in {} bytes", all.len(), bytes.len())?;
            answer(names, |name| all.get(name), out)?;
        }
        names => answer(names, |name| FEW.get(name).copied(), out)?,
    }
    Ok(())
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into());
    match run(&Vec::from_iter(arguments), &mut io::stdout()) {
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
        run(&Vec::from_iter(arguments.iter().map(|&argument| argument.into())), &mut out).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn answers_from_its_own_few_names() {
        assert_eq!(output(&[]), "snowman: ☃\nyeti: unknown\n");
        assert_eq!(output(&["Degree Sign"]), "Degree Sign: °\n");
    }

    #[test]
    fn answers_from_a_file() {
        let dir = tempfile::tempdir().unwrap();
        let path = dir.path().join("data.txt");
        std::fs::write(&path, "0001;<a label>\n0002;<a label>\n0058;CROSS;Lu\nD800;HALF\n")
            .unwrap();
        let output = output(&[path.to_str().unwrap(), "cross", "half"]);
        assert!(output.starts_with("1 names") && output.ends_with("cross: X\nhalf: unknown\n"));
    }
}
