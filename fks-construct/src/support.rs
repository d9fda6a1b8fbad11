//! What a `const fn` lacks.

/// Runs `$body` for each `$i` of a range, as `for` cannot in a `const fn`.
macro_rules! each {
    ($i:ident in $start:expr, $end:expr => $body:block) => {{
        let (mut next, end) = ($start, $end);
        while next < end {
            let $i = next;
            next += 1;
            $body
        }
    }};
}

/// `?`, which a `const fn` cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

pub(crate) use {attempt, each};

#[inline(always)]
pub const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

#[inline]
pub const fn clear(column: &mut [u32], len: usize) {
    each!(i in 0, len => { column[i] = 0 });
}

/// Whether two texts are equal, but for the case of ASCII letters if `fold`.
#[inline]
pub const fn equal(mut a: &[u8], mut b: &[u8], fold: bool) -> bool {
    if a.len() != b.len() {
        return false;
    }
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if *x != *y && !(fold && x.eq_ignore_ascii_case(y)) {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    true
}

/// The bytes that a column needs for numbers up to `max`.
#[inline]
pub const fn width(max: u64) -> u8 {
    match max {
        0..=0xFF => 1,
        0x100..=0xFFFF => 2,
        0x1_0000..=0xFFFF_FFFF => 4,
        _ => 8,
    }
}

/// Writes the lowest `width` bytes of `number`.
#[inline]
pub const fn put(out: &mut [u8], at: usize, width: u8, number: u64) {
    each!(i in 0, width as usize => { out[at + i] = (number >> (8 * i)) as u8 });
}

/// Writes `bytes` from `at` on, and returns where they end. `copy_from_slice` is `const` only from Rust 1.87.
#[inline]
#[allow(unsafe_code)]
pub const fn copy(out: &mut [u8], at: usize, bytes: &[u8]) -> usize {
    let (len, room) = (bytes.len(), out.len());
    assert!(at <= room && len <= room - at);
    let (from, to) = (bytes as *const [u8] as *const u8, out as *mut [u8] as *mut u8);
    // A loop over the bytes would take half of the time in which an unoptimised build script writes its records.
    // SAFETY: The assertion shows that `out` has room, and a mutable slice overlaps no other slice.
    unsafe { core::ptr::copy_nonoverlapping(from, to.add(at), len) };
    at + len
}

#[cfg(test)]
mod tests {
    #[test]
    #[should_panic = "assertion failed"]
    fn a_copy_must_fit() {
        super::copy(&mut [0; 8][..4], 2, b"abc");
    }

    #[test]
    #[should_panic = "assertion failed"]
    fn a_copy_must_start_in_bounds() {
        super::copy(&mut [0; 8][..4], 5, b"a");
    }
}
