//! Exact numbers: reading `0.45`, `45%`, `9/20` and `4.5e-1`, and writing them back.

use super::Weight;
use num_integer::Integer;

/// A fraction in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ratio {
    pub(crate) top: u128,
    pub(crate) bottom: u128,
}

pub(crate) const TOO_FINE: &str = "over their common denominator the weights pass the limit of 2^96. Use smaller or rounder numbers";
const NOT_A_NUMBER: &str = "a weight is a number such as 45, 0.45, 45% or 9/20";
/// Leaves room for the long division in `exact`.
pub(crate) const FINEST: u128 = u128::MAX / 10;

/// Whether `text` was meant as a number, even if it turns out a bad one.
pub(crate) fn looks_numeric(text: &str) -> bool {
    let digits = text
        .trim_start_matches(['+', '-', '−'])
        .trim_start_matches(['.', ',']);
    digits.starts_with(|c: char| c.is_ascii_digit())
        && digits
            .bytes()
            .all(|byte| b"0123456789.,/%eE+-".contains(&byte))
}

impl Ratio {
    pub(crate) fn new(top: u128, bottom: u128) -> Self {
        let common = top.gcd(&bottom).max(1);
        Self {
            top: top / common,
            bottom: bottom / common,
        }
    }

    /// Takes a comma as a decimal mark. Fails with the reason.
    pub(crate) fn read(text: &str) -> Result<Self, &'static str> {
        // Most weights are counts, which need none of the 128-bit arithmetic below.
        if let Ok(count) = text.parse::<u32>() {
            return Ok(Self {
                top: count.into(),
                bottom: 1,
            });
        }
        if !looks_numeric(text) {
            return Err(NOT_A_NUMBER);
        }
        if text.starts_with(['-', '−']) {
            return Err("a weight cannot be negative");
        }
        let text = text.strip_prefix('+').unwrap_or(text);
        let (text, shift) = text
            .strip_suffix('%')
            .map_or((text, 0), |number| (number, -2));
        let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
        let (top, bottom) = (Self::decimal(top, shift)?, Self::decimal(bottom, 0)?);
        if bottom.top == 0 {
            return Err("a fraction cannot have 0 below the line");
        }
        let quotient = top
            .top
            .checked_mul(bottom.bottom)
            .zip(top.bottom.checked_mul(bottom.top));
        quotient
            .map(|(top, bottom)| Self::new(top, bottom))
            .ok_or(TOO_FINE)
    }

    fn decimal(text: &str, shift: i64) -> Result<Self, &'static str> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let is_digits =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        if !is_digits(&digits) || !is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
        {
            return Err(NOT_A_NUMBER);
        }
        let significant = digits.trim_end_matches('0');
        if significant.is_empty() {
            return Ok(Self::new(0, 1));
        }
        let exponent = i64::from(exponent.parse::<i32>().map_err(|_| TOO_FINE)?) + shift
            - fraction.len() as i64
            + (digits.len() - significant.len()) as i64;
        let value: u128 = significant.parse().map_err(|_| TOO_FINE)?;
        let power = 10u128
            .checked_pow(exponent.unsigned_abs().min(99) as u32)
            .ok_or(TOO_FINE)?;
        Ok(if exponent < 0 {
            Self::new(value, power)
        } else {
            Self::new(value.checked_mul(power).ok_or(TOO_FINE)?, 1)
        })
    }

    pub(crate) fn value(self) -> f64 {
        self.top as f64 / self.bottom as f64
    }
}

/// `weight / scale` as `23`, `1.5` or, where the decimal would never end, `5/3`.
pub(crate) fn exact(weight: Weight, scale: Weight) -> String {
    if scale == 1 {
        return weight.to_string();
    }
    let Ratio { top, bottom } = Ratio::new(weight, scale);
    let mut odd = bottom >> bottom.trailing_zeros();
    while odd.is_multiple_of(5) {
        odd /= 5;
    }
    if odd > 1 {
        return format!("{top}/{bottom}");
    }
    let mut out = (top / bottom).to_string();
    let mut rest = top % bottom;
    if rest > 0 {
        out.push('.');
    }
    while rest > 0 {
        out.push(char::from(b'0' + (rest * 10 / bottom) as u8));
        rest = rest * 10 % bottom;
    }
    out
}
