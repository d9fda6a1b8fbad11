//! Counts flash bytes and instructions a lookup on emulated Cortex-M boards, and prints the tables of
//! `docs/firmware.md`. An image whose lookup is empty is subtracted from each figure.
//!
//! Arguments name the contenders to run, by default all.

use std::collections::BTreeMap;
use std::fs;

use sets::{Keys, Mix, Scratch, Stream, checkout, named, output};

const QUERIES: usize = 1_000;
const CORES: [(&str, &str, &str); 2] =
    [("M0", "thumbv6m-none-eabi", "microbit"), ("M3", "thumbv7m-none-eabi", "lm3s6965evb")];
const CONTENDERS: [&str; 5] = ["compact", "default", "phf", "hashify", "match"];
const MANIFEST: &str = "[dependencies]
cortex-m = { version = '0.7.7', features = ['critical-section-single-core'] }
cortex-m-rt = '0.7.5'
cortex-m-semihosting = '0.6.0'
fks = { path = 'CHECKOUT' }
hashify = '0.3.2'
phf = { version = '0.14.0', default-features = false, features = ['macros'] }
[profile.release]
opt-level = 's'
lto = true
codegen-units = 1";

/// The flash bytes of an image, and the instructions for each query.
struct Cost(usize, Vec<usize>);

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let contenders: Vec<_> = CONTENDERS
        .into_iter()
        .filter(|name| chosen.is_empty() || chosen.contains(&name.to_string()))
        .collect();
    let scratch = Scratch::new("firmware", MANIFEST);
    scratch.write("src/main.rs", include_str!("image.rs.in"));
    let linking = [
        "cargo::rustc-link-arg=-Tlink.x".to_owned(),
        format!("cargo::rustc-link-search={}", checkout().join("examples/firmware").display()),
    ];
    scratch.write(
        "build.rs",
        &format!("fn main() {{ println!(\"{{}}\", {:?}); }}", linking.join("\n")),
    );

    let mut worst = String::new();
    println!(
        "| flash bytes / instructions | core | {} |\n|---|---|{}",
        contenders.join(" | "),
        "---:|".repeat(contenders.len())
    );
    for set in ["keywords", "extensions", "sparse_ids", "dense_ids"] {
        let keys = named(set);
        let (queries, expected) = queries(&keys);
        let bytes: Vec<u8> =
            queries.iter().flat_map(|query| [&[query.len() as u8][..], query].concat()).collect();
        fs::write(scratch.0.join("src/queries.bin"), bytes).expect("a writable folder");
        for core in CORES {
            let empty = measure(&scratch, core, &source("empty", &keys, 0));
            let mut cells = Vec::new();
            for &contender in &contenders {
                let Cost(flash, counts) =
                    measure(&scratch, core, &source(contender, &keys, expected));
                let counts: Vec<_> =
                    counts.iter().zip(&empty.1).map(|(count, empty)| count - empty).collect();
                cells.push(format!(
                    "{} / {:.0}",
                    flash - empty.0,
                    counts.iter().sum::<usize>() as f64 / QUERIES as f64
                ));
                if let ("compact" | "default", Keys::Texts(_)) = (contender, &keys) {
                    worst += &format!(
                        "| {} {set} | {} | {contender} | {} |\n",
                        keys.count(),
                        core.0,
                        by_length(&queries, &counts)
                    );
                }
            }
            println!(
                "| {} {} | {} | {} |",
                keys.count(),
                set.replace('_', " "),
                core.0,
                cells.join(" | ")
            );
        }
    }
    println!(
        "\n| most instructions seen | core | layout | 2 bytes | 3 | 4 | 6 | 8 |\n|---|---|---|---:|---:|---:|---:|---:|\n{worst}"
    );
}

