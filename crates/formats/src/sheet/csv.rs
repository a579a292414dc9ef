//! CSV that is safe in a spreadsheet. A cell that one would run as a formula, or turn into a number or a
//! date, gets a leading apostrophe; the reader of tables takes it off again.

use super::notation::{Column, Content, Notation, headings};
use crate::symbol::code_point;

/// By which Huffscope knows its own files.
pub const HEADER: [&str; 4] = ["Symbol", "Weight", "Codeword", "Length"];

/// A spreadsheet rounds a number with more digits.
const MAX_DIGITS: usize = 15;

/// At the start of a file, it tells Excel that the file is UTF-8.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Whether a spreadsheet would leave this text as it is, unless it is a date that starts with a month.
fn stays_text(cell: &str) -> bool {
    let is_risky =
        |c: char| c.is_ascii_digit() || c.is_whitespace() || "=+-@'＝＋－＠\u{feff}".contains(c);
    let is_boolean = ["true", "false"]
        .iter()
        .any(|value| value.eq_ignore_ascii_case(cell));

    !(cell.starts_with(is_risky) || cell.starts_with("U+") || is_boolean)
}

fn guard(cell: &str, content: Content) -> String {
    // Spreadsheets drop these without a word.
    if let Ok(c) = cell.parse::<char>()
        && c.is_control()
        && !matches!(c, '\n' | '\t')
    {
        return code_point(c);
    }
    let is_safe = match content {
        Content::Number => cell.len() <= MAX_DIGITS && !cell.contains('/'),
        Content::Digits => cell.is_empty(),
        Content::Symbol | Content::Text => {
            stays_text(cell) && !cell.contains(|c: char| c.is_ascii_digit())
        }
        Content::Prose => stays_text(cell),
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
    match named {
        Some(c) => c.into(),
        None => cell
            .strip_prefix('\'')
            .filter(|rest| !rest.is_empty())
            .unwrap_or(cell)
            .into(),
    }
}

/// In quotes, if it needs them.
pub(crate) fn quoted(cell: String) -> String {
    if cell.contains(|c: char| c.is_whitespace() || ",;|\"".contains(c)) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

/// CSV whose cells a spreadsheet does not take for formulas.
pub struct Csv;

impl Notation for Csv {
    fn head(&self, columns: &[Column]) -> String {
        self.line(&headings(columns))
    }

    fn cell(&self, text: &str, content: Content) -> String {
        quoted(guard(text, content))
    }

    fn line(&self, cells: &[String]) -> String {
        cells.join(",") + "\r\n"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_a_spreadsheet_would_change_is_guarded_and_comes_back() {
        for (symbol, guarded) in [
            ("a", "a"),
            ("=", "'="),
            ("7", "'7"),
            ("May1", "'May1"),
            ("TRUE", "'TRUE"),
            ("\u{1a}", "U+001A"),
        ] {
            assert_eq!(guard(symbol, Content::Symbol), guarded);
            assert_eq!(unguard(guarded), symbol);
        }
    }
}
