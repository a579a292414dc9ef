//! Run-length coding: each run of equal symbols becomes one token, which is a count and the symbol.
//!
//! ```
//! use huffscope_codes::rle::{self, Token};
//!
//! let tokens: Vec<Token> = rle::encode([7, 7, 7, 7, 2], 3).collect();
//! let pairs: Vec<_> = tokens.iter().map(|token| (token.count, token.symbol)).collect();
//! assert_eq!(pairs, [(3, 7), (1, 7), (1, 2)]);
//! assert!(rle::decode(tokens).eq([7, 7, 7, 7, 2]));
//! ```

use crate::source::SymbolId;

/// A run of one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// How many times the symbol is repeated.
    pub count: usize,
    /// The symbol.
    pub symbol: SymbolId,
}

/// The tokens of `message`. A run that is longer than `max_count` is split, with its remainder last. No count is
/// less than 1, even if `max_count` is 0.
pub fn encode(
    message: impl IntoIterator<Item = SymbolId>,
    max_count: usize,
) -> impl Iterator<Item = Token> {
    let mut symbols = message.into_iter().peekable();
    std::iter::from_fn(move || {
        let symbol = symbols.next()?;
        let mut count = 1;
        while count < max_count && symbols.next_if_eq(&symbol).is_some() {
            count += 1;
        }
        Some(Token { count, symbol })
    })
}

/// The message that `tokens` stand for.
pub fn decode(tokens: impl IntoIterator<Item = Token>) -> impl Iterator<Item = SymbolId> {
    tokens
        .into_iter()
        .flat_map(|token| std::iter::repeat_n(token.symbol, token.count))
}
