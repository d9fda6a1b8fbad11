//! Integers whose width depends on the target.

use std::fmt::Write;
use std::ops::RangeInclusive;

use super::sink::grouped;
use crate::types::Type;

/// The extremes among a table's `usize`s and `isize`s, which only the target's compiler can judge.
#[derive(Clone, Debug)]
pub struct PointerSized {
    usize: i128,
    isize: RangeInclusive<i128>,
}

impl PointerSized {
    pub(crate) const NONE: Self = Self { usize: 0, isize: 0..=0 };

    pub(crate) fn note(&mut self, of: Type, value: i128) {
        match of {
            Type::Usize => self.usize = self.usize.max(value),
            Type::Isize => {
                self.isize = value.min(*self.isize.start())..=value.max(*self.isize.end())
            }
            _ => {}
        }
    }

    /// Extremes that fit the same targets, and give no key away.
    pub(crate) fn blurred(&self) -> Self {
        let reached = |value: i128, limits: [i128; 2]| {
            limits.into_iter().find(|limit| value / limit >= 1).unwrap_or(0)
        };
        let least = reached(*self.isize.start(), [-(1 << 31) - 1, -(1 << 15) - 1]);
        let greatest = reached(*self.isize.end(), [1 << 31, 1 << 15]);
        Self { usize: reached(self.usize, [1 << 32, 1 << 16]), isize: least..=greatest }
    }
}

/// Statements that check that the target's `usize` and `isize` are wide enough.
pub fn check(crate_path: &str, extremes: &PointerSized) -> String {
    let PointerSized { usize, isize } = extremes;
    let mut code = String::new();
    for (name, &value) in [("usize", usize), ("isize", isize.start()), ("isize", isize.end())] {
        if i16::try_from(value).is_err() {
            let _ =
                write!(code, " {crate_path}::__private::table!(fits {name}, {});", grouped(value));
        }
    }
    code
}
