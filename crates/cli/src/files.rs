//! Reading and writing, where `-` or no path at all is a standard stream.

use encoding_rs::Encoding;
use huffscope_codes::{Pace, finish};
use huffscope_core::Error;
use huffscope_core::page::{
    DecodedFile, Decoders, MAX_FILE_SIZE, PieceDecoder, SheetsFuture, WorkbookFault, WorkbookSheet,
    check_file, decode,
};
use huffscope_formats::sniff::{Sniffed, is_workbook};
use huffscope_workbook::Sheet;
use std::fs::File;
use std::io;
use std::io::{ErrorKind, Read, Write};
use std::path::Path;

/// It implements the same standard as a browser's decoders.
struct EncodingRs;

impl Decoders for EncodingRs {
    fn start(&self, label: &str) -> Option<PieceDecoder> {
        let mut decoder = Encoding::for_label(label.as_bytes())?.new_decoder_with_bom_removal();
        Some(Box::new(move |bytes, is_last| {
            let mut text = String::with_capacity(decoder.max_utf8_buffer_length(bytes.len())?);
            let is_read = decoder.decode_to_string(bytes, &mut text, is_last).1 == bytes.len();
            is_read.then_some(text)
        }))
    }

    /// A script should give the same on every machine.
    fn languages(&self) -> Vec<String> {
        Vec::new()
    }

    fn sheets<'a>(&'a self, file: &'a [u8]) -> SheetsFuture<'a> {
        let sheets = match huffscope_workbook::read(file) {
            Ok(sheets) => Ok(sheets
                .into_iter()
                .map(|Sheet { name, csv }| WorkbookSheet { name, csv })
                .collect()),
            Err(huffscope_workbook::Error::TooLarge) => Err(WorkbookFault::TooLarge),
            Err(_) => Err(WorkbookFault::Damaged),
        };
        Box::pin(std::future::ready(sheets))
    }
}

fn failure(path: &Path, error: io::Error) -> Error {
    Error::new(format!("{}: {error}", path.display()))
}

/// With `as_bytes`, a workbook is not unpacked.
pub fn read(path: &Path, as_bytes: bool) -> Result<DecodedFile, Error> {
    let name = path
        .file_name()
        .unwrap_or(path.as_os_str())
        .to_string_lossy()
        .into_owned();
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path).map_err(|error| failure(path, error))?;
        check_file(&name, file.metadata().map_or(0, |metadata| metadata.len()))?;
        Box::new(file)
    };
    // A stream may never end.
    let mut bytes = Vec::new();
    source
        .take(MAX_FILE_SIZE as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| failure(path, error))?;
    check_file(&name, bytes.len() as u64)?;
    let chosen = (as_bytes && is_workbook(&name, &bytes)).then_some(Sniffed::Binary);
    finish(decode(name, bytes, chosen, &EncodingRs, &Pace::default()))
}

/// `file` goes to a path, and `shown` to standard output. A reader that has seen enough is no error.
pub fn write(path: Option<&Path>, file: &[u8], shown: &[u8]) -> Result<(), Error> {
    if let Some(path) = path.filter(|&path| path != Path::new("-")) {
        return std::fs::write(path, file).map_err(|error| failure(path, error));
    }
    let mut out = io::stdout().lock();
    match out.write_all(shown).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(failure(Path::new("standard output"), error))
        }
        _ => Ok(()),
    }
}
