//! Makes the writing of an output one run's turn, which no other run and no Ctrl-C cuts into.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use fd_lock::RwLock;
use fks_build::__private::{patiently, resolve};

use crate::console::with_progress;

/// A lock file that is still spent after so many tries is some other file.
const TRIES: u64 = 1000;
/// Between two tries, in milliseconds.
const LONGEST_PAUSE: u64 = 20;

/// Calls `write` once no other run is writing to `output`. Where no lock can be had, it goes ahead:
/// a folder that takes no file is for `write` to report.
pub fn take<T>(output: &Path, write: impl FnOnce() -> T) -> T {
    let path = lock_path(output);
    let open = || {
        let opened = File::options().read(true).append(true).create(true).open(&path);
        // Another user's lock can still be waited for.
        opened.or_else(|error| File::open(&path).map_err(|_| error))
    };
    for tries in 0..TRIES {
        // On Windows a spent lock may keep its name until no run has it open. Without a pause, one always would.
        thread::sleep(Duration::from_millis(tries.min(LONGEST_PAUSE)));
        let Ok(file) = patiently(&open) else { break };
        let mut lock = RwLock::new(file);
        let Ok(mut held) = lock.write() else {
            let _ = fs::remove_file(&path);
            break;
        };
        if is_spent(&held) {
            continue;
        }
        return uninterrupted(|| {
            let outcome = with_progress("writing the table", write);
            if fs::remove_file(&path).is_ok() && !is_spent(&held) {
                let _ = held.write_all(b"spent");
            }
            outcome
        });
    }
    uninterrupted(|| with_progress("writing the table", write))
}

fn lock_path(output: &Path) -> PathBuf {
    let mut path = resolve(output).unwrap_or_else(|_| output.to_owned()).into_os_string();
    path.push(".fks-lock");
    path.into()
}

/// A run removes its lock file, and those that waited for it must then meet at a new one. Where a
/// file does not tell that it was removed, a few bytes in it do.
fn is_spent(lock: &File) -> bool {
    let Ok(metadata) = lock.metadata() else { return false };
    #[cfg(unix)]
    return std::os::unix::fs::MetadataExt::nlink(&metadata) == 0;
    #[cfg(not(unix))]
    return metadata.len() > 0;
}

/// Holds back the signals that ask a program to end, until `work` has left no temporary file.
/// A thread that `work` starts holds them back too.
#[cfg(unix)]
fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    use nix::sys::signal::Signal::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use nix::sys::signal::{SigSet, SigmaskHow};

    let signals = SigSet::from_iter([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ]);
    let before = signals.thread_swap_mask(SigmaskHow::SIG_BLOCK);
    let outcome = work();
    let _ = before.and_then(|before| before.thread_set_mask());
    outcome
}

/// The next run clears away what an interrupted one leaves.
#[cfg(not(unix))]
fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    work()
}
