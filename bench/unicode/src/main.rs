//! Measures range tables of Unicode properties beside unicode-ident, unicode-script and ICU4X.
//! Arguments name the parts to run, by default all: `speed`, `size` and `command`.

mod command;
mod size;
mod speed;

fn main() {
    harness::run_parts(&[
        ("speed", speed::report),
        ("size", size::report),
        ("command", command::report),
    ]);
}
