//! What the command prints: results, messages and progress.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::args::Command;

/// Quicker work shows no progress.
const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// Prints a result on standard output. Its reader may leave early, as `head` does.
pub fn print(result: impl AsRef<[u8]>) -> Result<(), String> {
    let mut out = io::stdout().lock();
    match out.write_all(result.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.map_err(|error| format!("cannot write to standard output: {error}")),
    }
}

/// Prints the `line` that `--get` found for `key`, and returns whether there is one.
pub fn answer(key: &str, line: Option<String>) -> Result<bool, String> {
    match &line {
        Some(line) => print(line)?,
        None => say(format_args!("{key:?} is not a key")),
    }
    Ok(line.is_some())
}

/// Prints a line on standard error. If that is closed, there is nobody to tell.
pub fn say(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Prints an error or a warning of the library's.
pub fn complain(level: &str, message: &str) {
    say(format_args!("{level}: {}", as_flags(message)));
}

/// Does `work`. On a terminal, once that has taken a while, shows `activity` and the time so far.
pub fn with_progress<T>(activity: &'static str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})");
    let spinner = ProgressBar::hidden()
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()))
        .with_message(activity);
    let (working, finished) = mpsc::channel::<()>();
    thread::scope(|scope| {
        // A host that cannot start a thread goes without.
        let _ = thread::Builder::new().spawn_scoped(scope, move || {
            let goes_on = |wait| finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if goes_on(PATIENCE) {
                spinner.set_draw_target(ProgressDrawTarget::stderr());
                while goes_on(TICK) {
                    spinner.tick();
                }
                spinner.finish_and_clear();
            }
        });
        let _working = working;
        work()
    })
}

/// Spells the options that a message names as flags. The user's own text is in quotes, and stays.
fn as_flags(message: &str) -> String {
    let command = <Command as clap::CommandFactory>::command();
    let flags: Vec<_> =
        command.get_arguments().filter_map(|argument| argument.get_long()).collect();
    let respell = |text: &str| {
        // One flag gives the type of a key or a value, whether or not that is a tuple.
        flags.iter().fold(text.replace("`tuple_", "`"), |text, flag| {
            text.replace(&format!("`{}`", flag.replace('-', "_")), &format!("--{flag}"))
        })
    };
    let (mut respelled, mut rest) = (String::new(), message);
    while let Some(open) = rest.find('"') {
        // The key `'"'` opens nothing.
        let is_char = rest[..open].ends_with('\'') && rest[open + 1..].starts_with('\'');
        let end = if is_char { open + 1 } else { open + quoted_len(&rest[open..]) };
        respelled.extend([&respell(&rest[..open]), &rest[open..end]]);
        rest = &rest[end..];
    }
    respelled + &respell(rest)
}

/// The length of the string literal that `text` starts with.
fn quoted_len(text: &str) -> usize {
    let mut escaped = true;
    let closes = |c| {
        let closes = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    };
    text.find(closes).map_or(text.len(), |close| close + 1)
}
