//! The likeliest of the older encodings. The decoders are the caller's, since a browser has them all.

use super::languages::{CENTRAL, Language, SIMPLIFIED, TRADITIONAL, WESTERN};
use crate::symbol::excerpt;

/// So many bytes are judged, from the line of the first that is not ASCII.
const SAMPLE: usize = 2048;
/// So many ASCII bytes before that one belong to the sample.
const LEAD_IN: usize = 16;
/// In bits. An encoding that is no more surprising than the best by this much is a rival.
const CLOSE: f32 = 6.0;

struct Encoding {
    label: &'static str,
    languages: &'static [Language],
    /// The starts of the language tags of its readers.
    readers: &'static [&'static str],
    /// In bits, for anyone else.
    rarity: f32,
}

/// Of equals the first wins.
#[rustfmt::skip]
const ENCODINGS: [Encoding; 8] = [
    Encoding { label: "windows-1252", languages: WESTERN, readers: &[], rarity: 0.0 },
    Encoding { label: "windows-1250", languages: CENTRAL, readers: &["pl", "cs", "sk", "hu", "hr", "sl", "ro", "bs"], rarity: 4.0 },
    Encoding { label: "windows-1251", languages: &[Language::Cyrillic], readers: &["ru", "uk", "be", "bg", "sr", "mk"], rarity: 8.0 },
    Encoding { label: "koi8-r", languages: &[Language::Cyrillic], readers: &["ru"], rarity: 10.0 },
    Encoding { label: "gb18030", languages: &[Language::Chinese(SIMPLIFIED)], readers: &["zh"], rarity: 8.0 },
    Encoding { label: "big5", languages: &[Language::Chinese(TRADITIONAL)], readers: &["zh-TW", "zh-HK", "zh-Hant"], rarity: 9.0 },
    Encoding { label: "shift_jis", languages: &[Language::Japanese], readers: &["ja"], rarity: 8.0 },
    Encoding { label: "euc-kr", languages: &[Language::Korean], readers: &["ko"], rarity: 8.0 },
];

/// An encoding that a text may be in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// Its label in the WHATWG Encoding Standard.
    pub label: &'static str,
    /// The first words that are not ASCII, in this encoding.
    pub words: String,
}

/// The likeliest encoding of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guess {
    /// Its label in the WHATWG Encoding Standard.
    pub label: &'static str,
    /// In a close call, that one and the others that come near it. Else empty.
    pub rivals: Vec<Candidate>,
}

fn sample(bytes: &[u8]) -> &[u8] {
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let earliest = first.saturating_sub(LEAD_IN);
    let before = &bytes[earliest..first];
    let line = before.iter().rposition(|byte| b"\r\n".contains(byte));
    let word = before
        .iter()
        .position(|&byte| byte == b' ')
        .filter(|_| earliest > 0);
    let rest = &bytes[earliest + line.or(word).map_or(0, |end| end + 1)..];
    &rest[..rest.len().min(SAMPLE)]
}

/// For bytes that are not UTF-8. `decode` takes an encoding's label, and `readers` are language tags such as `pl-PL`.
pub fn guess(
    bytes: &[u8],
    readers: &[String],
    decode: impl Fn(&str, &[u8]) -> Option<String>,
) -> Guess {
    let sample = sample(bytes);
    let judge = |encoding: &Encoding| {
        let text = decode(encoding.label, sample)?;
        let is_readers = readers
            .iter()
            .any(|tag| encoding.readers.iter().any(|start| tag.starts_with(start)));
        let least = encoding
            .languages
            .iter()
            .map(|language| language.surprise(&text))
            .fold(f32::MAX, f32::min);
        Some((
            least + if is_readers { -1.0 } else { encoding.rarity },
            encoding.label,
            text,
        ))
    };
    let mut judged: Vec<(f32, &str, String)> = Vec::new();
    for (surprise, label, text) in ENCODINGS.iter().filter_map(judge) {
        // Many letters have the same byte in two encodings, and then there is nothing to choose.
        match judged.iter_mut().find(|earlier| earlier.2 == text) {
            Some(earlier) => earlier.0 = earlier.0.min(surprise),
            None => judged.push((surprise, label, text)),
        }
    }
    judged.sort_by(|one, other| one.0.total_cmp(&other.0));
    let (least, label) = judged
        .first()
        .map_or((0.0, ENCODINGS[0].label), |best| (best.0, best.1));
    let rival = |(_, label, text): &(f32, &'static str, String)| Candidate {
        label,
        words: excerpt(text.trim()),
    };
    let rivals: Vec<Candidate> = judged
        .iter()
        .filter(|other| other.0 <= least + CLOSE)
        .take(3)
        .map(rival)
        .collect();
    Guess {
        label,
        rivals: if rivals.len() > 1 { rivals } else { Vec::new() },
    }
}
