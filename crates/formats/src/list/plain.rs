//! A plain list, read: with the commas that may be decimal marks, and without quotes that are no part of a symbol.

use super::grammar::Grammar;
use crate::entries::Entry;
use crate::error::Result;
use crate::listing::{self, Form, Listing};
use crate::marks;
use crate::values::Values;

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

fn finish(text: &str, mut entries: Vec<Entry>, values: Values) -> Result<Listing> {
    // Double quotes are the list's own, and what they hold is meant as it stands.
    let is_protected = [
        "\"'", "\"\"\"", "\"‘", "\"’", "\"“", "\"”", "\"`", "\"„", "\"‚", "\"«", "\"「",
    ]
    .iter()
    .any(|start| text.contains(start));
    let form = if !is_protected && listing::unquote(&mut entries) {
        Form::Quoted
    } else {
        Form::Plain
    };
    Listing::exact(entries, values, form)
}

pub(super) fn read(text: &str, values: Values) -> Result<Listing> {
    let split = |decimal_commas| {
        Grammar {
            values,
            decimal_commas,
            allows_unknown: false,
        }
        .read(text)
    };
    let separated = split(false).and_then(|entries| finish(text, entries, values));
    let has_other_separators = text.trim().contains([' ', '\n', '\t', ';']);
    if values != Values::Weights
        || !commas_may_be_decimal(text)
        || separated.is_ok() && !has_other_separators
    {
        return separated;
    }
    let Ok(entries) = split(true) else {
        return separated;
    };
    match marks::settle(&entries, &[',']) {
        Err(question) if question.is_question() => Err(question),
        _ => finish(text, entries, values).or_else(|error| separated.map_err(|_| error)),
    }
}
