/// Why keys that are within the limits did not become a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// Some keys are equal. [`Work::key_at`](crate::Work::key_at) has their first occurrences.
    Duplicates,
    /// Every draw failed, which takes keys chosen with knowledge of the seed.
    Exhausted,
    /// The finished table missed one of its keys.
    Unverified,
}

impl Failure {
    /// What to tell the user.
    #[inline]
    pub const fn message(self) -> &'static str {
        match self {
            Self::Duplicates => "some keys are equal",
            Self::Exhausted => "no hash function drawn separates these keys: choose another `seed`",
            Self::Unverified => "the finished table missed one of its keys: this is a bug in fks",
        }
    }
}
