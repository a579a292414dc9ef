//! Where in a table the symbols and the values stand.

use super::cells::{self, Row};
use crate::columns::Candidate;
use crate::error::Place;
use crate::headings;
use crate::listing::Form;
use crate::values::Values;
use huffscope_codes::text::is_one_cluster;
/// A header is looked for this far down, and a symbol or weight column this far across.
const REACH: usize = 30;

pub(super) struct Layout {
    /// One symbol a row, turned if they ran across.
    pub(super) rows: Vec<Row>,
    /// Whether the rows are the file's columns.
    pub(super) is_turned: bool,
    /// The first row below the titles and the header.
    pub(super) first: usize,
    symbols: usize,
    /// The column that gives the values.
    pub(super) values: usize,
    /// That one, and the others that have numbers.
    pub(super) candidates: Vec<Candidate>,
    /// How many other columns hold something.
    pub(super) spare: usize,
    /// Whether Huffscope wrote it, and so guarded its cells.
    pub(super) is_own: bool,
}

/// The header's row, and the symbol column if it names that too, and the column of values.
fn header(rows: &[Row], values: Values) -> Option<(usize, Option<usize>, usize)> {
    let is_header = |index: usize| {
        let row = &rows[index];
        let named = row
            .cells
            .iter()
            .position(|cell| headings::names(cell, values));
        let weights = named.filter(|_| row.numbers() == 0)?;
        let symbols = row
            .cells
            .iter()
            .position(|cell| headings::names_symbols(cell));
        let over_numbers = rows[index + 1..]
            .iter()
            .take(3)
            .any(|below| below.has_number(weights));
        (over_numbers && (row.filled() > 1 || weights > 0)).then_some((index, symbols, weights))
    };
    // A title may have the same words in it as the header below.
    (0..rows.len().min(REACH))
        .map(is_header)
        .skip_while(Option::is_none)
        .map_while(|found| found)
        .last()
}

fn width(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}

/// Whether the first row has "Letter" or the like above single letters, and longer headings beside that. Those may
/// be numbers, such as years.
fn has_letters_below(rows: &[Row]) -> bool {
    let [top, below @ ..] = rows else {
        return false;
    };
    let are_letters = below.len() > 1 && below.iter().all(|row| is_one_cluster(row.cell(0).trim()));
    are_letters && headings::names_symbols(top.cell(0)) && !is_one_cluster(top.cell(1).trim())
}

fn turned(rows: &[Row], values: Values) -> Vec<Row> {
    let column = |index: usize| {
        Row::new(
            index + 1,
            rows.iter()
                .take(REACH)
                .map(|row| row.cell(index).into())
                .collect(),
            values,
        )
    };
    (0..width(rows))
        .map(column)
        .filter(|row| !row.text().is_empty())
        .collect()
}

impl Layout {
    pub(super) fn find(rows: Vec<Row>, values: Values) -> Option<Self> {
        if header(&rows, values).is_some() || rows.len() > REACH || has_letters_below(&rows) {
            return Self::down(rows, values);
        }
        let across = turned(&rows, values);
        let most = |rows: &[Row]| rows.iter().map(Row::numbers).max();
        let runs_across = header(&across, values).is_some() || most(&rows) > most(&across);
        if runs_across {
            Self::down(across, values).map(|layout| Self {
                is_turned: true,
                ..layout
            })
        } else {
            Self::down(rows, values)
        }
    }

    fn down(rows: Vec<Row>, values: Values) -> Option<Self> {
        let named = header(&rows, values);
        let body = &rows[named.map_or(0, |(index, ..)| index + 1)..];
        let data: Vec<&Row> = body
            .iter()
            .filter(|row| row.numbers() > 0)
            .take(200)
            .collect();
        let mostly = |test: &dyn Fn(&Row) -> bool| {
            data.iter().filter(|row| test(row)).count() * 2 > data.len()
        };
        let numeric = |column: usize| mostly(&|row| row.has_number(column));
        let used: Vec<usize> = (0..width(body).min(REACH))
            .filter(|&column| mostly(&|row| !row.cell(column).is_empty()))
            .collect();

        let named_weights = named.map(|(.., weights)| weights);
        let mut candidates = used
            .iter()
            .copied()
            .filter(|&column| Some(column) != named_weights);
        let symbols = named.and_then(|(_, symbols, _)| symbols);
        let symbols = symbols
            .or(candidates.clone().find(|&column| !numeric(column)))
            .or(candidates.next())?;
        let after = used
            .iter()
            .copied()
            .find(|&column| column > symbols && numeric(column));
        let weights = named_weights.or(after).or(used
            .iter()
            .copied()
            .rfind(|&column| column < symbols && numeric(column)))?;

        // A one-letter symbol without a weight is a mistake to report, not a title to skip.
        let starts = |row: &Row| {
            let is_entry = row.has_number(weights) && !row.cell(symbols).is_empty();
            is_entry
                || row.cell(weights).trim().is_empty()
                    && row.cell(symbols).trim().chars().count() == 1
        };
        let first = named
            .map(|(index, ..)| index + 1)
            .or(has_letters_below(&rows).then_some(1))
            .or_else(|| rows.iter().position(starts))?;
        let heading = |column: usize| {
            let above = rows[..first]
                .last()
                .filter(|above| named.is_some() || above.filled() > 1)?;
            Some(above.cell(column).trim())
                .filter(|heading| !heading.is_empty())
                .map(String::from)
        };
        let candidates = (0..width(body).min(REACH).max(weights + 1))
            .filter(|&column| column == weights || column != symbols && numeric(column))
            .map(|index| Candidate {
                index,
                heading: heading(index),
            })
            .collect();
        Some(Self {
            is_own: named.is_some_and(|(index, ..)| rows[index].is_own_header()),
            spare: used
                .iter()
                .filter(|&&column| column != symbols && column != weights)
                .count(),
            rows,
            is_turned: false,
            first,
            symbols,
            values: weights,
            candidates,
        })
    }

    pub(super) fn place(&self, row: &Row) -> Place {
        if self.is_turned {
            Place::Column(row.number)
        } else {
            Place::Row(row.number)
        }
    }

    pub(super) fn value<'a>(&self, row: &'a Row) -> &'a str {
        row.cell(self.values).trim()
    }

    pub(super) fn symbol(&self, row: &Row, form: Form) -> String {
        let cell = row.cell(self.symbols);
        match cell.trim() {
            _ if self.is_own => cells::own_symbol(cell, form),
            "" => cell.chars().take(1).collect(),
            trimmed => trimmed.into(),
        }
    }
}
