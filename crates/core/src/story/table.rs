//! The Codewords table. Rows are made on request, since there may be 65,536 and only some on show.

use crate::codes::Code;
use crate::error::{Result, bail};
use crate::limits;
use crate::source::{Source, SymbolId};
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

#[derive(Clone, Default)]
pub struct Row {
    /// `None` for NYT.
    pub symbol: Option<SymbolId>,
    pub name: String,
    pub weight: String,
    pub codeword: String,
    pub known: Known,
    pub lit: bool,
    pub extra: Vec<String>,
}

impl Row {
    pub(crate) fn new(source: &Source, symbol: SymbolId, codeword: String, known: Known) -> Self {
        let (name, weight) = (
            source.name(symbol).into(),
            source.exact(source.weights[symbol]),
        );
        Self {
            symbol: Some(symbol),
            name,
            weight,
            codeword,
            known,
            ..Self::default()
        }
    }

    pub fn length(&self) -> String {
        if self.known == Known::All {
            self.codeword.len().to_string()
        } else {
            String::new()
        }
    }
}

#[derive(Clone)]
pub struct Table {
    pub len: usize,
    /// Columns after the usual four.
    pub extra: &'static [&'static str],
    /// The row to keep in view.
    pub follow: Option<usize>,
    row: Rc<dyn Fn(usize) -> Row>,
}

impl Table {
    pub(crate) fn new(len: usize, row: impl Fn(usize) -> Row + 'static) -> Self {
        Self {
            len,
            extra: &[],
            follow: None,
            row: Rc::new(row),
        }
    }

    pub(crate) fn of(code: &Rc<Code>) -> Self {
        let code = code.clone();
        Self::new(code.source.len(), move |symbol| {
            Row::new(&code.source, symbol, code.codeword(symbol), Known::All)
        })
    }

    /// Weights, and no digit yet.
    pub(crate) fn blank(source: &Rc<Source>) -> Self {
        let source = source.clone();
        Self::new(source.len(), move |symbol| {
            Row::new(&source, symbol, String::new(), Known::Start)
        })
    }

    pub(crate) fn lighting(self, row: Option<usize>) -> Self {
        Self {
            follow: row,
            ..self
        }
    }

    pub(crate) fn adding(
        self,
        extra: &'static [&'static str],
        cells: impl Fn(usize) -> Vec<String> + 'static,
    ) -> Self {
        let row = self.row;
        Self {
            extra,
            row: Rc::new(move |index| Row {
                extra: cells(index),
                ..row(index)
            }),
            ..self
        }
    }

    pub fn row(&self, index: usize) -> Row {
        let row = (self.row)(index);
        Row {
            lit: row.lit || self.follow == Some(index),
            ..row
        }
    }

    /// Every row, for an export, with an ellipsis where digits are still to come.
    pub(crate) fn all(&self) -> Result<Vec<Row>> {
        let (mut rows, mut digits) = (Vec::new(), 0);
        for mut row in (0..self.len).map(|index| self.row(index)) {
            digits += row.codeword.len();
            if digits > limits::DIGITS {
                bail!("The codewords together pass the limit of 16,777,216 digits for an export.");
            }
            match row.known {
                Known::All => {}
                Known::Start => row.codeword.push('…'),
                Known::End => row.codeword.insert(0, '…'),
            }
            rows.push(row);
        }
        Ok(rows)
    }
}
