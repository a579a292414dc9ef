//! Exact numbers.

use crate::limits;
use num_integer::Integer;
use std::fmt;

/// A fraction in lowest terms. It prints as `23`, `1.5` or, where the decimal would never end, `5/3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ratio {
    numerator: u128,
    denominator: u128,
}

impl Ratio {
    /// # Panics
    ///
    /// If `denominator` is 0.
    pub fn new(numerator: u128, denominator: u128) -> Self {
        assert!(denominator > 0, "a fraction cannot have the denominator 0");
        let common = numerator.gcd(&denominator);
        Self {
            numerator: numerator / common,
            denominator: denominator / common,
        }
    }

    /// Above the line.
    pub fn numerator(self) -> u128 {
        self.numerator
    }

    /// Below the line.
    pub fn denominator(self) -> u128 {
        self.denominator
    }

    /// The nearest float.
    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    fn has_finite_decimal(self) -> bool {
        let mut rest = self.denominator >> self.denominator.trailing_zeros();
        while rest.is_multiple_of(5) {
            rest /= 5;
        }
        rest == 1
    }
}

impl From<u128> for Ratio {
    fn from(whole: u128) -> Self {
        Self {
            numerator: whole,
            denominator: 1,
        }
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            numerator,
            denominator,
        } = *self;
        if !self.has_finite_decimal() || denominator > limits::DENOMINATOR {
            return write!(f, "{numerator}/{denominator}");
        }
        write!(f, "{}", numerator / denominator)?;
        let mut rest = numerator % denominator;
        if rest > 0 {
            f.write_str(".")?;
        }
        while rest > 0 {
            write!(f, "{}", rest * 10 / denominator)?;
            rest = rest * 10 % denominator;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ratio_prints_as_a_decimal_only_if_that_ends() {
        let printed = [(46, 2), (3, 2), (1, 40), (10, 6)]
            .map(|(top, bottom)| Ratio::new(top, bottom).to_string());
        assert_eq!(printed, ["23", "1.5", "0.025", "5/3"]);
    }
}
