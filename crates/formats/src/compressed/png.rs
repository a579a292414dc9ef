//! PNG: the data of its IDAT chunks, put together, is one zlib stream.

use super::findings::Survey;
use super::reader::Reader;
use super::stop::{Cause, Stop};
use super::zlib;
use huffscope_codes::Pace;
use std::ops::Range;

const SIGNATURE: [u8; 8] = *b"\x89PNG\r\n\x1A\n";

/// Adds where the data of each IDAT chunk lies. A wrong checksum is reported last, since the chunks after it can
/// still be found.
async fn find_data(file: &[u8], pieces: &mut Vec<Range<usize>>, pace: &Pace) -> Result<(), Stop> {
    let mut reader = Reader::new(file, 0);
    if reader.array()? != SIGNATURE {
        return Err(Cause::BadHeader.at(4));
    }
    let mut outcome = Ok(());
    for chunk in 0.. {
        let size = u32::from_be_bytes(reader.array()?) as usize;
        let start = reader.at;
        let name = reader.array()?;
        if name == *b"IDAT" {
            pieces.push(reader.at..reader.at + size.min(reader.rest().len()));
        }
        reader.take(size)?;
        let checksum = crc32fast::hash(&file[start..reader.at]);
        outcome = outcome.and(reader.check(checksum.to_be_bytes()));
        if name == *b"IEND" {
            break;
        }
        pace.tick(chunk, file.len()).await;
    }
    outcome
}

/// Where a byte of the stream lies in the file.
fn in_file(mut offset: usize, pieces: &[Range<usize>]) -> Option<usize> {
    for piece in pieces {
        match offset.checked_sub(piece.len()) {
            Some(rest) => offset = rest,
            None => return Some(piece.start + offset),
        }
    }
    pieces.last().map(|piece| piece.end)
}

pub(super) async fn walk(
    file: &[u8],
    survey: &mut Survey,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Result<(), Stop> {
    let mut pieces = Vec::new();
    let framing = find_data(file, &mut pieces, pace).await;
    let stream = Vec::from_iter(pieces.iter().map(|piece| &file[piece.clone()])).concat();
    match zlib::walk(&stream, survey, output, pace).await {
        Ok(()) => framing,
        Err(stop) if stop.cause == Cause::Truncated && framing.is_err() => framing,
        Err(stop) => Err(stop
            .cause
            .at(in_file(stop.offset, &pieces).unwrap_or(file.len()))),
    }
}
