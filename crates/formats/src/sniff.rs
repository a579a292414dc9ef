//! A first guess at what a file's bytes are.

/// What a file seems to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sniffed {
    /// Text in the encoding with this label.
    Text(&'static str),
    /// UTF-8 if it proves mostly so, and else in the encoding that is [guessed](crate::encoding::guess).
    Unmarked,
    /// A workbook or a word processor's file.
    Office,
    /// Anything else that is not text.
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

/// Guesses what a file is from the ending of its name and its first bytes.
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
        [0xEF, 0xBB, 0xBF, ..] => return Sniffed::Unmarked,
        [0xFF, 0xFE, ..] => return Sniffed::Text("utf-16le"),
        [0xFE, 0xFF, ..] => return Sniffed::Text("utf-16be"),
        _ if BINARY_STARTS.iter().any(|start| head.starts_with(start)) => return Sniffed::Binary,
        // The usual start of a zlib stream is a letter, so a text can have it too.
        [b'x', flags, ..] if is_zlib(&[b'x', *flags]) && !is_utf8(head) => return Sniffed::Binary,
        _ => {}
    }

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
        _ if is_text_with_nuls(head) => Sniffed::Unmarked,
        _ => Sniffed::Binary,
    }
}

/// Whether a file is a workbook of Excel 2007 or later, or an OpenDocument spreadsheet.
pub fn is_workbook(name: &str, bytes: &[u8]) -> bool {
    let head = &bytes[..bytes.len().min(4096)];
    let has = |mark: &[u8]| head.windows(mark.len()).any(|window| window == mark);
    let ending = name.rsplit('.').next().unwrap_or_default();
    let is_named = ["xlsx", "xlsm", "ods"]
        .iter()
        .any(|known| known.eq_ignore_ascii_case(ending));
    head.starts_with(b"PK\x03\x04")
        && (is_named || has(b"xl/workbook") || has(b"opendocument.spreadsheet"))
}

/// Its last character may be cut short.
fn is_utf8(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).map_or_else(|error| error.error_len().is_none(), |_| true)
}

/// DEFLATE with a window that RFC 1950 allows and no preset dictionary, and the check on those two bytes.
pub(crate) fn is_zlib(bytes: &[u8]) -> bool {
    matches!(*bytes, [method, flags, ..] if method & 0x8F == 8 && flags & 0x20 == 0 && u16::from_be_bytes([method, flags]) % 31 == 0)
}

/// A kind of file that holds Huffman codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    /// RFC 1952.
    Gzip,
    /// RFC 1950.
    Zlib,
    /// A PNG picture, whose data is a zlib stream.
    Png,
    /// A ZIP archive.
    Zip,
    /// A JPEG picture.
    Jpeg,
}

/// For a file that is not text. A workbook is a ZIP file too, but is seldom opened for its codes.
pub fn container(name: &str, bytes: &[u8]) -> Option<Container> {
    match bytes {
        [0x1F, 0x8B, ..] => Some(Container::Gzip),
        [0x89, b'P', b'N', b'G', ..] => Some(Container::Png),
        [b'P', b'K', 3, 4, ..] if sniff(name, bytes) != Sniffed::Office => Some(Container::Zip),
        [0xFF, 0xD8, 0xFF, ..] => Some(Container::Jpeg),
        _ => is_zlib(bytes).then_some(Container::Zlib),
    }
}

fn is_control(byte: u8) -> bool {
    byte < 0x20 && !b"\t\n\r\x0C\x1A\x1B".contains(&byte)
}

/// As from a program that writes out the NUL that ends a string, or pads its file with them.
fn is_text_with_nuls(head: &[u8]) -> bool {
    let text = &head[..head
        .iter()
        .rposition(|&byte| byte != 0)
        .map_or(0, |last| last + 1)];
    let count = |test: fn(u8) -> bool| text.iter().filter(|&&byte| test(byte)).count();
    let nuls = count(|byte| byte == 0);
    let is_readable = is_utf8(text) || 4 * count(|byte| !byte.is_ascii()) <= text.len();
    text.len() >= 6 && 3 * nuls <= text.len() && count(is_control) == nuls && is_readable
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_are_told_apart_by_their_bytes() {
        assert_eq!(sniff("a.txt", b"\xFF\xFEh\0i\0"), Sniffed::Text("utf-16le"));
        assert_eq!(sniff("a.txt", b"\0h\0i\0\n"), Sniffed::Text("utf-16be"));
        assert_eq!(sniff("a.txt", b"caf\xE9\r\n\x1A"), Sniffed::Unmarked);
        assert_eq!(sniff("a.txt", b"\x89PNG\r\n\x1A\n"), Sniffed::Binary);
        assert_eq!(sniff("a.bin", &[0; 64]), Sniffed::Binary);
        assert_eq!(sniff("a.csv", b"a,5\0\nb,9\0\n"), Sniffed::Unmarked);
        assert_eq!(sniff("a.xlsx", b"PK\x03\x04"), Sniffed::Office);
    }
}
