//! A contender's program: writing it, building it, and checking that it answers.

use harness::{Cost, Scratch, output, with_command};

use crate::source::RELEASE;

/// A program starts with this many keys, so that its size without a table is known.
const FEW: usize = 52;

#[derive(Clone, Copy, Debug)]
pub enum Route {
    /// `fks` without its macros, and `fks-build` with its default features.
    Script,
    /// A build script with all that `cargo add` brings.
    FullScript,
    /// A build script by the README's lines, which is enough for a word list.
    LightScript,
    Tsv,
    PackedStrings,
    Macro,
    ConstMacro,
    CheckedIn,
    Standalone,
    StandaloneScript,
    Hashify,
    Phf,
    PhfScript,
}

impl Route {
    pub fn name(self) -> &'static str {
        match self {
            Self::Script => "fks, build script",
            Self::FullScript => "fks, build script, all default features",
            Self::LightScript => "fks, build script, no default features",
            Self::Tsv => "fks, build script, TSV file",
            Self::PackedStrings => "fks, build script, `str` values",
            Self::Macro => "fks, macro",
            Self::ConstMacro => "fks, `const_map!`",
            Self::CheckedIn => "fks, checked-in module",
            Self::Standalone => "fks, standalone module, checked in",
            Self::StandaloneScript => "fks, standalone module, build script",
            Self::Hashify => "hashify",
            Self::Phf => "phf, macro",
            Self::PhfScript => "phf_codegen",
        }
    }

    fn dependencies(self) -> String {
        let runtime = "fks = { path = 'CHECKOUT', default-features = false }";
        let script = |runtime: &str, options: &str| {
            format!(
                "{runtime}\n[build-dependencies]\nfks-build = {{ path = 'CHECKOUT/fks-build'{options} }}"
            )
        };
        match self {
            Self::Script | Self::Tsv | Self::PackedStrings => script(runtime, ""),
            Self::FullScript => script(&Self::Macro.dependencies(), ""),
            Self::LightScript => script(runtime, ", default-features = false"),
            Self::Macro => "fks = { path = 'CHECKOUT' }".into(),
            Self::ConstMacro => {
                "fks = { path = 'CHECKOUT', default-features = false, features = ['const-macros'] }"
                    .into()
            }
            Self::CheckedIn => runtime.into(),
            Self::Standalone => String::new(),
            Self::StandaloneScript => script("", ", default-features = false"),
            Self::Hashify => "hashify = '0.3.2'".into(),
            Self::Phf => "phf = { version = '0.14.0', features = ['macros'] }".into(),
            Self::PhfScript => {
                "phf = '0.14.0'\n[build-dependencies]\nphf_codegen = '0.14.0'".into()
            }
        }
    }

    /// The statements of the build script, if there is one.
    fn script(self) -> Option<String> {
        let read = r#"println!("cargo::rerun-if-changed=keys.txt");
            let words = std::fs::read_to_string("keys.txt")?;"#;
        let write = |map: &str| format!("use fks_build::*; {map}.write(\"table\")?;");
        Some(match self {
            Self::Script | Self::FullScript | Self::LightScript => {
                read.to_owned() + &write("Map::from_iter(words.lines().zip(1u32..))")
            }
            Self::StandaloneScript => {
                read.to_owned()
                    + r#"fks_build::Map::from_iter(words.lines().zip(1u32..)).write_standalone("table")?;"#
            }
            Self::Tsv => write(r#"Map::from_file(KeyFile::new("keys.tsv").values(Type::U32))?"#),
            Self::PackedStrings => write(
                r#"Map::from_file(KeyFile::new("keys.tsv").header(false))?.value_type("str")"#,
            ),
            Self::PhfScript => {
                read.to_owned()
                    + r#"let mut map = phf_codegen::Map::new();
                for (word, n) in words.lines().zip(1u32..) { map.entry(word, n.to_string()); }
                std::fs::write(std::env::var("OUT_DIR")? + "/table.rs", map.build().to_string())?;"#
            }
            Self::Macro
            | Self::ConstMacro
            | Self::CheckedIn
            | Self::Standalone
            | Self::Hashify
            | Self::Phf => {
                return None;
            }
        })
    }
}

pub struct Binary {
    pub bytes: u64,
    pub relocations: isize,
}

