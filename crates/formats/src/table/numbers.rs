//! Numbers as spreadsheets format them: `1,234.5`, `1.234,5`, `1 234`, `45 %`.

use crate::error::NumberFault;
use crate::number::{self, looks_numeric};

/// Of the point and the comma, the one that is not `mark`.
pub(super) fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// Drops the spaces and apostrophes that pad or group a number, and narrows full-width digits and signs.
pub(super) fn tidy(cell: &str) -> String {
    let narrow = |c: char| {
        if ('！'..='９').contains(&c) {
            char::from((c as u32 - 0xFEE0) as u8)
        } else {
            c
        }
    };
    cell.chars()
        .map(narrow)
        .filter(|c| !c.is_whitespace() && !matches!(c, '\'' | '’' | '"'))
        .collect()
}

/// Whether `mark` could be separating thousands in `whole`.
fn groups(whole: &str, mark: char) -> bool {
    let mut parts = whole.split(mark);
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let leads = parts.next().is_some_and(|lead| {
        (1..=3).contains(&lead.len()) && is_digits(lead) && !lead.starts_with('0')
    });
    leads && parts.all(|part| part.len() == 3 && is_digits(part))
}

/// The decimal mark that one of the numbers proves to be in use.
pub(super) fn decimal_mark(numbers: &[&str]) -> Option<char> {
    numbers.iter().find_map(|number| {
        let last = number.chars().rfind(|c| matches!(c, '.' | ','))?;
        let other = other_mark(last);
        if number.matches(last).count() > 1 {
            return Some(other);
        }
        // `groups` is false for 12,345%, and rightly: nobody has thousands of per cent.
        (number.contains(other) || !groups(number, last)).then_some(last)
    })
}

/// The first number whose `mark` could be either a decimal mark or a thousands separator.
pub(crate) fn undecided(numbers: &[&str], mark: char) -> Option<usize> {
    numbers
        .iter()
        .position(|number| number.contains(mark))
        .filter(|_| decimal_mark(numbers).is_none())
}

/// The number as a weight list spells it.
pub(super) fn plain(number: &str, decimal: char) -> Result<String, NumberFault> {
    let thousands = other_mark(decimal);
    let (whole, fraction) = number.split_once(decimal).unwrap_or((number, ""));
    let is_misgrouped =
        fraction.contains(thousands) || whole.contains(thousands) && !groups(whole, thousands);
    if looks_numeric(number) && is_misgrouped {
        return Err(NumberFault::MixedSeparators);
    }
    let plain = number.replace(thousands, "").replace(decimal, ".");
    number::read(&plain).map(|_| plain)
}
