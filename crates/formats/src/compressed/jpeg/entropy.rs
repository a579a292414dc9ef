//! The coded bytes between two markers.

use crate::compressed::bits::Bits;
use std::ops::Range;

/// In coded data, this byte is followed by a 0, so that it cannot be taken for the start of a marker.
pub(super) const ESCAPE: u8 = 0xFF;

/// The offset of the next marker from `start` on, or else the end of the file.
pub(super) fn next_marker(file: &[u8], start: usize) -> usize {
    let rest = file.get(start..).unwrap_or_default();
    rest.windows(2)
        .position(|pair| pair[0] == ESCAPE && pair[1] != 0)
        .map_or(file.len(), |at| start + at)
}

pub(super) struct Interval<'a> {
    file: &'a [u8],
    pub(super) range: Range<usize>,
    /// Without the stuffed zeros. Each is mirrored, since JPEG reads a byte from its highest bit and [`Bits`] from
    /// its lowest.
    bytes: Vec<u8>,
}

/// The offsets of the bytes that are data.
fn unstuffed(file: &[u8], range: Range<usize>) -> impl Iterator<Item = usize> {
    let start = range.start;
    range.filter(move |&at| at == start || file[at - 1] != ESCAPE)
}

impl<'a> Interval<'a> {
    pub(super) fn at(file: &'a [u8], start: usize) -> Self {
        let range = start..next_marker(file, start);
        let bytes = unstuffed(file, range.clone())
            .map(|at| file[at].reverse_bits())
            .collect();
        Self { file, range, bytes }
    }

    pub(super) fn bits(&self) -> Bits<'_> {
        Bits {
            bytes: &self.bytes,
            position: 0,
        }
    }

    /// Where one of its bytes lies in the file.
    pub(super) fn in_file(&self, offset: usize) -> usize {
        unstuffed(self.file, self.range.clone())
            .nth(offset)
            .unwrap_or(self.range.end)
    }
}
