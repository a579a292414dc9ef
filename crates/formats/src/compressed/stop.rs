//! Why a file is not read to its end.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Truncated,
    BadHeader,
    BadBlockType,
    /// A stored block's length and its complement disagree.
    BadStoredLength,
    /// No prefix code has the lengths, or they are not properly listed.
    BadTable,
    /// A scan uses a table that the file has not defined.
    MissingTable,
    BadCodeword,
    /// A copy reaches back before the start of the data.
    BadDistance,
    BadChecksum,
    Encrypted,
    ArithmeticCoding,
    /// It is compressed, but not by DEFLATE.
    OtherMethod,
    TooMuchOutput,
    TooManyBlocks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    /// Of the byte in the file, from 0.
    pub offset: usize,
    pub cause: Cause,
}

impl Cause {
    pub(super) fn at(self, offset: usize) -> Stop {
        Stop {
            offset,
            cause: self,
        }
    }
}
