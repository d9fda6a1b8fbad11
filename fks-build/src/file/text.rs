//! From a file's bytes to text whose lines end in `\n`.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::format::Format;
use super::key_file::KeyFile;
use super::refusal::Refusal;
use crate::error::{Error, ErrorKind};
use crate::message::message;
use crate::types::Type;

/// The most bytes in a key file.
const MAX_FILE_LEN: u64 = 1 << 31;

/// To the WHATWG, these all mean windows-1252.
const LATIN_1_LABELS: [&str; 11] = [
    "cp819",
    "csisolatin1",
    "ibm819",
    "iso-8859-1",
    "iso-ir-100",
    "iso8859-1",
    "iso88591",
    "iso_8859-1",
    "iso_8859-1:1987",
    "l1",
    "latin1",
];

const AS_LATIN_1: &str = "this line is not UTF-8, so the file is read as ISO 8859-1, as in Java: \
    set {@encoding} to \"iso-8859-1\" if that is right, or to the file's encoding";
const AS_LATIN_1_CONTROL: &str = "the file is not UTF-8, so it is read as ISO 8859-1, as in Java, \
    and a byte here becomes a control character: write that as a `\\u` escape, or set {@encoding} \
    if the file has another encoding, such as \"windows-1252\"";
const AS_WINDOWS_1252: &str = "a byte from 0x80 to 0x9F is read as windows-1252, as in a browser, \
    and not as the control character of ISO 8859-1: set {@encoding} to \"windows-1252\" if that is \
    right, or save the file as UTF-8";

