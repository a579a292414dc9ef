//! Long values travel in a link as raw DEFLATE (RFC 1951) in URL-safe base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

/// Why packed text could not be unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum UnpackError {
    #[error("the packed text is damaged")]
    Damaged,
    #[error("the unpacked text is longer than the limit")]
    TooLong,
}

/// Compresses `text` with DEFLATE, and spells that in base64 for a URL.
pub fn pack(text: &str) -> String {
    // The best level would hold up the page on a long text.
    let level = if text.len() < 100_000 { 6 } else { 1 };
    URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), level))
}

/// Stops as soon as the output passes `room` bytes.
pub fn unpack(packed: &str, room: usize) -> Result<String, UnpackError> {
    let bytes = URL_SAFE_NO_PAD
        .decode(packed)
        .map_err(|_| UnpackError::Damaged)?;
    match decompress_to_vec_with_limit(&bytes, room + 1) {
        Ok(text) => String::from_utf8(text).map_err(|_| UnpackError::Damaged),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(UnpackError::TooLong),
        Err(_) => Err(UnpackError::Damaged),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unpacking_gives_the_text_back_if_there_is_room() {
        let text = "größer ".repeat(1000);
        assert_eq!(unpack(&pack(&text), text.len()), Ok(text.clone()));
        assert_eq!(unpack(&pack(&text), 100), Err(UnpackError::TooLong));
        assert_eq!(unpack("AAAA", 100), Err(UnpackError::Damaged));
    }
}
