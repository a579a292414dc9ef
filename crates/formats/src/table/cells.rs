//! A table split into cells, whatever stood between them.

use crate::listing::{Form, Skipped};
use crate::sheet::csv;
use crate::values::Values;
use crate::{headings, marks, symbol};
use huffscope_codes::Radix;

pub(super) struct Row {
    /// Its line in the file, or its column once the table is turned; from 1.
    pub(super) number: usize,
    pub(super) cells: Vec<String>,
    /// Whether each cell holds a number or a codeword.
    is_number: Vec<bool>,
}

impl Row {
    pub(super) fn new(number: usize, cells: Vec<String>, values: Values) -> Self {
        let is_number = cells
            .iter()
            .map(|cell| values.may_be(&marks::tidy(cell)))
            .collect();
        Self {
            number,
            cells,
            is_number,
        }
    }

    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn has_number(&self, column: usize) -> bool {
        self.is_number.get(column) == Some(&true)
    }

    pub(super) fn numbers(&self) -> usize {
        self.is_number
            .iter()
            .filter(|&&is_number| is_number)
            .count()
    }

    /// How many cells hold something.
    pub(super) fn filled(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count()
    }

    pub(super) fn text(&self) -> String {
        self.cells
            .iter()
            .map(|cell| cell.trim())
            .filter(|cell| !cell.is_empty())
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// Whether it is the header of Huffscope's own table of codewords, in any language.
    pub(super) fn is_own_header(&self) -> bool {
        let holds = |column: usize, values| headings::names(self.cell(column), values);
        let is_translated = !self.cell(0).is_ascii()
            && headings::names_symbols(self.cell(0))
            && holds(1, Values::Weights)
            && holds(2, Values::Codewords(Radix::BINARY))
            && holds(3, Values::Lengths);
        self.cells.iter().take(4).eq(csv::HEADER) || is_translated
    }
}

pub(super) struct Grid {
    pub(super) rows: Vec<Row>,
    pub(super) form: Form,
    /// Whether a spreadsheet of a country where a point separates thousands may have saved it.
    pub(super) points_may_group: bool,
    /// What stood between the rows, or around them.
    pub(super) skipped: Vec<Skipped>,
}

impl Grid {
    pub(super) fn new(rows: Vec<Row>, form: Form) -> Self {
        Self {
            rows,
            form,
            points_may_group: false,
            skipped: Vec::new(),
        }
    }
}

/// The symbol in a cell that Huffscope wrote in this form.
pub(super) fn own_symbol(cell: &str, form: Form) -> String {
    if form == Form::Table {
        csv::unguard(cell)
    } else {
        symbol::unspelled(cell)
    }
}
