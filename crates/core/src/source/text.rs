//! Text at the edge: NFC, LF line ends, and splitting into grapheme clusters.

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

fn first_cluster(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or_default()
}

/// Whether `c` never joins a cluster with another character of which this is true.
pub(crate) fn stands_alone(c: char) -> bool {
    c.is_ascii()
        || [['a', c], [c, c], [c, 'a']].iter().all(|pair| {
            let text: String = pair.iter().collect();
            first_cluster(&text).len() < text.len()
        })
}

/// Finds cluster boundaries in normalized text, asking the full rules only next to a character that may join.
#[derive(Default)]
pub(crate) struct Clusters {
    /// By code point, what `stands_alone` said, if it has been asked.
    alone: Vec<Option<bool>>,
}

impl Clusters {
    fn alone(&mut self, c: char) -> bool {
        let index = c as usize;
        if index >= self.alone.len() {
            self.alone.resize(index + 1, None);
        }
        *self.alone[index].get_or_insert_with(|| stands_alone(c))
    }

    /// The length in bytes of the cluster that `text` starts with.
    pub(crate) fn first_len(&mut self, text: &str) -> usize {
        let mut chars = text.chars();
        match (chars.next(), chars.next()) {
            (Some(first), Some(second)) if self.alone(first) && self.alone(second) => {
                first.len_utf8()
            }
            _ => first_cluster(text).len(),
        }
    }
}

pub(crate) fn clusters(text: &str) -> impl Iterator<Item = &str> {
    text.graphemes(true)
}

pub(crate) fn is_one_cluster(text: &str) -> bool {
    first_cluster(text).len() == text.len()
}
