//! From a file's bytes to its text. The decoders themselves are the browser's, or a library's.

use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::on_demand::on_demand;
use crate::scenario::{Document, WorkbookSheet};
use huffscope_codes::Pace;
use huffscope_formats::encoding;
use huffscope_formats::encoding::{Candidate, Strays};
use huffscope_formats::sheet::csv::BYTE_ORDER_MARK;
use huffscope_formats::sniff::{Sniffed, is_workbook, sniff};
use huffscope_formats::text::{normalize, safe_cut};
use std::pin::Pin;

const CHUNK: usize = 1 << 19;

/// Decodes the next piece of a file, and is told whether that is the last. `None` if the decoder fails.
pub type PieceDecoder = Box<dyn FnMut(&[u8], bool) -> Option<String>>;

/// The text decoders of a browser, or of a library.
pub trait Decoders {
    /// For an encoding of the WHATWG standard. Bytes that are not valid become U+FFFD.
    fn start(&self, label: &str) -> Option<PieceDecoder>;

    /// The tags of the languages that the user reads, which settle a close call.
    fn languages(&self) -> Vec<String>;

    /// The sheets of an xlsx or ods file that are not empty.
    fn sheets<'a>(&'a self, file: &'a [u8]) -> SheetsFuture<'a>;
}

/// Why a workbook gave no sheets.
pub enum WorkbookFault {
    /// It passes a limit.
    TooLarge,
    /// It cannot be read.
    Damaged,
    /// The reader of workbooks could not be fetched.
    NotLoaded,
}

/// The reader of workbooks may have to be fetched first.
pub type SheetsFuture<'a> =
    Pin<Box<dyn Future<Output = std::result::Result<Vec<WorkbookSheet>, WorkbookFault>> + 'a>>;

/// An opened file, with its text if it has any.
pub struct DecodedFile {
    /// The file.
    pub document: Document,
    /// How its bytes were decoded.
    pub decoding: EncodingReport,
}

/// How a file's bytes became its text.
#[derive(Clone, Default)]
pub struct EncodingReport {
    /// `None` if it is not text.
    pub encoding: Option<&'static str>,
    /// Whether it is a word processor's file, or a kind of workbook that cannot be read.
    pub is_office: bool,
    /// The candidates, if the encoding was a close call.
    pub candidates: Vec<Candidate>,
    /// Bytes that are not UTF-8, in a text that otherwise is.
    pub strays: Option<Strays>,
    /// The NUL characters in its text.
    pub nuls: Option<Strays>,
}

struct TextReader<'a> {
    decoders: &'a dyn Decoders,
    pace: &'a Pace,
}

impl TextReader<'_> {
    fn short(&self, label: &str, bytes: &[u8]) -> Option<String> {
        self.decoders.start(label)?(bytes, true)
    }

    /// Normalized. `None` unless all of it is valid, and so needs no decoder.
    async fn utf8(&self, bytes: &[u8]) -> Option<String> {
        let mut text = String::with_capacity(bytes.len());
        let mut rest = bytes
            .strip_prefix(BYTE_ORDER_MARK.as_bytes())
            .unwrap_or(bytes);
        while rest.len() > CHUNK {
            // A character has at most three continuation bytes, which begin with the bits 10.
            let end = (CHUNK - 3..=CHUNK).rfind(|&at| rest[at] & 0xC0 != 0x80)?;
            let piece = str::from_utf8(&rest[..end]).ok()?;
            let cut = safe_cut(piece);
            text += &normalize(&piece[..cut]);
            rest = &rest[cut..];
            self.pace.rest(bytes.len() - rest.len(), bytes.len()).await;
        }
        Some(text + &normalize(str::from_utf8(rest).ok()?))
    }

    /// Normalized.
    async fn whole(&self, bytes: &[u8], label: &str) -> Option<String> {
        let mut decoder = self.decoders.start(label)?;
        let mut text = String::with_capacity(bytes.len());
        let mut pending = String::new();
        for (index, chunk) in bytes.chunks(CHUNK).enumerate() {
            pending += &decoder(chunk, (index + 1) * CHUNK >= bytes.len())?;
            // The end may be half of a line end, or a letter whose accent is in the next chunk.
            let cut = safe_cut(&pending);
            text += &normalize(&pending[..cut]);
            pending.drain(..cut);
            self.pace.rest(index * CHUNK, bytes.len()).await;
        }
        Some(text + &normalize(&pending))
    }

    /// As UTF-8 if it is wholly or mostly that, and else in the likeliest of the older encodings.
    async fn unmarked(&self, bytes: &[u8], decoding: &mut EncodingReport) -> Option<String> {
        decoding.encoding = Some("utf-8");
        if let Some(text) = self.utf8(bytes).await {
            return Some(text);
        }
        let western: Vec<char> = self
            .short("windows-1252", &Vec::from_iter(0..=u8::MAX))?
            .chars()
            .collect();
        if let Some((mended, strays)) =
            encoding::mend_utf8(bytes, |byte| western[usize::from(byte)], self.pace).await
        {
            decoding.strays = Some(strays);
            return self.utf8(mended.as_bytes()).await;
        }
        let guess = encoding::guess(bytes, &self.decoders.languages(), |label, bytes| {
            self.short(label, bytes)
        });
        decoding.encoding = Some(guess.label);
        decoding.candidates = guess.rivals;
        self.whole(bytes, guess.label).await
    }
}

async fn read_workbook(
    name: &str,
    bytes: &[u8],
    decoders: &dyn Decoders,
) -> Result<Vec<WorkbookSheet>> {
    let message = match decoders.sheets(bytes).await {
        Ok(sheets) if sheets.is_empty() => tr!(workbook_empty, name),
        Ok(sheets) => return Ok(sheets),
        Err(WorkbookFault::TooLarge) => tr!(workbook_too_large, name),
        Err(WorkbookFault::Damaged) => tr!(workbook_damaged, name),
        Err(WorkbookFault::NotLoaded) => tr!(not_loaded),
    };
    Err(Error::new(message))
}

async fn read(
    name: String,
    bytes: Vec<u8>,
    chosen: Option<Sniffed>,
    decoders: &dyn Decoders,
    pace: &Pace,
) -> Result<DecodedFile> {
    let reader = TextReader {
        decoders,
        pace: &pace.during(tr!(working_file_text)),
    };
    let sniffed = chosen.unwrap_or_else(|| sniff(&name, &bytes));
    let sheets = if sniffed == Sniffed::Office && is_workbook(&name, &bytes) {
        read_workbook(&name, &bytes, decoders).await?
    } else {
        Vec::new()
    };
    let mut decoding = EncodingReport {
        is_office: sniffed == Sniffed::Office && sheets.is_empty(),
        ..EncodingReport::default()
    };
    let text = match sniffed {
        Sniffed::Text(label) => {
            decoding.encoding = Some(label);
            reader.whole(&bytes, label).await
        }
        Sniffed::Unmarked => reader.unmarked(&bytes, &mut decoding).await,
        Sniffed::Office | Sniffed::Binary => None,
    };
    decoding.encoding.take_if(|_| text.is_none());
    decoding.nuls = text.as_deref().and_then(encoding::nuls);
    Ok(DecodedFile {
        document: Document {
            name,
            bytes,
            text,
            sheets,
        },
        decoding,
    })
}

on_demand!(
    /// As what the file seems to be, unless the user has `chosen`.
    pub async fn decode(name: String, bytes: Vec<u8>, chosen: Option<Sniffed>, decoders: &'a dyn Decoders, pace: &'a Pace) -> DecodedFile = read
);
