//! What the command prints: results, messages and progress.

use std::error::Error;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use fks_build::__private::Message;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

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

/// Prints a warning, with flags for the options that it mentions.
pub fn warn(warning: impl Into<Message>) {
    say(format_args!("warning: {}", warning.into().spelled(flag)));
}

/// Prints an error, with flags for the options that it mentions.
pub fn report(error: &(dyn Error + 'static)) {
    match error.downcast_ref::<fks_build::Error>() {
        Some(error) => say(format_args!("error: {}", error.__message().spelled(flag))),
        None => say(format_args!("error: {error}")),
    }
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

/// The flag that sets an option of the library's.
fn flag(option: &str) -> String {
    match option {
        "list_values" => "--values '[TYPE]'".to_owned(),
        "tuple_keys" => "--keys".to_owned(),
        "tuple_values" => "--values".to_owned(),
        _ => format!("--{}", option.replace('_', "-")),
    }
}
