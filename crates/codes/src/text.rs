//! What counts as one character, and what a byte is called.

use unicode_segmentation::UnicodeSegmentation;

fn first_cluster(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or_default()
}

/// Whether `text` is at most one grapheme cluster.
pub fn is_one_cluster(text: &str) -> bool {
    first_cluster(text).len() == text.len()
}

/// Whether `c` never joins a cluster with another character of which this is true.
pub fn stands_alone(c: char) -> bool {
    let splits = |pair: &[char; 2]| !is_one_cluster(&String::from_iter(pair));
    c.is_ascii() || [['a', c], [c, c], [c, 'a']].iter().all(splits)
}

/// An ASCII byte is named by its character, and any other like `0xC3`.
pub fn byte_name(byte: u8) -> String {
    if byte.is_ascii() {
        char::from(byte).into()
    } else {
        format!("0x{byte:02X}")
    }
}

/// The byte that a name like `0xC3` stands for.
pub(crate) fn named_byte(name: &str) -> Option<u8> {
    let digits = name.strip_prefix("0x").filter(|digits| digits.len() == 2)?;
    u8::from_str_radix(digits, 16).ok()
}

/// Finds cluster boundaries in normalized text, asking the full rules only next to a character that may join.
#[derive(Default)]
pub(crate) struct Clusters {
    /// By code point, what `stands_alone` said, if it has been asked.
    alone: Vec<Option<bool>>,
}

impl Clusters {
    fn is_alone(&mut self, c: char) -> bool {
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
            (Some(first), Some(second)) if self.is_alone(first) && self.is_alone(second) => {
                first.len_utf8()
            }
            _ => first_cluster(text).len(),
        }
    }
}
