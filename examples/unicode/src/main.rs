//! Prints the Unicode properties of each character on standard input, from standalone modules.
//!
//! With the `fks` command installed, run this in the example's folder:
//!
//! ```text
//! ./generate
//! printf 'ß9Ω' | cargo run
//! ```

#![forbid(unsafe_code)]

use std::io::{self, BufWriter, Read, Write};

use tables::scripts::Script;
use tables::xid_continue::contains as is_xid_continue;
use tables::xid_start::contains as is_xid_start;

// The folder is missing until `generate` has run.
#[rustfmt::skip]
mod tables {
    pub mod category;
    pub mod folding;
    pub mod script;
    pub mod scripts;
    pub mod xid_continue;
    pub mod xid_start;
}

/// `Scripts.txt` gives its default in an `@missing` comment, which fks does not read.
fn script(c: char) -> Script {
    tables::script::get(c).unwrap_or(Script::Unknown)
}

/// Full case folding. A character that is not in the table folds to itself.
fn fold(c: &char) -> &[char] {
    tables::folding::get(*c).unwrap_or(std::slice::from_ref(c))
}

fn main() -> io::Result<()> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let mut output = BufWriter::new(io::stdout());
    for c in text.chars() {
        write!(output, "U+{:04X}", u32::from(c))?;
        write!(output, " start={} continue={}", is_xid_start(c), is_xid_continue(c))?;
        write!(output, " {:?} {}", script(c), tables::category::get(c).unwrap_or("Cn"))?;
        for &folded in fold(&c) {
            write!(output, " {:04X}", u32::from(folded))?;
        }
        writeln!(output)?;
    }
    output.flush()
}
