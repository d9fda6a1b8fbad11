//! The rows of a run, by path.

use harness::Row;
use sets::PATHS;

use crate::predictable;

#[derive(Default)]
pub struct Results(Vec<(&'static str, Row)>);

impl Results {
    pub fn push(&mut self, path: &'static str, row: Row) {
        self.0.push((path, row));
    }

    /// Each row with the name of its path, path by path.
    pub fn all(&self) -> impl Iterator<Item = (&'static str, &Row)> {
        PATHS.iter().flat_map(|path| self.path(path.name).into_iter().map(|row| (path.name, row)))
    }

    pub fn path(&self, name: &str) -> Vec<&Row> {
        self.0.iter().filter(|(path, _)| *path == name).map(|(_, row)| row).collect()
    }

    /// The rows of a path whose streams are random.
    pub fn random(&self, name: &str) -> Vec<&Row> {
        let is_random = |row: &&Row| !predictable::NAMES.contains(&row.stream);
        self.path(name).into_iter().filter(is_random).collect()
    }

    pub fn stream(&self, path: &str, stream: &str) -> Vec<&Row> {
        self.path(path).into_iter().filter(|row| row.stream == stream).collect()
    }
}
