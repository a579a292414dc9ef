//! A table on its way to a file.

use super::csv::HEADER;
use crate::error::Result;
use crate::pace::Pace;
use crate::story::{Row, Table};

pub(super) type Heading = (&'static str, Column);

/// Its rows are made as they are written, since there may be 65,536.
pub(crate) struct Sheet<'a> {
    pub(crate) columns: Vec<Heading>,
    pub(crate) rows: Box<dyn Iterator<Item = Vec<String>> + 'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Column {
    /// The user's own text, which may be anything.
    Symbol,
    Text,
    /// Text that a spreadsheet would take for a number.
    Digits,
    Number,
}

/// How a format spells a table.
pub(super) struct Notation {
    pub(super) head: fn(&[Heading]) -> String,
    pub(super) cell: fn(&str, Column) -> String,
    pub(super) line: fn(&[String]) -> String,
    pub(super) foot: &'static str,
}

pub(super) fn names(columns: &[Heading]) -> Vec<String> {
    columns.iter().map(|column| column.0.into()).collect()
}

impl Sheet<'_> {
    pub(crate) fn of_codewords(table: &Table) -> Result<Self> {
        let kinds = [
            Column::Symbol,
            Column::Number,
            Column::Digits,
            Column::Number,
        ];
        let mut rows = table.all()?;
        rows.retain(|row| row.symbol.is_some());
        let cells = |row: Row| {
            let length = row.length();
            vec![row.name, row.weight, row.codeword, length]
        };
        Ok(Self {
            columns: HEADER.into_iter().zip(kinds).collect(),
            rows: Box::new(rows.into_iter().map(cells)),
        })
    }

    pub(super) async fn write(self, notation: &Notation, pace: &Pace) -> String {
        let (mut out, total) = ((notation.head)(&self.columns), self.rows.size_hint().0);
        for (index, mut row) in self.rows.enumerate() {
            pace.tick("Exporting", index, total).await;
            row.iter_mut()
                .zip(&self.columns)
                .for_each(|(cell, column)| *cell = (notation.cell)(cell, column.1));
            out += &(notation.line)(&row);
        }
        out + notation.foot
    }
}
