//! ZIP: entries that are compressed one by one, and a directory of them at the end.

use super::findings::{Remark, Survey, Use};
use super::inflate::inflate;
use super::reader::Reader;
use super::stop::{Cause, Stop};
use huffscope_codes::Pace;
use rawzip::ZipArchive;

const MARK: [u8; 4] = *b"PK\x03\x04";
const STORED: u16 = 0;
const DEFLATE: u16 = 8;
const IS_ENCRYPTED: u16 = 1;
/// The checksum and the sizes come after the data.
const HAS_DESCRIPTOR: u16 = 8;
/// No more are listed.
const MAX_ENTRIES: usize = 1000;

struct Entry {
    name: String,
    /// Of its header.
    offset: usize,
    flags: u16,
    method: u16,
    /// Where its data starts.
    data: usize,
    /// `None` if neither its header nor the directory says.
    claim: Option<Claim>,
}

#[derive(Clone, Copy)]
struct Claim {
    checksum: u32,
    /// As compressed.
    size: usize,
}

fn entry_at(file: &[u8], offset: usize) -> Result<Entry, Stop> {
    let mut reader = Reader::new(file, offset);
    if reader.array()? != MARK {
        return Err(Cause::BadHeader.at(offset));
    }
    let _version = reader.take(2)?;
    let flags = u16::from_le_bytes(reader.array()?);
    let method = u16::from_le_bytes(reader.array()?);
    let _time = reader.take(4)?;
    let checksum = u32::from_le_bytes(reader.array()?);
    let size = u32::from_le_bytes(reader.array()?) as usize;
    let _unpacked_size = reader.take(4)?;
    let name_size = u16::from_le_bytes(reader.array()?);
    let extra_size = u16::from_le_bytes(reader.array()?);
    let name = String::from_utf8_lossy(reader.take(name_size.into())?).into();
    reader.take(extra_size.into())?;
    let claim = (flags & HAS_DESCRIPTOR == 0).then_some(Claim { checksum, size });
    Ok(Entry {
        name,
        offset,
        flags,
        method,
        data: reader.at,
        claim,
    })
}

/// Adds the entries that the directory lists.
fn by_directory(file: &[u8], entries: &mut Vec<Entry>) -> Result<(), Stop> {
    let archive = ZipArchive::from_slice(file).map_err(|_| Cause::Truncated.at(file.len()))?;
    let within = |number: u64| number.min(file.len() as u64) as usize;
    for record in archive.entries().take(MAX_ENTRIES) {
        let record = record.map_err(|_| Cause::BadHeader.at(within(archive.directory_offset())))?;
        let claim = Some(Claim {
            checksum: record.crc32(),
            size: within(record.compressed_size_hint()),
        });
        entries.push(Entry {
            claim,
            ..entry_at(file, within(record.local_header_offset()))?
        });
    }
    Ok(())
}

/// The entries from the start of the file on, for as long as each says where the next one is.
fn by_headers(file: &[u8]) -> Vec<Entry> {
    let next = |entry: &Entry| entry_at(file, entry.data.checked_add(entry.claim?.size)?).ok();
    std::iter::successors(entry_at(file, 0).ok(), next)
        .take(MAX_ENTRIES)
        .collect()
}

async fn unpack(
    file: &[u8],
    entry: &Entry,
    survey: &mut Survey,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Result<(), Stop> {
    if entry.flags & IS_ENCRYPTED != 0 {
        return Err(Cause::Encrypted.at(entry.data));
    }
    if entry.method == STORED {
        survey.remark = Some(Remark::StoredEntry);
        return Ok(());
    }
    if entry.method != DEFLATE {
        return Err(Cause::OtherMethod.at(entry.offset + 8));
    }
    let mut checksum = crc32fast::Hasher::new();
    let mut checked = |bytes: &[u8]| {
        checksum.update(bytes);
        output(bytes);
    };
    let end = inflate(file, entry.data, survey, &mut checked, pace).await?;
    let is_as_claimed = entry
        .claim
        .is_none_or(|claim| claim.checksum == checksum.finalize());
    if is_as_claimed {
        Ok(())
    } else {
        Err(Cause::BadChecksum.at(end))
    }
}

/// Without a choice, takes the first entry that has codes to show.
pub(super) async fn walk(
    file: &[u8],
    chosen: Option<usize>,
    survey: &mut Survey,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Result<(), Stop> {
    let mut entries = Vec::new();
    let directory = by_directory(file, &mut entries);
    if entries.is_empty() {
        entries = by_headers(file);
    }
    entries.retain(|entry| !entry.name.ends_with('/'));
    survey.entries = entries.iter().map(|entry| entry.name.clone()).collect();
    let usual = entries
        .iter()
        .position(|entry| entry.method == DEFLATE && entry.flags & IS_ENCRYPTED == 0);
    survey.entry = chosen
        .filter(|&chosen| chosen < entries.len())
        .or(usual)
        .unwrap_or(0);
    let Some(entry) = entries.get(survey.entry) else {
        return directory;
    };

    let outcome = unpack(file, entry, survey, output, pace).await;
    let size = |entry: &Entry| entry.claim.map_or(0, |claim| claim.size as u64);
    let others: u64 = entries
        .iter()
        .filter(|other| other.offset != entry.offset)
        .map(size)
        .sum();
    survey.spend_at_most(Use::OtherEntries, 8 * others);
    outcome.and(directory)
}
