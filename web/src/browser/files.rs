//! Reading a file, and decoding it with the browser's own decoders.

use huffscope_codes::Pace;
use huffscope_core::Error;
use huffscope_core::i18n::tr;
use huffscope_core::page::{
    DecodedFile, Decoders, Document, PieceDecoder, SheetsFuture, WorkbookFault, WorkbookSheet,
    check_file, decode,
};
use huffscope_formats::sniff::Sniffed;
use js_sys::{Array, JsString, Uint8Array};
use std::ops::Range;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, TextDecodeOptions, TextDecoder};

/// This many bytes are copied between two rests.
const CHUNK: usize = 1 << 18;

#[wasm_bindgen]
extern "C" {
    /// Gives what `sheets` in `src/bin/workbook.rs` does, or `null` if that failed. Rejects if it cannot be fetched.
    #[wasm_bindgen(js_name = huffscopeWorkbook, catch)]
    async fn workbook(file: Uint8Array) -> Result<JsValue, JsValue>;
}

async fn read_workbook(file: &[u8]) -> Result<Vec<WorkbookSheet>, WorkbookFault> {
    let found = workbook(file.into())
        .await
        .map_err(|_| WorkbookFault::NotLoaded)?;
    let fault = if found.is_undefined() {
        WorkbookFault::TooLarge
    } else {
        WorkbookFault::Damaged
    };
    let texts: Array = found.dyn_into().map_err(|_| fault)?;
    let mut texts = texts.iter().filter_map(|text| text.as_string());
    Ok(std::iter::from_fn(|| {
        Some(WorkbookSheet {
            name: texts.next()?,
            csv: texts.next()?,
        })
    })
    .collect())
}

struct Browser;

impl Decoders for Browser {
    fn start(&self, label: &str) -> Option<PieceDecoder> {
        let decoder = TextDecoder::new_with_label(label).ok()?;
        Some(Box::new(move |bytes, is_last| {
            let options = TextDecodeOptions::new();
            options.set_stream(!is_last);
            decoder
                .decode_with_u8_array_and_options(bytes, &options)
                .ok()
        }))
    }

    fn languages(&self) -> Vec<String> {
        super::page::languages()
    }

    fn sheets<'a>(&'a self, file: &'a [u8]) -> SheetsFuture<'a> {
        Box::pin(read_workbook(file))
    }
}

pub fn nfc(text: &str) -> String {
    JsString::from(text).normalize("NFC").into()
}

pub async fn read(file: File, pace: Pace) -> Result<DecodedFile, Error> {
    let name = file.name();
    check_file(&name, file.size() as u64)?;
    let pace = pace.during(tr!(working_file));
    pace.rest(0, 1).await;
    let unreadable = |_| Error::new(tr!(file_unreadable, name));
    let array = Uint8Array::new(
        &JsFuture::from(file.array_buffer())
            .await
            .map_err(unreadable)?,
    );
    let piece = |range: Range<usize>| {
        array
            .subarray(range.start as u32, range.end as u32)
            .to_vec()
    };
    let bytes = copy(array.length() as usize, &piece, &pace).await;
    decode(name, bytes, None, &Browser, &pace).await
}

pub async fn decode_again(
    Document { name, bytes, .. }: &Document,
    sniffed: Sniffed,
    pace: Pace,
) -> Result<DecodedFile, Error> {
    let piece = |range: Range<usize>| bytes[range].to_vec();
    decode(
        name.clone(),
        copy(bytes.len(), &piece, &pace).await,
        Some(sniffed),
        &Browser,
        &pace,
    )
    .await
}

/// A part at a time, since the first touch of 100 MB would hold up the page.
async fn copy(size: usize, piece: &dyn Fn(Range<usize>) -> Vec<u8>, pace: &Pace) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(size);
    while bytes.len() < size {
        let start = bytes.len();
        bytes.append(&mut piece(start..size.min(start + CHUNK)));
        pace.rest(start, size).await;
    }
    bytes
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use super::*;
    use huffscope_codes::finish;
    use huffscope_core::page::ENCODINGS;
    use huffscope_formats::text::set_normalizer;
    use wasm_bindgen_test::wasm_bindgen_test;

    /// What the core decodes at a time.
    const CHUNK_OF_TEXT: usize = 1 << 19;

    fn decoded(bytes: &[u8], sniffed: Sniffed) -> (String, &'static str) {
        set_normalizer(nfc);
        let decoded = finish(decode(
            "sample".into(),
            bytes.into(),
            Some(sniffed),
            &Browser,
            &Pace::default(),
        ))
        .unwrap();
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
        for (pair, joined) in [("\r\n", "\n"), ("e\u{301}", "é"), ("😀", "😀")] {
            for sniffed in [Sniffed::Unmarked, Sniffed::Text("utf-8")] {
                let filler = "x".repeat(CHUNK_OF_TEXT - 1);
                assert!(
                    decoded(format!("{filler}{pair}y").as_bytes(), sniffed).0
                        == format!("{filler}{joined}y")
                );
            }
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
