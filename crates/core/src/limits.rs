//! The sizes past which input is refused. Each is checked before the memory is spent.

use crate::error::{Error, Result, bail};

pub const MB: usize = 1 << 20;
pub const FILE: usize = 100 * MB;
pub const ADAPTIVE_MESSAGE: usize = 10 * MB;
pub const TYPED: usize = MB;
pub const SYMBOLS: usize = 1 << 16;
pub const TOTAL_WEIGHT: u128 = 1 << 96;
/// No optimal tree over [`SYMBOLS`] leaves is deeper.
pub const DEPTH: usize = SYMBOLS - 1;
pub const NODES: usize = 1 << 20;
/// All codewords together, where a construction or an export has to spell them out.
pub const DIGITS: usize = 1 << 24;

/// Refuses a file by its size alone, so that it need not be read.
pub fn check_file(name: &str, bytes: f64) -> Result<()> {
    if bytes > FILE as f64 {
        bail!(
            "{name} is {} MB. The limit for a file is 100 MB.",
            (bytes / MB as f64).ceil() as u64
        );
    }
    Ok(())
}

pub(crate) fn check_adaptive(bytes: usize) -> Result<()> {
    if bytes > ADAPTIVE_MESSAGE {
        bail!(
            "The message is over the limit of 10 MB for adaptive codes. The static codes take up to 100 MB."
        );
    }
    Ok(())
}

pub(crate) fn check_digits(lengths: &[usize]) -> Result<()> {
    if lengths.iter().map(|&length| length as u64).sum::<u64>() > DIGITS as u64 {
        bail!(
            "The codewords together pass the limit of 16,777,216 digits. Use fewer symbols or shorter codewords."
        );
    }
    Ok(())
}

pub(crate) fn too_many_symbols() -> Error {
    Error::new(
        "There are more distinct symbols than the limit of 65,536. Use smaller symbols, such as bytes.",
    )
}

pub(crate) fn too_many_nodes() -> Error {
    Error::new("The tree passes the limit of 1,048,576 nodes.")
}

pub(crate) fn too_much_text(what: &str) -> Error {
    Error::new(format!(
        "{what} is over the limit of 1 MB for typed text and links. Open it as a file instead."
    ))
}
