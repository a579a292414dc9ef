//! Signs that a list was read wrongly.

use crate::listing::{Form, Listing, Skipped};
use crate::number::{is_digits, looks_numeric};
use crate::symbol::excerpt;
use crate::values::Values;
use crate::{headings, symbol};
use huffscope_codes::analysis::cost;

/// Probabilities that were rounded may be so far from 1 in sum.
const ROUNDING: f64 = 0.05;

/// A reason to doubt a reading. A string is the part of the input that it is about.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Sign {
    /// A number was taken as a symbol, among symbols that have names.
    NumberAsSymbol(String),
    /// A symbol has a bracket or a quote without its partner.
    StrayMark(String),
    /// A part that was skipped has numbers in it.
    UnusedNumbers(String),
    /// An entry may be the sum of the others.
    Total(String),
    /// The first number equals the count of the others.
    Count(String),
    /// The weights look like probabilities, but have this sum.
    NotOne(f64),
    /// A weight is written with leading zeros.
    LeadingZeros(String),
    /// Each weight is its symbol's character code.
    CharacterCodes,
    /// Every other number may be a character code.
    CodesAndCounts,
    /// A line has no symbol, which may mean a space.
    MissingSymbol,
}

fn names(listing: &Listing) -> impl Iterator<Item = &str> + Clone {
    listing
        .source
        .symbols()
        .map(|symbol| listing.source.name(symbol))
}

pub(super) fn count_numbers(text: &str) -> usize {
    let words = text.split(|c: char| c.is_whitespace() || ",;:=()".contains(c));
    words.filter(|word| looks_numeric(word)).count()
}

/// Whether every entry is written out as `symbol:value`, as in a list that Huffscope has written.
pub(super) fn is_explicit(text: &str, listing: &Listing) -> bool {
    let bare = |text: &str| text.trim().replace(", ", ",").replace([' ', '\n'], ",");
    listing.form == Form::Plain && bare(text) == bare(&listing.plain())
}

/// Whether a name of several characters starts or ends with a bracket or a quote that has no partner.
fn has_stray_mark(name: &str) -> bool {
    let is_unpaired = |&(opening, closing): &(char, char)| {
        name.starts_with(opening) && !name[opening.len_utf8()..].contains(closing)
            || name
                .strip_suffix(closing)
                .is_some_and(|start| !start.contains(opening))
    };
    let starts_with_quote = name.starts_with('\'') && !name[1..].contains('\'');
    name.contains("\\begin")
        || name.contains(char::is_alphanumeric)
            && (starts_with_quote || [('(', ')'), ('[', ']'), ('{', '}')].iter().any(is_unpaired))
}

fn of_symbols(text: &str, listing: &Listing) -> Option<Sign> {
    // Double quotes say that a symbol is meant as it stands.
    let stray = names(listing)
        .find(|name| has_stray_mark(name))
        .filter(|name| !text.contains(&format!("\"{name}\"")));
    let is_explicit = is_explicit(text, listing);
    // The words of a text have brackets stuck to them, but seldom a brace.
    if let Some(name) =
        stray.filter(|name| !is_explicit || name.starts_with('{') && !text.contains('}'))
        && matches!(listing.form, Form::Plain | Form::Latex)
    {
        return Some(Sign::StrayMark(excerpt(name)));
    }
    if is_explicit {
        return None;
    }
    let last = names(listing).last()?;
    let has_letters = names(listing)
        .filter(|name| name.chars().count() == 1)
        .count()
        + 1
        == listing.len();
    if headings::is_total(last) && has_letters && listing.len() > 2 {
        return Some(Sign::Total(excerpt(last)));
    }
    let fraction = names(listing).find(|name| {
        looks_numeric(name) && !is_digits(name) && name.ends_with(|c: char| c.is_ascii_digit())
    })?;
    names(listing)
        .any(|name| !looks_numeric(name))
        .then(|| Sign::NumberAsSymbol(excerpt(fraction)))
}

fn of_weights(listing: &Listing) -> Option<Sign> {
    let source = &listing.source;
    if let Some(value) = listing
        .values
        .iter()
        .find(|value| value.len() > 1 && value.starts_with('0') && is_digits(value))
    {
        return Some(Sign::LeadingZeros(excerpt(value)));
    }
    if listing.has_character_codes() {
        return Some(Sign::CharacterCodes);
    }
    let one = source.scale().filter(|&one| {
        source.len() > 1 && source.weights().iter().all(|&weight| weight < one) && one > 1
    })?;
    cost::per(source.total(), one)
        .filter(|sum| (sum - 1.0).abs() > ROUNDING)
        .map(Sign::NotOne)
}

/// A sign that the symbols or the entries are wrong, and not only the values.
pub(super) fn of_structure(text: &str, listing: &Listing) -> Option<Sign> {
    let unused = listing.skipped.iter().find_map(|part| match part {
        Skipped::Words(text) | Skipped::Note(text) | Skipped::RepeatedHeader(text)
            if count_numbers(text) > 1 =>
        {
            Some(Sign::UnusedNumbers(text.clone()))
        }
        _ => None,
    });
    of_symbols(text, listing).or(unused)
}

pub(super) fn find(text: &str, listing: &Listing, values: Values) -> Option<Sign> {
    of_structure(text, listing).or_else(|| {
        (values == Values::Weights)
            .then(|| of_weights(listing))
            .flatten()
    })
}

/// Whether another reading should be looked for. This is a wider test than any that gives a warning.
pub(super) fn is_suspect(text: &str, listing: &Listing) -> bool {
    if of_structure(text, listing).is_some() {
        return true;
    }
    if !matches!(listing.form, Form::Plain | Form::Quoted) {
        return false;
    }
    if symbol::has_letter_names(&listing.source) && !text.contains('A') {
        let has_tight_comma = text
            .split(',')
            .skip(1)
            .any(|after| after.starts_with(|c: char| c.is_ascii_digit()));
        return text.trim().contains('\n') || has_tight_comma && text.contains(", ");
    }
    let has_both_kinds = names(listing).any(looks_numeric) && !names(listing).all(looks_numeric);
    let ends_unlike = names(listing)
        .last()
        .is_some_and(|last| last.chars().count() > 1)
        && names(listing)
            .next()
            .is_some_and(|first| first.chars().count() == 1);
    (has_both_kinds || ends_unlike) && !is_explicit(text, listing)
}
