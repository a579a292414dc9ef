//! Splitting a saved table into cells, by whichever delimiter it uses.

use super::numbers;
use crate::number::looks_numeric;
use csv_core::{ReadFieldResult, ReaderBuilder};

/// The delimiter is judged on this much of the text.
const SAMPLE: usize = 1 << 14;

pub(super) struct Row {
    /// Its line in the file, or its column once the table is turned; from 1.
    pub(super) number: usize,
    pub(super) cells: Vec<String>,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn has_number(&self, column: usize) -> bool {
        looks_numeric(&numbers::tidy(self.cell(column)))
    }

    pub(super) fn numbers(&self) -> usize {
        (0..self.cells.len())
            .filter(|&column| self.has_number(column))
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
}

pub(super) struct Grid {
    pub(super) rows: Vec<Row>,
    pub(super) delimiter: u8,
    pub(super) empty_rows: usize,
}

pub(super) fn read(text: &str) -> Option<Grid> {
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\n', '\u{1a}'])
        .as_bytes();
    let score = |delimiter: u8| {
        let rows = split(&text[..text.len().min(SAMPLE)], delimiter).rows;
        // Split at its commas, "a 0,45" would look like a symbol and a weight.
        let is_cut = |row: &Row| {
            row.cell(0)
                .rsplit_once([' ', ':', '='])
                .is_some_and(|(_, tail)| looks_numeric(tail))
        };
        rows.iter()
            .filter(|row| row.cells.len() > 1 && row.numbers() > 0 && !is_cut(row))
            .count()
    };
    // Of equal scores the last wins: a comma may be a decimal mark, but a tab is never anything else.
    let (score, delimiter) = [b'|', b',', b';', b'\t']
        .map(|delimiter| (score(delimiter), delimiter))
        .into_iter()
        .max_by_key(|found| found.0)?;
    (score > 0).then(|| split(text, delimiter))
}

fn split(text: &[u8], delimiter: u8) -> Grid {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut grid = Grid {
        rows: Vec::new(),
        delimiter,
        empty_rows: 0,
    };
    let mut field = vec![0; text.len() + 1];
    let mut filled = 0;
    let mut cells = Vec::new();
    let mut previous = 0;
    let mut rest = text;
    loop {
        let (result, read, written) = reader.read_field(rest, &mut field[filled..]);
        let ended_line = rest[..read].ends_with(b"\n");
        rest = &rest[read..];
        filled += written;
        match result {
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::End | ReadFieldResult::OutputFull => return grid,
            ReadFieldResult::Field { record_end } => {
                cells.push(
                    String::from_utf8_lossy(&field[..std::mem::take(&mut filled)]).into_owned(),
                );
                if !record_end {
                    continue;
                }
                let row = Row {
                    number: reader.line() as usize - usize::from(ended_line),
                    cells: std::mem::take(&mut cells),
                };
                let height = 1 + row
                    .cells
                    .iter()
                    .map(|cell| cell.matches('\n').count())
                    .sum::<usize>();
                grid.empty_rows += row.number.saturating_sub(previous + height);
                previous = row.number;
                if row.text().is_empty() {
                    grid.empty_rows += 1;
                } else {
                    grid.rows.push(row);
                }
            }
        }
    }
}
