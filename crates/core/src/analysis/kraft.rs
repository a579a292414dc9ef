//! The Kraft sum Σ radix^−length, exactly: it is a numeral in the code's own radix, added up with carries.

use crate::source::weight::Ratio;
use crate::wording::summed;
use std::cmp::Ordering;

pub(crate) struct Kraft {
    radix: usize,
    /// The whole part, then the digits after the point, without trailing zeros.
    digits: Vec<usize>,
}

impl Kraft {
    pub(crate) fn new(lengths: &[usize], radix: usize) -> Self {
        let mut digits = vec![0; lengths.iter().max().map_or(1, |longest| longest + 1)];
        for &length in lengths {
            digits[length] += 1;
        }
        for place in (1..digits.len()).rev() {
            digits[place - 1] += digits[place] / radix;
            digits[place] %= radix;
        }
        digits.truncate(digits.iter().rposition(|&digit| digit > 0).unwrap_or(0) + 1);
        Self { radix, digits }
    }

    pub(crate) fn against_one(&self) -> Ordering {
        self.digits[..].cmp(&[1])
    }

    /// A fraction in lowest terms, or a sum of powers where that would not fit 128 bits.
    pub(crate) fn text(&self) -> String {
        let radix = self.radix as u128;
        let top = self.digits.iter().try_fold(0u128, |sum, &digit| {
            sum.checked_mul(radix)?.checked_add(digit as u128)
        });
        match top
            .zip(radix.checked_pow(self.digits.len() as u32 - 1))
            .map(|(top, bottom)| Ratio::new(top, bottom))
        {
            Some(Ratio { top, bottom: 1 }) => top.to_string(),
            Some(Ratio { top, bottom }) => format!("{top}/{bottom}"),
            None => {
                let places: Vec<usize> = (0..self.digits.len())
                    .filter(|&place| self.digits[place] > 0)
                    .collect();
                summed(places.len(), &|index| {
                    format!("{}/{radix}^{}", self.digits[places[index]], places[index])
                })
            }
        }
    }
}
