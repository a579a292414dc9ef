//! Weights as people write them: `45`, `0.45`, `45%`, `9/20` and `4.5e-1`.

use huffscope_codes::Ratio;

/// Why a text is not a usable weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum NumberFault {
    #[error("it is not a number")]
    NotANumber,
    #[error("a weight cannot be negative")]
    Negative,
    #[error("a fraction cannot have the denominator 0")]
    ZeroDenominator,
    /// Too large or too fine to be kept exactly.
    #[error("it is too large or too fine to be kept exactly")]
    PastLimit,
    #[error("its separators do not match those of the other numbers")]
    MixedSeparators,
}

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

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads a number exactly. A comma is a decimal mark.
pub fn read(text: &str) -> Result<Ratio, NumberFault> {
    // Most weights are counts, which need none of the 128-bit arithmetic below.
    if let Ok(count) = text.parse::<u32>() {
        return Ok(u128::from(count).into());
    }
    if !looks_numeric(text) {
        return Err(NumberFault::NotANumber);
    }
    if text.starts_with(['-', '−']) {
        return Err(NumberFault::Negative);
    }
    let text = text.strip_prefix('+').unwrap_or(text);
    let (text, shift) = text
        .strip_suffix('%')
        .map_or((text, 0), |number| (number, -2));
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    quotient(decimal(above, shift)?, decimal(below, 0)?)
}

pub(crate) fn quotient(above: Ratio, below: Ratio) -> Result<Ratio, NumberFault> {
    if below.numerator() == 0 {
        return Err(NumberFault::ZeroDenominator);
    }
    Ok(Ratio::new(
        product(above.numerator(), below.denominator())?,
        product(above.denominator(), below.numerator())?,
    ))
}

fn product(a: u128, b: u128) -> Result<u128, NumberFault> {
    a.checked_mul(b).ok_or(NumberFault::PastLimit)
}

/// A decimal with or without an exponent, times 10 to the power `shift`.
fn decimal(text: &str, shift: i64) -> Result<Ratio, NumberFault> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    if !is_digits(&digits) || !is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) {
        return Err(NumberFault::NotANumber);
    }
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Ok(Ratio::from(0));
    }
    let written: i32 = exponent.parse().map_err(|_| NumberFault::PastLimit)?;
    let trailing_zeros = (digits.len() - significant.len()) as i64;
    let exponent = i64::from(written) + shift - fraction.len() as i64 + trailing_zeros;
    let value: u128 = significant.parse().map_err(|_| NumberFault::PastLimit)?;
    let power = u32::try_from(exponent.unsigned_abs())
        .ok()
        .and_then(|exponent| 10u128.checked_pow(exponent));
    let power = power.ok_or(NumberFault::PastLimit)?;
    Ok(if exponent < 0 {
        Ratio::new(value, power)
    } else {
        product(value, power)?.into()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_number_is_the_same_fraction() {
        for text in ["0.45", ".45", "0,45", "45%", "9/20", "4.5e-1", "+450E-3"] {
            assert_eq!(read(text), Ok(Ratio::new(9, 20)), "{text}");
        }
    }

    #[test]
    fn each_bad_number_has_its_own_fault() {
        assert_eq!(read("x"), Err(NumberFault::NotANumber));
        assert_eq!(read("−2"), Err(NumberFault::Negative));
        assert_eq!(read("1/0"), Err(NumberFault::ZeroDenominator));
        assert_eq!(read("1e999999"), Err(NumberFault::PastLimit));
    }
}
