//! A program of many lookups, to be built with fks and with phf.

use harness::{Cost, Scratch};

use crate::turns::medians;

const ROUNDS: usize = 3;
pub const CHECK: &[&str] = &["cargo", "check"];
pub const DEBUG: &[&str] = &["cargo", "build"];
pub const RELEASE: &[&str] = &["cargo", "build", "--release"];

/// A program that prints the sum of what its functions make of its argument.
pub struct Source {
    code: String,
    query: String,
    answer: usize,
}

impl Source {
    /// `bodies` turn `key: &str` into a `u32`.
    pub fn new(items: &str, bodies: &[String], query: &str, answer: usize) -> Self {
        let function =
            |(n, body)| format!("#[inline(never)] fn ask_{n}(key: &str) -> u32 {{ {body} }}\n");
        let functions: String = bodies.iter().enumerate().map(function).collect();
        let calls: String = (0..bodies.len()).map(|n| format!("sum += ask_{n}(key);\n")).collect();
        let code = format!(
            "{items}\n{functions}
             fn main() {{
                 let (key, mut sum) = (&*std::env::args().nth(1).unwrap(), 0);
                 {calls}
                 println!(\"{{sum}}\");
             }}"
        );
        Self { code, query: query.to_owned(), answer }
    }

    fn build(&self, package: &Scratch, command: &[&str]) -> Cost {
        package.write("src/main.rs", &self.code);
        package.cost(command)
    }

    /// The bytes of the stripped release binary, which must answer.
    pub fn bytes(&self, package: &Scratch) -> f64 {
        self.build(package, RELEASE);
        assert_eq!(package.run("release", &[&self.query]).trim(), self.answer.to_string());
        package.strip() as f64
    }
}

/// The CPU seconds for each program's own crate, with Cargo and the linker.
pub fn cpu_seconds(package: &Scratch, sources: &[Source; 2], command: &[&str]) -> [f64; 2] {
    // Builds the dependencies.
    package.write("src/main.rs", "fn main() {}");
    package.cost(command);
    let costs = medians(sources, ROUNDS, |source| source.build(package, command));
    [costs[0].cpu_seconds, costs[1].cpu_seconds]
}
