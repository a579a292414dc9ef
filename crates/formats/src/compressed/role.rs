//! The kinds of table that the formats have.

/// What a code in a compressed file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// DEFLATE's code for bytes, the end of the block and the lengths of copies.
    LiteralsAndLengths,
    /// DEFLATE's code for the distances of copies.
    Distances,
    /// The code in which a dynamic block gives the lengths of the other two.
    CodeLengths,
    /// The bytes of a stored block, each of which stands for itself.
    Stored,
    /// A JPEG table, with the number that scans call it by.
    Dc(u8),
    /// A JPEG table for AC coefficients, with its number.
    Ac(u8),
}

impl Role {
    /// The longest codeword that the format allows.
    pub fn limit(self) -> usize {
        match self {
            Self::CodeLengths => 7,
            Self::LiteralsAndLengths | Self::Distances | Self::Stored => 15,
            Self::Dc(_) | Self::Ac(_) => 16,
        }
    }

    /// JPEG keeps the codeword of all ones free, since it pads with ones.
    pub fn reserves_a_codeword(self) -> bool {
        matches!(self, Self::Dc(_) | Self::Ac(_))
    }
}
