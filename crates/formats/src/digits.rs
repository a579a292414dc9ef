//! Digits to decode, as typed. White space is ignored, and does not count in a position.

use huffscope_codes::{Radix, digit_char};

pub struct Digits {
    /// Up to the first character that is not a digit.
    pub values: Vec<u8>,
    /// That character.
    pub stray: Option<char>,
}

pub fn read(text: &str, radix: Radix) -> Digits {
    let mut values = Vec::with_capacity(text.len());
    for c in text.chars().filter(|c| !c.is_whitespace()) {
        match radix.digit(c) {
            Some(digit) => values.push(digit),
            None => {
                return Digits {
                    values,
                    stray: Some(c),
                };
            }
        }
    }
    Digits {
        values,
        stray: None,
    }
}

/// `text` with digit number `index` turned into the next digit of the radix.
pub fn flipped(text: &str, index: usize, radix: Radix) -> String {
    let mut text = String::from(text);
    let found = text
        .char_indices()
        .filter(|(_, c)| !c.is_whitespace())
        .nth(index);
    if let Some((at, c)) = found
        && let Some(digit) = radix.digit(c)
    {
        let next = digit_char((digit + 1) % radix.get() as u8);
        text.replace_range(at..=at, &next.to_string());
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reading_stops_at_a_stray_character() {
        let digits = read("01 1\n02 1", Radix::BINARY);
        assert_eq!((digits.values, digits.stray), (vec![0, 1, 1, 0], Some('2')));
    }

    #[test]
    fn a_flip_counts_digits_and_keeps_the_spacing() {
        assert_eq!(flipped("01 20", 2, Radix::new(3).unwrap()), "01 00");
    }
}
