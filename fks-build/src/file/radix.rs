//! Notices numbers that are read as decimal, though they look like the hexadecimal ones beside them.

use super::key_file::KeyFile;
use super::report::Warnings;
use super::role::Role;
use crate::message::message;
use crate::types::Type;

/// Watches the rows of a map whose keys are hexadecimal and whose values are not, or the reverse.
pub struct MixedRadix {
    keys_are_hex: bool,
    /// The first line with a number such as `0061`.
    padded: Option<usize>,
    /// The first line with a number that the other radix would change.
    changed: Option<usize>,
    /// Whether each row so far has a decimal number as wide as a hexadecimal one, as `2264; 2265` does.
    as_wide: bool,
}

impl MixedRadix {
    pub fn of(file: &KeyFile) -> Option<Self> {
        let watch =
            Self { keys_are_hex: file.hex_keys, padded: None, changed: None, as_wide: true };
        (file.hex_keys != file.hex_values && !file.values.types.is_empty()).then_some(watch)
    }

    /// Takes a row's cells, each with their types.
    pub fn see(&mut self, line: usize, keys: (&[&[u8]], &[Type]), values: (&[&[u8]], &[Type])) {
        let ((hex, _), (cells, types)) =
            if self.keys_are_hex { (keys, values) } else { (values, keys) };
        let mut as_wide = false;
        for (cell, of) in cells.iter().zip(types.iter().cycle()) {
            if of.magnitudes().is_none() || !cell.iter().all(u8::is_ascii_digit) {
                continue;
            }
            as_wide |= hex.iter().any(|hex| hex.len() == cell.len());
            let zeros = cell.iter().take_while(|&&digit| digit == b'0').count();
            if cell.len() - zeros > 1 {
                self.changed.get_or_insert(line);
                self.padded = self.padded.or((zeros > 0).then_some(line));
            }
        }
        self.as_wide &= as_wide;
    }

    pub fn warn(self, warnings: &mut Warnings) {
        let (role, other) =
            if self.keys_are_hex { (Role::VALUE, Role::KEY) } else { (Role::KEY, Role::VALUE) };
        if let Some(line) = self.padded.or(self.changed.filter(|_| self.as_wide)) {
            let cause = message!(
                "this {} is read as decimal, though it looks like the hexadecimal {}s: \
                 if it is hexadecimal too, set {}",
                role.name,
                other.name,
                role.hex
            );
            warnings.add(line, cause);
        }
    }
}
