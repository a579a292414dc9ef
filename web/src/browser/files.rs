//! Reading a file, and decoding it with the browser's own decoders.

use huffscope_codes::Pace;
use huffscope_core::Error;
use huffscope_core::page::{Document, check_file};
use huffscope_core::words::say;
use huffscope_formats::sniff::{Sniffed, sniff};
use huffscope_formats::text::{normalize, safe_cut};
use js_sys::{JsString, Uint8Array};
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, TextDecodeOptions, TextDecoder, TextDecoderOptions};

const CHUNK: usize = 1 << 19;

/// Each encoding's label and its name on the page.
pub const ENCODINGS: &[(&str, &str)] = &[
    ("utf-8", "UTF-8"),
    ("utf-16le", "UTF-16 LE"),
    ("utf-16be", "UTF-16 BE"),
    ("windows-1252", "Windows-1252"),
    ("windows-1250", "Windows-1250"),
    ("windows-1251", "Windows-1251"),
    ("windows-1253", "Windows-1253"),
    ("windows-1254", "Windows-1254"),
    ("windows-1255", "Windows-1255"),
    ("windows-1256", "Windows-1256"),
    ("windows-1257", "Windows-1257"),
    ("windows-874", "Windows-874"),
    ("iso-8859-2", "ISO 8859-2"),
    ("iso-8859-15", "ISO 8859-15"),
    ("macintosh", "Mac Roman"),
    ("koi8-r", "KOI8-R"),
    ("shift_jis", "Shift JIS"),
    ("euc-jp", "EUC-JP"),
    ("euc-kr", "EUC-KR"),
    ("gb18030", "GB 18030"),
    ("big5", "Big5"),
];

pub struct Decoded {
    pub document: Document,
    /// `None` if it is not text.
    pub encoding: Option<&'static str>,
    pub is_office: bool,
}

pub fn nfc(text: &str) -> String {
    JsString::from(text).normalize("NFC").into()
}

pub async fn read(file: File, pace: Pace) -> Result<Decoded, Error> {
    let name = file.name();
    check_file(&name, file.size() as u64)?;
    let pace = pace.during(say!(working_file));
    pace.rest(0, 1).await;
    let unreadable = |_| Error::new(say!(file_unreadable, name));
    let array = Uint8Array::new(
        &JsFuture::from(file.array_buffer())
            .await
            .map_err(unreadable)?,
    );
    let fill = |start: usize, part: &mut [u8]| {
        array
            .subarray(start as u32, (start + part.len()) as u32)
            .copy_to(part)
    };
    let bytes = copy(array.length() as usize, &fill, &pace).await;
    let sniffed = sniff(&name, &bytes);
    Ok(decode(name, bytes, sniffed, pace).await)
}

pub async fn decode_again(
    Document { name, bytes, .. }: &Document,
    sniffed: Sniffed,
    pace: Pace,
) -> Decoded {
    let fill = |start: usize, part: &mut [u8]| part.copy_from_slice(&bytes[start..][..part.len()]);
    decode(
        name.clone(),
        copy(bytes.len(), &fill, &pace).await,
        sniffed,
        pace,
    )
    .await
}

/// A part at a time, since the first touch of 100 MB would hold up the page.
async fn copy(size: usize, fill: &dyn Fn(usize, &mut [u8]), pace: &Pace) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(size);
    while bytes.len() < size {
        let start = bytes.len();
        bytes.resize(size.min(start + 8 * CHUNK), 0);
        fill(start, &mut bytes[start..]);
        pace.rest(start, size).await;
    }
    bytes
}

async fn decode(name: String, bytes: Vec<u8>, sniffed: Sniffed, pace: Pace) -> Decoded {
    let pace = pace.during(say!(working_file_text));
    let attempt = async |label: &'static str, is_strict: bool| {
        Some((decode_as(&bytes, label, is_strict, &pace).await?, label))
    };
    let decoded = match sniffed {
        Sniffed::Text(label) => attempt(label, false).await,
        Sniffed::Unmarked => match attempt("utf-8", true).await {
            None => attempt("windows-1252", false).await,
            valid => valid,
        },
        Sniffed::Office | Sniffed::Binary => None,
    };
    let (text, encoding) = decoded.unzip();
    Decoded {
        document: Document { name, bytes, text },
        encoding,
        is_office: sniffed == Sniffed::Office,
    }
}

/// Normalized. `None` if `strict` and the bytes are not valid.
async fn decode_as(bytes: &[u8], label: &str, strict: bool, pace: &Pace) -> Option<String> {
    let settings = TextDecoderOptions::new();
    settings.set_fatal(strict);
    let decoder = TextDecoder::new_with_label_and_options(label, &settings).ok()?;
    let streaming = TextDecodeOptions::new();
    let mut text = String::with_capacity(bytes.len());
    let mut pending = String::new();
    for (index, chunk) in bytes.chunks(CHUNK).enumerate() {
        streaming.set_stream((index + 1) * CHUNK < bytes.len());
        pending += &decoder
            .decode_with_u8_array_and_options(chunk, &streaming)
            .ok()?;
        // The end may be half of a line end, or a letter whose accent is in the next chunk.
        let cut = safe_cut(&pending);
        text += &normalize(&pending[..cut]);
        pending.drain(..cut);
        pace.rest(index * CHUNK, bytes.len()).await;
    }
    Some(text + &normalize(&pending))
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use super::*;
    use huffscope_codes::finish;
    use huffscope_formats::text::set_normalizer;
    use wasm_bindgen_test::wasm_bindgen_test;

    fn decoded(bytes: &[u8], sniffed: Sniffed) -> (String, &'static str) {
        set_normalizer(nfc);
        let decoded = finish(decode(
            "sample".into(),
            bytes.into(),
            sniffed,
            Pace::default(),
        ));
        (decoded.document.text.unwrap(), decoded.encoding.unwrap())
    }

    #[wasm_bindgen_test]
    fn unmarked_bytes_are_utf8_if_they_can_be_and_else_windows_1252() {
        assert_eq!(
            decoded(b"caf\xC3\xA9", Sniffed::Unmarked),
            ("café".into(), "utf-8")
        );
        assert_eq!(
            decoded(b"caf\xE9 \x80", Sniffed::Unmarked),
            ("café €".into(), "windows-1252")
        );
    }

    #[wasm_bindgen_test]
    fn a_line_end_or_an_accent_split_between_chunks_still_normalizes() {
        for (pair, joined) in [("\r\n", "\n"), ("e\u{301}", "é")] {
            let filler = "x".repeat(CHUNK - 1);
            assert!(
                decoded(format!("{filler}{pair}y").as_bytes(), Sniffed::Unmarked).0
                    == format!("{filler}{joined}y")
            );
        }
    }

    #[wasm_bindgen_test]
    fn the_browser_knows_every_encoding_on_offer() {
        for &(label, _) in ENCODINGS
            .iter()
            .filter(|(label, _)| !label.starts_with("utf-16"))
        {
            assert_eq!(decoded(b"abc", Sniffed::Text(label)), ("abc".into(), label));
        }
    }
}
