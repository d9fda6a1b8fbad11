#![forbid(unsafe_code)]

fn main() {
    let mut text = fks::__private::Text::new(b"sixteen letters.");
    text.bytes = b"\xFF";
    text.string();
}
