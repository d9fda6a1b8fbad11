fn main() -> Result<(), Box<dyn std::error::Error>> {
    fks_build::Set::from_file("data/words.txt")?.ignore_ascii_case().write("words")?;
    Ok(())
}
