//! What each further table, and each further caller of one, adds to a build.

use harness::{Cost, Scratch};
use sets::spread;

use crate::library::{LIBRARIES, package, table};
use crate::turns::medians;

const ROUNDS: usize = 3;
const CHECK: &[&str] = &["cargo", "check"];
const DEBUG: &[&str] = &["cargo", "build"];
const RELEASE: &[&str] = &["cargo", "build", "--release"];

/// A program that prints the sum of what its functions make of its argument.
struct Source {
    code: String,
    query: String,
    answer: usize,
}

impl Source {
    /// `bodies` turn `key: &str` into a `u32`.
    fn new(items: &str, bodies: &[String], query: &str, answer: usize) -> Self {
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
    fn bytes(&self, package: &Scratch) -> f64 {
        self.build(package, RELEASE);
        assert_eq!(package.run("release", &[&self.query]).trim(), self.answer.to_string());
        package.strip() as f64
    }
}

/// The CPU seconds for each program's own crate, with Cargo and the linker.
fn cpu_seconds(package: &Scratch, sources: &[Source; 2], command: &[&str]) -> [f64; 2] {
    // Builds the dependencies.
    package.write("src/main.rs", "fn main() {}");
    package.cost(command);
    let costs = medians(sources, ROUNDS, |source| source.build(package, command));
    [costs[0].cpu_seconds, costs[1].cpu_seconds]
}

fn heading(title: &str) {
    println!("\n| {title} | fks | phf | times phf's |\n|---|---:|---:|---:|");
}

fn row(what: &str, decimals: usize, [ours, phf]: [f64; 2]) {
    println!("| {what} | {ours:.decimals$} | {phf:.decimals$} | {:.2} |", ours / phf);
}

pub fn maps() {
    const MAPS: usize = 200;
    const KEYS: usize = 20;
    let (package, words) = (package(), spread("words", MAPS * KEYS));
    let sources = LIBRARIES.map(|library| {
        let body = |map| {
            let keys: Vec<_> = words.iter().skip(map).step_by(MAPS).copied().collect();
            table(library, "", &keys) + "TABLE.get(key).copied().unwrap_or(0)"
        };
        Source::new("", &(0..MAPS).map(body).collect::<Vec<_>>(), words[words.len() - 1], KEYS)
    });
    heading(&format!("{MAPS} maps of {KEYS} words, each asked in a function"));
    for (name, command) in [("check", CHECK), ("debug", DEBUG), ("release", RELEASE)] {
        row(&format!("{name}, CPU seconds"), 2, cpu_seconds(&package, &sources, command));
    }
    row("stripped binary, bytes", 0, sources.map(|source| source.bytes(&package)));
}

pub fn callers() {
    const CALLERS: usize = 100;
    let package = package();
    heading(&format!("one map asked in {CALLERS} functions"));
    for (set, count) in [("keywords", 52), ("words", 5_000)] {
        let keys = spread(set, count);
        let sources = |callers: usize| {
            // The functions differ, or LLVM would merge them.
            let body = |n| format!("TABLE.get(key).map_or(0, |value| value + {n})");
            let bodies: Vec<_> = (0..callers).map(body).collect();
            let answer = (0..callers).map(|n| count + n).sum();
            LIBRARIES.map(|library| {
                Source::new(&table(library, "", &keys), &bodies, keys[count - 1], answer)
            })
        };
        let seconds = cpu_seconds(&package, &sources(CALLERS), RELEASE);
        let [one, all] =
            [1, CALLERS].map(|callers| sources(callers).map(|source| source.bytes(&package)));
        row(&format!("{count} {set}: release, CPU seconds"), 2, seconds);
        row(
            &format!("{count} {set}: bytes more than with one function"),
            0,
            [all[0] - one[0], all[1] - one[1]],
        );
        row(&format!("{count} {set}: stripped binary, bytes"), 0, all);
    }
}
