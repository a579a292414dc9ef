//! A table with a row for each step. Its latest rows stand beside the stage, and the exports have all of it.

use super::block::{Block, DataTable};
use super::tape::window;
use crate::i18n::{count, localize_decimal, tr};
use huffscope_codes::{Source, SymbolId, Unit};
use huffscope_formats::sheet::{Column, Content, Sheet};
use huffscope_formats::symbol::spelled_out;
use huffscope_formats::text::clipped;

const MAX_ROWS_SHOWN: usize = 8;
const MAX_ROWS_EXPORTED: usize = 10_000;

const MAX_CELL_LENGTH: usize = 18;

/// Some symbols as one text, with any end symbol in it. It is cut short after `most` bytes.
pub(crate) fn phrase(
    source: &Source,
    symbols: impl IntoIterator<Item = SymbolId>,
    most: usize,
) -> String {
    let mut text = String::new();
    for symbol in symbols {
        if text.len() > most {
            return clipped(&(text + "…"), most);
        }
        if source.unit() == Unit::Words && !text.is_empty() {
            text.push(' ');
        }
        text += source.name(symbol);
    }
    clipped(&text, most)
}

type Rows<'a> = Box<dyn Iterator<Item = Vec<String>> + 'a>;

pub(crate) struct StepTable<'a> {
    /// Those after the number of the step.
    columns: Vec<Column>,
    /// Gives the rows from this one on.
    rows_from: Box<dyn Fn(usize) -> Rows<'a> + 'a>,
}

impl<'a> StepTable<'a> {
    pub(crate) fn new(
        columns: impl Into<Vec<Column>>,
        row: impl Fn(usize) -> Vec<String> + Copy + 'a,
    ) -> Self {
        Self::of_rows(columns, move |first| Box::new((first..).map(row)))
    }

    /// For rows that are worked out one after another.
    pub(crate) fn of_rows(
        columns: impl Into<Vec<Column>>,
        rows_from: impl Fn(usize) -> Rows<'a> + 'a,
    ) -> Self {
        Self {
            columns: columns.into(),
            rows_from: Box::new(rows_from),
        }
    }

    /// Its first so many rows.
    pub(crate) fn sheet(self, rows: usize) -> Sheet<'a> {
        let Self {
            mut columns,
            rows_from,
        } = self;
        columns.insert(0, Content::Number.headed(tr!(column_step)));
        let rest = (rows > MAX_ROWS_EXPORTED).then(|| {
            let mut cells = vec![String::new(); columns.len()];
            cells[1] = tr!(
                transmissions_more,
                more = (rows - MAX_ROWS_EXPORTED).to_string()
            );
            cells
        });
        let numbered =
            |(index, cells): (usize, Vec<String>)| [vec![(index + 1).to_string()], cells].concat();
        Sheet::new(
            columns,
            (0..rows.min(MAX_ROWS_EXPORTED))
                .zip(rows_from(0))
                .map(numbered)
                .chain(rest),
        )
    }

    /// The last few of its first so many rows, of which the very last may be lit.
    pub(crate) fn latest(&self, rows: usize, is_last_lit: bool) -> Block {
        let headings = self.columns.iter().map(|column| column.heading.clone());
        let mut table = DataTable::new(
            tr!(steps_table),
            Vec::from_iter(["#".into()].into_iter().chain(headings)),
        );
        let shown = |(cell, column): (String, &Column)| match column.content {
            Content::Number => localize_decimal(&cell),
            Content::Symbol => clipped(&spelled_out(&cell), MAX_CELL_LENGTH),
            _ => cell,
        };
        let indices = window(rows, rows, MAX_ROWS_SHOWN);
        for (index, cells) in indices.clone().zip((self.rows_from)(indices.start)) {
            let cells = cells.into_iter().zip(&self.columns).map(shown);
            table.push(
                [count(index + 1)].into_iter().chain(cells).collect(),
                is_last_lit && index + 1 == rows,
            );
        }
        Block::DataTable(table)
    }
}
