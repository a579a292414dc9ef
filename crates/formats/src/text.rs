//! Text at the edge: NFC and LF line ends.

use huffscope_codes::text::stands_alone;
use std::borrow::Cow;
use std::sync::OnceLock;
use unicode_segmentation::UnicodeSegmentation;

static NORMALIZER: OnceLock<fn(&str) -> String> = OnceLock::new();

/// Supplies NFC from outside, as a browser can, in place of the tables of the `nfc` feature.
pub fn set_normalizer(nfc: fn(&str) -> String) {
    NORMALIZER.get_or_init(|| nfc);
}

fn nfc(text: &str) -> String {
    match NORMALIZER.get() {
        Some(nfc) => nfc(text),
        #[cfg(feature = "nfc")]
        None => unicode_normalization::UnicodeNormalization::nfc(text).collect(),
        #[cfg(not(feature = "nfc"))]
        None => text.into(),
    }
}

/// Whether NFC leaves it alone next to any other such character. These cover the commonest scripts, and spare a long
/// text the full rules.
fn is_stable(c: char) -> bool {
    matches!(c,
        ..'\u{300}' // Latin
        | '\u{400}'..='\u{482}' // Cyrillic
        | '\u{2010}'..='\u{2027}' // dashes and quotation marks
        | '\u{3001}'..='\u{3011}' | '\u{4E00}'..='\u{9FFF}' | '\u{FF01}'..='\u{FF5E}' // Chinese
    )
}

/// Whether every character is below U+0300 or from U+0400 to U+047F, which the bytes show without being decoded.
fn is_latin_or_cyrillic(text: &str) -> bool {
    text.as_bytes()
        .iter()
        .all(|byte| matches!(byte, ..0xCC | 0xD0 | 0xD1))
}

/// `text` in NFC with LF line ends.
pub fn normalize(text: &str) -> Cow<'_, str> {
    let composed: Cow<str> =
        if text.is_ascii() || is_latin_or_cyrillic(text) || text.chars().all(is_stable) {
            text.into()
        } else {
            nfc(text).into()
        };

    if !composed.contains('\r') {
        return composed;
    }
    let mut out = String::with_capacity(composed.len());
    for (index, line) in composed.split('\r').enumerate() {
        if index > 0 && !line.starts_with('\n') {
            out.push('\n');
        }
        out.push_str(line);
    }
    out.into()
}

/// Where a piece of a longer text can be cut so that both sides normalize as the whole would.
pub fn safe_cut(piece: &str) -> usize {
    let tail = piece.char_indices().rev().take(64);
    let mut starts = tail.filter(|&(_, c)| c != '\n' && stands_alone(c));
    starts.next().map_or(piece.len(), |(at, _)| at)
}

/// Cuts `text` to `most` characters, with an ellipsis if anything went.
pub fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((at, _)) => format!("{}…", &text[..at]),
        None => text.into(),
    }
}

/// Each character, as a reader would count them.
pub(crate) fn clusters(text: &str) -> Vec<&str> {
    text.graphemes(true).collect()
}

#[cfg(all(test, feature = "nfc"))]
mod tests {
    use super::is_stable;
    use unicode_normalization::char::canonical_combining_class;
    use unicode_normalization::{IsNormalized, is_nfc_quick};

    #[test]
    fn unicode_agrees_on_the_stable_characters() {
        for c in ('\0'..=char::MAX).filter(|&c| is_stable(c)) {
            assert_eq!(is_nfc_quick([c].into_iter()), IsNormalized::Yes, "{c:?}");
            assert_eq!(canonical_combining_class(c), 0, "{c:?}");
        }
    }
}
