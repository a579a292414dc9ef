//! Numbers as they read in a sentence.

use super::translator::number_format;

/// With the language's decimal mark, and its separators in a long whole part. Fractions stay as they are.
pub(crate) fn format_number(number: &str) -> String {
    number_format().write(number)
}

/// With the decimal mark alone, for where room is short.
pub fn localize_decimal(number: &str) -> String {
    match number_format().decimal {
        '.' => number.into(),
        mark => number.replace('.', mark.encode_utf8(&mut [0; 4])),
    }
}

/// What stands between numbers in a list.
pub(crate) fn separator() -> &'static str {
    if number_format().decimal == ',' {
        "; "
    } else {
        ", "
    }
}

pub fn count(number: usize) -> String {
    format_number(&number.to_string())
}

/// An exponent in superscript digits.
pub(crate) fn superscript(exponent: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    exponent
        .to_string()
        .bytes()
        .map(|digit| DIGITS[usize::from(digit - b'0')])
        .collect()
}

/// To at most `places` decimals. A half rounds up, as at school, where `format!` would round it to even.
pub(crate) fn rounded(value: f64, places: usize) -> String {
    format_number(&rounded_plain(value, places))
}

pub(crate) fn rounded_plain(value: f64, places: usize) -> String {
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
        let numbers = ["1240", "12400", "1234567.8912", "100000/3"].map(format_number);
        assert_eq!(numbers, ["1240", "12,400", "1,234,567.8912", "100000/3"]);
    }

    #[test]
    fn rounding_drops_trailing_zeros_and_takes_a_half_up() {
        let numbers = [2.0625, 2.2, 10.0, -0.0001].map(|value| rounded(value, 3));
        assert_eq!(numbers, ["2.063", "2.2", "10", "0"]);
        assert_eq!(rounded(670_070.4, 0), "670,070");
    }
}
