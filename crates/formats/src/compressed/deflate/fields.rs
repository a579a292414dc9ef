//! What each run of a block's bits says.

use crate::compressed::role::Role;
use std::ops::Range;

/// A block's type, by RFC 1951.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    /// Not compressed.
    Stored,
    /// Compressed with the codes that the standard gives.
    Fixed,
    /// Compressed with codes that its header gives.
    Dynamic,
}

/// What a field of a block says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// BFINAL: whether this is the last block.
    IsLast(bool),
    /// BTYPE: the block's type.
    Kind(BlockKind),
    /// Up to the end of the byte, before a stored block's size.
    Padding,
    /// In bytes. Its complement is in the field too.
    StoredSize(usize),
    /// So many lengths are listed for this code, of which the field holds those above `least`.
    Listed {
        /// Which code.
        role: Role,
        /// How many lengths.
        lengths: usize,
        /// The fewest that the format allows.
        least: usize,
    },
    /// The length of a symbol of the code-length code.
    CodeLength {
        /// From 0 to 18.
        symbol: u16,
        /// In bits, or 0 if the symbol is unused.
        length: u8,
    },
    /// A symbol of the code-length code gives these lengths of the other two codes, which are listed as one run.
    Lengths {
        /// From 0 to 18.
        symbol: u16,
        /// How many bits after the codeword give a repeat count.
        extra_bits: u8,
        /// The positions in that run.
        places: Range<usize>,
        /// The length that each gets.
        length: u8,
    },
    /// A byte of the data.
    Literal(u8),
    /// The length of a copy.
    Length {
        /// From 257 to 285.
        symbol: u16,
        /// How many bits follow the codeword.
        extra_bits: u8,
        /// In bytes.
        length: usize,
    },
    /// The distance of a copy, which completes it.
    Distance {
        /// From 0 to 29.
        symbol: u16,
        /// How many bits follow the codeword.
        extra_bits: u8,
        /// The copy's length, in bytes.
        length: usize,
        /// How far back it starts, in bytes.
        distance: usize,
    },
    /// Symbol 256.
    EndOfBlock,
}

/// Some consecutive bits of a block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// Counted from the lowest bit of the byte in which the block starts.
    pub bits: Range<usize>,
    /// What they say.
    pub meaning: Meaning,
}

/// Is told the meaning of each field, and the position at which it ends.
pub(crate) trait Observer: FnMut(Meaning, usize) {}

impl<F: FnMut(Meaning, usize)> Observer for F {}
