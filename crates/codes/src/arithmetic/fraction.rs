//! Exact fractions of any size.

use num_bigint::BigUint;
use num_integer::Integer;
use std::cmp::Ordering;
use std::fmt;

/// A fraction that is not negative. It is displayed exactly: as a decimal if that ends, and else in lowest terms.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub(super) numerator: BigUint,
    pub(super) denominator: BigUint,
}

fn power_of_ten(exponent: usize) -> BigUint {
    BigUint::from(10u8).pow(exponent as u32)
}

fn whole(digits: &str) -> Option<BigUint> {
    digits
        .bytes()
        .all(|byte| byte.is_ascii_digit())
        .then(|| digits.parse().ok())?
}

/// Infinite for 0.
pub(super) fn log2(number: &BigUint) -> f64 {
    let dropped = number.bits().saturating_sub(64);
    let top = u64::try_from(number >> dropped).expect("64 bits are left");
    (top as f64).log2() + dropped as f64
}

impl Fraction {
    /// Reads `0.375`, `.375`, `1` or `3/8`.
    pub fn read(text: &str) -> Option<Self> {
        let (numerator, denominator) = match text.split_once('/') {
            Some((above, below)) => (
                whole(above)?,
                whole(below).filter(|below| below.bits() > 0)?,
            ),
            None => {
                let (before, after) = text.split_once('.').unwrap_or((text, ""));
                (whole(&[before, after].concat())?, power_of_ten(after.len()))
            }
        };
        Some(Self {
            numerator,
            denominator,
        })
    }

    /// The number that has these binary digits after the point.
    pub fn of_bits(bits: &[u8]) -> Self {
        Self {
            numerator: BigUint::from_radix_be(bits, 2).unwrap_or_default(),
            denominator: BigUint::from(1u8) << bits.len(),
        }
    }

    /// Whether it is less than 1.
    pub fn is_proper(&self) -> bool {
        self.numerator < self.denominator
    }

    /// Cut off after so many decimal places, and whether nothing was lost. An exact value has no trailing zeros.
    pub fn truncated(&self, places: usize) -> (String, bool) {
        let (units, rest) = (&self.numerator * power_of_ten(places)).div_rem(&self.denominator);
        let digits = units.to_string();
        let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        text.insert(text.len() - places, '.');
        let is_exact = rest.bits() == 0;
        let kept = if is_exact {
            text.trim_end_matches('0')
        } else {
            &text
        };
        (kept.trim_end_matches('.').into(), is_exact)
    }

    /// Whether it is less than one unit of this decimal place from `other`, as that is once rounded or cut off there.
    pub fn is_near(&self, other: &Self, places: usize) -> bool {
        let (ours, theirs) = (
            &self.numerator * &other.denominator,
            &other.numerator * &self.denominator,
        );
        let difference = if ours > theirs {
            ours - theirs
        } else {
            theirs - ours
        };
        difference * power_of_ten(places) < &self.denominator * &other.denominator
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some((&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator)))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A decimal that ends has no more places than its denominator has bits.
        if let (decimal, true) = self.truncated(self.denominator.bits() as usize) {
            return f.write_str(&decimal);
        }
        let common = self.numerator.gcd(&self.denominator);
        write!(
            f,
            "{}/{}",
            &self.numerator / &common,
            &self.denominator / &common
        )
    }
}
