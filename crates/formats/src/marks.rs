//! Decimal marks and thousands separators, as in `1,234.5`, `1.234,5` and `1 234`. A list uses one way throughout.

use crate::entries::{self, Entry};
use crate::error::{Doubt, NumberFault, Question, Result};
use crate::number::{self, looks_numeric};
use crate::numeral;

/// Of the point and the comma, the one that is not `mark`.
fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// Drops the spaces and apostrophes that pad or group a number, and narrows full-width digits and signs.
pub(crate) fn tidy(cell: &str) -> String {
    let narrow = |c: char| {
        if ('！'..='９').contains(&c) {
            char::from((c as u32 - 0xFEE0) as u8)
        } else {
            numeral::narrow(c)
        }
    };
    cell.chars()
        .map(narrow)
        .filter(|c| !c.is_whitespace() && !matches!(c, '\'' | '’' | '"' | '٬'))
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
fn decimal_mark(numbers: &[&str]) -> Option<char> {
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
fn undecided(numbers: &[&str], mark: char) -> Option<usize> {
    numbers
        .iter()
        .position(|number| number.contains(mark))
        .filter(|_| decimal_mark(numbers).is_none())
}

/// The number as a weight list spells it.
pub(crate) fn plain(written: &str, decimal: char) -> Result<String, NumberFault> {
    let number = &tidy(written);
    // Haskell's `1 % 2` is the one number that its spaces are needed for.
    if !looks_numeric(number) || written.contains(" % ") {
        return numeral::plain(written);
    }
    let thousands = other_mark(decimal);
    let (whole, fraction) = number.split_once(decimal).unwrap_or((number, ""));
    let is_misgrouped =
        fraction.contains(thousands) || whole.contains(thousands) && !groups(whole, thousands);
    if is_misgrouped {
        return Err(NumberFault::MixedSeparators);
    }
    let plain = number.replace(thousands, "").replace(decimal, ".");
    number::read(&plain).map(|_| plain)
}

fn spelled(entries: &[Entry], decimal: char) -> Result<Vec<String>> {
    let spell = |entry: &Entry| plain(&entry.value, decimal).map_err(|fault| entry.error(fault));
    entries.iter().map(spell).collect()
}

/// The entries' numbers as a plain list spells them. Asks, if nothing shows what one of the `doubtful` marks means.
pub(crate) fn settle(entries: &[Entry], doubtful: &[char]) -> Result<Vec<String>> {
    let numbers: Vec<String> = entries.iter().map(|entry| tidy(&entry.value)).collect();
    let numbers: Vec<&str> = numbers.iter().map(String::as_str).collect();
    let list = |decimal: char| -> Result<String> {
        let values = spelled(entries, decimal)?;
        Ok(entries::as_list(
            entries
                .iter()
                .zip(&values)
                .map(|(entry, value)| (&*entry.symbol, &**value)),
        ))
    };
    for &mark in doubtful {
        if let Some(index) = undecided(&numbers, mark) {
            let doubt = Doubt::Number {
                place: entries[index].place,
                number: numbers[index].into(),
            };
            return Err(Question {
                doubt,
                readings: vec![list(other_mark(mark))?, list(mark)?],
            }
            .into());
        }
    }
    spelled(entries, decimal_mark(&numbers).unwrap_or('.'))
}
