//! The English messages as `build.rs` compiles them, so that an English page neither loads Fluent nor parses anything.

use super::arguments::{ArgumentValue, Arguments};
use super::number_format::NUMBER_FORMAT;

pub(super) type Pattern = &'static [Piece];

pub(super) enum Piece {
    Text(&'static str),
    /// Of the argument with this name.
    Value(&'static str),
    Message(Pattern),
    Select(&'static Variants),
}

/// The patterns among which an argument chooses.
pub(super) struct Variants {
    pub(super) argument: &'static str,
    pub(super) keyed: &'static [(&'static str, Pattern)],
    pub(super) default: Pattern,
}

impl Variants {
    fn chosen_by(&self, value: ArgumentValue) -> Pattern {
        let value = match value {
            ArgumentValue::Text(text) => text,
            ArgumentValue::Count(count) => count.to_string().into(),
        };
        // English has one plural form besides the default.
        let matches = |key: &str| key == value || key == "one" && value == "1";
        let found = self.keyed.iter().find(|(key, _)| matches(key));
        found.map_or(self.default, |(_, pattern)| pattern)
    }
}

fn value<'a>(name: &str, arguments: Arguments<'a>) -> ArgumentValue<'a> {
    let (_, argument) = arguments
        .iter()
        .find(|(its_name, _)| *its_name == name)
        .expect("a message's struct has a field for each argument");
    argument.value()
}

pub(super) fn format(pattern: Pattern, arguments: Arguments) -> String {
    let mut out = String::new();
    for piece in pattern {
        match *piece {
            Piece::Text(text) => out += text,
            Piece::Value(name) => match value(name, arguments) {
                ArgumentValue::Text(text) => out += &text,
                ArgumentValue::Count(count) => {
                    out += &NUMBER_FORMAT.get().write(&count.to_string())
                }
            },
            Piece::Message(pattern) => out += &format(pattern, arguments),
            Piece::Select(variants) => {
                let pattern = variants.chosen_by(value(variants.argument, arguments));
                out += &format(pattern, arguments);
            }
        }
    }
    out
}
