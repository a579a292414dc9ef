//! Weight lists: `a:45, b:13`, and the other ways in which people type one.

use super::entries::{self, Entry, Grammar};
use super::table::{self, Table};
use super::weight::{FINEST, Ratio, TOO_FINE, looks_numeric};
use super::{Source, Weight};
use crate::error::Result;
use crate::limits;
use crate::pace::Pace;
use crate::scenario::Unit;
use num_integer::Integer;

/// Reads normalized text. Also returns a note of anything that was skipped.
pub(crate) async fn read(text: &str, pace: &Pace) -> Result<(Source, Option<String>)> {
    let from_table = |table: Table| Ok((plain(&table.list)?, table.skipped));
    let has_rows = text.trim().contains('\n');
    if has_rows
        && text.contains('\t')
        && let Some(table) = table::read(text, table::Origin::Typed, pace).await
    {
        return from_table(table?);
    }
    // Only a table has a header or a total to skip.
    if has_rows
        && let Some(Ok(table)) = table::read(text, table::Origin::Typed, pace).await
        && table.skipped.is_some()
    {
        return from_table(table);
    }
    Ok((plain(text)?, None))
}

/// Reads a list that has nothing in it but entries.
pub(crate) fn plain(text: &str) -> Result<Source> {
    let with = |decimal_commas| {
        Grammar {
            noun: "weight",
            is_value: &looks_numeric,
            decimal_commas,
        }
        .read(text)
    };
    let bytes = text.as_bytes();
    let between_digits = |at: usize| {
        at > 0
            && bytes[at - 1].is_ascii_digit()
            && bytes.get(at + 1).is_some_and(u8::is_ascii_digit)
    };
    let mut commas = text
        .match_indices(',')
        .map(|(at, _)| at)
        .filter(|&at| !text[at + 1..].starts_with('"'))
        .peekable();
    let may_be_decimal = commas.peek().is_some() && commas.all(between_digits);
    let separated = with(false).and_then(|entries| weigh(&entries));
    if !may_be_decimal || separated.is_ok() && !text.trim().contains([' ', '\n', '\t', ';']) {
        return separated;
    }
    let Ok(entries) = with(true) else {
        return separated;
    };
    let values: Vec<&str> = entries.iter().map(|entry| entry.value).collect();
    if let Some(index) = table::undecided(&values, ',') {
        let reading = |replacement: &str| {
            let entry = |entry: &Entry| {
                format!(
                    "{}:{}",
                    entries::quote(&entry.symbol),
                    entry.value.replace(',', replacement)
                )
            };
            entries.iter().map(entry).collect::<Vec<_>>().join(", ")
        };
        return Err(table::ambiguity(
            &format!("Entry {}", index + 1),
            values[index],
            reading(""),
            reading("."),
        ));
    }
    weigh(&entries).or_else(|error| separated.map_err(|_| error))
}

/// Puts the entries' weights over one denominator.
pub(crate) fn weigh(entries: &[Entry]) -> Result<Source> {
    if entries.len() > limits::SYMBOLS {
        return Err(limits::too_many_symbols());
    }
    let mut source = Source::new(Unit::Chars);
    let mut ratios = Vec::with_capacity(entries.len());
    for entry in entries {
        let ratio = Ratio::read(entry.value).map_err(|reason| entry.error(reason))?;
        entry.add_to(&mut source)?;
        let scale = (source.scale / source.scale.gcd(&ratio.bottom)).checked_mul(ratio.bottom);
        source.scale = scale
            .filter(|&scale| scale <= FINEST)
            .ok_or_else(|| entry.error(TOO_FINE))?;
        ratios.push(ratio);
    }
    for (id, ratio) in ratios.iter().enumerate() {
        let weight: Option<Weight> = ratio.top.checked_mul(source.scale / ratio.bottom);
        let weight = weight.filter(|&weight| weight <= limits::TOTAL_WEIGHT - source.letters);
        source.weights[id] = weight.ok_or_else(|| entries[id].error(TOO_FINE))?;
        source.letters += source.weights[id];
    }
    Ok(source)
}

pub(crate) fn write(source: &Source, separator: &str) -> String {
    entries::write(source, separator, &|id| source.exact(source.weights[id]))
}
