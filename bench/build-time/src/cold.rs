//! The time of a clean build, with all dependencies, for each way to make a small table.

use std::fs;

use harness::{Cost, Scratch, heading, output};
use sets::named;

use crate::program::{Program, Route};
use crate::source::{CHECK, RELEASE};
use crate::turns::medians;

const ROUTES: [Route; 11] = {
    use Route::*;
    [
        ConstMacro,
        Macro,
        Script,
        FullScript,
        LightScript,
        CheckedIn,
        Standalone,
        StandaloneScript,
        Hashify,
        Phf,
        PhfScript,
    ]
};

pub fn check() {
    report(CHECK, 3);
}

pub fn release() {
    let programs = report(RELEASE, 1);
    programs.iter().for_each(|program| program.assert_finds(named("keywords").of()));
}

fn report(command: &[&str], rounds: usize) -> [Program; ROUTES.len()] {
    let (programs, generator) = (ROUTES.map(Program::new), generator());
    programs.iter().for_each(|program| program.write(named("keywords").of()));
    let mut packages = Vec::from_iter(programs.iter().map(|p| (p.route.name(), &p.scratch)));
    packages.push(("`rand` and `rand_chacha` alone", &generator));
    for (_, package) in &packages {
        output(package.command("cargo").arg("fetch"));
    }
    let costs = medians(&packages, rounds, |(_, package)| cold(package, command));
    let [.., phf, phf_script, generator] = costs[..] else { unreachable!() };

    heading(
        &[&format!("clean `{}`", command.join(" "))],
        &["seconds", "CPU seconds", "times phf's macro", "times phf_codegen", "times `rand`"],
    );
    for ((name, _), Cost { seconds, cpu_seconds, .. }) in packages.iter().zip(costs) {
        let times = [phf, phf_script, generator]
            .map(|other| format!("{:.2}", cpu_seconds / other.cpu_seconds));
        println!("| {name} | {seconds:.2} | {cpu_seconds:.2} | {} |", times.join(" | "));
    }
    programs
}

fn cold(package: &Scratch, command: &[&str]) -> Cost {
    let target = package.0.join("target");
    if target.exists() {
        fs::remove_dir_all(target).expect("a writable folder");
    }
    package.cost(command)
}

/// The least that a build script with our generator of seeds can cost.
fn generator() -> Scratch {
    let dependencies = "[build-dependencies]
rand = { version = '0.10.0', default-features = false }
rand_chacha = { version = '0.10.0', default-features = false }";
    let package = Scratch::new("generator", dependencies);
    package.write("build.rs", "fn main() {}");
    package.write("src/main.rs", "fn main() {}");
    package
}
