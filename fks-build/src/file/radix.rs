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
            for number in numbers(cell).filter(|_| of.magnitudes().is_some()) {
                let hex_numbers = || hex.iter().flat_map(|hex| numbers(hex));
                as_wide |= is_decimal(number) && hex_numbers().any(|hex| hex.len() == number.len());
                if depends_on_radix(number) {
                    self.changed.get_or_insert(line);
                    self.padded = self.padded.or((number[0] == b'0').then_some(line));
                }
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

/// Warns of a range with `0x` at one end only, such as `0x1000-5000`.
pub fn check_ranges(line: usize, (keys, types): (&[&[u8]], &[Type]), warnings: &mut Warnings) {
    let is_hex = |number: &[u8]| matches!(number, [b'0', b'x' | b'X', ..]);
    for (key, of) in keys.iter().zip(types.iter().cycle()) {
        if of.magnitudes().is_some()
            && numbers(key).any(is_hex)
            && numbers(key).any(depends_on_radix)
        {
            let cause = "one end of this range is read as decimal, though the other is \
                         hexadecimal: if both are hexadecimal, set {@hex_keys}";
            warnings.add(line, cause);
        }
    }
}

/// The numbers in a cell, without their signs: one, the ends of a range, or the elements of a list.
fn numbers(cell: &[u8]) -> impl Iterator<Item = &[u8]> {
    cell.split(|byte| !byte.is_ascii_alphanumeric()).filter(|number| !number.is_empty())
}

fn is_decimal(number: &[u8]) -> bool {
    number.iter().all(u8::is_ascii_digit)
}

/// Whether `number` is decimal, and would have another value if it were hexadecimal.
fn depends_on_radix(number: &[u8]) -> bool {
    is_decimal(number) && number.iter().skip_while(|&&digit| digit == b'0').count() > 1
}
