//! Numbers as they read in a sentence.

use super::tr::tr;
use super::translator::number_format;

const MAX_EXACT_PLACES: usize = 5;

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

/// The number of decimals that shows `value` exactly, if a few will do, and else three.
fn decimal_places(value: f64) -> usize {
    let is_exact = |&places: &usize| {
        let scaled = value * 10f64.powi(places as i32);
        (scaled - scaled.round()).abs() < 1e-7
    };
    (0..=MAX_EXACT_PLACES).find(is_exact).unwrap_or(3)
}

/// With exactly this many decimals, so that the numbers of a column line up.
pub(crate) fn with_places(value: f64, places: usize) -> String {
    format_number(&format!("{:.places$}", round_half_up(value, places)))
}

/// A short exact value such as 1.9375 as it is, and any other to three decimals.
pub(crate) fn decimal(value: f64) -> String {
    with_places(value, decimal_places(value))
}

/// The sign that is true between `value` and its [`decimal`].
pub(crate) fn equals_sign(value: f64) -> char {
    let is_exact = (round_half_up(value, decimal_places(value)) - value).abs() < 1e-9;
    if is_exact { '=' } else { '≈' }
}

/// Formats each of `values` as [`decimal`] does, but all with the same number of decimals.
pub(crate) fn decimal_column(values: impl IntoIterator<Item = f64>) -> impl Fn(f64) -> String {
    let places = values.into_iter().map(decimal_places).max().unwrap_or(0);
    move |value| with_places(value, places)
}

/// A share of 1 as a percentage, with one decimal.
pub(crate) fn percentage(share: f64) -> String {
    tr!(
        percentage,
        value = with_places(100.0 * share, 1).replace('-', "−")
    )
}

fn round_half_up(value: f64, places: usize) -> f64 {
    let unit = 10f64.powi(places as i32);
    // Adding zero turns −0 into 0.
    (value * unit).round() / unit + 0.0
}

pub(crate) fn rounded_plain(value: f64, places: usize) -> String {
    let text = format!("{:.places$}", round_half_up(value, places));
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
    fn a_short_exact_value_is_not_rounded_and_a_column_agrees() {
        let shown = [1.9375, 2.2, 2.0, 23.0 / 11.0, 2.040_373_4, -1e-17].map(decimal);
        assert_eq!(shown, ["1.9375", "2.2", "2", "2.091", "2.040", "0"]);
        let column = [1.9375, 3.0, 7.0 / 3.0];
        assert_eq!(
            column.map(decimal_column(column)),
            ["1.9375", "3.0000", "2.3333"]
        );
    }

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
