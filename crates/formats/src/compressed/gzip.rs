//! gzip (RFC 1952): one or more members, each a DEFLATE stream between a header and a checksum.

use super::deflate::literal_block;
use super::findings::Survey;
use super::inflate::inflate;
use super::reader::Reader;
use super::stop::{Cause, Stop};
use huffscope_codes::Pace;

const MARK: [u8; 2] = [0x1F, 0x8B];
const DEFLATE: u8 = 8;
const UNKNOWN_SYSTEM: u8 = 255;

// The flags that say which optional parts a header has.
const HAS_CHECKSUM: u8 = 2;
const HAS_EXTRA: u8 = 4;
const HAS_NAME: u8 = 8;
const HAS_COMMENT: u8 = 16;
const RESERVED: u8 = 0xE0;

fn skip_header(reader: &mut Reader) -> Result<(), Stop> {
    let start = reader.at;
    let [_, _, method, flags] = reader.array()?;
    if method != DEFLATE {
        return Err(Cause::OtherMethod.at(start + 2));
    }
    if flags & RESERVED != 0 {
        return Err(Cause::BadHeader.at(start + 3));
    }
    // The time, the level and the system.
    reader.take(6)?;
    if flags & HAS_EXTRA != 0 {
        let size = u16::from_le_bytes(reader.array()?);
        reader.take(size.into())?;
    }
    for text in [HAS_NAME, HAS_COMMENT] {
        while flags & text != 0 && reader.byte()? != 0 {}
    }
    reader
        .take(if flags & HAS_CHECKSUM != 0 { 2 } else { 0 })
        .map(drop)
}

pub(super) async fn walk(
    file: &[u8],
    survey: &mut Survey,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Result<(), Stop> {
    let mut reader = Reader::new(file, 0);
    // Like gzip itself, this ignores whatever follows the last member.
    while reader.rest().starts_with(&MARK) {
        skip_header(&mut reader)?;
        let before = survey.unpacked;
        let mut checksum = crc32fast::Hasher::new();
        let mut checked = |bytes: &[u8]| {
            checksum.update(bytes);
            output(bytes);
        };
        reader.at = inflate(file, reader.at, survey, &mut checked, pace).await?;
        reader.check(checksum.finalize().to_le_bytes())?;
        reader.check(((survey.unpacked - before) as u32).to_le_bytes())?;
    }
    Ok(())
}

/// What a run of a written file's bytes is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The two magic bytes.
    Mark,
    /// The compression method.
    Method,
    /// No flags, no time, and an unknown system.
    Details,
    /// The block's header with its code, in so many bits. The data starts in its last byte if there is room.
    Tables {
        /// Its size.
        bits: usize,
    },
    /// So many bits of codewords, and then of padding.
    Data {
        /// The size of the codewords.
        bits: usize,
        /// The bits that fill the last byte.
        padding: usize,
    },
    /// The CRC-32 of the message.
    Checksum,
    /// The size of the message.
    Size,
}

/// A gzip file of one block of literals, part by part. `lengths` are by byte, and then for the end of the block.
///
/// # Panics
///
/// Unless a prefix code has those lengths.
pub async fn write(message: &[u8], lengths: &[u8; 257], pace: &Pace) -> Vec<(Part, Vec<u8>)> {
    let (mut tables, [header_end, data_end]) = literal_block(message, lengths, pace).await;
    let data = tables.split_off(header_end / 8);
    vec![
        (Part::Mark, MARK.into()),
        (Part::Method, vec![DEFLATE]),
        (Part::Details, vec![0, 0, 0, 0, 0, 0, UNKNOWN_SYSTEM]),
        (Part::Tables { bits: header_end }, tables),
        (
            Part::Data {
                bits: data_end - header_end,
                padding: data_end.next_multiple_of(8) - data_end,
            },
            data,
        ),
        (
            Part::Checksum,
            crc32fast::hash(message).to_le_bytes().into(),
        ),
        (Part::Size, (message.len() as u32).to_le_bytes().into()),
    ]
}