pub struct Text {
    pub text: String,
    /// The keys are bytes and the file is not UTF-8, so each `char` stands for one byte.
    pub raw: bool,
    /// A doubt about the encoding, after the line that raised it.
    pub warning: Option<(usize, &'static str)>,
}

/// Which spaces are dropped around a cell.
#[derive(Clone, Copy)]
pub enum Spaces {
    Kept,
    Ascii,
    Unicode,
}

impl Spaces {
    pub fn trim(self, cell: &str) -> &str {
        match (self, cell.as_bytes()) {
            // By far the most common cell, and `trim` is slow in an unoptimised build.
            (Self::Kept, _) | (_, [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~']) => cell,
            (Self::Ascii, _) => cell.trim_ascii(),
            (Self::Unicode, _) => cell.trim_matches(is_space),
        }
    }
}

pub fn load_path(path: &Path) -> Result<Vec<u8>, Error> {
    let unreadable = |error| Error::io("read", path, error);
    let file = File::open(path).map_err(unreadable)?;
    let stated = file.metadata().map_err(unreadable)?.len();
    if stated > MAX_FILE_LEN {
        return Err(too_large().into_error(path));
    }
    load(file, stated as usize).map_err(unreadable)
}

/// Reads at most one byte more than a key file may hold: a pipe or a device may never end.
pub fn load(source: impl Read, expected_len: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected_len);
    source.take(MAX_FILE_LEN + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn too_large() -> Refusal {
    Refusal::new(ErrorKind::Table, 0, "a key file holds at most 2 GiB: split it")
}

/// The lines that `skip_lines` leaves out become blank, so that the others keep their numbers.
pub fn decode(mut bytes: Vec<u8>, file: &KeyFile) -> Result<Text, Refusal> {
    if bytes.len() as u64 > MAX_FILE_LEN {
        return Err(too_large());
    }
    let (mut raw, mut warning) = (false, None);
    let mut text = match (bytes.as_slice(), &file.encoding) {
        ([0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..], _) => {
            return Err(Refusal::syntax(1, "the file is UTF-32: save it as UTF-8"));
        }
        ([0xFF, 0xFE, rest @ ..], _) => utf16(rest, u16::from_le_bytes)?,
        ([0xFE, 0xFF, rest @ ..], _) => utf16(rest, u16::from_be_bytes)?,
        ([0xEF, 0xBB, 0xBF, ..], _) => {
            bytes.drain(..3);
            String::from_utf8(bytes).map_err(not_utf8)?
        }
        (_, Some(label)) => {
            let is_latin_1 =
                LATIN_1_LABELS.iter().any(|known| known.eq_ignore_ascii_case(label.trim()));
            warning = is_latin_1.then(|| Some((first_control(&bytes)?, AS_WINDOWS_1252))).flatten();
            labelled(&bytes, label)?
        }
        (all, None) if all.contains(&0) => {
            let before = all.split(|&byte| byte == 0).next().unwrap_or_default();
            let cause = "this line has a zero byte: the file is not text, or it is UTF-16 without \
                         a byte-order mark; if so, set {@encoding} to \"utf-16le\" or \"utf-16be\"";
            return Err(Refusal::syntax(last_line(before), cause));
        }
        _ => String::from_utf8(bytes).or_else(|error| {
            raw = file.keys.types.contains(&Type::Bytes);
            if !raw && file.format != Format::Java {
                return Err(not_utf8(error));
            }
            let text = error.as_bytes().iter().map(|&b| char::from(b)).collect();
            warning = (!raw).then(|| match first_control(error.as_bytes()) {
                Some(line) => (line, AS_LATIN_1_CONTROL),
                None => (not_utf8(error).line, AS_LATIN_1),
            });
            Ok(text)
        })?,
    };
    if text.as_bytes().contains(&b'\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Some DOS tools end a file with Ctrl-Z.
    if text.ends_with('\x1A') {
        text.pop();
    }
    let skipped = text.split_inclusive('\n').take(file.skip_lines);
    let (count, len) = skipped.fold((0, 0), |(count, len), line| (count + 1, len + line.len()));
    text.replace_range(..len, &"\n".repeat(count));
    Ok(Text { text, raw, warning })
}

/// The bytes that a piece of text stands for, which may be [raw](Text::raw).
pub fn bytes(text: &str, raw: bool) -> Cow<'_, [u8]> {
    if raw { text.chars().map(|c| c as u8).collect() } else { text.as_bytes().into() }
}

/// Files that were joined end to end have byte-order marks within.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}'
}

/// The length of the quoted text that `cell` starts with, in which a quote is doubled.
pub fn quoted_len(cell: &str) -> Option<usize> {
    let mut len = 0;
    while cell[len..].starts_with('"') {
        len += 2 + cell[len + 1..].find('"')?;
    }
    Some(len)
}

/// The number of the line on which `before` ends.
pub fn last_line(before: &[u8]) -> usize {
    let pairs = before.windows(2).filter(|pair| pair == b"\r\n").count();
    1 + before.iter().filter(|byte| b"\r\n".contains(byte)).count() - pairs
}

/// The first line with a byte on which ISO 8859-1 and windows-1252 may differ.
fn first_control(bytes: &[u8]) -> Option<usize> {
    let at = bytes.iter().position(|byte| (0x80..=0x9F).contains(byte))?;
    Some(last_line(&bytes[..at]))
}

fn not_utf8(error: std::string::FromUtf8Error) -> Refusal {
    let (before, after) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
    let cause = message!(
        "byte {} is not UTF-8: save the file as UTF-8, or set {@encoding}, such as to \
         \"windows-1252\"",
        format_args!("{:#04X}", after[0])
    );
    Refusal::syntax(last_line(before), cause)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Refusal> {
    let mut text = String::new();
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let whole = char::decode_utf16(units).try_for_each(|c| c.map(|c| text.push(c))).is_ok();
    if whole && bytes.len() % 2 == 0 {
        return Ok(text);
    }
    Err(Refusal::syntax(
        last_line(text.as_bytes()),
        "the file is marked as UTF-16 but is truncated or damaged here",
    ))
}

#[cfg(feature = "encoding")]
fn labelled(bytes: &[u8], label: &str) -> Result<String, Refusal> {
    use encoding_rs::{DecoderResult, Encoding};

    let encoding = Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let label = crate::error::quoted(label);
        Refusal::options(
            0,
            message!(
                "unknown {@encoding} {}: use a label such as \"windows-1252\" or \"shift_jis\"",
                label
            ),
        )
    })?;
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(Refusal::syntax(
            last_line(text.as_bytes()),
            message!("these bytes are not {}: set another {@encoding}", encoding.name()),
        )),
    }
}

#[cfg(not(feature = "encoding"))]
fn labelled(_: &[u8], _: &str) -> Result<String, Refusal> {
    Err(Refusal::options(
        0,
        "{@encoding} needs the `encoding` feature of fks-build: turn it on in Cargo.toml",
    ))
}
