//! An opened file, and a first guess at what its bytes are.

use std::fmt;

pub struct Document {
    pub name: String,
    pub bytes: Vec<u8>,
    /// Decoded and normalized; `None` for a file that is not text.
    pub text: Option<String>,
}

/// By identity: comparing 100 MB on every edit would be felt.
impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sniffed {
    /// Text in the encoding with this label.
    Text(&'static str),
    /// UTF-8 if it proves valid, and else Windows-1252.
    Unmarked,
    /// A workbook or a word processor's file.
    Office,
    Binary,
}

const OFFICE_ENDINGS: &[&str] = &[
    "xlsx", "xlsm", "xls", "ods", "numbers", "docx", "doc", "odt", "pages", "rtf",
];
const BINARY_STARTS: &[&[u8]] = &[
    b"\x89PNG",
    b"\xFF\xD8\xFF",
    b"GIF87a",
    b"GIF89a",
    b"%PDF-",
    b"PK\x03\x04",
    b"\x1F\x8B",
];

pub fn sniff(name: &str, bytes: &[u8]) -> Sniffed {
    let head = &bytes[..bytes.len().min(4096)];
    let ending = name.rsplit('.').next().unwrap_or_default();
    let is_zip = head.starts_with(b"PK\x03\x04");
    let has = |mark: &[u8]| head.windows(mark.len()).any(|window| window == mark);
    let named_office = OFFICE_ENDINGS
        .iter()
        .any(|known| known.eq_ignore_ascii_case(ending));
    if is_zip && (named_office || has(b"[Content_Types]") || has(b"opendocument"))
        || head.starts_with(b"\xD0\xCF\x11\xE0")
        || head.starts_with(b"{\\rtf")
    {
        return Sniffed::Office;
    }
    match head {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Sniffed::Binary,
        [0xEF, 0xBB, 0xBF, ..] => return Sniffed::Text("utf-8"),
        [0xFF, 0xFE, ..] => return Sniffed::Text("utf-16le"),
        [0xFE, 0xFF, ..] => return Sniffed::Text("utf-16be"),
        _ if BINARY_STARTS.iter().any(|start| head.starts_with(start)) => return Sniffed::Binary,
        _ => {}
    }
    let is_control = |byte: u8| byte < 0x20 && !b"\t\n\r\x0C\x1A\x1B".contains(&byte);
    let controls = head.iter().filter(|&&byte| is_control(byte)).count();
    if !head.contains(&0) && controls * 20 <= head.len() {
        return Sniffed::Unmarked;
    }
    // Unmarked UTF-16 in an alphabetic script has a small high byte in nearly every unit.
    let is_utf16 = |high: usize| {
        let units = head.chunks_exact(2);
        let letters = units
            .filter(|unit| unit[high] < 7 && (unit[high] > 0 || !is_control(unit[1 - high])))
            .count();
        bytes.len().is_multiple_of(2) && letters * 5 >= head.len() * 2
    };
    match (is_utf16(1), is_utf16(0)) {
        (true, false) => Sniffed::Text("utf-16le"),
        (false, true) => Sniffed::Text("utf-16be"),
        _ => Sniffed::Binary,
    }
}
