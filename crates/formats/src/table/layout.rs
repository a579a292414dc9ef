//! Where in a table the symbols and the weights stand.

use super::cells::Row;
use super::numbers;
use crate::error::Place;
use crate::sheet::csv;

const SYMBOL_HEADS: &[&str] = &[
    "sym",
    "letter",
    "char",
    "word",
    "token",
    "zeichen",
    "buchstabe",
    "lettre",
    "letra",
];
const WEIGHT_HEADS: &[&str] = &[
    "weight", "count", "freq", "fréq", "frec", "prob", "occur", "gewicht", "anzahl", "häufig",
    "poids", "peso",
];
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
    pub(super) weights: usize,
    /// How many other columns hold something.
    pub(super) spare: usize,
    /// Whether Huffscope wrote it, and so guarded its cells.
    pub(super) is_own: bool,
}

fn column_named(row: &Row, heads: &[&str]) -> Option<usize> {
    let is_named = |cell: &String| {
        heads
            .iter()
            .any(|head| cell.trim().to_ascii_lowercase().starts_with(head))
    };
    row.cells.iter().position(is_named)
}

/// The header's row, and the symbol column if it names that too, and the weight column.
fn header(rows: &[Row]) -> Option<(usize, Option<usize>, usize)> {
    let is_header = |index: usize| {
        let row = &rows[index];
        let weights = column_named(row, WEIGHT_HEADS).filter(|_| row.numbers() == 0)?;
        let symbols = column_named(row, SYMBOL_HEADS);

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

fn turned(rows: &[Row]) -> Vec<Row> {
    let column = |index: usize| Row {
        number: index + 1,
        cells: rows
            .iter()
            .take(REACH)
            .map(|row| row.cell(index).into())
            .collect(),
    };
    (0..width(rows))
        .map(column)
        .filter(|row| !row.text().is_empty())
        .collect()
}

impl Layout {
    pub(super) fn find(rows: Vec<Row>) -> Option<Self> {
        if header(&rows).is_some() || rows.len() > REACH {
            return Self::down(rows);
        }
        let across = turned(&rows);
        let most = |rows: &[Row]| rows.iter().map(Row::numbers).max();
        let runs_across = header(&across).is_some() || most(&rows) > most(&across);
        if runs_across {
            Self::down(across).map(|layout| Self {
                is_turned: true,
                ..layout
            })
        } else {
            Self::down(rows)
        }
    }

    fn down(rows: Vec<Row>) -> Option<Self> {
        let named = header(&rows);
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
            .or_else(|| rows.iter().position(starts))?;
        let is_own =
            named.is_some_and(|(index, ..)| rows[index].cells.iter().take(4).eq(csv::HEADER));
        let spare = used
            .iter()
            .filter(|&&column| column != symbols && column != weights)
            .count();
        Some(Self {
            rows,
            is_turned: false,
            first,
            symbols,
            weights,
            spare,
            is_own,
        })
    }

    pub(super) fn place(&self, row: &Row) -> Place {
        if self.is_turned {
            Place::Column(row.number)
        } else {
            Place::Row(row.number)
        }
    }

    pub(super) fn weight(&self, row: &Row) -> String {
        numbers::tidy(row.cell(self.weights))
    }

    pub(super) fn symbol(&self, row: &Row) -> String {
        let cell = row.cell(self.symbols);
        match cell.trim() {
            _ if self.is_own => csv::unguard(cell),
            "" => cell.chars().take(1).collect(),
            trimmed => trimmed.into(),
        }
    }
}
