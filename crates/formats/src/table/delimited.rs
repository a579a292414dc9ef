//! Splitting a saved table into cells, by whichever delimiter it uses.

use super::cells::{Grid, Row};
use crate::listing::{Form, Skipped};
use crate::number::looks_numeric;
use crate::values::Values;
use csv_core::{ReadFieldResult, ReaderBuilder};

/// The delimiter is judged on this much of the text.
const SAMPLE: usize = 1 << 14;

/// The length of the quoted cell that `text` starts with, if nothing but padding follows it in its cell.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = rest[rest.find(['"', '\n'])?..].strip_prefix('"')?;
        match rest.strip_prefix('"') {
            Some(after_doubled) => rest = after_doubled,
            None => break,
        }
    }
    let next = rest.trim_start_matches(' ').chars().next();
    next.is_none_or(|c| "\n,;|\t".contains(c))
        .then_some(text.len() - rest.len())
}

/// Without the spaces before a quoted cell, which would make its quotes part of it.
fn unpadded(text: &str, delimiter: char) -> String {
    let mut out = String::with_capacity(text.len());
    let mut rest = text;
    while !rest.is_empty() {
        let unpadded = rest.trim_start_matches(' ');
        let quoted = quoted_length(unpadded);
        rest = if quoted.is_some() { unpadded } else { rest };
        let start = quoted.unwrap_or(0);
        let end = rest[start..]
            .find([delimiter, '\n'])
            .map_or(rest.len(), |end| start + end + 1);
        out += &rest[..end];
        rest = &rest[end..];
    }
    out
}

pub(super) fn read(text: &str, values: Values) -> Option<Grid> {
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\n', '\u{1a}']);
    let score = |delimiter: u8| {
        let rows = split(
            &text.as_bytes()[..text.len().min(SAMPLE)],
            delimiter,
            values,
        )
        .rows;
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
    (score > 0).then(|| {
        split(
            unpadded(text, delimiter.into()).as_bytes(),
            delimiter,
            values,
        )
    })
}

fn split(text: &[u8], delimiter: u8, values: Values) -> Grid {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut grid = Grid {
        points_may_group: delimiter != b',',
        ..Grid::new(Vec::new(), Form::Table)
    };
    let mut empty_rows = 0;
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
            ReadFieldResult::End | ReadFieldResult::OutputFull => {
                grid.skipped
                    .extend((empty_rows > 0).then_some(Skipped::EmptyRows(empty_rows)));
                return grid;
            }
            ReadFieldResult::Field { record_end } => {
                cells.push(
                    String::from_utf8_lossy(&field[..std::mem::take(&mut filled)]).into_owned(),
                );
                if !record_end {
                    continue;
                }
                let number = reader.line() as usize - usize::from(ended_line);
                let row = Row::new(number, std::mem::take(&mut cells), values);
                let height = 1 + row
                    .cells
                    .iter()
                    .map(|cell| cell.matches('\n').count())
                    .sum::<usize>();
                empty_rows += row.number.saturating_sub(previous + height);
                previous = row.number;
                if row.filled() == 0 {
                    empty_rows += 1;
                } else {
                    grid.rows.push(row);
                }
            }
        }
    }
}
