// No rule of the macro spells these out, so only their text shows the fault, beside rustc's own errors.
static RANGE: fks::Set<u8> = fks::const_set![u8::MIN..=u8::MAX];
static CFG: fks::Set<u8> = fks::const_set![#[cfg(unix)] #[cfg(all())] 1];

fn main() {}
