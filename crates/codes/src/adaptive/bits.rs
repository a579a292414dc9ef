//! What goes from the sender to the receiver.

use crate::digits::spell;
use crate::source::SymbolId;
use std::fmt;

/// Up to 64 bits. A path fits, since depth 64 takes over 2³² symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bits {
    /// The last bit is in the lowest place.
    pub value: u64,
    /// How many they are.
    pub len: usize,
}

impl Bits {
    /// First to last.
    pub fn digits(self) -> Vec<u8> {
        (0..self.len)
            .rev()
            .map(|place| (self.value >> place & 1) as u8)
            .collect()
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&spell(&self.digits()))
    }
}

/// What is sent for one symbol. It prints as all its bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sent {
    /// The symbol.
    pub letter: SymbolId,
    /// To its leaf, or to NYT.
    pub path: Bits,
    /// Its fixed code, if the letter is new.
    pub literal: Option<Bits>,
}

impl Sent {
    /// The bits after the path: none, unless the letter is new.
    #[inline]
    pub fn after_path(&self) -> Bits {
        self.literal.unwrap_or_default()
    }

    /// All its bits.
    pub fn digits(&self) -> Vec<u8> {
        [self.path.digits(), self.after_path().digits()].concat()
    }
}

impl fmt::Display for Sent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.path, self.after_path())
    }
}

/// The e and r of m = 2^e + r, for an alphabet of m letters.
pub fn e_and_r(letters: usize) -> (usize, usize) {
    let e = letters.max(1).ilog2() as usize;
    (e, letters.saturating_sub(1 << e))
}

/// The code that announces a new letter: e + 1 bits for the first 2r letters, and e bits for the others.
pub fn fixed_code(letters: usize, letter: SymbolId) -> Bits {
    let (e, r) = e_and_r(letters);
    if letter < 2 * r {
        Bits {
            value: letter as u64,
            len: e + 1,
        }
    } else {
        Bits {
            value: (letter - r) as u64,
            len: e,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fixed_codes_follow_e_and_r() {
        let codes = [0, 1, 25, 26, 27, 39, 40, 51].map(|letter| fixed_code(52, letter).to_string());
        assert_eq!(
            codes,
            [
                "000000", "000001", "011001", "011010", "011011", "100111", "10100", "11111"
            ]
        );
    }
}
