//! Counts the instructions of `get(k).copied()` for a hit, and fails if a count is over its limit.
//!
//! The program runs itself under Callgrind. A count is the mean over all the keys of a table.

mod places;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use instructions::{INTEGERS, KEYWORDS, NAMES, PAIRS, TAGGED};

use crate::places::PLACES;

/// The argument that makes the program look keys up, and count nothing.
const ASK: &str = "ask";

struct Table {
    title: &'static str,
    keys: usize,
    /// The limit in the table's own module, for x86-64.
    own: usize,
    /// How many more instructions any other place may take.
    allowance: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    if env::args().any(|argument| argument == ASK) {
        PLACES.iter().for_each(|(_, run)| run());
        return Ok(());
    }
    let tables = [
        Table { title: "keywords", keys: KEYWORDS.len(), own: 36, allowance: 16 },
        Table { title: "names", keys: NAMES.len(), own: 53, allowance: 16 },
        Table { title: "`u32`", keys: INTEGERS.len(), own: 23, allowance: 16 },
        Table { title: "`(u16, u16)`", keys: PAIRS.len(), own: 26, allowance: 16 },
        Table { title: "`(&str, u8)`", keys: TAGGED.len(), own: 64, allowance: 24 },
    ];
    let folder = profile()?;
    println!("| keys | {} | limits |", PLACES.map(|(name, _)| name).join(" | "));
    println!("|---|{}", "---:|".repeat(PLACES.len() + 1));
    let mut over = 0;
    for (row, &Table { title, keys, own, allowance }) in tables.iter().enumerate() {
        print!("| {keys} {title} |");
        for place in 0..PLACES.len() {
            let count = (total(&folder, place * tables.len() + row)? + keys / 2) / keys;
            let is_over = count > own + if place == 0 { 0 } else { allowance };
            let bold = if is_over { "**" } else { "" };
            print!(" {bold}{count}{bold} |");
            over += usize::from(is_over);
        }
        println!(" {own}, {} |", own + allowance);
    }
    if over > 0 {
        return Err(format!("{over} counts are over their limits: see {}", folder.display()).into());
    }
    Ok(())
}

/// Runs the lookups, and returns the folder of their profiles.
fn profile() -> Result<PathBuf, Box<dyn Error>> {
    let program = env::current_exe()?;
    let folder = program.with_file_name("callgrind");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir(&folder)?;
    let status = Command::new("valgrind")
        .args(["--quiet", "--tool=callgrind", "--callgrind-out-file=count", "--dump-instr=yes"])
        .args(["--toggle-collect=instructions::*::ask", "--dump-after=end_of_count"])
        .arg(program)
        .arg(ASK)
        .current_dir(&folder)
        .status()
        .map_err(|error| format!("valgrind: {error}; run .ci/packages"))?;
    if status.success() { Ok(folder) } else { Err(format!("valgrind: {status}").into()) }
}

/// The instructions of all the lookups of one table from one place.
fn total(folder: &Path, number: usize) -> Result<usize, Box<dyn Error>> {
    let path = folder.join(format!("count.{}", number + 1));
    let profile = fs::read_to_string(&path).map_err(|error| format!("{path:?}: {error}"))?;
    let total = profile.lines().find_map(|line| line.strip_prefix("totals: ")?.parse().ok());
    Ok(total.filter(|&total| total > 0).ok_or_else(|| format!("{path:?} counts no lookup"))?)
}
