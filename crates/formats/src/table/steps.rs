//! Huffscope's own tables of steps, read back as the weights that they were made from.

use super::cells::{self, Grid, Row};
use crate::entries::Entry;
use crate::error::{Error, Place, Result};
use crate::listing::{Form, Listing};
use crate::values::Values;
use crate::{marks, number, symbol};
use huffscope_codes::Ratio;
use huffscope_codes::text::is_one_cluster;
use std::collections::{HashMap, HashSet};

const CODEWORDS: [&str; 4] = ["Step", "Symbol", "Codeword", "Running total"];
const JOINS: [&str; 4] = ["Join", "Trees", "Weight", "Running total"];
/// It goes on with a column for each further digit, and the running total.
const CUTS: [&str; 3] = ["Cut", "Gets 0", "Gets 1"];
const TRANSMISSIONS: [&str; 5] = ["Step", "Symbol", "Path", "Fixed code", "Bits so far"];
/// What the table of joins calls a leaf that only fills up a node.
const DUMMY: &str = "dummy (0)";

fn entry(row: &Row, symbol: String, value: String) -> Entry<'static> {
    Entry {
        place: Place::Row(row.number),
        ..Entry::new(0, symbol.into(), value)
    }
}

/// `(total − before) / length`, exactly.
fn share(total: Ratio, before: Ratio, length: usize) -> Option<Ratio> {
    let scale = total
        .denominator()
        .checked_mul(Ratio::new(before.denominator(), total.denominator()).numerator())?;
    let scaled = |ratio: Ratio| ratio.numerator().checked_mul(scale / ratio.denominator());
    let cost = scaled(total)?.checked_sub(scaled(before)?)?;
    Some(Ratio::new(
        cost,
        scale
            .checked_mul(length as u128)
            .filter(|&below| below > 0)?,
    ))
}

/// Each row adds weight × length to the running total.
fn weights_of_codewords(rows: &[Row], form: Form) -> Option<Vec<Entry<'static>>> {
    let mut before = Ratio::from(0);
    let weigh = |row: &Row| {
        let total = number::read(&marks::tidy(row.cell(3))).ok()?;
        let codeword = Some(marks::tidy(row.cell(2))).filter(|codeword| codeword.is_ascii())?;
        let weight = share(total, std::mem::replace(&mut before, total), codeword.len())?;
        Some(entry(
            row,
            cells::own_symbol(row.cell(1), form),
            weight.to_string(),
        ))
    };
    rows.iter().map(weigh).collect()
}

/// Whether `name` is that of a tree over symbols which have been `seen`: their names in a row, or the start of that.
fn is_tree(name: &str, seen: &HashSet<String>) -> bool {
    if is_one_cluster(&symbol::unspelled(name)) {
        return seen.contains(name);
    }
    let ends = name
        .char_indices()
        .map(|(at, c)| at + c.len_utf8())
        .take(32);
    let goes_on = |rest: &str| {
        rest.is_empty()
            || rest.starts_with(['+', '…'])
            || rest
                .char_indices()
                .take(8)
                .any(|(at, c)| seen.contains(&rest[..at + c.len_utf8()]))
    };
    ends.into_iter()
        .any(|end| seen.contains(&name[..end]) && goes_on(&name[end..]))
}

/// The leaves among the trees in these columns, which are written as `C (1) + D (1)`. A tree's row comes after the
/// rows of its parts.
fn leaves<'a>(
    rows: impl Iterator<Item = &'a Row>,
    columns: &[usize],
    form: Form,
) -> Option<Vec<Entry<'static>>> {
    let mut seen = HashSet::new();
    let mut entries = Vec::new();
    // A symbol may be spelled as two others in a row. No more than so many trees can be left to meet.
    let mut unjoined = 0usize;
    for row in rows {
        for &column in columns {
            let cell = row.cell(column);
            let cell = cell
                .strip_prefix('\'')
                .filter(|_| form == Form::Table)
                .unwrap_or(cell);
            for tree in cell
                .split(" + ")
                .filter(|&tree| tree != DUMMY && !tree.is_empty())
            {
                let (name, weight) = tree.strip_suffix(')')?.rsplit_once(" (")?;
                if unjoined > 0 && is_tree(name, &seen) {
                    unjoined -= 1;
                } else {
                    seen.insert(name.into());
                    entries.push(entry(row, symbol::unspelled(name), weight.replace(',', "")));
                }
            }
        }
        unjoined += 1;
    }
    // With more than the root left over, the table stops short or its names were misjudged.
    (unjoined == 1).then_some(entries)
}

fn counts(rows: &[Row], form: Form) -> Vec<Entry<'static>> {
    let mut places = HashMap::new();
    let mut counts: Vec<(&Row, usize)> = Vec::new();
    for row in rows.iter().filter(|row| row.has_number(0)) {
        let place = *places.entry(row.cell(1)).or_insert(counts.len());
        counts.resize(counts.len().max(place + 1), (row, 0));
        counts[place].1 += 1;
    }
    counts
        .into_iter()
        .map(|(row, count)| entry(row, cells::own_symbol(row.cell(1), form), count.to_string()))
        .collect()
}

/// `None` if it is no such table.
pub(super) fn read(grid: &Grid, values: Values) -> Option<Result<Listing>> {
    let (header, rows) = grid.rows.split_first()?;
    let form = grid.form;
    let weights = match &header.cells {
        cells if *cells == CODEWORDS => weights_of_codewords(rows, form),
        cells if *cells == JOINS => leaves(rows.iter(), &[1], form),
        cells if cells.iter().take(3).eq(CUTS) => {
            leaves(rows.iter().rev(), &Vec::from_iter(1..cells.len() - 1), form)
        }
        cells if *cells == TRANSMISSIONS => Some(counts(rows, form)),
        _ => return None,
    };
    let weighed = weights.map(|entries| Listing::exact(entries, Values::Weights, Form::Steps));
    if values == Values::Weights || header.cells != CODEWORDS {
        return Some(
            weighed
                .filter(|_| values == Values::Weights)
                .unwrap_or(Err(Error::NoColumn(values))),
        );
    }
    let value = |row: &Row| {
        let codeword = marks::tidy(row.cell(2));
        if values == Values::Lengths {
            codeword.len().to_string()
        } else {
            codeword
        }
    };
    let entries = rows
        .iter()
        .map(|row| entry(row, cells::own_symbol(row.cell(1), form), value(row)));
    let listing = Listing::exact(entries.collect(), values, Form::Steps);
    Some(listing.map(|listing| match weighed {
        Some(Ok(weighed)) => Listing {
            source: weighed.source,
            ..listing
        },
        _ => listing,
    }))
}
