//! Reading a file, and decoding it with the browser's own decoders.

use huffscope_codes::Pace;
use huffscope_core::Error;
use huffscope_core::page::{Document, check_file};
use huffscope_core::words::say;
use huffscope_formats::encoding::{self, Rival, Strays};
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
    pub decoding: Decoding,
}

/// How a file's bytes became its text.
#[derive(Clone, Default)]
pub struct Decoding {
    /// `None` if it is not text.
    pub encoding: Option<&'static str>,
    pub is_office: bool,
    /// The candidates, if the encoding was a close call.
    pub rivals: Vec<Rival>,
    /// Bytes that are not UTF-8, in a text that otherwise is.
    pub strays: Option<Strays>,
    pub nuls: Option<Strays>,
}

pub fn encoding_name(label: &str) -> Option<&'static str> {
    ENCODINGS
        .iter()
        .find(|known| known.0 == label)
        .map(|known| known.1)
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

fn decode_short(label: &str, bytes: &[u8]) -> Option<String> {
    TextDecoder::new_with_label(label)
        .ok()?
        .decode_with_u8_array(bytes)
        .ok()
}

fn reader_languages() -> Vec<String> {
    let languages = web_sys::window().map(|window| window.navigator().languages());
    languages
        .iter()
        .flat_map(|tags| tags.iter())
        .filter_map(|tag| tag.as_string())
        .collect()
}

/// As UTF-8 if it is wholly or mostly that, and else in the likeliest of the older encodings.
async fn decode_unmarked(bytes: &[u8], decoding: &mut Decoding, pace: &Pace) -> Option<String> {
    decoding.encoding = Some("utf-8");
    if let Some(text) = decode_as(bytes, "utf-8", true, pace).await {
        return Some(text);
    }
    let western: Vec<char> = decode_short("windows-1252", &Vec::from_iter(0..=u8::MAX))?
        .chars()
        .collect();
    if let Some((mended, strays)) =
        encoding::mend_utf8(bytes, |byte| western[usize::from(byte)], pace).await
    {
        decoding.strays = Some(strays);
        return decode_as(mended.as_bytes(), "utf-8", false, pace).await;
    }
    let guess = encoding::guess(bytes, &reader_languages(), decode_short);
    decoding.encoding = Some(guess.label);
    decoding.rivals = guess.rivals;
    decode_as(bytes, guess.label, false, pace).await
}

async fn decode(name: String, bytes: Vec<u8>, sniffed: Sniffed, pace: Pace) -> Decoded {
    let pace = &pace.during(say!(working_file_text));
    let mut decoding = Decoding {
        is_office: sniffed == Sniffed::Office,
        ..Decoding::default()
    };
    let text = match sniffed {
        Sniffed::Text(label) => {
            decoding.encoding = Some(label);
            decode_as(&bytes, label, false, pace).await
        }
        Sniffed::Unmarked => decode_unmarked(&bytes, &mut decoding, pace).await,
        Sniffed::Office | Sniffed::Binary => None,
    };
    decoding.encoding.take_if(|_| text.is_none());
    decoding.nuls = text.as_deref().and_then(encoding::nuls);
    Decoded {
        document: Document { name, bytes, text },
        decoding,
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
        (
            decoded.document.text.unwrap(),
            decoded.decoding.encoding.unwrap(),
        )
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
