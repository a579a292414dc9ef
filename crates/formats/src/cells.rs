//! A list as the rows of a table that a user edits: each is a symbol and a value, as text.

use crate::entries::{self, is_separator};
use crate::listing::Request;
use crate::number::looks_numeric;
use crate::symbol::{letter_name, spelled_out, unspelled};
use crate::values::Values;
use crate::{list, quotes};
use huffscope_codes::Pace;

/// A symbol, with ␣ and the like for what could not be seen, and its value.
pub type Row = [String; 2];

/// A row for each line or entry of a text that no reader takes. Nothing but its punctuation is dropped.
fn split(text: &str) -> Vec<Row> {
    let text = text
        .trim()
        .trim_start_matches(['{', '['])
        .trim_end_matches(['}', ']'])
        .trim();
    let has_lines = text.contains('\n');
    let has_marks = text.contains([',', ';']);
    // Where only spaces separate, entries are told apart by their colons or else come in pairs.
    let words: Vec<&str> = text.split_whitespace().collect();
    let pieces: Vec<String> = match (has_lines, has_marks) {
        (true, _) => text.lines().map(String::from).collect(),
        (false, true) => text.split([',', ';']).map(String::from).collect(),
        (false, false)
            if words
                .iter()
                .any(|word| word.trim_matches([':', '=']).contains([':', '='])) =>
        {
            words.iter().map(|&word| word.into()).collect()
        }
        (false, false) => words.chunks(2).map(|pair| pair.join(" ")).collect(),
    };
    let row = |(index, piece): (usize, &str)| match piece.rsplit_once(is_separator) {
        Some((symbol, value)) => {
            let symbol = symbol.trim().trim_end_matches([':', '=']).trim();
            [
                spelled_out(&quotes::inside(symbol).unwrap_or_else(|| symbol.into())),
                value.into(),
            ]
        }
        None if looks_numeric(piece) => [letter_name(index), piece.into()],
        None => [piece.into(), String::new()],
    };
    let pieces = pieces
        .iter()
        .map(|piece| piece.trim().trim_end_matches([',', ';']))
        .filter(|piece| !piece.is_empty());
    pieces.enumerate().map(row).collect()
}

/// The rows of a normalized text: as it is read if it can be, and else as near as its punctuation shows.
pub async fn read(text: &str, request: Request<'_>, pace: &Pace) -> Vec<Row> {
    let incomplete = match request.values {
        Values::Codewords(radix) => list::incomplete(text, radix),
        Values::Weights | Values::Lengths => None,
    };
    let listing = match incomplete {
        Some(listing) => listing,
        None => list::typed(text, request, pace).await,
    };
    match listing {
        Ok(listing) => {
            let names = listing
                .source
                .symbols()
                .map(|symbol| spelled_out(listing.source.name(symbol)));
            names
                .zip(listing.values.iter().cloned())
                .map(Row::from)
                .collect()
        }
        Err(_) => split(text),
    }
}

/// Puts cells that were copied from a spreadsheet into `rows`, from the cell at `row` and `column` down.
pub async fn paste(
    rows: &mut Vec<Row>,
    (row, column): (usize, usize),
    text: &str,
    values: Values,
    pace: &Pace,
) {
    let text = text.trim_end_matches('\n');
    let is_table = text.contains('\t')
        && (text.contains('\n') || text.matches('\t').count() == 1 && column == 0);
    let mut set = |offset: usize, column: usize, cell: String| {
        rows.resize(rows.len().max(row + offset + 1), Row::default());
        rows[row + offset][column] = cell;
    };
    if is_table || column == 0 && text.lines().all(|line| line.trim().contains(is_separator)) {
        for (offset, [symbol, value]) in read(text, Request::typed(values), pace)
            .await
            .into_iter()
            .enumerate()
        {
            set(offset, 0, symbol);
            set(offset, 1, value);
        }
    } else {
        text.split(['\n', '\t'])
            .enumerate()
            .for_each(|(offset, cell)| set(offset, column, cell.into()));
    }
}

/// The rows as a plain list. Empty rows are left out, and so is the last while it is only half filled in.
pub fn write(rows: &[Row]) -> String {
    let mut rows: Vec<&Row> = rows
        .iter()
        .filter(|row| row.iter().any(|cell| !cell.is_empty()))
        .collect();
    rows.pop_if(|row| row.iter().any(String::is_empty));
    let entry = |[symbol, value]: &&Row| {
        let trimmed = Some(symbol.trim())
            .filter(|trimmed| !trimmed.is_empty())
            .unwrap_or(symbol);
        let symbol = if symbol.is_empty() {
            "\"\"".into()
        } else {
            entries::quote(&unspelled(trimmed))
        };
        // Quotes keep a bad value in its own entry, so that the message names the right one.
        let value = value.trim();
        let needs_quotes = value.contains(|c| is_separator(c) || c == '"') && !looks_numeric(value);
        format!(
            "{symbol}:{}",
            if needs_quotes {
                entries::quote(value)
            } else {
                value.into()
            }
        )
    };
    let has_decimal_commas = rows.iter().any(|[_, value]| value.contains(','));
    Vec::from_iter(rows.iter().map(entry)).join(if has_decimal_commas { "; " } else { ", " })
}
