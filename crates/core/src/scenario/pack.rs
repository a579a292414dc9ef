//! Long values travel as raw DEFLATE (RFC 1951) in URL-safe base64.

use crate::error::{Error, Result};
use crate::limits;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

pub(super) fn pack(text: &str) -> String {
    // The best level would hold up the page on a long text.
    let level = if text.len() < 100_000 { 6 } else { 1 };
    URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), level))
}

/// Stops as soon as the output passes `room` bytes.
pub(super) fn unpack(key: &str, packed: &str, room: usize) -> Result<String> {
    let damaged = || {
        Error::new(format!(
            "The link's packed {key} is damaged. It may have been cut short on its way."
        ))
    };
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    match decompress_to_vec_with_limit(&bytes, room + 1) {
        Ok(text) => String::from_utf8(text).map_err(|_| damaged()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            Err(limits::too_much_text("The unpacked link"))
        }
        Err(_) => Err(damaged()),
    }
}
