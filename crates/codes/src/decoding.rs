//! What comes of reading digits, in a static code or an adaptive one.

use crate::source::SymbolId;

/// Where digits go wrong. A range is `start..end`, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum DecodeError {
    #[error("the code is not prefix-free, so its digits cannot be read from left to right")]
    NotPrefixFree,
    #[error("{digit}, at {position}, is no digit of the code")]
    BadDigit { digit: u8, position: usize },
    #[error("digits {start}..{end} lead to a leaf with no symbol")]
    UnusedLeaf { start: usize, end: usize },
    #[error("the digits end at {end}, inside the codeword that starts at {start}")]
    EndsInCodeword { start: usize, end: usize },
    #[error("the bits end at {end}, inside the path that starts at {start}")]
    EndsInPath { start: usize, end: usize },
    #[error("the bits end at {end}, inside the fixed code that starts at {start}")]
    EndsInFixedCode { start: usize, end: usize },
    #[error("bits {start}..{end} announce letter {letter} as new, but it has been seen")]
    AlreadySeen {
        letter: SymbolId,
        start: usize,
        end: usize,
    },
    #[error("an alphabet of fewer than two letters sends no bits")]
    NothingToSend,
}

/// What decoded before the digits ended or went wrong.
#[derive(Clone, Debug, Default)]
pub struct Decoding {
    /// In the order read.
    pub symbols: Vec<SymbolId>,
    /// For each symbol, the number of digits read up to its end.
    pub ends: Vec<usize>,
    /// How many digits were followed, those of an unfinished codeword included.
    pub walked: usize,
    /// Why the rest was not.
    pub fault: Option<DecodeError>,
}

impl Decoding {
    /// The number of digits before symbol number `index`.
    pub fn start(&self, index: usize) -> usize {
        index
            .checked_sub(1)
            .map_or(0, |previous| self.ends[previous])
    }

    /// The number of symbols that are complete after so many digits.
    pub fn complete(&self, digits: usize) -> usize {
        self.ends.partition_point(|&end| end <= digits)
    }

    /// Up to the first `end`, if that was read. What comes after it, and any fault in that, is dropped.
    pub fn until(mut self, end: Option<SymbolId>) -> Self {
        if let Some(last) =
            end.and_then(|end| self.symbols.iter().position(|&symbol| symbol == end))
        {
            self.symbols.truncate(last + 1);
            self.ends.truncate(last + 1);
            self.walked = self.ends[last];
            self.fault = None;
        }
        self
    }

    /// The symbols, if all the digits were read.
    pub fn into_result(self) -> Result<Vec<SymbolId>, DecodeError> {
        self.fault.map_or(Ok(self.symbols), Err)
    }

    pub(crate) fn push(&mut self, symbol: SymbolId) {
        self.symbols.push(symbol);
        self.ends.push(self.walked);
    }
}
