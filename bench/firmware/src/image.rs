//! A contender's firmware image: writing it, building it and running it.

use std::fs;
use std::process::Command;

use fks_build::Map;
use harness::{Scratch, checkout, output};
use sets::{Key, Keys, Mix, Stream};

pub const QUERIES: usize = 1_000;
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

#[derive(Clone, Copy)]
pub struct Core {
    pub name: &'static str,
    target: &'static str,
    machine: &'static str,
}

pub const M0: Core = Core { name: "M0", target: "thumbv6m-none-eabi", machine: "microbit" };
pub const M3: Core = Core { name: "M3", target: "thumbv7m-none-eabi", machine: "lm3s6965evb" };

/// A package that asks a table of `keys` all the `queries`, and fails unless the answers add up.
pub struct Package<'a> {
    pub scratch: Scratch,
    pub queries: Vec<Vec<u8>>,
    keys: &'a Keys,
    expected: usize,
}

pub struct Image {
    pub flash: usize,
    pub emulator: Command,
}

impl<'a> Package<'a> {
    pub fn new(keys: &'a Keys) -> Self {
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
        let (queries, expected) = queries(keys);
        let bytes: Vec<u8> =
            queries.iter().flat_map(|query| [&[query.len() as u8][..], query].concat()).collect();
        fs::write(scratch.0.join("src/queries.bin"), bytes).expect("a writable folder");
        Self { scratch, queries, keys, expected }
    }

    /// `profile` is `debug` or `release`. The contender `empty` finds nothing.
    pub fn build(&self, contender: &str, core: Core, profile: &str) -> Image {
        let scratch = &self.scratch;
        let expected = if contender == "empty" { 0 } else { self.expected };
        scratch.write("src/contender.rs", &source(contender, self.keys, expected));
        let mut cross = scratch.command(checkout().join("firmware/cross"));
        output(
            cross.args([core.target, "build"]).args((profile == "release").then_some("--release")),
        );
        let image = format!("target/{}/{profile}/scratch", core.target);
        let sizes = output(scratch.command("size").arg(&image));
        let flash = sizes.split_whitespace().flat_map(str::parse::<usize>).take(2).sum();

        // An image that faults or panics never exits by itself.
        let mut emulator = scratch.command("timeout");
        emulator.args(
            "60 qemu-system-arm -nographic -semihosting-config enable=on,target=native".split(' '),
        );
        emulator.args(["-machine", core.machine, "-kernel", &image]);
        Image { flash, emulator }
    }
}

/// Half hits and half near misses, and the sum of their values.
fn queries(keys: &Keys) -> (Vec<Vec<u8>>, usize) {
    fn of<K: Key>(keys: &[K], bytes: fn(K) -> Vec<u8>) -> (Vec<Vec<u8>>, usize) {
        let stream = Stream::new(keys, Mix::Mixed);
        let queries = stream.queries::<K>()[..QUERIES].iter().copied();
        let value = |query| keys.iter().position(|&key| key == query).map_or(0, |at| at + 1);
        (queries.clone().map(bytes).collect(), queries.map(value).sum())
    }
    match keys {
        Keys::Texts(keys) => of(keys, |key| key.into()),
        _ => of(keys.of::<u32>(), |key| key.to_le_bytes()[..2].to_vec()),
    }
}

/// A standalone module with `compact`.
fn standalone(keys: &Keys) -> String {
    let map = match keys {
        Keys::Texts(keys) => Map::from_iter(keys.iter().zip(1u16..)),
        _ => Map::from_iter(keys.of::<u32>().iter().map(|&key| key as u16).zip(1u16..)),
    };
    map.compact().to_standalone().expect("distinct keys")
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
        _ => (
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
        "keyless" => table("fks::KeylessMap", "fks::fks_keyless_map! { #![compact]"),
        "default" => table("fks::Map", "fks::fks_map! {"),
        "standalone" => {
            format!("mod table {{\n{}}} table::get(key).unwrap_or(0)", standalone(keys))
        }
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
