//! Digits, and how many of them there are.

use std::fmt;

/// The number of different digits in a code: 2 to 16.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Radix(u8);

impl Radix {
    /// The digits 0 and 1.
    pub const BINARY: Self = Self(2);
    /// The digits 0 to f.
    pub const LARGEST: Self = Self(16);

    /// `None` outside 2 to 16.
    pub fn new(digits: usize) -> Option<Self> {
        let radix = Self(u8::try_from(digits).ok()?);
        (Self::BINARY..=Self::LARGEST)
            .contains(&radix)
            .then_some(radix)
    }

    /// Every radix, from 2 up.
    pub fn all() -> impl Iterator<Item = Self> {
        (Self::BINARY.0..=Self::LARGEST.0).map(Self)
    }

    /// As a number.
    pub fn get(self) -> usize {
        self.0.into()
    }

    /// Whether it is 2.
    pub fn is_binary(self) -> bool {
        self == Self::BINARY
    }

    /// The digit that `c` stands for, if this radix has it.
    pub fn digit(self, c: char) -> Option<u8> {
        c.to_digit(self.0.into()).map(|digit| digit as u8)
    }

    /// The character of the highest digit.
    pub fn last_digit(self) -> char {
        digit_char(self.0 - 1)
    }

    /// Adds 1 to a codeword read as a number. Returns false if it overflows.
    pub fn increment(self, word: &mut [u8]) -> bool {
        for digit in word.iter_mut().rev() {
            *digit = (*digit + 1) % self.0;
            if *digit > 0 {
                return true;
            }
        }
        false
    }
}

impl Default for Radix {
    fn default() -> Self {
        Self::BINARY
    }
}

impl fmt::Display for Radix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// 0 to 9 and a to f; `?` for what is a digit in no radix.
pub fn digit_char(digit: u8) -> char {
    char::from_digit(digit.into(), 16).unwrap_or('?')
}

/// Digits as text, such as `0110`.
pub fn spell(digits: &[u8]) -> String {
    digits.iter().copied().map(digit_char).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_radix_is_from_2_to_16() {
        let accepted = [0, 1, 2, 16, 17, 258].map(|digits| Radix::new(digits).is_some());
        assert_eq!(accepted, [false, false, true, true, false, false]);
    }

    #[test]
    fn counting_carries_and_reports_overflow() {
        let ternary = Radix::new(3).unwrap();
        let mut word = [1, 2];
        assert!(ternary.increment(&mut word));
        assert_eq!(spell(&word), "20");
        assert!(!ternary.increment(&mut [2, 2]));
    }
}
