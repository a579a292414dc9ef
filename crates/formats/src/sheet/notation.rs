//! A table, and what a format has to say to write one.

use huffscope_codes::Pace;

/// What a column holds, which decides how its cells are guarded and aligned.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// The user's own text, which may be anything.
    Symbol,
    /// Words, or several symbols.
    Text,
    /// A name, a sentence or a link, which may have numbers in it and is still no date.
    Prose,
    /// Text that a spreadsheet would take for a number.
    Digits,
    /// A number, which is aligned to the right.
    Number,
}

impl Content {
    /// A column of this content under a heading.
    pub fn headed(self, heading: impl Into<String>) -> Column {
        Column {
            heading: heading.into(),
            content: self,
        }
    }
}

/// A column of a [`Sheet`].
pub struct Column {
    /// Not escaped.
    pub heading: String,
    /// What its cells hold.
    pub content: Content,
}

pub(super) fn headings(columns: &[Column]) -> Vec<String> {
    columns
        .iter()
        .map(|column| column.heading.clone())
        .collect()
}

/// How a format spells a table.
pub trait Notation {
    /// All that comes before the first row.
    fn head(&self, columns: &[Column]) -> String;

    /// One cell, escaped.
    fn cell(&self, text: &str, content: Content) -> String;

    /// One row of escaped cells, with its line end.
    fn line(&self, cells: &[String]) -> String;

    /// All that comes after the last row.
    fn foot(&self) -> &'static str {
        ""
    }
}

/// Its rows are made as they are written, since there may be 65,536.
pub struct Sheet<'a> {
    /// From left to right.
    pub columns: Vec<Column>,
    /// Each has a cell for every column, not escaped.
    pub rows: Box<dyn Iterator<Item = Vec<String>> + 'a>,
}

impl<'a> Sheet<'a> {
    /// A sheet that takes its rows from `rows` as it is written.
    pub fn new(
        columns: impl Into<Vec<Column>>,
        rows: impl Iterator<Item = Vec<String>> + 'a,
    ) -> Self {
        Self {
            columns: columns.into(),
            rows: Box::new(rows),
        }
    }

    /// The heading of each column.
    pub fn headings(&self) -> Vec<String> {
        headings(&self.columns)
    }

    /// The whole table in `notation`.
    pub async fn write(self, notation: &dyn Notation, pace: &Pace) -> String {
        let mut out = notation.head(&self.columns);
        let total = self.rows.size_hint().0;
        for (index, mut row) in self.rows.enumerate() {
            pace.tick(index, total).await;
            for (cell, column) in row.iter_mut().zip(&self.columns) {
                *cell = notation.cell(cell, column.content);
            }
            out += &notation.line(&row);
        }
        out + notation.foot()
    }
}