pub struct Program {
    pub route: Route,
    pub scratch: Scratch,
}

impl Program {
    pub fn new(route: Route) -> Self {
        let dependencies = format!("[dependencies]\n{}", route.dependencies());
        let scratch = Scratch::new(&format!("{route:?}"), &dependencies);
        if let Some(script) = route.script() {
            let main = "fn main() -> Result<(), Box<dyn std::error::Error>>";
            scratch.write("build.rs", &format!("{main} {{ {script} Ok(()) }}"));
        }
        Self { route, scratch }
    }

    /// Builds the dependencies, and the program with the first few of `words`.
    pub fn build_few(&self, words: &[&str]) {
        self.write(&words[..FEW]);
        self.build();
    }

    /// The cost of a build after the keys have changed.
    pub fn rebuild(&self, words: &[&str]) -> Cost {
        self.build_few(words);
        self.write(words);
        let cost = self.build();
        self.assert_finds(words);
        cost
    }

    /// Asks the release binary for the last of its `words`.
    pub fn assert_finds(&self, words: &[&str]) {
        let answer = self.scratch.run("release", &words[words.len() - 1..]);
        assert_eq!(answer.trim(), words.len().to_string(), "{:?} is wrong", self.route);
    }

    pub fn write(&self, words: &[&str]) {
        let rows = |row: fn(&str, u32) -> String| -> String {
            words.iter().zip(1..).map(|(word, n)| row(word, n)).collect()
        };
        let entries = || rows(|word, n| format!("{word:?} => {n},\n"));
        let table = |of: &str, table: &str| format!("static TABLE: {of} = {table}; TABLE.get(key)");
        let included =
            |value| table(&format!("fks::Map<&str, {value}>"), "fks::include_table!(\"table\")");
        let list = || rows(|word, _| format!("{word}\n"));
        let tsv = || rows(|word, n| format!("{word}\t{n}\n"));
        let check_in = |flags: &str| {
            self.scratch.write("keys.tsv", &tsv());
            let arguments = format!("keys.tsv --map --values u32 {flags} -o src/table.rs");
            let command = with_command().0.join("bin/fks");
            output(self.scratch.command(command).args(arguments.split(' ')));
            "#[path = \"table.rs\"] mod table;".to_owned()
        };
        let lookup = match self.route {
            Route::Script | Route::FullScript | Route::LightScript => {
                self.scratch.write("keys.txt", &list());
                included("u32")
            }
            Route::Tsv | Route::PackedStrings => {
                self.scratch.write("keys.tsv", &tsv());
                included(if let Route::Tsv = self.route { "u32" } else { "str" })
            }
            Route::CheckedIn => check_in("--name TABLE") + "table::TABLE.get(key)",
            Route::Standalone => check_in("--standalone") + "table::get(key)",
            Route::StandaloneScript => {
                self.scratch.write("keys.txt", &list());
                r#"mod table { include!(concat!(env!("OUT_DIR"), "/table.rs")); } table::get(key)"#
                    .to_owned()
            }
            Route::PhfScript => {
                self.scratch.write("keys.txt", &list());
                table("phf::Map<&str, u32>", r#"include!(concat!(env!("OUT_DIR"), "/table.rs"))"#)
            }
            Route::Macro => {
                table("fks::Map<&str, u32>", &format!("fks::fks_map! {{ {} }}", entries()))
            }
            Route::ConstMacro => {
                table("fks::Map<&str, u32>", &format!("fks::const_map! {{ {} }}", entries()))
            }
            Route::Phf => {
                table("phf::Map<&str, u32>", &format!("phf::phf_map! {{ {} }}", entries()))
            }
            Route::Hashify => format!("hashify::map!(key.as_bytes(), u32, {})", entries()),
        };
        let main = "let key = &*std::env::args().nth(1).unwrap();";
        self.scratch.write("src/main.rs", &format!("fn main() {{ {main} let value = {{ {lookup} }}; println!(\"{{}}\", value.unwrap()); }}"));
    }

    fn build(&self) -> Cost {
        self.scratch.cost(RELEASE)
    }

    pub fn binary(&self) -> Binary {
        let bytes = self.scratch.strip();
        let relocations = output(self.scratch.command("readelf").args(["--relocs", "stripped"]));
        Binary { bytes, relocations: relocations.lines().count() as isize }
    }
}
