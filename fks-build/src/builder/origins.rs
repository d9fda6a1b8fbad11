//! Where each of a draft's keys came from.

use std::path::{Path, PathBuf};

use crate::error::Place;

/// The files that were read, in order. Any key between theirs was inserted by code.
#[derive(Clone, Debug, Default)]
pub struct Origins(Vec<Origin>);

#[derive(Clone, Debug)]
struct Origin {
    path: PathBuf,
    /// The number of the file's first key.
    first: usize,
    lines: Vec<u32>,
}

impl Origins {
    /// Notes that the keys from number `first` on came from these `lines`.
    pub fn add(&mut self, path: PathBuf, first: usize, lines: Vec<u32>) {
        self.0.push(Origin { path, first, lines });
    }

    pub fn only_file(&self) -> Option<&Path> {
        if let [only] = &self.0[..] { Some(&only.path) } else { None }
    }

    pub fn place(&self, key: usize) -> Place<'_> {
        let mut read = 0;
        for Origin { path, first, lines } in self.0.iter().take_while(|file| file.first <= key) {
            match lines.get(key - first) {
                Some(&line) => return Place::Line(path, line as usize),
                None => read += lines.len(),
            }
        }
        Place::Key(key + 1 - read)
    }

    /// Which of `count` keys came from no file.
    pub fn inserted(&self, count: usize) -> impl Iterator<Item = usize> {
        let starts = [0].into_iter().chain(self.0.iter().map(|file| file.first + file.lines.len()));
        let ends = self.0.iter().map(|file| file.first).chain([count]);
        starts.zip(ends).flat_map(|(start, end)| start..end)
    }
}
