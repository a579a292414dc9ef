//! What each run of a block's bits says.

use crate::compressed::role::Role;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    Stored,
    Fixed,
    Dynamic,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    IsLast(bool),
    Kind(BlockKind),
    /// Up to the end of the byte, before a stored block's size.
    Padding,
    /// In bytes. Its complement is in the field too.
    StoredSize(usize),
    /// So many lengths are listed for this code, of which the field holds those above `least`.
    Listed {
        role: Role,
        lengths: usize,
        least: usize,
    },
    /// The length of a symbol of the code-length code.
    CodeLength {
        symbol: u16,
        length: u8,
    },
    /// A symbol of the code-length code gives these lengths of the other two codes, which are listed as one run.
    Lengths {
        symbol: u16,
        extra_bits: u8,
        places: Range<usize>,
        length: u8,
    },
    Literal(u8),
    Length {
        symbol: u16,
        extra_bits: u8,
        length: usize,
    },
    Distance {
        symbol: u16,
        extra_bits: u8,
        length: usize,
        distance: usize,
    },
    EndOfBlock,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// Counted from the lowest bit of the byte in which the block starts.
    pub bits: Range<usize>,
    pub meaning: Meaning,
}

/// Is told the meaning of each field, and the position at which it ends.
pub(crate) trait Observer: FnMut(Meaning, usize) {}

impl<F: FnMut(Meaning, usize)> Observer for F {}
