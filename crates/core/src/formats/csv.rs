//! CSV that is safe in a spreadsheet. A cell that one would run as a formula, or turn into a number or a
//! date, gets a leading apostrophe; `source::table` takes it off again.

use super::sheet::{Column, Notation, names};
use crate::source::symbol::code_point;

/// By which Huffscope knows its own files.
pub(crate) const HEADER: [&str; 4] = ["Symbol", "Weight", "Codeword", "Length"];

fn guard(cell: &str, column: Column) -> String {
    let mut chars = cell.chars();
    let Some(first) = chars.next() else {
        return String::new();
    };
    if chars.next().is_none() && first.is_control() && first != '\n' && first != '\t' {
        // Spreadsheets drop these without a word.
        return code_point(first);
    }
    let is_safe = match column {
        Column::Number => cell.len() <= 15 && !cell.contains('/'),
        Column::Digits => false,
        Column::Symbol | Column::Text => {
            let is_value = ["true", "false"]
                .iter()
                .any(|value| value.eq_ignore_ascii_case(cell));
            let is_risky = |c: char| {
                c.is_ascii_digit() || c.is_whitespace() || "=+-@'＝＋－＠\u{feff}".contains(c)
            };
            !(is_risky(first)
                || is_value
                || cell.starts_with("U+")
                || cell.len() > 1 && cell.contains(|c: char| c.is_ascii_digit()))
        }
    };
    if is_safe {
        cell.into()
    } else {
        format!("'{cell}")
    }
}

pub(crate) fn unguard(cell: &str) -> String {
    let named = cell
        .strip_prefix("U+")
        .and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
    named.map_or_else(
        || {
            cell.strip_prefix('\'')
                .filter(|rest| !rest.is_empty())
                .unwrap_or(cell)
                .into()
        },
        String::from,
    )
}

fn cell(text: &str, column: Column) -> String {
    let cell = guard(text, column);
    let is_plain = !cell.contains(|c: char| c.is_whitespace() || ",;|\"".contains(c));
    if is_plain {
        cell
    } else {
        format!("\"{}\"", cell.replace('"', "\"\""))
    }
}

fn line(cells: &[String]) -> String {
    cells.join(",") + "\r\n"
}

pub(super) const TABLE: Notation = Notation {
    head: |columns| line(&names(columns)),
    cell,
    line,
    foot: "",
};
