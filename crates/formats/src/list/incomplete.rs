//! A code in which some codewords are to be found: `a:0, b:?`, or `a:0, b`.

use super::grammar::{Grammar, UNKNOWN};
use super::plain;
use crate::entries::Entry;
use crate::error::Result;
use crate::listing::{Form, Listing, Skipped};
use crate::number::is_digits;
use crate::symbol::excerpt;
use crate::values::Values;
use huffscope_codes::Radix;

/// What exam papers put between a letter and its codeword.
const LINKS: [&str; 5] = ["—", "–", " - ", "->", "→"];

/// Whether each entry without a value is plainly a symbol, and no heading or stray word.
fn are_symbols(entries: &[Entry]) -> bool {
    let length = |entry: &Entry| entry.symbol.chars().count();
    let Some(longest) = entries
        .iter()
        .filter(|entry| !entry.value.is_empty())
        .map(length)
        .max()
    else {
        return false;
    };
    let is_symbol = |(index, entry): (usize, &Entry)| {
        !entry.value.is_empty()
            || !is_digits(&entry.symbol) && length(entry) <= if index == 0 { 1 } else { longest }
    };
    entries.iter().enumerate().all(is_symbol)
}

fn read_entries(text: &str, values: Values) -> Option<Result<Listing>> {
    let mut entries = Grammar {
        values,
        decimal_commas: false,
        allows_unknown: true,
    }
    .read(text)
    .ok()?;
    let is_unknown = Vec::from_iter(
        entries
            .iter()
            .map(|entry| entry.value.is_empty() || entry.value == UNKNOWN),
    );
    if !is_unknown.contains(&true) || !are_symbols(&entries) {
        return None;
    }
    // A stand-in lets the other entries be checked as those of any code are.
    for (entry, _) in entries
        .iter_mut()
        .zip(&is_unknown)
        .filter(|&(_, &is_unknown)| is_unknown)
    {
        entry.value = "0".into();
    }
    Some(
        Listing::exact(entries, values, Form::Plain).map(|mut listing| {
            for (value, _) in listing
                .values
                .iter_mut()
                .zip(is_unknown)
                .filter(|&(_, is_unknown)| is_unknown)
            {
                *value = UNKNOWN.into();
            }
            listing
        }),
    )
}

/// Reads normalized text as a code whose missing codewords have the value [`UNKNOWN`]. `None` if it is no such list.
pub fn incomplete(text: &str, radix: Radix) -> Option<Result<Listing>> {
    let values = Values::Codewords(radix);
    // A question mark may be a symbol.
    if plain::read(text, values).is_ok() {
        return None;
    }
    let with_colons = LINKS.iter().fold(
        text.trim().trim_end_matches('.').to_owned(),
        |text, link| text.replace(link, ":"),
    );
    let under_heading = || {
        let (heading, rest) = with_colons
            .split_once('\n')
            .filter(|(heading, _)| !heading.contains(|c: char| c.is_ascii_digit() || c == '?'))?;
        let mut listing = read_entries(rest, values)?
            .ok()
            .filter(|_| rest.contains(UNKNOWN))?;
        listing.skipped.push(Skipped::Header(excerpt(heading)));
        Some(Ok(listing))
    };
    let first = read_entries(text, values);
    if matches!(first, Some(Ok(_))) {
        return first;
    }
    // Without a question mark, a list with a bad entry is more likely a whole code in another form.
    read_entries(&with_colons, values)
        .or(first)
        .filter(|read| read.is_ok() || text.contains(UNKNOWN))
        .or_else(under_heading)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<String> {
        Some(incomplete(text, Radix::BINARY)?.unwrap().plain())
    }

    #[test]
    fn a_question_mark_or_a_missing_codeword_is_to_be_found() {
        for text in [
            "a:0,b:?,c:?",
            "a:0, b:, c",
            "a 0, b, c ?",
            "a — 0; b — ?; c — ?.",
            "a b c\n0 ? ?",
            "Letter\tCode\na\t0\nb\t?\nc\t",
        ] {
            assert_eq!(read(text).as_deref(), Some("a:0, b:?, c:?"), "{text}");
        }
        assert_eq!(read("0, ?, ?").as_deref(), Some("A:0, B:?, C:?"));
    }

    #[test]
    fn a_heading_a_stray_word_and_a_question_mark_as_a_symbol_are_not_missing_codewords() {
        for text in [
            "a:0, ?:10",
            "? 10",
            "Code:\na:0\nb:1",
            "Symbol,Code\na,0\nb,1",
            "a:0, b:1, thanks",
            "x\n0\ny\n1",
            "a b c",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
