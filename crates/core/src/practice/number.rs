//! Judging a typed number.

use huffscope_codes::Ratio;
use huffscope_formats::number;
use std::cmp::Ordering;

/// How `answer` stands to `right`; `None` if it is no number. `1.5`, `1,5` and `3/2` are the same, and a
/// decimal is right if `right` rounds to it at its own number of places. A whole number must be exact.
pub(super) fn compare(answer: &str, right: Ratio) -> Option<Ordering> {
    let answer: String = answer.chars().filter(|c| !c.is_whitespace()).collect();
    let is_grouped = answer.split(',').skip(1).all(|group| group.len() == 3);
    if right.denominator() == 1 && is_grouped && answer.replace(',', "") == right.to_string() {
        return Some(Ordering::Equal);
    }
    let given = number::read(&answer).ok()?;
    let is_rounded =
        decimal_places(&answer).and_then(|places| rounds_to(right, given, places)) == Some(true);
    Some(if given == right || is_rounded {
        Ordering::Equal
    } else if given.to_f64() < right.to_f64() {
        Ordering::Less
    } else {
        Ordering::Greater
    })
}

fn decimal_places(number: &str) -> Option<u32> {
    let (_, places) = number.split_once(['.', ','])?;
    let is_decimal = !places.is_empty() && places.bytes().all(|byte| byte.is_ascii_digit());
    is_decimal.then_some(places.len() as u32)
}

/// An exact half may go either way. `None` if the numbers are too long to tell.
fn rounds_to(right: Ratio, given: Ratio, places: u32) -> Option<bool> {
    let unit = 10u128.checked_pow(places)?;
    let units = given.numerator().checked_mul(unit / given.denominator())?;
    let error = units
        .checked_mul(right.denominator())?
        .abs_diff(right.numerator().checked_mul(unit)?);
    Some(error <= right.denominator() / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_judged_to_its_own_digits() {
        let is_right = |answer: &str, top, bottom| {
            compare(answer, Ratio::new(top, bottom)) == Some(Ordering::Equal)
        };
        assert!(
            ["1.5", "3/2", "1,5", "1.50", "6 / 4"]
                .iter()
                .all(|answer| is_right(answer, 3, 2))
        );
        assert!(
            ["2.1", "2.09", "2,091", "23/11"]
                .iter()
                .all(|answer| is_right(answer, 23, 11))
        );
        assert!(
            !["2", "2.10", "2.0", "2.090", "21/10"]
                .iter()
                .any(|answer| is_right(answer, 23, 11))
        );
        assert!(is_right("1,240", 1240, 1));
    }
}
