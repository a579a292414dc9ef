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

/// `text` in NFC with LF line ends.
pub fn normalize(text: &str) -> Cow<'_, str> {
    // NFC changes nothing below U+0300, whose UTF-8 starts with this byte.
    let composed: Cow<str> = if text.is_ascii() || text.bytes().all(|byte| byte < 0xCC) {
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
