//! Weight lists: `a:45, b:13`, and the other ways in which people type one.

use crate::entries::{self, Entry, Grammar, weigh};
use crate::error::{AmbiguousNumber, Place, Result, ValueKind};
use crate::number::looks_numeric;
use crate::table::{self, Origin, Skipped};
use huffscope_codes::{Pace, Source};

/// Reads a list or a table, and says what it left out.
pub async fn read(text: &str, pace: &Pace) -> Result<(Source, Vec<Skipped>)> {
    if text.trim().contains('\n') {
        let table = match table::read(text, Origin::Typed, pace).await {
            Some(table) if text.contains('\t') => Some(table?),
            // Only a table has a header or a total to skip.
            Some(Ok(table)) if !table.skipped.is_empty() => Some(table),
            _ => None,
        };
        if let Some(table) = table {
            return Ok((plain(&table.list)?, table.skipped));
        }
    }
    Ok((plain(text)?, Vec::new()))
}

/// Whether there are commas, and each stands between two digits.
fn commas_may_be_decimal(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut commas = text
        .match_indices(',')
        .map(|(at, _)| (&text[..at], &text[at + 1..]))
        .filter(|(_, after)| !after.starts_with('"'))
        .peekable();
    commas.peek().is_some()
        && commas.all(|(before, after)| before.ends_with(is_digit) && after.starts_with(is_digit))
}

/// Reads a list that has nothing in it but entries.
pub fn plain(text: &str) -> Result<Source> {
    let split = |decimal_commas| {
        Grammar {
            values: ValueKind::Weight,
            is_value: &looks_numeric,
            decimal_commas,
        }
        .read(text)
    };
    let separated = split(false).and_then(|entries| weigh(&entries));
    let has_other_separators = text.trim().contains([' ', '\n', '\t', ';']);
    if !commas_may_be_decimal(text) || separated.is_ok() && !has_other_separators {
        return separated;
    }
    let Ok(entries) = split(true) else {
        return separated;
    };
    let values: Vec<&str> = entries.iter().map(|entry| entry.value).collect();
    if let Some(index) = table::undecided(&values, ',') {
        let reading = |comma: &str| {
            let entry = |entry: &Entry| {
                format!(
                    "{}:{}",
                    entries::quote(&entry.symbol),
                    entry.value.replace(',', comma)
                )
            };
            entries.iter().map(entry).collect::<Vec<_>>().join(", ")
        };
        let number = AmbiguousNumber {
            place: Place::Entry(index + 1),
            number: values[index].into(),
            as_thousands: reading(""),
            as_decimals: reading("."),
        };
        return Err(number.into());
    }
    weigh(&entries).or_else(|error| separated.map_err(|_| error))
}

pub fn write(source: &Source, separator: &str) -> String {
    entries::write(source, separator, |symbol| {
        source.exact(source.weight(symbol))
    })
}
