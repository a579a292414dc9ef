//! Digits to decode, as typed.

use crate::error::Error;
use crate::scenario::Edit;
use crate::source::symbol::visible;
use crate::tree::digit_char;
use crate::wording::count;

pub(crate) struct Digits {
    /// Up to the first character that is not a digit.
    pub(crate) values: Vec<u8>,
    pub(crate) fault: Option<Error>,
}

/// White space is ignored, and does not count in a position.
pub(crate) fn read(text: &str, radix: usize) -> Digits {
    let mut values = Vec::with_capacity(text.len());
    for c in text.chars().filter(|c| !c.is_whitespace()) {
        let Some(digit) = c.to_digit(radix as u32) else {
            let (position, c, last) = (
                count(values.len() + 1),
                visible(&c.to_string()),
                digit_char(radix as u8 - 1),
            );
            let fault = Error::new(format!(
                "Position {position}: \"{c}\" is not a digit in radix {radix}, which has 0 to {last}."
            ));
            return Digits {
                values,
                fault: Some(fault),
            };
        };
        values.push(digit as u8);
    }
    Digits {
        values,
        fault: None,
    }
}

/// The edit that turns digit number `index` of `text` into the next digit of the radix.
pub(crate) fn flip(text: &str, index: usize, radix: usize) -> Edit {
    let mut text = String::from(text);
    let found = text
        .char_indices()
        .filter(|(_, c)| !c.is_whitespace())
        .nth(index);
    if let Some((at, digit)) = found.and_then(|(at, c)| Some((at, c.to_digit(radix as u32)?))) {
        text.replace_range(
            at..=at,
            &digit_char((digit as u8 + 1) % radix as u8).to_string(),
        );
    }
    Edit::set("bits", text)
}
