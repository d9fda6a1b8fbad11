//! Shares the work on a large table among threads.
//!
//! They take no tokens from Cargo's jobserver. So a build script keeps to `NUM_JOBS`, but its threads come
//! on top of the jobs that Cargo runs meanwhile. A macro is not told that number, and asks for one thread.

use std::num::NonZero;
use std::sync::Mutex;
use std::{env, thread};

/// The keys in one job: enough to outweigh taking it, and few enough to keep all threads busy to the end.
pub const JOB_KEYS: usize = 1 << 15;

/// How many threads may work at once, the caller's among them.
#[derive(Clone, Copy)]
pub struct Threads(usize);

impl Threads {
    /// As many as are `wanted`, or as Cargo allows a build script, or as there are cores. But no more than
    /// a table of `keys` has work for.
    pub fn new(wanted: Option<usize>, keys: usize) -> Self {
        let jobs = keys / JOB_KEYS;
        if jobs < 2 {
            return Self(1);
        }
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        let allowed = || env::var("NUM_JOBS").ok()?.parse().ok();
        Self(wanted.or_else(allowed).unwrap_or_else(cores).min(jobs))
    }

    /// Whether `work` succeeds for all `jobs`. After one has failed, no more are started.
    pub fn all<J: Send>(self, jobs: Vec<J>, work: &(dyn Fn(J) -> bool + Sync)) -> bool {
        let left = Mutex::new(Some(jobs.into_iter()));
        let take = || left.lock().ok()?.as_mut()?.next();
        self.run(&|| {
            while let Some(job) = take() {
                if !work(job) {
                    drop(left.lock().map(|mut left| left.take()));
                }
            }
        });
        left.into_inner().is_ok_and(|left| left.is_some())
    }

    /// A thread that cannot start leaves its share to the others.
    fn run(self, work: &(dyn Fn() + Sync)) {
        thread::scope(|scope| {
            for _ in 1..self.0 {
                if thread::Builder::new().spawn_scoped(scope, work).is_err() {
                    break;
                }
            }
            work();
        });
    }
}
