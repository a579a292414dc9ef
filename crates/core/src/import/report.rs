//! What is said about how a file or a paste was taken.

use super::decoding::EncodingReport;
use super::outcome::{Import, ImportKind};
use crate::i18n::tr;
use crate::scenario::Document;
use huffscope_codes::Unit;
use huffscope_formats::encoding::Strays;
use huffscope_formats::symbol::excerpt;

/// Each encoding's label and its name on the page.
pub const ENCODINGS: &[(&str, &str)] = &[
    ("utf-8", "UTF-8"),
    ("utf-16le", "UTF-16 LE"),
    ("utf-16be", "UTF-16 BE"),
    ("windows-1252", "Windows-1252"),
    ("windows-1250", "Windows-1250"),
    ("windows-1251", "Windows-1251"),
    ("windows-1253", "Windows-1253"),
    ("windows-1254", "Windows-1254"),
    ("windows-1255", "Windows-1255"),
    ("windows-1256", "Windows-1256"),
    ("windows-1257", "Windows-1257"),
    ("windows-874", "Windows-874"),
    ("iso-8859-2", "ISO 8859-2"),
    ("iso-8859-15", "ISO 8859-15"),
    ("macintosh", "Mac Roman"),
    ("koi8-r", "KOI8-R"),
    ("shift_jis", "Shift JIS"),
    ("euc-jp", "EUC-JP"),
    ("euc-kr", "EUC-KR"),
    ("gb18030", "GB 18030"),
    ("big5", "Big5"),
];

/// The name of the encoding with this label.
pub fn encoding_name(label: &str) -> Option<&'static str> {
    ENCODINGS
        .iter()
        .find(|known| known.0 == label)
        .map(|known| known.1)
}

fn summary(
    document: &Document,
    decoding: &EncodingReport,
    taken: ImportKind,
    unit: Unit,
) -> String {
    let name = if document.name.is_empty() {
        tr!(opened_paste)
    } else {
        document.name.clone()
    };
    let taken = match taken {
        _ if decoding.is_office => return tr!(opened_office, name),
        ImportKind::Text if document.text.is_none() => return tr!(opened_binary, name),
        ImportKind::Text if unit == Unit::Bytes => "bytes",
        ImportKind::Text => "text",
        ImportKind::Weights => "weights",
        ImportKind::Code => "code",
        ImportKind::Tree => "tree",
        ImportKind::Export => "export",
        ImportKind::Class => "class",
    };
    match decoding.encoding.and_then(encoding_name) {
        Some(encoding) => tr!(opened_in_encoding, name, taken, encoding),
        None => tr!(opened, name, taken),
    }
}

fn stray_bytes(
    EncodingReport { strays, nuls, .. }: &EncodingReport,
    taken: ImportKind,
) -> impl Iterator<Item = String> {
    let fate = if taken == ImportKind::Text {
        "kept"
    } else {
        "skipped"
    };
    let strays = strays.map(|Strays { count, first }| {
        tr!(
            opened_strays,
            count,
            line = first.line,
            character = first.character
        )
    });
    let nuls = nuls.map(|Strays { count, first }| {
        tr!(
            opened_nuls,
            count,
            line = first.line,
            character = first.character,
            fate
        )
    });
    strays.into_iter().chain(nuls)
}

/// What the file was taken as, how it was read and what was left out, in a few sentences.
pub fn import_report(
    document: &Document,
    decoding: &EncodingReport,
    import: &Import,
    unit: Unit,
) -> String {
    let mut sentences = vec![summary(document, decoding, import.taken, unit)];
    let sheet = import.sheet.as_ref().filter(|_| document.sheets.len() > 1);
    sentences.extend(sheet.map(|sheet| tr!(workbook_sheet, sheet = excerpt(sheet))));
    sentences.extend(import.note.clone());
    sentences.extend(stray_bytes(decoding, import.taken));
    sentences.join(" ")
}
