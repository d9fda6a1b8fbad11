//! Bulk data in generated code: as a literal, or as a file beside the code.

use std::fmt::Write;

const LINE_LEN: usize = 84;
const CONTINUATION: &str = "\\\n            ";

/// Where bytes go.
#[derive(Debug)]
pub struct Data<'a> {
    /// The table's name, if they go into files, which rustc reads much faster than a literal.
    table: Option<&'a str>,
    /// The name and the contents of each file.
    pub files: Vec<(String, Vec<u8>)>,
}

impl<'a> Data<'a> {
    /// Into the code, which is then self-contained.
    pub fn inline() -> Self {
        Self { table: None, files: Vec::new() }
    }

    /// Into files beside the code of `table`.
    pub fn beside(table: &'a str) -> Self {
        Self { table: Some(table), files: Vec::new() }
    }

    /// Whether bytes go into the code.
    pub fn is_inline(&self) -> bool {
        self.table.is_none()
    }

    /// An expression of type `&[u8; N]`.
    pub fn bytes(&mut self, bytes: Vec<u8>) -> String {
        match self.table {
            Some(table) => format!("include_bytes!({:?})", self.file(table, bytes)),
            None => byte_string(&bytes),
        }
    }

    /// An expression of type `&str`.
    pub fn text(&mut self, text: String) -> String {
        match self.table {
            Some(table) => format!("include_str!({:?})", self.file(table, text.into())),
            None => string(&text),
        }
    }

    /// A file is named after its contents, so that code never meets the data of another build.
    fn file(&mut self, table: &str, contents: Vec<u8>) -> String {
        let name = format!("{table}.{:016x}.fks.bin", fks_construct::digest(&contents));
        self.files.push((name.clone(), contents));
        name
    }
}

/// A literal in printable ASCII, so that no text can end it, or reorder it on a screen.
pub fn string(text: &str) -> String {
    literal("\"", text.chars(), |code, c| match c {
        '\'' => code.push(c),
        _ => code.extend(c.escape_default()),
    })
}

pub fn byte_string(bytes: &[u8]) -> String {
    literal("b\"", bytes.iter().map(|&byte| char::from(byte)), |code, c| match c {
        '"' | '\\' => code.extend(['\\', c]),
        ' '..='~' => code.push(c),
        _ => drop(write!(code, "\\x{:02x}", c as u8)),
    })
}

fn literal(open: &str, chars: impl Iterator<Item = char>, escape: fn(&mut String, char)) -> String {
    let (mut code, mut line_start) = (String::from(open), 0);
    for c in chars {
        // A continued line loses the spaces that it starts with.
        if code.len() - line_start >= LINE_LEN && c != ' ' {
            code.push_str(CONTINUATION);
            line_start = code.len();
        }
        escape(&mut code, c);
    }
    code + "\""
}
