//! The limits, which are checked before calamine sees a file, since it allocates whatever a file claims.

use crate::error::Error;
use quick_xml::events::Event;
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// In bytes, for all parts of the file together, and again for the text of all its cells.
pub const MAX_UNPACKED_SIZE: usize = 16 << 20;
/// The rows times the columns that a sheet's content spans.
pub const MAX_CELLS: usize = 1 << 20;

#[derive(PartialEq)]
pub(crate) enum Kind {
    Xlsx,
    Ods,
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_UNPACKED_SIZE {
        Err(Error::TooLarge)
    } else {
        Ok(())
    }
}

pub(crate) fn check_cells(cells: usize) -> Result<(), Error> {
    if cells > MAX_CELLS {
        Err(Error::TooLarge)
    } else {
        Ok(())
    }
}

fn number_in(tag: &str, attribute: &str) -> Option<usize> {
    let (_, rest) = tag.split_once(attribute)?;
    let rest = rest.trim_start_matches(['=', ' ', '"', '\'', '+']);
    let digits = rest.split(|c: char| !c.is_ascii_digit()).next()?;
    Some(digits.parse().unwrap_or(usize::MAX))
}

/// An ods file writes equal cells and rows once, with a count. Empty ones at the end cost nothing.
fn check_repeats(content: &str) -> Result<(), Error> {
    let (mut rows, mut row_repeats, mut columns, mut width, mut size) =
        (0usize, 1, 0usize, 0, 0usize);
    let mut copies = 1;
    for tag in content.split('<') {
        if tag.starts_with("table:table ") {
            (rows, width) = (0, 0);
        } else if tag.starts_with("table:table-row") {
            row_repeats = number_in(tag, "number-rows-repeated").unwrap_or(1);
            (rows, columns) = (rows.saturating_add(row_repeats), 0);
        } else if tag.starts_with("table:table-cell") || tag.starts_with("table:covered-table-cell")
        {
            let repeats = number_in(tag, "number-columns-repeated").unwrap_or(1);
            columns = columns.saturating_add(repeats);
            copies = repeats.saturating_mul(row_repeats);
            if tag.contains("value") || tag.contains("formula") {
                width = width.max(columns);
                check_cells(rows.saturating_mul(width))?;
            }
        } else if tag.starts_with("text:") {
            let spaces = number_in(tag, "text:c")
                .filter(|_| tag.starts_with("text:s "))
                .unwrap_or(0);
            size = size.saturating_add(copies.saturating_mul(tag.len().saturating_add(spaces)));
            check_size(size)?;
        }
    }
    Ok(())
}

/// calamine waits for the end tag of an ods table or cell, even past the end of the file.
fn check_nesting(content: &str) -> Result<(), Error> {
    let mut reader = quick_xml::Reader::from_str(content);
    let mut depth = 0usize;
    loop {
        match reader.read_event().map_err(|_| Error::Damaged)? {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(Error::Damaged),
            _ => {}
        }
    }
}

/// Unpacks every part, since the sizes that a file states may be false.
pub(crate) fn check(file: &[u8]) -> Result<Kind, Error> {
    let mut archive = ZipArchive::new(Cursor::new(file)).map_err(|_| Error::Damaged)?;
    let (mut kind, mut size) = (Kind::Xlsx, 0);
    let content = archive.index_for_name("content.xml");
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Error::Damaged)?;
        let mut bytes = Vec::new();
        let room = (MAX_UNPACKED_SIZE - size + 1) as u64;
        size += part
            .take(room)
            .read_to_end(&mut bytes)
            .map_err(|_| Error::Damaged)?;
        check_size(size)?;
        let text = String::from_utf8_lossy(&bytes);
        check_cells(number_in(&text, " uniqueCount").unwrap_or(0))?;
        if content == Some(index) {
            kind = Kind::Ods;
            check_nesting(&text)?;
            check_repeats(&text)?;
        }
    }
    Ok(kind)
}
