//! Why a file is not read to its end.

/// Why a compressed file could not be read to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Cause {
    #[error("the file ends too early")]
    Truncated,
    #[error("a header is damaged")]
    BadHeader,
    #[error("a block has type 3, which does not exist")]
    BadBlockType,
    #[error("a stored block's length and its complement disagree")]
    BadStoredLength,
    #[error("a table gives no usable prefix code")]
    BadTable,
    #[error("a scan uses a table that the file has not defined")]
    MissingTable,
    #[error("these bits are no codeword that can stand here")]
    BadCodeword,
    #[error("a copy reaches back before the start of the data")]
    BadDistance,
    #[error("a checksum does not match its data")]
    BadChecksum,
    #[error("the entry is encrypted")]
    Encrypted,
    #[error("the file uses arithmetic coding")]
    ArithmeticCoding,
    #[error("the data is compressed by another method than DEFLATE")]
    OtherMethod,
    #[error("the file unpacks to more than the limit")]
    TooMuchOutput,
    #[error("the file has more blocks or tables than the limit")]
    TooManyBlocks,
}

/// Where and why reading stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("reading stopped at byte offset {offset}: {cause}")]
pub struct Stop {
    /// Of the byte in the file, from 0.
    pub offset: usize,
    /// What went wrong there.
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
