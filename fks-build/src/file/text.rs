//! From a file's bytes to text whose lines end in `\n`.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::key_file::KeyFile;
use super::refusal::Refusal;
use crate::error::{Error, ErrorKind, Place};
use crate::types::Type;

/// The most bytes in a key file.
pub const MAX_FILE_LEN: u64 = 1 << 31;

pub struct Text {
    pub text: String,
    /// The keys are bytes and the file is not UTF-8, so each `char` stands for one byte.
    pub raw: bool,
}

pub fn load(path: &Path) -> Result<Vec<u8>, Error> {
    let unreadable = |error| Error::io("read", path, error);
    let file = File::open(path).map_err(unreadable)?;
    let stated = file.metadata().map_err(unreadable)?.len();
    if stated > MAX_FILE_LEN {
        return Err(too_large(path));
    }
    // A pipe or a device states no length, and may never end.
    let mut bytes = Vec::with_capacity(stated as usize);
    file.take(MAX_FILE_LEN + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

pub fn too_large(path: &Path) -> Error {
    Error::at(ErrorKind::Table, Place::File(path), "a key file holds at most 2 GiB: split it")
}

pub fn decode(mut bytes: Vec<u8>, file: &KeyFile) -> Result<Text, Refusal> {
    let mut raw = false;
    let mut text = match (bytes.as_slice(), &file.encoding) {
        ([0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..], _) => {
            return Err((1, "the file is UTF-32: save it as UTF-8".into()));
        }
        ([0xFF, 0xFE, rest @ ..], _) => utf16(rest, u16::from_le_bytes)?,
        ([0xFE, 0xFF, rest @ ..], _) => utf16(rest, u16::from_be_bytes)?,
        ([0xEF, 0xBB, 0xBF, ..], _) => {
            bytes.drain(..3);
            String::from_utf8(bytes).map_err(not_utf8)?
        }
        (_, Some(label)) => labelled(&bytes, label)?,
        (all, None) if all.contains(&0) => {
            let before = all.split(|&byte| byte == 0).next().unwrap_or_default();
            let cause = "a zero byte: the file is not text, or it is UTF-16 without a byte-order \
                         mark; if so, set `encoding` to \"utf-16le\" or \"utf-16be\"";
            return Err((last_line(before), cause.into()));
        }
        _ => String::from_utf8(bytes).or_else(|error| {
            raw = file.keys == Type::Bytes;
            if raw {
                Ok(error.as_bytes().iter().map(|&b| char::from(b)).collect())
            } else {
                Err(not_utf8(error))
            }
        })?,
    };
    if text.as_bytes().contains(&b'\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Some DOS tools end a file with Ctrl-Z.
    if text.ends_with('\x1A') {
        text.pop();
    }
    Ok(Text { text, raw })
}

/// The bytes that a piece of [raw](Text::raw) text stands for.
pub fn raw_bytes(text: &str) -> Vec<u8> {
    text.chars().map(|c| c as u8).collect()
}

/// The number of the line on which `before` ends.
pub fn last_line(before: &[u8]) -> usize {
    let pairs = before.windows(2).filter(|pair| pair == b"\r\n").count();
    1 + before.iter().filter(|byte| b"\r\n".contains(byte)).count() - pairs
}

fn not_utf8(error: std::string::FromUtf8Error) -> Refusal {
    let (before, after) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
    let cause = format!(
        "byte {:#04X} is not UTF-8: save the file as UTF-8, or set `encoding`, such as to \"windows-1252\"",
        after[0]
    );
    (last_line(before), cause)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Refusal> {
    let mut text = String::new();
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let whole = char::decode_utf16(units).try_for_each(|c| c.map(|c| text.push(c))).is_ok();
    if whole && bytes.len() % 2 == 0 {
        return Ok(text);
    }
    Err((
        last_line(text.as_bytes()),
        "the file is marked as UTF-16 but breaks off or is damaged here".into(),
    ))
}

#[cfg(feature = "encoding")]
fn labelled(bytes: &[u8], label: &str) -> Result<String, Refusal> {
    use encoding_rs::{DecoderResult, Encoding};

    let encoding = Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let label = crate::error::quoted(label);
        (
            0,
            format!(
                "unknown `encoding` {label}: use a label such as \"windows-1252\" or \"shift_jis\""
            ),
        )
    })?;
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err((
            last_line(text.as_bytes()),
            format!("these bytes are not {}: set another `encoding`", encoding.name()),
        )),
    }
}

#[cfg(not(feature = "encoding"))]
fn labelled(_: &[u8], _: &str) -> Result<String, Refusal> {
    Err((0, "`encoding` needs the `encoding` feature of fks-build: turn it on".into()))
}
