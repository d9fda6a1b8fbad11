use std::error::Error;
use std::{env, fs};

use fks_build::ToKey;

#[allow(dead_code)]
#[path = "src/cases.rs"]
mod cases;

fn write<T: ToKey>(name: &str, cases: &[cases::Case<T>]) -> Result<(), Box<dyn Error>> {
    let mut code = String::new();
    for case in cases {
        let filter = match case.filter() {
            Some(filter) => format!("Some({})", filter.to_source()?),
            None => "None".to_owned(),
        };
        code += &format!("({}, {filter}),\n", case.map().to_source()?);
    }
    Ok(fs::write(format!("{}/{name}.rs", env::var("OUT_DIR")?), format!("&[{code}]"))?)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/cases.rs");
    let keyless = cases::keyless().map(|keys| cases::keyless_map(&keys).to_source());
    let keyless = keyless.into_iter().collect::<Result<Vec<_>, _>>()?.join(",\n");
    fs::write(format!("{}/keyless.rs", env::var("OUT_DIR")?), format!("&[{keyless}]"))?;
    write("texts", &cases::texts())?;
    write("integers", &cases::integers())?;
    write("pairs", &cases::pairs())?;
    write("integer_pairs", &cases::integer_pairs())
}
