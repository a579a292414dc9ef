//! A message, cut into the phrases that its tokens stand for.

use std::ops::Range;

/// Why a token cannot be decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum DecodeError {
    #[error("the copy does not start within the symbols so far")]
    BadOffset,
    #[error("the dictionary has no entry with this number")]
    UnknownNumber,
    #[error("the message would pass its limit")]
    TooLong,
}

/// A message with the place where each token's phrase ends. Symbols are numbered as in a [`Source`](crate::Source).
#[derive(Clone, Debug)]
pub struct Parse {
    symbols: Vec<u16>,
    ends: Vec<u32>,
    limit: usize,
}

impl Parse {
    /// For a decoder, which may write at most `limit` symbols.
    pub fn with_limit(limit: u32) -> Self {
        Self {
            symbols: Vec::new(),
            ends: Vec::new(),
            limit: limit as usize,
        }
    }

    /// For an encoder, whose phrases end at these rising positions.
    pub fn new(symbols: Vec<u16>, ends: Vec<u32>) -> Self {
        Self {
            limit: symbols.len(),
            symbols,
            ends,
        }
    }

    /// The message.
    pub fn symbols(&self) -> &[u16] {
        &self.symbols
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there is no token.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The number of symbols that the first so many tokens stand for.
    pub fn start(&self, token: usize) -> usize {
        token
            .checked_sub(1)
            .map_or(0, |previous| self.ends[previous] as usize)
    }

    /// The positions of a token's phrase.
    pub fn span(&self, token: usize) -> Range<usize> {
        self.start(token)..self.start(token + 1)
    }

    /// The token whose phrase has the symbol at `position`.
    pub fn token_at(&self, position: usize) -> usize {
        self.ends.partition_point(|&end| end as usize <= position)
    }

    /// Adds a phrase: `length` symbols copied from `start` on, and then any `next`. The copy may run into itself.
    pub fn push(
        &mut self,
        start: usize,
        length: usize,
        next: Option<u16>,
    ) -> Result<(), DecodeError> {
        if length > 0 && start >= self.symbols.len() {
            return Err(DecodeError::BadOffset);
        }
        if length.saturating_add(self.symbols.len() + usize::from(next.is_some())) > self.limit {
            return Err(DecodeError::TooLong);
        }
        for position in start..start + length {
            self.symbols.push(self.symbols[position]);
        }
        self.symbols.extend(next);
        self.ends.push(self.symbols.len() as u32);
        Ok(())
    }
}
