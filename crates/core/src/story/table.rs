//! The Codewords table. Rows are made on request, since there may be 65,536 and only some on show.

use crate::error::{Error, Result};
use crate::words::say;
use huffscope_codes::{Code, Source, SymbolId, limits};
use huffscope_formats::sheet::{Content, Sheet};
use std::rc::Rc;

/// How much of a codeword is known so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Known {
    #[default]
    All,
    /// Its first digits, as when splitting from the top.
    Start,
    /// Its last digits, as when joining from the bottom.
    End,
}

impl Known {
    /// With an ellipsis where digits are still to come.
    pub fn mark(self, digits: String) -> String {
        match self {
            Self::All => digits,
            Self::Start => digits + "…",
            Self::End => format!("…{digits}"),
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Row {
    /// `None` for NYT.
    pub symbol: Option<SymbolId>,
    pub name: String,
    pub weight: String,
    pub codeword: String,
    pub known: Known,
    pub is_lit: bool,
    /// In the table's extra column.
    pub extra: Option<String>,
}

impl Row {
    pub(crate) fn new(source: &Source, symbol: SymbolId, codeword: String, known: Known) -> Self {
        Self {
            symbol: Some(symbol),
            name: source.name(symbol).into(),
            weight: source.exact(source.weight(symbol)),
            codeword,
            known,
            ..Self::default()
        }
    }

    pub fn length(&self) -> String {
        match self.known {
            Known::All => self.codeword.len().to_string(),
            Known::Start | Known::End => String::new(),
        }
    }
}

#[derive(Clone)]
pub struct Table {
    pub len: usize,
    /// The heading of a column after the usual four.
    pub extra: Option<String>,
    /// The row to keep in view.
    pub followed: Option<usize>,
    row: Rc<dyn Fn(usize) -> Row>,
}

impl Table {
    pub(crate) fn new(len: usize, row: impl Fn(usize) -> Row + 'static) -> Self {
        Self {
            len,
            extra: None,
            followed: None,
            row: Rc::new(row),
        }
    }

    pub(crate) fn of(code: &Code) -> Self {
        let code = code.clone();
        Self::new(code.source().len(), move |symbol| {
            Row::new(code.source(), symbol, code.codeword(symbol), Known::All)
        })
    }

    /// Weights, and no digit yet.
    pub(crate) fn blank(source: &Source) -> Self {
        let source = source.clone();
        Self::new(source.len(), move |symbol| {
            Row::new(&source, symbol, String::new(), Known::Start)
        })
    }

    pub(crate) fn following(self, followed: Option<usize>) -> Self {
        Self { followed, ..self }
    }

    pub(crate) fn with_column(
        self,
        heading: String,
        cell: impl Fn(usize) -> String + 'static,
    ) -> Self {
        let row = self.row;
        let row = Rc::new(move |index| Row {
            extra: Some(cell(index)),
            ..row(index)
        });
        Self {
            extra: Some(heading),
            row,
            ..self
        }
    }

    pub fn row(&self, index: usize) -> Row {
        let row = (self.row)(index);
        Row {
            is_lit: row.is_lit || self.followed == Some(index),
            ..row
        }
    }

    /// Every symbol's row, for an export, with an ellipsis where digits are still to come.
    pub(crate) fn symbol_rows(&self) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        let mut digits = 0;
        for row in (0..self.len).map(|index| self.row(index)) {
            digits += row.codeword.len();
            if digits > limits::DIGITS {
                return Err(Error::new(say!(export_too_many_digits)));
            }
            if row.symbol.is_some() {
                rows.push(Row {
                    codeword: row.known.mark(row.codeword),
                    ..row
                });
            }
        }
        Ok(rows)
    }

    pub(crate) fn sheet(&self) -> Result<Sheet<'static>> {
        let columns = [
            Content::Symbol.headed(say!(column_symbol)),
            Content::Number.headed(say!(column_weight)),
            Content::Digits.headed(say!(column_codeword)),
            Content::Number.headed(say!(column_length)),
        ];
        let cells = |row: Row| {
            let length = row.length();
            vec![row.name, row.weight, row.codeword, length]
        };
        Ok(Sheet::new(
            columns,
            self.symbol_rows()?.into_iter().map(cells),
        ))
    }
}
