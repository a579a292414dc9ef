//! Which rows of a table are entries, and which are titles, notes and totals.

use super::cells::{Grid, Row};
use super::layout::Layout;
use crate::columns::{self, Columns};
use crate::entries::Entry;
use crate::error::{EntryFault, Result};
use crate::listing::{self, Form, Listing, Origin, Request, Skipped};
use crate::symbol::excerpt;
use crate::values::Values;
use crate::{headings, marks, number};
use huffscope_codes::Ratio;
use huffscope_codes::text::is_one_cluster;

struct Table {
    layout: Layout,
    form: Form,
}

impl Table {
    fn entry<'a>(&self, row: &'a Row, column: usize) -> Entry<'a> {
        let (symbol, value) = (self.layout.symbol(row, self.form), row.cell(column).trim());
        Entry {
            typed: format!("{symbol}: {value}").into(),
            symbol: symbol.into(),
            value: value.into(),
            place: self.layout.place(row),
        }
    }

    /// Whether `total` is about the sum of `rows`. In a table of words, "total" may be just one more word.
    fn sums_up(&self, rows: &[&Row], total: &Row) -> bool {
        ['.', ','].into_iter().any(|decimal| {
            let value = |row: &Row| {
                let ratio = marks::plain(self.layout.value(row), decimal)
                    .and_then(|text| number::read(&text));
                ratio.map_or(f64::NAN, Ratio::to_f64)
            };
            let sum: f64 = rows.iter().map(|row| value(row)).sum();
            (sum - value(total)).abs() <= 0.02 * value(total)
        })
    }

    /// The entries, and the other rows.
    fn sort_rows(&self) -> Result<(Vec<&Row>, Vec<Skipped>)> {
        let layout = &self.layout;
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
            .filter(|row| is_one_cluster(&layout.symbol(row, self.form)))
            .count()
            * 2
            > body.len();
        let last = body
            .iter()
            .rposition(|row| row.has_number(layout.values))
            .unwrap_or(0);
        let mut entries: Vec<&Row> = Vec::new();
        for (index, row) in body.iter().enumerate() {
            let name = layout.symbol(row, self.form);
            let is_prose =
                !is_one_cluster(&name) && (has_letters || name.contains(' ') && index > last);
            let has_no_symbol = is_prose || name.is_empty();
            let is_total = name.is_empty() || headings::is_total(&name);
            let is_the_sum = || index == last && self.sums_up(&entries, row);
            if above.last().is_some_and(|header| header.cells == row.cells) {
                skipped.push(Skipped::RepeatedHeader(text(row)));
            } else if index == 0 && !above.is_empty() && row.numbers() == 0 && has_no_symbol {
                skipped.push(Skipped::SecondHeader(text(row)));
            } else if marks::tidy(layout.value(row)).is_empty() && has_no_symbol {
                skipped.push(Skipped::Note(text(row)));
            } else if !layout.is_own && is_total && (has_letters || is_the_sum()) {
                if name.is_empty() && !is_the_sum() {
                    return Err(self
                        .entry(row, layout.values)
                        .error(EntryFault::BlankSymbol));
                }
                skipped.push(Skipped::Total(text(row)));
            } else if name.is_empty() {
                return Err(self
                    .entry(row, layout.values)
                    .error(EntryFault::MissingSymbol));
            } else {
                entries.push(row);
            }
        }
        Ok((entries, skipped))
    }

    fn listing(
        mut self,
        request: Request,
        points_may_group: bool,
        between: Vec<Skipped>,
    ) -> Result<Listing> {
        let candidates = std::mem::take(&mut self.layout.candidates);
        if request.values == Values::Weights {
            self.layout.values =
                columns::asked_for(&candidates, request.column).unwrap_or(self.layout.values);
        }
        let layout = &self.layout;
        let (rows, mut skipped) = self.sort_rows()?;
        skipped.extend(between);
        match layout.spare {
            0 => {}
            spare if layout.is_turned => skipped.push(Skipped::OtherRows(spare)),
            spare => skipped.push(Skipped::OtherColumns(spare)),
        }
        let entries = |column: usize| {
            let mut entries: Vec<Entry> = rows.iter().map(|row| self.entry(row, column)).collect();
            if !layout.is_own {
                listing::unquote(&mut entries);
            }
            entries
        };
        let is_foreign = points_may_group && request.origin != Origin::Typed && !layout.is_own;
        let doubtful: &[char] = if is_foreign { &[',', '.'] } else { &[','] };
        let columns = Columns {
            candidates,
            usual: layout.values,
            entries: &entries,
            form: self.form,
            doubtful,
        };
        Ok(Listing {
            skipped,
            ..columns.read(request)?
        })
    }
}

/// `None` if no columns stand out as the symbols and their values.
pub(super) fn read(grid: Grid, request: Request) -> Option<Result<Listing>> {
    let table = Table {
        layout: Layout::find(grid.rows, request.values)?,
        form: grid.form,
    };
    Some(table.listing(request, grid.points_may_group, grid.skipped))
}
