//! Little-endian reads that cannot panic, and keys read as zero-padded words.

/// The `len` bytes at `start`, or none if they are not all there.
#[inline(always)]
pub const fn slice(bytes: &[u8], start: usize, len: usize) -> &[u8] {
    match bytes.split_at_checked(start) {
        Some((_, rest)) if len <= rest.len() => rest.split_at(len).0,
        _ => &[],
    }
}

#[inline(always)]
const fn or_zeros<const N: usize>(chunk: Option<&[u8; N]>) -> &[u8; N] {
    match chunk {
        Some(chunk) => chunk,
        None => &[0; N],
    }
}

/// The `N` bytes at `start`, or zeros if they are not all there.
#[inline(always)]
pub const fn chunk<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    match bytes.split_at_checked(start) {
        Some((_, rest)) => *or_zeros(rest.first_chunk()),
        None => [0; N],
    }
}

#[inline(always)]
pub const fn word(bytes: &[u8], start: usize) -> u64 {
    u64::from_le_bytes(chunk(bytes, start))
}

/// The number of `width` bytes at `start`.
#[inline(always)]
pub const fn number(bytes: &[u8], start: usize, width: u8) -> u64 {
    match width {
        0 => 0,
        1 => u8::from_le_bytes(chunk(bytes, start)) as u64,
        2 => u16::from_le_bytes(chunk(bytes, start)) as u64,
        4 => u32::from_le_bytes(chunk(bytes, start)) as u64,
        _ => word(bytes, start),
    }
}

/// Entry `row` of a column of numbers.
#[inline(always)]
pub const fn cell(column: &[u8], row: usize, width: u8) -> u64 {
    number(column, row.wrapping_mul(width as usize), width)
}

/// The first `width` bytes of `key`, and above them the last.
#[inline(always)]
pub const fn ends(key: &[u8], width: u8) -> u64 {
    let last = number(key, key.len().wrapping_sub(width as usize), width);
    number(key, 0, width) | last << (8 * width)
}

/// The first eight bytes of `key`, zero-padded.
#[inline(always)]
pub const fn head(key: &[u8]) -> u64 {
    if key.len() < 3 {
        return if key.len() < 2 { number(key, 0, 1) } else { number(key, 0, 2) };
    }
    if key.len() < 4 {
        return number(key, 0, 2) | number(key, 2, 1) << 16;
    }
    if key.len() < 8 {
        let rest = number(key, key.len() - 4, 4) as u32 >> 8 >> (8 * (7 - key.len()));
        return number(key, 0, 4) | (rest as u64) << 32;
    }
    word(key, 0)
}

/// Bytes 8 to 14 of a key of at most 15 bytes, zero-padded.
#[inline(always)]
pub const fn tail(key: &[u8]) -> u64 {
    match key.len() {
        9..16 => word(key, key.len() - 8) >> (8 * (16 - key.len())),
        _ => 0,
    }
}

/// The case bit, `0x20`, of each byte of `word` that is an ASCII letter.
#[inline(always)]
pub const fn case_bits(word: u64) -> u64 {
    const EACH: u64 = u64::MAX / 0xFF;
    // With its top bit cleared no byte carries into the next, and the sums set that bit on a bound.
    let lower = (word | (0x20 * EACH)) & (0x7F * EACH);
    let from_a = lower + (0x80 - b'a' as u64) * EACH;
    let past_z = lower + (0x7F - b'z' as u64) * EACH;
    (from_a & !(past_z | word) & (0x80 * EACH)) >> 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_bits_mark_letters_whatever_their_neighbours() {
        for pair in 0..=u16::MAX {
            let [a, b] = pair.to_le_bytes();
            let bytes = [a, b, a, a, b, b, a, b];
            let expected = bytes.map(|byte| if byte.is_ascii_alphabetic() { 0x20 } else { 0 });
            assert_eq!(case_bits(u64::from_le_bytes(bytes)).to_le_bytes(), expected);
        }
    }

    #[test]
    fn reads_past_the_end_are_empty() {
        assert_eq!(slice(b"abc", 1, 2), b"bc");
        assert_eq!(slice(b"abc", 1, 3), b"");
        assert_eq!(slice(b"abc", 4, 0), b"");
        assert_eq!(number(b"abc", 1, 2), 0x6362);
        assert_eq!(number(b"abc", 2, 2), 0);
        assert_eq!(number(b"abc", 9, 1), 0);
        assert_eq!(number(b"abcdefgh", 0, 0), 0);
    }
}
