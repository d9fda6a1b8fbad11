//! Checks at compile time that keys from `stringify!` and `concat!` are the strings that the macro assumed.

/// Whether `joined` is `texts`, each followed by `0xFF`, which no string contains.
///
/// This is most of what such keys add to a build. It uses slice patterns, for which const
/// evaluation needs neither calls nor overflow checks.
pub const fn are_texts(mut texts: &[&str], mut joined: &[u8]) -> bool {
    while let [text, later @ ..] = texts {
        let mut text = text.as_bytes();
        while let [own, rest @ ..] = text {
            let [byte, after @ ..] = joined else { return false };
            if *own != *byte {
                return false;
            }
            text = rest;
            joined = after;
        }
        let [0xFF, after @ ..] = joined else { return false };
        (texts, joined) = (later, after);
    }
    joined.is_empty()
}
