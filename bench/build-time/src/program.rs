//! A contender's program: writing it, building it, and checking that it answers.

use harness::{Cost, Scratch, output};

/// A program starts with this many keys, so that its size without a table is known.
const FEW: usize = 52;

#[derive(Clone, Copy, Debug)]
pub enum Route {
    Script,
    Tsv,
    PackedStrings,
    Macro,
    Hashify,
    Phf,
}

impl Route {
    pub fn name(self) -> &'static str {
        match self {
            Self::Script => "fks, build script, from a word list",
            Self::Tsv => "fks, build script, from a TSV file",
            Self::PackedStrings => "the same, with the values as `str`",
            Self::Macro => "fks, macro",
            Self::Hashify => "hashify",
            Self::Phf => "phf, macro",
        }
    }

    /// The map that the build script writes, if there is one.
    fn builder(self) -> Option<&'static str> {
        match self {
            Self::Script => {
                Some(r#"Map::from_iter(std::fs::read_to_string("keys.txt")?.lines().zip(1u32..))"#)
            }
            Self::Tsv => Some(r#"Map::from_file(KeyFile::new("keys.tsv").values(Type::U32))?"#),
            Self::PackedStrings => {
                Some(r#"Map::from_file(KeyFile::new("keys.tsv").header(false))?.value_type("str")"#)
            }
            _ => None,
        }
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
    /// Builds the dependencies, and the program with the first few of `words`.
    pub fn new(route: Route, words: &[&str]) -> Self {
        let dependencies = match route {
            Route::Macro => "fks = { path = 'CHECKOUT' }",
            Route::Hashify => "hashify = '0.3.2'",
            Route::Phf => "phf = { version = '0.14.0', features = ['macros'] }",
            _ => {
                "fks = { path = 'CHECKOUT', default-features = false }\n\
                  [build-dependencies]\nfks-build = { path = 'CHECKOUT/fks-build' }"
            }
        };
        let scratch =
            Scratch::new(&format!("{route:?}"), &format!("[dependencies]\n{dependencies}"));
        if let Some(builder) = route.builder() {
            let watch = if let Route::Script = route {
                r#"println!("cargo::rerun-if-changed=keys.txt");"#
            } else {
                ""
            };
            let main = format!(
                "fn main() -> Result<(), Box<dyn std::error::Error>> {{ {watch} Ok({builder}.write(\"table\")?) }}"
            );
            scratch.write("build.rs", &format!("use fks_build::*;\n{main}"));
        }
        let program = Self { route, scratch };
        program.write(&words[..FEW]);
        program.build();
        program
    }

    /// The cost of a build after the keys have changed.
    pub fn rebuild(&self, words: &[&str]) -> Cost {
        self.write(&words[..FEW]);
        self.build();
        self.write(words);
        let cost = self.build();
        let answer = self.scratch.run("release", &words[words.len() - 1..]);
        assert_eq!(answer.trim(), words.len().to_string(), "{:?} is wrong", self.route);
        cost
    }

    fn write(&self, words: &[&str]) {
        let rows = |row: fn(&str, u32) -> String| -> String {
            words.iter().zip(1..).map(|(word, n)| row(word, n)).collect()
        };
        let entries = || rows(|word, n| format!("{word:?} => {n},\n"));
        let table = |of: &str, table: &str| format!("static TABLE: {of} = {table}; TABLE.get(key)");
        let included =
            |value| table(&format!("fks::Map<&str, {value}>"), "fks::include_table!(\"table\")");
        let lookup = match self.route {
            Route::Script => {
                self.scratch.write("keys.txt", &rows(|word, _| format!("{word}\n")));
                included("u32")
            }
            Route::Tsv | Route::PackedStrings => {
                self.scratch.write("keys.tsv", &rows(|word, n| format!("{word}\t{n}\n")));
                included(if let Route::Tsv = self.route { "u32" } else { "str" })
            }
            Route::Macro => {
                table("fks::Map<&str, u32>", &format!("fks::fks_map! {{ {} }}", entries()))
            }
            Route::Phf => {
                table("phf::Map<&str, u32>", &format!("phf::phf_map! {{ {} }}", entries()))
            }
            Route::Hashify => format!("hashify::map!(key.as_bytes(), u32, {})", entries()),
        };
        let main = "let key = &*std::env::args().nth(1).unwrap();";
        self.scratch.write("src/main.rs", &format!("fn main() {{ {main} let value = {{ {lookup} }}; println!(\"{{}}\", value.unwrap()); }}"));
    }

    pub fn build(&self) -> Cost {
        self.scratch.cost(&["cargo", "build", "--release"])
    }

    pub fn binary(&self) -> Binary {
        let bytes = self.scratch.strip();
        let relocations = output(self.scratch.command("readelf").args(["--relocs", "stripped"]));
        Binary { bytes, relocations: relocations.lines().count() as isize }
    }
}
