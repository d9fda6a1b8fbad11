//! The rows to build tables for, and the frames of the code that the build scripts write for them.

use crate::paths::{PATHS, Path};
use crate::sources::{KeySet, chosen, named};

/// Key sets, each with the paths that it is timed on.
pub struct Plan(pub Vec<(&'static KeySet, Vec<&'static Path>)>);

impl Plan {
    /// `only` names sets and paths, with commas between them. Of a kind that it does not name, all
    /// are taken.
    pub fn new(only: Option<&str>) -> Self {
        let names: Vec<_> = only.into_iter().flat_map(|only| only.split(',')).collect();
        let (paths, sets): (Vec<&str>, Vec<&str>) =
            names.iter().partition(|&&name| PATHS.iter().any(|path| path.name == name));
        for name in &sets {
            assert!(chosen().any(|set| set.name == *name), "there is no set or path `{name}`");
        }
        let is_among = |names: &[&str], name| names.is_empty() || names.contains(&name);
        let rows = chosen().filter(|set| is_among(&sets, set.name)).map(|set| {
            let paths = PATHS.iter().filter(|path| path.takes(set) && is_among(&paths, path.name));
            (set, Vec::from_iter(paths))
        });
        Self(rows.filter(|(_, paths)| !paths.is_empty()).collect())
    }

    /// The source of a crate of tables: for each set a module of `items`, where `K` is the type of
    /// its keys and `SET` its name.
    pub fn tables(&self, items: impl Fn(&KeySet, &[&Path]) -> String) -> String {
        self.modules(|set, paths| {
            let (name, key_type) = (set.name, named(set.name).key_type());
            format!(
                "pub type K = {key_type}; pub const SET: &str = {name:?}; {}",
                items(set, paths)
            )
        })
    }

    /// The source of `fn contenders_of(set: &str, path: &str) -> Vec<Contender>`, for a crate that
    /// knows the crate of tables as `tables`.
    ///
    /// `items` writes what a set's paths share, and `contenders` an expression for one of them.
    pub fn callers(
        &self,
        items: impl Fn(&KeySet, &[&Path]) -> String,
        contenders: impl Fn(&KeySet, &Path) -> String,
    ) -> String {
        let modules = self.modules(|set, paths| {
            let arm = |path: &&Path| format!("{:?} => {{ {} }}\n", path.name, contenders(set, path));
            format!(
                "use tables::{}::*;
                 {}
                 #[inline(never)]
                 pub fn contenders_of(path: &str) -> Vec<Contender> {{ match path {{ {} _ => Vec::new() }} }}",
                set.name,
                items(set, paths),
                String::from_iter(paths.iter().map(arm)),
            )
        });
        let arm =
            |(set, _): &(&KeySet, _)| format!("{0:?} => {0}::contenders_of(path),\n", set.name);
        format!(
            "{modules}
             fn contenders_of(set: &str, path: &str) -> Vec<Contender> {{ match set {{ {} _ => Vec::new() }} }}",
            String::from_iter(self.0.iter().map(arm)),
        )
    }

    fn modules(&self, items: impl Fn(&KeySet, &[&Path]) -> String) -> String {
        let module = |(set, paths): &(&KeySet, Vec<&Path>)| {
            format!(
                "#[doc(hidden)] #[allow(unused, clippy::all)] pub mod {} {{ use super::*; {} }}\n",
                set.name,
                items(set, paths)
            )
        };
        self.0.iter().map(module).collect()
    }
}
