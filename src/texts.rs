//! Checks, in a constant, the texts that a macro took its keys to be.

/// Whether `joined` is `texts`, each followed by `0xFF`, which no text holds.
///
/// It walks by patterns, which const evaluation runs faster than indices.
pub const fn are_texts(mut texts: &[&str], mut joined: &[u8]) -> bool {
    while let [text, later @ ..] = texts {
        let mut text = text.as_bytes();
        loop {
            match (text, joined) {
                ([own, rest @ ..], [byte, after @ ..]) if *own == *byte => {
                    (text, joined) = (rest, after);
                }
                ([], [0xFF, after @ ..]) => break joined = after,
                _ => return false,
            }
        }
        texts = later;
    }
    joined.is_empty()
}
