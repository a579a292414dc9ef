//! Why a source or a code could not be made.

use crate::limits;

/// Bad input or a passed limit. Symbols and positions are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Error {
    #[error("there is no symbol to build a code for")]
    NoSymbols,
    #[error("a symbol's name is empty")]
    EmptyName,
    #[error("{name:?} is listed already, as symbol {first}")]
    Repeated { name: String, first: usize },
    #[error("{name:?} is in the alphabet a second time, at position {position}")]
    RepeatedLetter { name: String, position: usize },
    #[error("there are more than {} distinct symbols", limits::SYMBOLS)]
    TooManySymbols,
    #[error("with symbol {symbol}, the weights over their common denominator pass 2^96")]
    TooHeavy { symbol: usize },
    #[error(
        "blocks of {size} of {symbols} symbols are more than {}",
        limits::SYMBOLS
    )]
    TooManyBlocks { size: u32, symbols: usize },
    #[error("the weights of blocks of {size} pass 2^96")]
    BlocksTooHeavy { size: u32 },
    #[error("the names of blocks of {size} pass {} bytes", limits::BLOCK_NAMES)]
    BlockNamesTooLong { size: u32 },
    #[error("{symbols} symbols need codewords of {least} bits, and the limit is {limit}")]
    LimitTooSmall {
        limit: usize,
        symbols: usize,
        least: usize,
    },
    #[error(
        "cutting into more than two parts takes at most {} symbols, with weights below 2^64 in all",
        limits::SYMBOLS_IN_PARTS
    )]
    TooLargeForParts,
    #[error("the codewords together pass {} digits", limits::DIGITS)]
    TooManyDigits,
    #[error("the tree passes {} nodes", limits::NODES)]
    TooManyNodes,
    #[error(
        "symbol {symbol} lacks a codeword of 1 to {} digits of the radix",
        limits::DEPTH
    )]
    BadCodeword { symbol: usize },
    #[error("{name:?}, at position {position}, is not one of the code's symbols")]
    UnknownSymbol { name: String, position: usize },
    #[error("there is no symbol {symbol} among {symbols}")]
    NoSuchSymbol { symbol: usize, symbols: usize },
}
