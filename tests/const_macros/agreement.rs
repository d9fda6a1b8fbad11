//! Both kinds of macro accept and refuse the same seeded tables.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Each key type, with magnitudes on both sides of its limits.
const TYPES: [(&str, &[u128]); 7] = [
    ("i8", &[100, 127, 128, 129, 200, 257]),
    ("u8", &[100, 255, 256, 300]),
    ("i16", &[300, 1 << 15, (1 << 15) + 1, 1 << 16]),
    ("i64", &[1 << 40, 1 << 63, (1 << 63) + 1]),
    ("i128", &[1 << 100, 1 << 127, (1 << 127) + 1]),
    ("u128", &[1 << 100, 1 << 127, u128::MAX]),
    ("char", &[0x41, 0xFF, 0x100, 0x20AC]),
];

/// A key type and entries, in which one literal may be out of range.
fn table(rng: &mut ChaCha8Rng) -> (&'static str, String) {
    let &(of, magnitudes) = TYPES.choose(rng).unwrap();
    let magnitude = magnitudes.choose(rng).unwrap();
    let digits = if rng.random() { format!("{magnitude:#x}") } else { magnitude.to_string() };
    // The forms of the key, and of the keys around it, which decide the rule that parses the table.
    let (forms, tables): (&[&str], &[&str]) = match of.as_bytes()[0] {
        b'c' => (
            &["N as char", "(N) as char", "(N as char)", "N as core::primitive::char"],
            &["K", "K | 'z'", "K, ..['z']", "K, if true { 'y' } else { 'z' }"],
        ),
        b'u' => (&["N", "(N)", "N as T"], &["K", "K | 2", "K, ..[2 as T]", "K, 9 / 2"]),
        _ => (
            &["N", "-N", "-N", "-(N)", "(-N)", "-N + T::MAX"],
            &["K", "K | 2", "2 | K, 1 << 2", "K, ..[2 as T]", "K, 9 / 2"],
        ),
    };
    let suffix = if of != "char" && rng.random() { of } else { "" };
    let key = forms.choose(rng).unwrap().replace("N", &format!("{digits}{suffix}"));
    (of, tables.choose(rng).unwrap().replace("K", &key).replace("T", of))
}

/// The numbers of the tables that compile with the macro `name`.
///
/// rustc stops before it has reported every kind of error, so the refused tables are removed until the
/// others compile.
fn accepted(name: &str, tables: &[(&str, String)]) -> BTreeSet<usize> {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("agreement");
    let manifest = format!(
        "[package]\nname = 'agreement'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n\
         [dependencies]\nfks.path = {:?}\n[workspace]\n",
        env!("CARGO_MANIFEST_DIR")
    );
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();

    let mut left = Vec::from_iter(0..tables.len());
    loop {
        let lines = left.iter().map(|&number| {
            let (of, entries) = &tables[number];
            format!("pub static T{number}: fks::Set<{of}> = fks::{name}![{entries}];\n")
        });
        fs::write(package.join("lib.rs"), String::from_iter(lines)).unwrap();
        let output = Command::new(env!("CARGO"))
            .args(["check", "--offline", "--message-format=short", "--target-dir=target"])
            .current_dir(&package)
            .output()
            .unwrap();
        if output.status.success() {
            return BTreeSet::from_iter(left);
        }
        let messages = String::from_utf8(output.stderr).unwrap();
        let errors = messages.lines().filter(|message| message.contains(": error"));
        let lines = errors.filter_map(|error| error.strip_prefix("lib.rs:")?.split_once(':'));
        let refused =
            Vec::from_iter(lines.map(|(line, _)| left[line.parse::<usize>().unwrap() - 1]));
        assert!(!refused.is_empty(), "{messages}");
        left.retain(|number| !refused.contains(number));
    }
}

#[test]
fn both_macros_compile_the_same_tables() {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let tables = Vec::from_iter((0..200).map(|_| table(rng)));
    let (ours, theirs) = (accepted("const_set", &tables), accepted("fks_set", &tables));
    let only = |a: &BTreeSet<usize>, b| Vec::from_iter(a.difference(b).map(|&at| &tables[at]));
    assert_eq!((only(&ours, &theirs), only(&theirs, &ours)), (vec![], vec![]));
    assert!((50..150).contains(&ours.len()), "{} tables compile", ours.len());
}
