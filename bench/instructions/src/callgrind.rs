//! Runs this program under Callgrind, and reads what each piece of work cost.

use std::error::Error;
use std::hint::black_box;
use std::process::Command;
use std::{env, fs};

/// The argument that makes the program do a part's work, and count nothing.
pub const ASK: &str = "ask";

/// What the functions named `ask` cost between two calls of [`end_of_count`].
pub struct Count {
    pub instructions: usize,
    /// How often a branch went its less usual way. A branch on a coin toss does so half of the time.
    ///
    /// Callgrind's simulated predictor is not used, because its counts depend on the linker: two
    /// branches whose addresses are equal modulo 128 can share a counter, and then mispredict every time.
    pub mispredictions: usize,
}

/// Callgrind writes a count down after each call.
#[inline(never)]
#[unsafe(no_mangle)]
pub fn end_of_count() {
    black_box("end of count");
}

/// The first `len` counts of a part. Their profiles stay in a folder beside the program.
pub fn counts(part: &str, len: usize) -> Result<Vec<Count>, Box<dyn Error>> {
    let program = env::current_exe()?;
    let folder = program.with_file_name(format!("callgrind-{part}"));
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir(&folder)?;
    let status = Command::new("valgrind")
        .args(["--quiet", "--tool=callgrind", "--collect-jumps=yes", "--dump-instr=yes"])
        .args(["--toggle-collect=instructions::*::ask*", "--dump-after=end_of_count"])
        .arg("--callgrind-out-file=count")
        .arg(program)
        .args([ASK, part])
        .current_dir(&folder)
        .status()
        .map_err(|error| format!("valgrind: {error}; run .ci/packages"))?;
    if !status.success() {
        return Err(format!("valgrind: {status}").into());
    }
    let read = |number: usize| {
        let path = folder.join(format!("count.{number}"));
        let profile = fs::read_to_string(&path).map_err(|error| format!("{path:?}: {error}"))?;
        parse(&profile).ok_or_else(|| format!("{path:?} counts no lookup").into())
    };
    (1..=len).map(read).collect()
}

fn parse(profile: &str) -> Option<Count> {
    let fields = |prefix| profile.lines().filter_map(move |line| line.strip_prefix(prefix));
    let instructions = fields("totals: ").next()?.parse().ok()?;
    let mispredictions = fields("jcnd=").map(less_usual_way).sum::<Option<_>>()?;
    (instructions > 0).then_some(Count { instructions, mispredictions })
}

/// Gives 42 for `3958/4000 +22 0`, a branch that was taken 3,958 times out of 4,000.
fn less_usual_way(branch: &str) -> Option<usize> {
    let mut numbers = branch.split(['/', ' ']).map(|number| number.parse::<usize>().ok());
    let (taken, executed) = (numbers.next()??, numbers.next()??);
    Some(taken.min(executed.saturating_sub(taken)))
}
