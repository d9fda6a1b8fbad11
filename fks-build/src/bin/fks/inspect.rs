//! `--list`, `--get` and `--stats` of a saved table.

use fks_build::__private::Container;
use fks_build::{Stats, Value};
use fks_runtime::__private::{Case, SavedFile};
use fks_runtime::view::ViewError;

use crate::args::Command;
use crate::console::{answer, print, say};
use crate::listing::push_line;
use crate::untyped::UntypedView;

/// The flags that apply. Every other says how to build a table, and this one is built.
const FLAGS: [&str; 3] = ["list", "get", "stats"];

/// A list is printed in pieces of about this many bytes.
const PIECE_LEN: usize = 1 << 16;

/// `false` if the key of `--get` is absent.
pub fn run(command: &Command, name: &str, bytes: &[u8]) -> Result<bool, String> {
    let unreadable = |error: ViewError| format!("{name}: {error}");
    let table = UntypedView::open(bytes).map_err(unreadable)?;
    let stray = command.given.iter().find(|flag| !FLAGS.contains(&flag.as_str()));
    if stray.is_some() || command.given.is_empty() {
        let stray =
            stray.map(|flag| format!(", to which --{flag} does not apply")).unwrap_or_default();
        return Err(format!("{name} is a saved table{stray}: use --list, --get or --stats alone"));
    }
    let is_filter = table.file.prologue.container == Container::Filter;
    let is_keyless = table.file.is_keyless();
    let mut lines = String::new();
    if command.list {
        if is_filter || is_keyless {
            let what = if is_filter { "a filter" } else { "a keyless map" };
            return Err(format!("{name} is {what}, which does not keep its keys: use --get"));
        }
        for index in 0..table.file.parameters.count() {
            let (key, value) = table.entry(index).map_err(unreadable)?;
            push_line(&mut lines, &key, value.as_ref());
            if lines.len() >= PIECE_LEN {
                print(&lines)?;
                lines.clear();
            }
        }
        print(&lines)?;
    }
    if command.stats {
        describe(&table.file);
    }
    let Some(query) = &command.get else { return Ok(true) };
    let Some(index) = table.find(query)? else { return answer(query, None) };
    let fields = match is_filter {
        true => vec![Value::Str(query.clone())],
        false if is_keyless && table.file.value_name().as_str() == "()" => {
            vec![Value::Unsigned(index as u128)]
        }
        false if is_keyless => {
            vec![table.value(index).ok_or_else(|| unreadable(ViewError::UnknownLayout))?]
        }
        false => match table.entry(index).map_err(unreadable)? {
            (_, Some(value)) => vec![value],
            (key, None) => key,
        },
    };
    push_line(&mut lines, &fields, None);
    answer(query, Some(lines))
}

/// How many keys a saved table has.
pub fn key_count(bytes: &[u8]) -> Option<usize> {
    SavedFile::open(bytes).ok().map(|file| file.parameters.count())
}

fn describe(file: &SavedFile<'_>) {
    let (container, header) = (file.prologue.container, file.prologue.header);
    let values = match container {
        Container::Map => format!(", {}", file.value_name()),
        Container::Set | Container::Filter => String::new(),
    };
    let prefix = if file.is_keyless() { "Keyless" } else { "" };
    say(format_args!("opens as         {prefix}{container:?}View<{}{values}>", file.key_name()));
    match header.case {
        Case::Exact => {}
        Case::Ascii => say("ignores          ASCII case"),
        Case::Unicode => say("ignores          Unicode case"),
    }
    say(Stats::__of_header(header, file.parameters.sections().end()));
}
