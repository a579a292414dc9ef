//! Judging a typed number.

use crate::source::weight::Ratio;
use std::cmp::Ordering;

/// How `answer` stands to `right`; `None` if it is no number. `1.5`, `1,5` and `3/2` are the same, and a
/// decimal is right if `right` rounds to it at its own number of places. A whole number must be exact.
pub(crate) fn compare(answer: &str, right: Ratio) -> Option<Ordering> {
    let answer: String = answer.chars().filter(|c| !c.is_whitespace()).collect();
    let is_grouped = answer.split(',').skip(1).all(|group| group.len() == 3);
    if right.bottom == 1 && is_grouped && answer.replace(',', "") == right.top.to_string() {
        return Some(Ordering::Equal);
    }
    let given = Ratio::read(&answer).ok()?;
    let places = answer
        .split_once(['.', ','])
        .map(|(_, places)| places)
        .filter(|places| places.bytes().all(|byte| byte.is_ascii_digit()));
    if given == right
        || places.is_some_and(|places| {
            !places.is_empty() && rounds_to(right, given, places.len() as u32) == Some(true)
        })
    {
        return Some(Ordering::Equal);
    }
    Some(if given.value() < right.value() {
        Ordering::Less
    } else {
        Ordering::Greater
    })
}

/// An exact half may go either way.
fn rounds_to(right: Ratio, given: Ratio, places: u32) -> Option<bool> {
    let unit = 10u128.checked_pow(places)?;
    let units = given.top.checked_mul(unit / given.bottom)?;
    Some(
        units
            .checked_mul(right.bottom)?
            .abs_diff(right.top.checked_mul(unit)?)
            <= right.bottom / 2,
    )
}
