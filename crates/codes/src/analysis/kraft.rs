//! The Kraft sum Σ radix^−length, exactly: it is a numeral in the code's own radix, added up with carries.

use crate::digits::Radix;
use crate::ratio::Ratio;
use std::cmp::Ordering;

/// A Kraft sum. A prefix code with some lengths exists exactly if theirs is at most 1.
pub struct Kraft {
    radix: Radix,
    /// The whole part, then the digits after the point, without trailing zeros.
    digits: Vec<usize>,
}

impl Kraft {
    /// The sum for codewords of these lengths.
    pub fn new(lengths: &[usize], radix: Radix) -> Self {
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let mut digits = vec![0; longest + 1];
        for &length in lengths {
            digits[length] += 1;
        }
        for place in (1..=longest).rev() {
            digits[place - 1] += digits[place] / radix.get();
            digits[place] %= radix.get();
        }
        digits.truncate(digits.iter().rposition(|&digit| digit > 0).unwrap_or(0) + 1);
        Self { radix, digits }
    }

    /// How it compares with 1.
    pub fn against_one(&self) -> Ordering {
        self.digits[..].cmp(&[1])
    }

    /// `None` if that would not fit 128 bits.
    pub fn fraction(&self) -> Option<Ratio> {
        let radix = self.radix.get() as u128;
        let append = |sum: u128, &digit: &usize| sum.checked_mul(radix)?.checked_add(digit as u128);
        let numerator = self.digits.iter().try_fold(0, append)?;
        Some(Ratio::new(
            numerator,
            radix.checked_pow(self.digits.len() as u32 - 1)?,
        ))
    }

    /// The sum as terms `digit / radix^place`, each given as `(digit, place)`.
    pub fn terms(&self) -> Vec<(usize, usize)> {
        self.digits
            .iter()
            .copied()
            .zip(0..)
            .filter(|&(digit, _)| digit > 0)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_kraft_sum_is_exact() {
        assert_eq!(
            Kraft::new(&[1, 2, 2], Radix::BINARY).fraction(),
            Some(Ratio::from(1))
        );
        assert_eq!(
            Kraft::new(&[1, 1, 2], Radix::new(3).unwrap()).fraction(),
            Some(Ratio::new(7, 9))
        );
        assert_eq!(
            Kraft::new(&[1, 1, 200], Radix::BINARY).against_one(),
            Ordering::Greater
        );
    }
}
