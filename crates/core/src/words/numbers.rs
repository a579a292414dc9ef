//! Numbers as they read in a sentence.

/// A whole part with fewer digits needs no separator.
const FEWEST_GROUPED: usize = 5;

/// Puts thousands separators into the whole part of a number. Fractions stay as they are.
pub(crate) fn grouped(number: &str) -> String {
    let whole = number.find('.').unwrap_or(number.len());
    if number.contains('/') || whole < FEWEST_GROUPED {
        return number.into();
    }
    let mut out = String::new();
    for (at, digit) in number.char_indices() {
        if 0 < at && at < whole && (whole - at).is_multiple_of(3) {
            out.push(',');
        }
        out.push(digit);
    }
    out
}

pub fn count(number: usize) -> String {
    grouped(&number.to_string())
}

/// An exponent in superscript digits.
pub(crate) fn raised(exponent: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    exponent
        .to_string()
        .bytes()
        .map(|digit| DIGITS[usize::from(digit - b'0')])
        .collect()
}

/// To at most `places` decimals. A half rounds up, as at school, where `format!` would round it to even.
pub(crate) fn rounded(value: f64, places: usize) -> String {
    let unit = 10f64.powi(places as i32);
    let value = (value * unit).round() / unit;
    if value == 0.0 {
        return "0".into();
    }
    let text = format!("{value:.places$}");
    if places == 0 {
        text
    } else {
        text.trim_end_matches('0').trim_end_matches('.').into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_long_whole_part_is_grouped() {
        let numbers = ["1240", "12400", "1234567.8912", "100000/3"].map(grouped);
        assert_eq!(numbers, ["1240", "12,400", "1,234,567.8912", "100000/3"]);
    }

    #[test]
    fn rounding_drops_trailing_zeros_and_takes_a_half_up() {
        let numbers = [2.0625, 2.2, 10.0, -0.0001].map(|value| rounded(value, 3));
        assert_eq!(numbers, ["2.063", "2.2", "10", "0"]);
        assert_eq!(rounded(670_070.4, 0), "670070");
    }
}
