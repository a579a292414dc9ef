//! Why a workbook was not read.

/// Why a workbook was not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It passes the limit on its unpacked size or on its cells.
    #[error("the workbook is larger than the limit")]
    TooLarge,
    /// It is damaged, or is no workbook.
    #[error("the workbook is damaged")]
    Damaged,
}