/// Half hits and half near misses, and the sum of their values.
fn queries(keys: &Keys) -> (Vec<Vec<u8>>, usize) {
    let stream = Stream::new(keys, false, Mix(0.5));
    let (queries, positions): (_, Vec<_>) = match keys {
        Keys::Texts(keys) => stream.texts[..QUERIES]
            .iter()
            .map(|query| (query.as_bytes().to_vec(), keys.iter().position(|key| key == query)))
            .unzip(),
        Keys::Integers(keys) => stream.integers[..QUERIES]
            .iter()
            .map(|query| {
                (query.to_le_bytes()[..2].to_vec(), keys.iter().position(|key| key == query))
            })
            .unzip(),
    };
    (queries, positions.iter().flatten().map(|position| position + 1).sum())
}

fn source(contender: &str, keys: &Keys, expected: usize) -> String {
    let literals = keys
        .literals()
        .into_iter()
        .map(|key| if key.starts_with('"') { key } else { key.replace("u32", "u16") });
    let entries: String =
        literals.zip(1..).map(|(key, value)| format!("{key} => {value},")).collect();
    let (of, convert, borrowed, bytes) = match keys {
        Keys::Texts(_) => (
            "&'static str",
            "unsafe { core::str::from_utf8_unchecked(query) }",
            "key",
            "key.as_bytes()",
        ),
        Keys::Integers(_) => (
            "u16",
            "if let [a, b] = *query { u16::from_le_bytes([a, b]) } else { 0 }",
            "&key",
            "key.to_be_bytes()",
        ),
    };
    let table = |map: &str, build: &str| {
        format!(
            "static TABLE: {map}<Key, u16> = {build} {entries} }}; TABLE.get({borrowed}).copied().unwrap_or(0)"
        )
    };
    let body = match contender {
        "compact" => table("fks::Map", "fks::fks_map! { #![compact]"),
        "default" => table("fks::Map", "fks::fks_map! {"),
        "phf" => table("phf::Map", "phf::phf_map! {"),
        "hashify" => format!("hashify::map!({bytes}, u16, {entries}).copied().unwrap_or(0)"),
        "match" => format!("match key {{ {entries} _ => 0 }}"),
        _ => "let _ = key; 0".to_owned(),
    };
    format!(
        "type Key = {of}; const EXPECTED: u32 = {expected};
         fn key(query: &'static [u8]) -> Key {{ {convert} }}
         fn lookup(key: Key) -> u16 {{ {body} }}"
    )
}

fn measure(scratch: &Scratch, (_, target, machine): (&str, &str, &str), source: &str) -> Cost {
    scratch.write("src/contender.rs", source);
    output(scratch.command(checkout().join("firmware/cross")).args([target, "build", "--release"]));
    let image = format!("target/{target}/release/scratch");
    let sizes = output(scratch.command("size").arg(&image));
    let flash =
        sizes.split_whitespace().filter_map(|size| size.parse::<usize>().ok()).take(2).sum();

    // The image exits with a failure if its answers do not add up.
    let flags = "-nographic -semihosting-config enable=on,target=native -singlestep -d exec,nochain -D trace";
    output(
        scratch
            .command("qemu-system-arm")
            .args(flags.split(' '))
            .args(["-machine", machine, "-kernel", &image]),
    );
    let trace = fs::read_to_string(scratch.0.join("trace")).expect("QEMU's trace");
    let marks: Vec<bool> = trace.lines().map(|line| line.ends_with(" mark")).collect();
    let counts: Vec<_> = marks.chunk_by(|a, b| a == b).skip(2).step_by(4).map(<[_]>::len).collect();
    assert_eq!(counts.len(), QUERIES);
    Cost(flash, counts)
}

fn by_length(queries: &[Vec<u8>], counts: &[usize]) -> String {
    let mut most = BTreeMap::new();
    for (query, &count) in queries.iter().zip(counts) {
        most.entry(query.len()).and_modify(|most| *most = count.max(*most)).or_insert(count);
    }
    [2, 3, 4, 6, 8].map(|len| most.get(&len).map_or("-".to_owned(), usize::to_string)).join(" | ")
}
