fn main() -> Result<(), Box<dyn std::error::Error>> {
    fks_build::Set::from_file("/usr/share/dict/american-english")?.write("words")?;
    Ok(())
}
