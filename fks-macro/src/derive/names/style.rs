//! The ways to spell a variant: serde's for `rename_all`, and strum's for `serialize_all`.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase, ToTitleCase, ToTrainCase,
    ToUpperCamelCase,
};

use crate::derive::attribute::WrittenOption;
use crate::diagnostic::Diagnostic;

/// From a variant as it is written to its name.
pub type Style = fn(&str) -> String;

pub const AS_WRITTEN: Style = str::to_owned;

/// A word starts at every capital, and only ASCII letters change their case.
const OF_SERDE: &[(&str, Style)] = &[
    ("lowercase", str::to_ascii_lowercase),
    ("UPPERCASE", str::to_ascii_uppercase),
    ("PascalCase", AS_WRITTEN),
    ("camelCase", |variant| with_first(variant, str::to_ascii_lowercase)),
    ("snake_case", |variant| separated(variant, '_').to_ascii_lowercase()),
    ("SCREAMING_SNAKE_CASE", |variant| separated(variant, '_').to_ascii_uppercase()),
    ("kebab-case", |variant| separated(variant, '-').to_ascii_lowercase()),
    ("SCREAMING-KEBAB-CASE", |variant| separated(variant, '-').to_ascii_uppercase()),
];

/// A run of capitals is one word, and the letters of every alphabet change their case.
const OF_STRUM: &[(&str, Style)] = &[
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", |variant| with_first(&variant.to_upper_camel_case(), str::to_lowercase)),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("SCREAMING-KEBAB-CASE", |variant| variant.to_kebab_case().to_uppercase()),
    ("title_case", str::to_title_case),
    ("mixed_case", str::to_lower_camel_case),
    ("Train-Case", str::to_train_case),
];

/// strum's older names for some of those.
const ONCE_OF_STRUM: &[(&str, Style)] = &[
    ("camel_case", str::to_upper_camel_case),
    ("snek_case", str::to_snake_case),
    ("shouty_snake_case", str::to_shouty_snake_case),
    ("shouty_snek_case", str::to_shouty_snake_case),
    ("kebab_case", str::to_kebab_case),
];

/// The style that `option` names.
pub fn read(option: &WrittenOption) -> Result<Style, Diagnostic> {
    let (styles, older) = match &*option.name {
        "serialize_all" => (OF_STRUM, ONCE_OF_STRUM),
        _ => (OF_SERDE, &[][..]),
    };
    let given = option.string();
    let found = styles.iter().chain(older).find(|(name, _)| Some(*name) == given.as_deref());
    found.map(|&(_, style)| style).ok_or_else(|| {
        let names = Vec::from_iter(styles.iter().map(|(name, _)| format!("{name:?}")));
        option.fault(&format!("takes one of {}", names.join(", ")))
    })
}

/// `variant` with `separator` before each capital but a leading one, and in place of each `_`.
fn separated(variant: &str, separator: char) -> String {
    let mut name = String::new();
    for (at, letter) in variant.char_indices() {
        if at > 0 && letter.is_uppercase() {
            name.push(separator);
        }
        name.push(if letter == '_' { separator } else { letter });
    }
    name
}

/// `word`, with only its first letter in `style`.
fn with_first(word: &str, style: Style) -> String {
    let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    style(first) + rest
}
