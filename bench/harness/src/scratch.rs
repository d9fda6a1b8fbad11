//! Crates that a benchmark writes and builds.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::figures::median;

/// The checkout that holds the benchmarks.
pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("bench/sets is two folders deep")
}

/// The checkout to measure: this one, unless `FKS_CHECKOUT` names another.
pub fn measured() -> PathBuf {
    let path = env::var_os("FKS_CHECKOUT").map_or_else(|| checkout().into(), PathBuf::from);
    path.canonicalize().unwrap_or_else(|error| panic!("FKS_CHECKOUT={}: {error}", path.display()))
}

/// What a command took, with all its processes.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// User and system time.
    pub cpu_seconds: f64,
    /// Of the largest process.
    pub megabytes: usize,
}

impl Cost {
    /// The median of each figure.
    pub fn median(costs: &[Self]) -> Self {
        let of = |figure: fn(&Self) -> f64| median(costs.iter().map(figure).collect());
        Self {
            seconds: of(|cost| cost.seconds),
            cpu_seconds: of(|cost| cost.cpu_seconds),
            megabytes: of(|cost| cost.megabytes as f64) as usize,
        }
    }
}

/// What `command` prints. It must succeed.
pub fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// A package named `scratch`, outside the checkout. Its dependencies stay built between runs.
pub struct Scratch(pub PathBuf);

impl Scratch {
    /// `manifest` follows the package's table. In it, `CHECKOUT` stands for the path of the
    /// checkout to measure, each of which has its own folders.
    pub fn new(name: &str, manifest: &str) -> Self {
        let measured = measured();
        let folder = BuildHasherDefault::<DefaultHasher>::default().hash_one(&measured);
        let scratch = Self(env::temp_dir().join(format!("fks-bench/{folder:016x}/{name}")));
        fs::create_dir_all(scratch.0.join("src")).expect("a writable folder");
        let manifest = manifest.replace("CHECKOUT", &measured.to_string_lossy());
        scratch.write(
            "Cargo.toml",
            &format!("[package]\nname = 'scratch'\nedition = '2024'\n[workspace]\n{manifest}"),
        );
        scratch
    }

    pub fn write(&self, file: &str, contents: &str) {
        fs::write(self.0.join(file), contents).expect("a writable folder");
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env_remove("CARGO_TARGET_DIR").env("CARGO_INCREMENTAL", "0");
        command
    }

    /// Runs a program with its arguments under GNU time.
    pub fn cost(&self, command: &[&str]) -> Cost {
        output(self.command("time").args(["-f", "%e %U %S %M", "-o", "cost"]).args(command));
        let cost = fs::read_to_string(self.0.join("cost")).expect("the output of GNU time");
        let figures: Vec<f64> = cost.split_whitespace().flat_map(str::parse).collect();
        let [seconds, user, system, kibibytes] = figures[..] else { panic!("GNU time: {cost}") };
        Cost { seconds, cpu_seconds: user + system, megabytes: (kibibytes * 1.024e-3) as usize }
    }

    /// What the program that `profile` built prints.
    pub fn run(&self, profile: &str, arguments: &[&str]) -> String {
        output(self.command(self.0.join(format!("target/{profile}/scratch"))).args(arguments))
    }

    /// Builds `program` for release, and returns the bytes of its code, data, relocations and unwinding tables.
    pub fn bytes(&self, program: &str) -> u64 {
        self.write("src/main.rs", program);
        output(self.command("cargo").args(["build", "--release"]));
        let sizes = output(self.command("size").arg("target/release/scratch"));
        // The first two figures are `text` and `data`.
        sizes.split_whitespace().flat_map(str::parse::<u64>).take(2).sum()
    }

    /// Copies the release binary without its symbols to `stripped`, and returns its bytes.
    pub fn strip(&self) -> u64 {
        output(self.command("strip").args(["-o", "stripped", "target/release/scratch"]));
        fs::metadata(self.0.join("stripped")).expect("the binary").len()
    }
}

/// A folder with the `fks` command of the checkout to measure, as `bin/fks`.
pub fn with_command() -> Scratch {
    let folder = Scratch::new("command", "");
    let install = "install --force --features cli --root . --target-dir target --path";
    output(folder.command("cargo").args(install.split(' ')).arg(measured().join("fks-build")));
    folder
}
