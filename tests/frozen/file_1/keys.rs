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

/// Mostly from 17 to 31 bytes, but a few have under 8 and a few over 31.
pub fn route(n: u16) -> String {
    let len = if n % 100 < 2 { 4 } else { usize::from(17 + n / 2 % 15 + n / 580 * 20) };
    format!("{n:/<len$}")
}

/// Far apart, and of both signs.
pub fn balance(n: u16) -> i64 {
    (i64::from(n) - 9).pow(3) * 1_000_003
}

/// With signed fields of two widths, and texts that are too long for their cell.
pub fn row(n: u16) -> (i64, String, i8) {
    (balance(n), phrase(n), (n % 16) as i8 - 8)
}

/// Small enough to be one integer, with a signed field below the others.
pub fn point(n: u16) -> (i8, u16, bool) {
    ((n % 16) as i8 - 8, n * 150, n % 3 == 0)
}

/// As one integer, the first twelve keys have no gap.
pub fn column(n: u16) -> (u16, u8) {
    (n / 2 + n % 2 * 12, 7)
}
