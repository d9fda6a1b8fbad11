//! The text of an error or a warning, with the options that it mentions kept as data.
//!
//! An option is `skip_lines` in a build script and `--skip-lines` on the command line, so its
//! spelling is chosen when the message is shown. A `&'static str` is a template, in which the option
//! is written `{@skip_lines}`. Any other text, such as a user's key, is never interpreted.

use std::fmt::Display;
use std::ops::{Add, AddAssign};

/// Like `format!` with positional arguments only, and with `{@name}` for an option.
macro_rules! message {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        crate::message::Message::fill($template, &[$(&$argument),*])
    };
}

pub(crate) use message;

/// It does not implement `Display`, so that `format!` cannot flatten it by accident.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Message {
    /// The text without the options.
    text: String,
    /// Each option, after its position in `text`.
    options: Vec<(usize, OptionName)>,
}

/// The name of the method that sets an option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OptionName(pub &'static str);

impl Message {
    pub(crate) fn fill(template: &'static str, arguments: &[&dyn Argument]) -> Self {
        let (mut message, mut arguments) = (Self::default(), arguments.iter());
        let mut pieces = template.split('{');
        message.text.extend(pieces.next());
        for piece in pieces {
            let (placeholder, rest) = piece.split_once('}').expect("a placeholder is closed");
            match placeholder.strip_prefix('@') {
                Some(option) => OptionName(option).append_to(&mut message),
                None => {
                    arguments.next().expect("an argument for each `{}`").append_to(&mut message)
                }
            }
            message.text.push_str(rest);
        }
        message
    }

    /// The text, with each option as `spell` writes it.
    pub fn spelled(&self, spell: impl Fn(&str) -> String) -> String {
        let (mut spelled, mut done) = (String::new(), 0);
        for &(at, OptionName(option)) in &self.options {
            spelled.extend([&self.text[done..at], &spell(option)]);
            done = at;
        }
        spelled + &self.text[done..]
    }

    /// The text, with each option under the name that it has in Rust code.
    pub fn for_code(&self) -> String {
        self.spelled(|option| format!("`{option}`"))
    }
}

/// What can fill a `{}` in a template.
pub trait Argument {
    fn append_to(&self, message: &mut Message);
}

impl<T: Display> Argument for T {
    fn append_to(&self, message: &mut Message) {
        message.text.push_str(&self.to_string());
    }
}

impl Argument for OptionName {
    fn append_to(&self, message: &mut Message) {
        message.options.push((message.text.len(), *self));
    }
}

impl Argument for Message {
    fn append_to(&self, message: &mut Message) {
        let start = message.text.len();
        message.options.extend(self.options.iter().map(|&(at, option)| (start + at, option)));
        message.text.push_str(&self.text);
    }
}

impl From<&'static str> for Message {
    fn from(template: &'static str) -> Self {
        Self::fill(template, &[])
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self { text, options: Vec::new() }
    }
}

impl<T: Into<Self>> AddAssign<T> for Message {
    fn add_assign(&mut self, more: T) {
        more.into().append_to(self);
    }
}

impl<T: Into<Self>> Add<T> for Message {
    type Output = Self;

    fn add(mut self, more: T) -> Self {
        self += more;
        self
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_template_names_options() {
        let key = "`header` {@header} {}";
        let message = message!("{}: {}", key, message!("set {@header}")) + " or {@skip_lines}";
        let spelled = message.spelled(str::to_uppercase);
        assert_eq!(spelled, "`header` {@header} {}: set HEADER or SKIP_LINES");
    }
}
