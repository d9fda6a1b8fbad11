/// Texts that would end a literal, reorder code on a screen or lose their spaces, if written as they are.
fn awkward() -> Vec<String> {
    let short = ["", "\"]; fn main() {} //", "\\", "\u{202E}\u{2066}", "\r\n\0", "\u{FEFF}é'", "{}$"];
    short.into_iter().map(String::from).chain([" x".repeat(200), " ".repeat(200)]).collect()
}

fn name(n: u32) -> String {
    format!("{n:x}{}", "Z".repeat(if n % 50 < 2 { 14 } else { n as usize % 7 }))
}

/// Up to four numbers, whose bytes differ when they are reversed.
fn list(n: i32) -> Vec<i32> {
    (0..n % 5).map(|i| i - 1_000 * n).collect()
}
