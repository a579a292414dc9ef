//! The whole bytes of a file's headers.

use super::stop::{Cause, Stop};

pub(super) struct Reader<'a> {
    file: &'a [u8],
    pub(super) at: usize,
}

impl<'a> Reader<'a> {
    pub(super) fn new(file: &'a [u8], at: usize) -> Self {
        Self { file, at }
    }

    pub(super) fn rest(&self) -> &'a [u8] {
        self.file.get(self.at..).unwrap_or_default()
    }

    pub(super) fn take(&mut self, count: usize) -> Result<&'a [u8], Stop> {
        let bytes = self
            .rest()
            .get(..count)
            .ok_or(Cause::Truncated.at(self.file.len()))?;
        self.at += count;
        Ok(bytes)
    }

    pub(super) fn array<const N: usize>(&mut self) -> Result<[u8; N], Stop> {
        Ok(self.take(N)?.try_into().expect("that many were taken"))
    }

    pub(super) fn byte(&mut self) -> Result<u8, Stop> {
        Ok(self.take(1)?[0])
    }

    /// Fails at the checksum's place unless the next bytes are these.
    pub(super) fn check(&mut self, expected: [u8; 4]) -> Result<(), Stop> {
        let offset = self.at;
        if self.array()? == expected {
            Ok(())
        } else {
            Err(Cause::BadChecksum.at(offset))
        }
    }
}
