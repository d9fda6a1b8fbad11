extern crate fks_build;

use fks_build::{Error, Map, Set};

fn main() -> Result<(), Error> {
    ["if", "else"].iter().collect::<Set>().write("words")?;
    (0..300usize).map(|n| (n * n, n as u16)).collect::<Map<_>>().write("roots")?;
    Some((200u16, "OK")).into_iter().collect::<Map<_>>().value_type("str").write("status")
}
