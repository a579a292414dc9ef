//! zlib (RFC 1950): a DEFLATE stream between two bytes and a checksum.

use super::findings::Survey;
use super::inflate::inflate;
use super::reader::Reader;
use super::stop::{Cause, Stop};
use crate::sniff::is_zlib;
use huffscope_codes::Pace;

pub(super) async fn walk(
    stream: &[u8],
    survey: &mut Survey,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Result<(), Stop> {
    let mut reader = Reader::new(stream, 0);
    if !is_zlib(reader.take(2)?) {
        return Err(Cause::BadHeader.at(0));
    }
    let mut checksum = adler2::Adler32::new();
    let mut checked = |bytes: &[u8]| {
        checksum.write_slice(bytes);
        output(bytes);
    };
    reader.at = inflate(stream, reader.at, survey, &mut checked, pace).await?;
    reader.check(checksum.checksum().to_be_bytes())
}
