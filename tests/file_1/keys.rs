//! The keys of the frozen tables, which hold those with even numbers. Never change one.

/// From 2 to 30 bytes.
pub fn phrase(n: u16) -> String {
    format!("P{n}{}", "ñ".repeat(usize::from(n / 2 % 14)))
}

/// From 2 to 4 bytes.
pub fn tag(n: u16) -> String {
    format!("t{n}")
}

/// Always 18 bytes.
pub fn serial(n: u16) -> String {
    format!("serial-{:011}", u32::from(n) * 7_919)
}

/// Far apart, and of both signs.
pub fn balance(n: u16) -> i64 {
    (i64::from(n) - 9).pow(3) * 1_000_003
}

/// With signed fields of two widths, and texts that are too long for their cell.
pub fn row(n: u16) -> (i64, String, i8) {
    (balance(n), phrase(n), (n % 16) as i8 - 8)
}
