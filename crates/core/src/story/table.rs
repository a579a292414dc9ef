//! The Codewords table. Rows are made on request, since there may be 65,536 and only some on show.

use crate::error::{Error, Result};
use crate::i18n::tr;
use huffscope_codes::{Code, Source, SymbolId, Weight, limits};
use huffscope_formats::sheet::{Content, Sheet};
use std::rc::Rc;

const MAX_SORTED_ROWS: usize = 4096;

/// How much of a codeword is known so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum KnownDigits {
    /// The whole codeword.
    #[default]
    All,
    /// Its first digits, as when splitting from the top.
    Start,
    /// Its last digits, as when joining from the bottom.
    End,
}

impl KnownDigits {
    /// With an ellipsis where digits are still to come.
    pub fn with_ellipsis(self, digits: String) -> String {
        match self {
            Self::All => digits,
            Self::Start => digits + "…",
            Self::End => format!("…{digits}"),
        }
    }
}

/// One row of the Codewords table.
#[derive(Clone, Default, PartialEq)]
pub struct CodewordRow {
    /// `None` for NYT.
    pub symbol: Option<SymbolId>,
    /// The symbol itself, not escaped.
    pub name: String,
    /// Exact, with a decimal point.
    pub weight: String,
    /// The weight over the table's common denominator, to sort by.
    pub(crate) numerator: Weight,
    /// The digits that are known.
    pub codeword: String,
    /// Which part of the codeword those are.
    pub known: KnownDigits,
    /// Whether the row is highlighted.
    pub is_lit: bool,
    /// In the table's extra column.
    pub extra: Option<String>,
    /// The number in that column, to sort by.
    pub(crate) extra_value: f64,
}

impl CodewordRow {
    pub(crate) fn new(
        source: &Source,
        symbol: SymbolId,
        codeword: String,
        known: KnownDigits,
    ) -> Self {
        Self {
            symbol: Some(symbol),
            name: source.name(symbol).into(),
            weight: source.exact(source.weight(symbol)),
            numerator: source.weight(symbol),
            codeword,
            known,
            ..Self::default()
        }
    }

    /// The codeword's length, or empty while it is incomplete.
    pub fn length(&self) -> String {
        match self.known {
            KnownDigits::All => self.codeword.len().to_string(),
            KnownDigits::Start | KnownDigits::End => String::new(),
        }
    }
}

/// A column of the Codewords table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodewordColumn {
    /// It is sorted by code point.
    Symbol,
    /// It is sorted by exact value.
    Weight,
    /// It is sorted as in a dictionary.
    Codeword,
    /// It is sorted by the number of digits that are known.
    Length,
    /// The column that only some views have.
    Extra,
}

/// The Codewords table, whose rows are made on request.
#[derive(Clone)]
pub struct CodewordTable {
    /// The number of rows.
    pub len: usize,
    /// The heading of a column after the usual four.
    pub extra: Option<String>,
    /// The row to keep in view.
    pub followed: Option<usize>,
    row: Rc<dyn Fn(usize) -> CodewordRow>,
}

impl CodewordTable {
    pub(crate) fn new(len: usize, row: impl Fn(usize) -> CodewordRow + 'static) -> Self {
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
            CodewordRow::new(
                code.source(),
                symbol,
                code.codeword(symbol),
                KnownDigits::All,
            )
        })
    }

    /// Weights, and no digit yet.
    pub(crate) fn blank(source: &Source) -> Self {
        let source = source.clone();
        Self::new(source.len(), move |symbol| {
            CodewordRow::new(&source, symbol, String::new(), KnownDigits::Start)
        })
    }

    pub(crate) fn following(self, followed: Option<usize>) -> Self {
        Self { followed, ..self }
    }

    pub(crate) fn with_column(
        self,
        heading: String,
        cell: impl Fn(usize) -> (f64, String) + 'static,
    ) -> Self {
        let row = self.row;
        let row = Rc::new(move |index| {
            let (extra_value, text) = cell(index);
            CodewordRow {
                extra: Some(text),
                extra_value,
                ..row(index)
            }
        });
        Self {
            extra: Some(heading),
            row,
            ..self
        }
    }

    /// The row with this index, which must be below `len`.
    pub fn row(&self, index: usize) -> CodewordRow {
        let row = (self.row)(index);
        CodewordRow {
            is_lit: row.is_lit || self.followed == Some(index),
            ..row
        }
    }

    /// Its columns with their headings.
    pub fn columns(&self) -> Vec<(CodewordColumn, String)> {
        let usual = [
            (CodewordColumn::Symbol, tr!(column_symbol)),
            (CodewordColumn::Weight, tr!(column_weight)),
            (CodewordColumn::Codeword, tr!(column_codeword)),
            (CodewordColumn::Length, tr!(column_length)),
        ];
        let extra = self
            .extra
            .clone()
            .map(|heading| (CodewordColumn::Extra, heading));
        usual.into_iter().chain(extra).collect()
    }

    /// Whether it is short enough to be sorted again at every step.
    pub fn is_sortable(&self) -> bool {
        self.len <= MAX_SORTED_ROWS
    }

    /// The indices of its rows in the order of a column. Equal rows keep their listed order.
    pub fn order(&self, column: CodewordColumn, is_descending: bool) -> Vec<usize> {
        let rows: Vec<CodewordRow> = (0..self.len).map(|index| self.row(index)).collect();
        let mut order: Vec<usize> = (0..self.len).collect();
        order.sort_by(|&a, &b| {
            let (a, b) = if is_descending {
                (&rows[b], &rows[a])
            } else {
                (&rows[a], &rows[b])
            };
            match column {
                CodewordColumn::Symbol => a.name.cmp(&b.name),
                CodewordColumn::Weight => a.numerator.cmp(&b.numerator),
                CodewordColumn::Codeword => a.codeword.cmp(&b.codeword),
                CodewordColumn::Length => a.codeword.len().cmp(&b.codeword.len()),
                CodewordColumn::Extra => a.extra_value.total_cmp(&b.extra_value),
            }
        });
        order
    }

    /// Every symbol's row, for an export, with an ellipsis where digits are still to come.
    pub(crate) fn symbol_rows(&self) -> Result<Vec<CodewordRow>> {
        let mut rows = Vec::new();
        let mut digits = 0;
        for row in (0..self.len).map(|index| self.row(index)) {
            digits += row.codeword.len();
            if digits > limits::DIGITS {
                return Err(Error::new(tr!(export_too_many_digits)));
            }
            if row.symbol.is_some() {
                rows.push(CodewordRow {
                    codeword: row.known.with_ellipsis(row.codeword),
                    ..row
                });
            }
        }
        Ok(rows)
    }

    pub(crate) fn sheet(&self) -> Result<Sheet<'static>> {
        let columns = [
            Content::Symbol.headed(tr!(column_symbol)),
            Content::Number.headed(tr!(column_weight)),
            Content::Digits.headed(tr!(column_codeword)),
            Content::Number.headed(tr!(column_length)),
        ];
        let cells = |row: CodewordRow| {
            let length = row.length();
            vec![row.name, row.weight, row.codeword, length]
        };
        Ok(Sheet::new(
            columns,
            self.symbol_rows()?.into_iter().map(cells),
        ))
    }
}
