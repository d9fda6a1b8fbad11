//! Checks, in a constant, the texts that a macro took its keys to be.

/// Whether `joined` is `texts`, each followed by `0xFF`, which no text holds.
///
/// This is most of what such keys add to a build. It walks by patterns, for which const evaluation
/// needs neither calls nor checked sums.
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
