//! The sheets of an xlsx or ods file, each as CSV. This is a crate of its own so that the page can fetch it separately.

#![warn(missing_docs)]

mod error;
mod limits;

pub use error::Error;
pub use limits::{MAX_CELLS, MAX_UNPACKED_SIZE};

use calamine::{Data, Ods, Reader, Xlsx};
use limits::Kind;
use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

/// One sheet that has something in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    /// As on its tab.
    pub name: String,
    /// With commas between the cells and points in the numbers. Empty columns are left out.
    pub csv: String,
}

/// By row and column.
type Cells = BTreeMap<(u32, u32), String>;

fn text(cell: &Data) -> String {
    match cell {
        // A spreadsheet shows 15 significant digits, and so 0.3 for 0.1 + 0.2.
        Data::Float(number) => format!("{number:.14e}")
            .parse()
            .unwrap_or(*number)
            .to_string(),
        other => other.to_string(),
    }
}

fn sheet(name: String, cells: &Cells) -> Result<Sheet, Error> {
    let rows: BTreeSet<u32> = cells.keys().map(|&(row, _)| row).collect();
    let columns: BTreeSet<u32> = cells.keys().map(|&(_, column)| column).collect();
    limits::check_cells(rows.len().saturating_mul(columns.len()))?;
    let field = |place| match cells.get(&place) {
        Some(cell) if cell.contains([',', '"', '\n', '\t', ';', '|']) || cell.trim() != cell => {
            format!("\"{}\"", cell.replace('"', "\"\""))
        }
        cell => cell.cloned().unwrap_or_default(),
    };
    let line = |&row: &u32| {
        Vec::from_iter(columns.iter().map(|&column| field((row, column)))).join(",") + "\n"
    };
    Ok(Sheet {
        name,
        csv: rows.iter().map(line).collect(),
    })
}

fn read_xlsx(file: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(|_| Error::Damaged)?;
    let (mut sheets, mut size) = (Vec::new(), 0);
    for name in workbook.sheet_names() {
        // A chart has a tab but no cells. Cells are read one by one, since two that are far apart span a huge range.
        let Ok(mut reader) = workbook.worksheet_cells_reader(&name) else {
            continue;
        };
        let mut cells = Cells::new();
        while let Some(cell) = reader.next_cell().map_err(|_| Error::Damaged)? {
            let text = text(&cell.get_value().clone().into());
            // One long string may be shared by many cells.
            size += text.len() + 1;
            limits::check_size(size)?;
            if !text.is_empty() {
                cells.insert(cell.get_position(), text);
            }
        }
        sheets.push(sheet(name, &cells)?);
    }
    Ok(sheets)
}

fn read_ods(file: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut workbook = Ods::new(Cursor::new(file)).map_err(|_| Error::Damaged)?;
    let names = workbook.sheet_names();
    let read = |name: String| {
        let range = workbook
            .worksheet_range(&name)
            .map_err(|_| Error::Damaged)?;
        let cells = range
            .used_cells()
            .map(|(row, column, cell)| ((row as u32, column as u32), text(cell)));
        sheet(name, &cells.collect())
    };
    names.into_iter().map(read).collect()
}

/// The sheets that are not empty, in the order of their tabs. A formula gives the value that was saved with it.
pub fn read(file: &[u8]) -> Result<Vec<Sheet>, Error> {
    let read = if limits::check(file)? == Kind::Ods {
        read_ods
    } else {
        read_xlsx
    };
    // calamine panics on some damaged files. In the page a panic cannot be caught here, so the loader catches it.
    let mut sheets = std::panic::catch_unwind(|| read(file)).unwrap_or(Err(Error::Damaged))?;
    sheets.retain(|sheet| !sheet.csv.is_empty());
    Ok(sheets)
}
