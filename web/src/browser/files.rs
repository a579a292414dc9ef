//! Reading a file, and decoding it with the browser's own decoders.

use huffscope_core::Error;
use huffscope_core::page::{Document, Pace, Sniffed, check_file, normalize, safe_cut, sniff};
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
    check_file(&name, file.size())?;
    pace.rest("Reading the file", 0, 1).await;
    let unreadable = |_| {
        Error::new(format!(
            "{name} could not be read. It may be a folder, or have been moved."
        ))
    };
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
        pace.rest("Reading the file", start, size).await;
    }
    bytes
}

pub async fn decode(name: String, bytes: Vec<u8>, sniffed: Sniffed, pace: Pace) -> Decoded {
    let attempts: &[(&'static str, bool)] = match sniffed {
        Sniffed::Text(label) => &[(label, false)],
        Sniffed::Unmarked => &[("utf-8", true), ("windows-1252", false)],
        Sniffed::Office | Sniffed::Binary => &[],
    };
    let (mut text, mut encoding) = (None, None);
    for &(label, strict) in attempts {
        if text.is_none() {
            text = decode_as(&bytes, label, strict, &pace).await;
            encoding = text.as_ref().map(|_| label);
        }
    }
    Decoded {
        document: Document { name, bytes, text },
        encoding,
        is_office: sniffed == Sniffed::Office,
    }
}

/// Normalized. `None` if `strict` and the bytes are not valid.
async fn decode_as(bytes: &[u8], label: &str, strict: bool, pace: &Pace) -> Option<String> {
    let (settings, streaming) = (TextDecoderOptions::new(), TextDecodeOptions::new());
    settings.set_fatal(strict);
    let decoder = TextDecoder::new_with_label_and_options(label, &settings).ok()?;
    let (mut text, mut pending) = (String::with_capacity(bytes.len()), String::new());
    for (index, chunk) in bytes.chunks(CHUNK).enumerate() {
        streaming.set_stream((index + 1) * CHUNK < bytes.len());
        pending += &decoder
            .decode_with_u8_array_and_options(chunk, &streaming)
            .ok()?;
        // The end may be half of a line end, or a letter whose accent is in the next chunk.
        let cut = safe_cut(&pending);
        text += &normalize(&pending[..cut]);
        pending.drain(..cut);
        pace.rest("Decoding the file", index * CHUNK, bytes.len())
            .await;
    }
    Some(text + &normalize(&pending))
}
