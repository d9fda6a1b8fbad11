extern crate fks_build;

use fks_build::{Error, Map, Set};

fn main() -> Result<(), Error> {
    ["if", "else"].iter().collect::<Set>().write("words")?;
    (0..300usize).map(|n| (n * n, n as u16)).collect::<Map<_>>().write("roots")?;
    let options = vec![(1u8, Some(vec![Some('a')])), (2, None)];
    options.into_iter().collect::<Map<_>>().write("options")?;
    Some((1u8, vec![7u16; 300]))
        .into_iter()
        .collect::<Map<_>>()
        .value_type("[u16]")
        .write("lists")?;
    Some((200u16, "OK")).into_iter().collect::<Map<_>>().value_type("str").write("status")
}
