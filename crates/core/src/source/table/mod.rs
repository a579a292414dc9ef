//! Weight tables as spreadsheets save them, turned into weight lists.

mod cells;
mod layout;
mod numbers;

pub(crate) use numbers::{ambiguity, undecided};

use super::entries::quote;
use super::symbol::excerpt;
use super::text::is_one_cluster;
use super::weight::Ratio;
use crate::error::{Error, Result};
use crate::pace::Pace;
use crate::wording::{counted, listed};
use cells::Row;
use layout::Layout;

pub(crate) struct Table {
    pub(crate) list: String,
    pub(crate) entries: usize,
    /// A sentence on what was left out, if anything was.
    pub(crate) skipped: Option<String>,
    /// How many of the skipped rows held text.
    pub(crate) skipped_rows: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Origin {
    /// In the Weights box, where a point is a decimal point.
    Typed,
    /// From a spreadsheet of any country.
    Saved,
}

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

/// `None` if the text does not look like a table at all.
pub(crate) async fn read(text: &str, origin: Origin, pace: &Pace) -> Option<Result<Table>> {
    let rest = |done| pace.rest("Reading the table", done, 3);
    rest(0).await;
    let sheet = cells::read(text)?;
    let layout = Layout::find(sheet.rows)?;
    rest(1).await;
    let points_may_group = origin == Origin::Saved && sheet.delimiter != b',';
    let table = collect(&layout, points_may_group, sheet.empty_rows);
    rest(2).await;
    Some(table)
}

fn collect(layout: &Layout, points_may_group: bool, empty_rows: usize) -> Result<Table> {
    let symbol = |row: &Row| layout.symbol(row);
    let weight = |row: &Row| numbers::tidy(row.cell(layout.weights));
    let fail = |row: &Row, reason: &str| {
        let typed = excerpt(&format!(
            "{}: {}",
            symbol(row),
            row.cell(layout.weights).trim()
        ));
        Error::new(format!(
            "{} {}, \"{typed}\": {reason}.",
            layout.line, row.number
        ))
    };
    let quoted = |what: &str, row: &Row| format!("{what} \"{}\"", excerpt(&row.text()));

    let (above, body) = layout.rows.split_at(layout.first);
    let mut skipped: Vec<String> = Vec::new();
    for row in above {
        let filled = row
            .cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count();
        skipped.push(quoted(
            if filled > 1 && row.number == above[above.len() - 1].number {
                "the header"
            } else {
                "the title"
            },
            row,
        ));
    }
    let mut rows: Vec<&Row> = Vec::new();
    let letters = body
        .iter()
        .filter(|row| is_one_cluster(&symbol(row)))
        .count()
        * 2
        > body.len();
    let last = body
        .iter()
        .rposition(|row| numbers::is_number(&weight(row)))
        .unwrap_or(0);
    for (index, row) in body.iter().enumerate() {
        let name = symbol(row);
        let is_prose = !is_one_cluster(&name) && (letters || name.contains(' ') && index > last);
        if above.last().is_some_and(|header| header.cells == row.cells) {
            skipped.push(quoted("the repeated header", row));
        } else if index == 0
            && !above.is_empty()
            && row.numbers() == 0
            && (is_prose || name.is_empty())
        {
            skipped.push(quoted("the second header", row));
        } else if weight(row).is_empty() && (is_prose || name.is_empty()) {
            skipped.push(quoted("the note", row));
        } else if !layout.is_own
            && is_total(&name)
            && (letters || index == last && sums_up(&rows, row, &weight))
        {
            if name.is_empty() && (index != last || !sums_up(&rows, row, &weight)) {
                return Err(fail(
                    row,
                    "the symbol is missing. A space goes in double quotes",
                ));
            }
            skipped.push(quoted("the total", row));
        } else {
            rows.push(row);
        }
    }
    let skipped_rows = skipped.len();
    if empty_rows > 0 {
        skipped.push(counted(empty_rows, "empty row"));
    }
    if layout.spare > 0 {
        skipped.push(counted(
            layout.spare,
            if layout.line == "Row" {
                "other column"
            } else {
                "other row"
            },
        ));
    }

    let weights: Vec<String> = rows.iter().map(|row| weight(row)).collect();
    let weights: Vec<&str> = weights.iter().map(String::as_str).collect();
    let list = |decimal: char| -> Result<String> {
        let mut entries = Vec::new();
        for (row, &weight) in rows.iter().zip(&weights) {
            if weight.is_empty() || symbol(row).is_empty() {
                return Err(fail(
                    row,
                    if weight.is_empty() {
                        "the weight is missing"
                    } else {
                        "the symbol is missing"
                    },
                ));
            }
            let number = numbers::plain(weight, decimal).map_err(|reason| fail(row, reason))?;
            entries.push(format!("{}:{number}", quote(&symbol(row))));
        }
        Ok(entries.join(if entries.len() > 1000 { " " } else { ", " }))
    };
    for (mark, other) in [(',', '.'), ('.', ',')] {
        if let Some(index) = undecided(&weights, mark).filter(|_| mark == ',' || points_may_group) {
            let place = format!("{} {}", layout.line, rows[index].number);
            return Err(ambiguity(&place, weights[index], list(other)?, list(mark)?));
        }
    }
    Ok(Table {
        list: list(numbers::decimal_mark(&weights).unwrap_or('.'))?,
        entries: rows.len(),
        skipped: (!skipped.is_empty()).then(|| {
            format!(
                "Skipped {}.",
                listed(skipped.len(), &|index| skipped[index].clone())
            )
        }),
        skipped_rows,
    })
}

fn is_total(name: &str) -> bool {
    name.is_empty()
        || TOTALS
            .iter()
            .any(|total| total.eq_ignore_ascii_case(name.trim_end_matches(':')))
}

/// Whether `total` is about the sum of `rows`. In a table of words, "total" may be just one more word.
fn sums_up(rows: &[&Row], total: &Row, weight: &dyn Fn(&Row) -> String) -> bool {
    ['.', ','].into_iter().any(|decimal| {
        let value = |row: &Row| {
            numbers::plain(&weight(row), decimal)
                .and_then(|text| Ratio::read(&text))
                .map_or(f64::NAN, Ratio::value)
        };
        (rows.iter().map(|row| value(row)).sum::<f64>() - value(total)).abs() <= 0.02 * value(total)
    })
}
