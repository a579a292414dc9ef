//! Which rows of a table are entries, and which are titles, notes and totals.

use super::cells::{self, Row};
use super::layout::Layout;
use super::numbers;
use crate::entries::quote;
use crate::error::{AmbiguousNumber, EntryFault, Error, Result, ValueKind};
use crate::number::{self, looks_numeric};
use crate::symbol::excerpt;
use huffscope_codes::text::is_one_cluster;
use huffscope_codes::{Pace, Ratio};

const TOTALS: &[&str] = &[
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "totale",
    "somme",
    "Σ",
    "∑",
];

pub struct Table {
    /// As a weight list.
    pub list: String,
    pub entries: usize,
    pub skipped: Vec<Skipped>,
}

/// A row that was left out, with the start of its text, or a count of what else was.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skipped {
    Title(String),
    Header(String),
    RepeatedHeader(String),
    SecondHeader(String),
    Note(String),
    Total(String),
    EmptyRows(usize),
    OtherColumns(usize),
    OtherRows(usize),
}

impl Skipped {
    /// Whether it is one row that held text.
    pub fn is_text(&self) -> bool {
        !matches!(
            self,
            Self::EmptyRows(_) | Self::OtherColumns(_) | Self::OtherRows(_)
        )
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// By hand, where a point is a decimal point.
    Typed,
    /// From a spreadsheet of any country.
    Saved,
}

/// `None` if the text does not look like a table at all.
pub async fn read(text: &str, origin: Origin, pace: &Pace) -> Option<Result<Table>> {
    pace.rest(0, 3).await;
    let grid = cells::read(text)?;
    let layout = Layout::find(grid.rows)?;
    pace.rest(1, 3).await;
    let points_may_group = origin == Origin::Saved && grid.delimiter != b',';
    let table = sort_rows(&layout).and_then(|(rows, mut skipped)| {
        if grid.empty_rows > 0 {
            skipped.push(Skipped::EmptyRows(grid.empty_rows));
        }
        match layout.spare {
            0 => {}
            spare if layout.is_turned => skipped.push(Skipped::OtherRows(spare)),
            spare => skipped.push(Skipped::OtherColumns(spare)),
        }
        Ok(Table {
            list: list(&layout, &rows, points_may_group)?,
            entries: rows.len(),
            skipped,
        })
    });
    pace.rest(2, 3).await;
    Some(table)
}

fn fault_in(layout: &Layout, row: &Row, fault: impl Into<EntryFault>) -> Error {
    let typed = excerpt(&format!(
        "{}: {}",
        layout.symbol(row),
        row.cell(layout.weights).trim()
    ));
    Error::Entry {
        place: layout.place(row),
        typed,
        fault: fault.into(),
    }
}

/// The entries, and the other rows.
fn sort_rows(layout: &Layout) -> Result<(Vec<&Row>, Vec<Skipped>)> {
    let (above, body) = layout.rows.split_at(layout.first);
    let text = |row: &Row| excerpt(&row.text());
    let mut skipped = Vec::new();
    for (index, row) in above.iter().enumerate() {
        let is_header = row.filled() > 1 && index + 1 == above.len();
        skipped.push(if is_header {
            Skipped::Header(text(row))
        } else {
            Skipped::Title(text(row))
        });
    }

    let has_letters = body
        .iter()
        .filter(|row| is_one_cluster(&layout.symbol(row)))
        .count()
        * 2
        > body.len();
    let last = body
        .iter()
        .rposition(|row| looks_numeric(&layout.weight(row)))
        .unwrap_or(0);
    let mut entries: Vec<&Row> = Vec::new();
    for (index, row) in body.iter().enumerate() {
        let name = layout.symbol(row);
        let is_prose =
            !is_one_cluster(&name) && (has_letters || name.contains(' ') && index > last);
        let has_no_symbol = is_prose || name.is_empty();
        let is_the_sum = || index == last && sums_up(layout, &entries, row);
        if above.last().is_some_and(|header| header.cells == row.cells) {
            skipped.push(Skipped::RepeatedHeader(text(row)));
        } else if index == 0 && !above.is_empty() && row.numbers() == 0 && has_no_symbol {
            skipped.push(Skipped::SecondHeader(text(row)));
        } else if layout.weight(row).is_empty() && has_no_symbol {
            skipped.push(Skipped::Note(text(row)));
        } else if !layout.is_own && is_total(&name) && (has_letters || is_the_sum()) {
            if name.is_empty() && !is_the_sum() {
                return Err(fault_in(layout, row, EntryFault::BlankSymbol));
            }
            skipped.push(Skipped::Total(text(row)));
        } else {
            entries.push(row);
        }
    }
    Ok((entries, skipped))
}

fn list(layout: &Layout, rows: &[&Row], points_may_group: bool) -> Result<String> {
    let weights: Vec<String> = rows.iter().map(|row| layout.weight(row)).collect();
    let weights: Vec<&str> = weights.iter().map(String::as_str).collect();
    let with_mark = |decimal: char| -> Result<String> {
        let entry = |(row, weight): (&&Row, &&str)| {
            let symbol = layout.symbol(row);
            if weight.is_empty() {
                return Err(fault_in(
                    layout,
                    row,
                    EntryFault::MissingValue(ValueKind::Weight),
                ));
            }
            if symbol.is_empty() {
                return Err(fault_in(layout, row, EntryFault::MissingSymbol));
            }
            let number =
                numbers::plain(weight, decimal).map_err(|fault| fault_in(layout, row, fault))?;
            Ok(format!("{}:{number}", quote(&symbol)))
        };
        let entries: Vec<String> = rows
            .iter()
            .zip(&weights)
            .map(entry)
            .collect::<Result<_>>()?;
        Ok(entries.join(if entries.len() > 1000 { " " } else { ", " }))
    };
    let doubtful_marks: &[char] = if points_may_group {
        &[',', '.']
    } else {
        &[',']
    };
    for &mark in doubtful_marks {
        if let Some(index) = numbers::undecided(&weights, mark) {
            let number = AmbiguousNumber {
                place: layout.place(rows[index]),
                number: weights[index].into(),
                as_thousands: with_mark(numbers::other_mark(mark))?,
                as_decimals: with_mark(mark)?,
            };
            return Err(number.into());
        }
    }
    with_mark(numbers::decimal_mark(&weights).unwrap_or('.'))
}

fn is_total(name: &str) -> bool {
    name.is_empty()
        || TOTALS
            .iter()
            .any(|total| total.eq_ignore_ascii_case(name.trim_end_matches(':')))
}

/// Whether `total` is about the sum of `rows`. In a table of words, "total" may be just one more word.
fn sums_up(layout: &Layout, rows: &[&Row], total: &Row) -> bool {
    ['.', ','].into_iter().any(|decimal| {
        let value = |row: &Row| {
            let ratio =
                numbers::plain(&layout.weight(row), decimal).and_then(|text| number::read(&text));
            ratio.map_or(f64::NAN, Ratio::to_f64)
        };
        let sum: f64 = rows.iter().map(|row| value(row)).sum();
        (sum - value(total)).abs() <= 0.02 * value(total)
    })
}
