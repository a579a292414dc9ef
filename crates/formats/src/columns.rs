//! Of several columns that could give the values, the one that does.

use crate::entries::{self, Entry};
use crate::error::{Doubt, Error, Question, Result};
use crate::listing::{Column, Form, Listing, Request};
use crate::values::Values;
use crate::{headings, marks};

/// A question offers at most so many columns.
const MAX_READINGS: usize = 4;

/// A column of numbers or of codewords.
pub(crate) struct Candidate {
    /// From 0.
    pub(crate) index: usize,
    pub(crate) heading: Option<String>,
}

/// A table whose symbols have been found.
pub(crate) struct Columns<'a, 'text> {
    pub(crate) candidates: Vec<Candidate>,
    /// The index of the column that gives the weights unless another is asked for.
    pub(crate) usual: usize,
    /// The symbols, with the values of the column that has this index.
    pub(crate) entries: &'a dyn Fn(usize) -> Vec<Entry<'text>>,
    pub(crate) form: Form,
    /// The marks that may be separating thousands.
    pub(crate) doubtful: &'a [char],
}

/// The index of the candidate that a link's key names.
pub(crate) fn asked_for(candidates: &[Candidate], key: Option<&str>) -> Option<usize> {
    let key = key?.trim();
    let by_heading = |candidate: &&Candidate| {
        candidate
            .heading
            .as_ref()
            .is_some_and(|heading| heading.eq_ignore_ascii_case(key))
    };
    let by_number = |candidate: &&Candidate| key.parse() == Ok(candidate.index + 1);
    let found = candidates
        .iter()
        .find(by_heading)
        .or_else(|| candidates.iter().find(by_number));
    found.map(|candidate| candidate.index)
}

impl Columns<'_, '_> {
    fn headed(&self, values: Values) -> impl Iterator<Item = usize> {
        let is_headed = move |candidate: &&Candidate| {
            candidate
                .heading
                .as_ref()
                .is_some_and(|heading| headings::names(heading, values))
        };
        self.candidates
            .iter()
            .filter(is_headed)
            .map(|candidate| candidate.index)
    }

    fn listing(&self, index: usize, values: Values) -> Result<Listing> {
        Listing::respelled((self.entries)(index), values, self.form, self.doubtful)
    }

    /// Whether a column only repeats the symbols' character codes, or the lengths of the codewords in another column.
    fn is_derived(&self, index: usize) -> bool {
        let Ok(listing) = self.listing(index, Values::Weights) else {
            return false;
        };
        let has_its_lengths = |other: &Candidate| {
            let is_length = |(entry, value): (&Entry, &String)| {
                let codeword = marks::tidy(&entry.value);
                codeword.chars().all(|c| "01".contains(c)) && value.parse() == Ok(codeword.len())
            };
            other.index != index
                && (self.entries)(other.index)
                    .iter()
                    .zip(&listing.values)
                    .all(is_length)
        };
        listing.has_character_codes() || self.candidates.iter().any(has_its_lengths)
    }

    /// The usual column, unless that is derived from another and its heading does not say that it has weights.
    fn likeliest(&self) -> usize {
        if self.candidates.len() < 2
            || self
                .headed(Values::Weights)
                .any(|index| index == self.usual)
        {
            return self.usual;
        }
        let indices = [self.usual]
            .into_iter()
            .chain(self.candidates.iter().map(|candidate| candidate.index));
        indices
            .take(MAX_READINGS)
            .find(|&index| !self.is_derived(index))
            .unwrap_or(self.usual)
    }

    fn weights(&self, key: Option<&str>) -> Result<Listing> {
        let used = asked_for(&self.candidates, key).unwrap_or_else(|| self.likeliest());
        let mut listing = self.listing(used, Values::Weights)?;
        let is_unique = |heading: &String| {
            self.candidates
                .iter()
                .filter(|other| other.heading.as_ref() == Some(heading))
                .count()
                == 1
        };
        let column = |candidate: &Candidate| Column {
            number: candidate.index + 1,
            heading: candidate.heading.clone().filter(is_unique),
            is_used: candidate.index == used,
        };
        let codewords: Vec<usize> = self
            .headed(Values::Codewords(huffscope_codes::Radix::BINARY))
            .collect();
        let may_weigh = |candidate: &&Candidate| {
            candidate.index == used || !codewords.contains(&candidate.index)
        };
        let columns: Vec<Column> = self
            .candidates
            .iter()
            .filter(may_weigh)
            .map(column)
            .collect();
        if columns.len() > 1 {
            listing.columns = columns;
        }
        Ok(listing)
    }

    /// The column of codewords or of lengths: by its heading, or else by what it holds.
    fn of_code(&self, values: Values) -> Result<usize> {
        let fits = |&index: &usize| {
            (self.entries)(index)
                .iter()
                .all(|entry| values.fits(&marks::tidy(&entry.value)))
        };
        let mut likely: Vec<usize> = self.headed(values).collect();
        if likely.is_empty() {
            let weights: Vec<usize> = self.headed(Values::Weights).collect();
            likely = self
                .candidates
                .iter()
                .map(|candidate| candidate.index)
                .filter(|index| !weights.contains(index))
                .collect();
        }
        let last = *likely.last().ok_or(Error::NoColumn(values))?;
        likely.retain(fits);
        match likely[..] {
            // Reading it gives the message that names the place.
            [] => Ok(last),
            [only] => Ok(only),
            _ => {
                let readings = likely
                    .iter()
                    .take(MAX_READINGS)
                    .map(|&index| Ok(self.listing(index, values)?.plain()));
                Err(Question {
                    doubt: Doubt::Column,
                    readings: readings.collect::<Result<_>>()?,
                }
                .into())
            }
        }
    }

    fn code(&self, values: Values) -> Result<Listing> {
        let used = self.of_code(values)?;
        let mut listing = self.listing(used, values)?;
        let weights = self.headed(Values::Weights).find(|&index| index != used);
        if let Some(Ok(weighed)) = weights.map(|index| self.listing(index, Values::Weights)) {
            listing.source = weighed.source;
        }
        Ok(listing)
    }

    pub(crate) fn read(&self, request: Request) -> Result<Listing> {
        match request.values {
            Values::Weights => self.weights(request.column),
            values => self.code(values),
        }
    }
}

/// Asks which of two columns of numbers has the symbols.
pub(crate) fn which_are_symbols(first: &[&str], second: &[&str]) -> Error {
    let list = |symbols: &[&str], values: &[&str]| {
        entries::as_list(symbols.iter().copied().zip(values.iter().copied()))
    };
    Question {
        doubt: Doubt::Symbols,
        readings: vec![list(first, second), list(second, first)],
    }
    .into()
}
