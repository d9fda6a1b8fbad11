//! Where generated code goes: into text for a builder, and into tokens for a macro.

use std::fmt;

/// Takes the emitter's syntax, and between it the code of whoever asked for a table.
pub trait CodeSink {
    /// The form of that code.
    type Spliced: ?Sized;

    /// Appends whole names, numbers, `::`, single marks and brackets. A bracket may close
    /// in a later call.
    fn syntax(&mut self, text: &str);

    /// Appends `code` as it is.
    fn splice(&mut self, code: &Self::Spliced);

    /// Appends `syntax`, and then `code`.
    fn pair(&mut self, syntax: &str, code: &Self::Spliced) {
        self.syntax(syntax);
        self.splice(code);
    }
}

impl CodeSink for String {
    type Spliced = str;

    fn syntax(&mut self, text: &str) {
        self.push_str(text);
    }

    fn splice(&mut self, code: &str) {
        self.push_str(code);
    }
}

/// `text` with `_` between the thousands of its numbers, which lints on included code ask for.
pub fn grouped(text: impl fmt::Display) -> String {
    let (text, mut grouped) = (text.to_string(), String::new());
    if text.len() <= 4 {
        return text;
    }
    for piece in text.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let digits = piece.bytes().take_while(u8::is_ascii_digit).count();
        for (i, c) in piece.char_indices() {
            if digits > 4 && (1..digits).contains(&i) && (digits - i) % 3 == 0 {
                grouped.push('_');
            }
            grouped.push(c);
        }
    }
    grouped
}
