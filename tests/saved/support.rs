//! Keys to save, and ways to look into a file.

use fks::__private::SavedFile;
use fks::__private::file::{PROLOGUE_LEN, Prologue};

/// From 2 to about 25 bytes.
pub fn word(n: u32) -> &'static str {
    format!("K{n}{}", "é".repeat(n as usize / 2 % 11)).leak()
}

/// At most 8 bytes.
pub fn short(n: u32) -> &'static str {
    format!("k{n}").leak()
}

/// Always 20 bytes.
pub fn uniform(n: u32) -> &'static str {
    format!("{n:020}").leak()
}

/// Far apart, and of both signs.
pub fn sparse(n: u32) -> i64 {
    i64::from(n).pow(3) * 977 - 5_000
}

/// A copy of `bytes` at an odd address.
pub fn misaligned(bytes: &[u8]) -> &'static [u8] {
    let memory = vec![0; bytes.len() + 1].leak();
    let start = 1 - memory.as_ptr().addr() % 2;
    let copy = &mut memory[start..][..bytes.len()];
    copy.copy_from_slice(bytes);
    copy
}

pub fn prologue(file: &[u8]) -> Prologue {
    SavedFile::open(file).unwrap().prologue
}

/// `file` with another prologue, whose checksum is right.
pub fn forged(file: &[u8], change: impl FnOnce(&mut Prologue)) -> Vec<u8> {
    let mut prologue = prologue(file);
    change(&mut prologue);
    [&prologue.write(), &file[PROLOGUE_LEN..]].concat()
}
