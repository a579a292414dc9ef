//! What a list gives for each symbol.

use crate::number::looks_numeric;
use crate::numeral;
use huffscope_codes::Radix;

/// What a list gives for each symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Values {
    /// Counts or probabilities.
    Weights,
    /// Codewords in this radix.
    Codewords(Radix),
    /// The lengths of codewords.
    Lengths,
}

impl Values {
    /// Whether a word of a plain list was meant as a value, even if it turns out a bad one.
    pub(crate) fn is_plain(self, word: &str) -> bool {
        match self {
            Self::Weights | Self::Lengths => looks_numeric(word),
            // A decimal digit outside the radix is a mistake in a codeword, and no symbol.
            Self::Codewords(radix) => word
                .chars()
                .all(|c| c.is_ascii_digit() || radix.digit(c).is_some()),
        }
    }

    /// Whether `text` is a value or a number in any spelling. A code may have numbers beside it.
    pub(crate) fn may_be(self, text: &str) -> bool {
        numeral::is_numeral(text) || !text.is_empty() && self.is_plain(&self.narrowed(text))
    }

    /// Whether `text` is good as one of these values, as far as its characters show.
    pub(crate) fn fits(self, text: &str) -> bool {
        let text = self.narrowed(text);
        match self {
            Self::Weights => self.may_be(&text),
            Self::Codewords(radix) => {
                !text.is_empty() && text.chars().all(|c| radix.digit(c).is_some())
            }
            Self::Lengths => text.parse::<usize>().is_ok(),
        }
    }

    /// In ASCII digits, and a binary codeword without a program's `0b`.
    pub(crate) fn narrowed(self, text: &str) -> String {
        let has_prefix = self == Self::Codewords(Radix::BINARY);
        let digits = text
            .strip_prefix("0b")
            .filter(|_| has_prefix)
            .unwrap_or(text);
        digits.chars().map(numeral::narrow).collect()
    }
}

impl std::fmt::Display for Values {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::Weights => "weights",
            Self::Codewords(_) => "codewords",
            Self::Lengths => "lengths",
        })
    }
}
