//! The values of `rename_all`, which are serde's and give its results.

/// A way to spell a variant, such as `kebab-case`.
#[derive(Clone, Copy)]
pub struct Style {
    pub name: &'static str,
    /// What goes before each capital but a leading one.
    separator: &'static str,
    first: Recase,
    rest: Recase,
}

/// Only ASCII letters change their case.
type Recase = fn(&char) -> char;

const LOWER: Recase = char::to_ascii_lowercase;
const UPPER: Recase = char::to_ascii_uppercase;
const KEPT: Recase = char::clone;

impl Style {
    pub const AS_WRITTEN: Self = Self::new("PascalCase", "", KEPT, KEPT);

    pub const ALL: [Self; 8] = [
        Self::new("lowercase", "", LOWER, LOWER),
        Self::new("UPPERCASE", "", UPPER, UPPER),
        Self::AS_WRITTEN,
        Self::new("camelCase", "", LOWER, KEPT),
        Self::new("snake_case", "_", LOWER, LOWER),
        Self::new("SCREAMING_SNAKE_CASE", "_", UPPER, UPPER),
        Self::new("kebab-case", "-", LOWER, LOWER),
        Self::new("SCREAMING-KEBAB-CASE", "-", UPPER, UPPER),
    ];

    const fn new(name: &'static str, separator: &'static str, first: Recase, rest: Recase) -> Self {
        Self { name, separator, first, rest }
    }

    pub fn spell(self, variant: &str) -> String {
        let mut name = String::new();
        for (at, letter) in variant.trim_start_matches("r#").char_indices() {
            if at > 0 && letter.is_uppercase() {
                name += self.separator;
            }
            name.push(match letter {
                '_' if self.separator == "-" => '-',
                _ if at == 0 => (self.first)(&letter),
                _ => (self.rest)(&letter),
            });
        }
        name
    }
}
