use fks_build::{KeyFile, Map, Type};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file = KeyFile::new("data/ports.csv");
    let by_name = file.clone().key_column("service").value_column("port").values(Type::U16);
    Map::from_file(by_name)?.ignore_ascii_case().write("ports")?;

    let by_port = file.key_column("port").value_column("purpose").keys(Type::U16);
    Map::from_file(by_port)?.value_type("str").write("purposes")?;
    Ok(())
}
