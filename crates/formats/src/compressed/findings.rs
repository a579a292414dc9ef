//! What is found in a file.

use super::stop::{Cause, Stop};
use super::table::Table;
use crate::sniff::Container;
use std::collections::BTreeMap;

/// In bytes. Unpacking more would keep the user waiting.
pub const MAX_OUTPUT: u64 = 256 << 20;
/// DEFLATE's blocks, or JPEG's tables. Each is kept in memory.
pub const MAX_BLOCKS: usize = 10_000;

/// What some of a file's bits are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    /// All that frames the data: marks, sizes, checksums, ends of blocks and padding.
    Headers,
    /// The descriptions of the codes.
    Tables,
    /// The codewords of DEFLATE's literal bytes.
    Literals,
    /// The codewords of the lengths of copies.
    Lengths,
    /// The codewords of the distances of copies.
    Distances,
    /// The codewords of JPEG's DC coefficients.
    Dc,
    /// The codewords of JPEG's AC coefficients.
    Ac,
    /// The plain bits that follow a codeword.
    ExtraBits,
    /// The entries of a ZIP file that were not read.
    OtherEntries,
    /// The scans of a JPEG file that are not decoded, or what lies after a fault.
    Unread,
}

/// Why a sound file has no tables, or no counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The ZIP entry is not compressed.
    StoredEntry,
    /// A progressive JPEG file, whose scans are not decoded.
    Progressive,
    /// Lossless or hierarchical JPEG, or a picture whose height comes after it.
    OtherProcess,
}

/// A way in which a JPEG file departs from the standard, and that decoders accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Deviation {
    /// It uses the typical tables of the standard's Annex K without holding them.
    StandardTables,
    /// It ends without the marker for that.
    NoEndMarker,
    /// It has bytes between its segments.
    Padding,
}

/// What was found in a compressed file: its codes, and what its bits are spent on.
#[derive(Clone, Debug)]
pub struct Survey {
    /// The kind of file.
    pub container: Container,
    /// Those before any fault, in the order of the file. A block's literal/length code comes first.
    pub tables: Vec<Table>,
    /// The names of the files in a ZIP file.
    pub entries: Vec<String>,
    /// Which of them was read.
    pub entry: usize,
    /// In bytes.
    pub size: usize,
    /// The bytes that its blocks unpack to.
    pub unpacked: u64,
    /// Why it has no tables or no counts, although it is not damaged.
    pub remark: Option<Remark>,
    /// Each is listed once.
    pub deviations: Vec<Deviation>,
    /// Why it was not read to its end.
    pub stop: Option<Stop>,
    /// The number of DEFLATE blocks, or of JPEG tables.
    pub blocks: usize,
    /// The bits that are neither headers nor codewords.
    spent: BTreeMap<Use, u64>,
}

impl Survey {
    pub(super) fn new(container: Container, size: usize) -> Self {
        Self {
            container,
            size,
            tables: Vec::new(),
            entries: Vec::new(),
            entry: 0,
            unpacked: 0,
            remark: None,
            deviations: Vec::new(),
            stop: None,
            blocks: 0,
            spent: BTreeMap::new(),
        }
    }

    pub(super) fn tolerate(&mut self, deviation: Deviation) {
        if !self.deviations.contains(&deviation) {
            self.deviations.push(deviation);
        }
    }

    pub(super) fn spend(&mut self, purpose: Use, bits: u64) {
        *self.spent.entry(purpose).or_default() += bits;
    }

    /// For a size that the file only claims, and that may be more than it has left.
    pub(super) fn spend_at_most(&mut self, purpose: Use, bits: u64) {
        let left = (8 * self.size as u64).saturating_sub(self.counted().values().sum());
        self.spend(purpose, bits.min(left));
    }

    /// Counts one more block, which starts at `offset`, and returns its number from 1.
    pub(super) fn next_block(&mut self, offset: usize) -> Result<usize, Stop> {
        if self.blocks == MAX_BLOCKS {
            return Err(Cause::TooManyBlocks.at(offset));
        }
        self.blocks += 1;
        Ok(self.blocks)
    }

    /// With the codewords of every table, and their extra bits.
    fn counted(&self) -> BTreeMap<Use, u64> {
        let mut budget = self.spent.clone();
        let mut add = |purpose, bits| *budget.entry(purpose).or_default() += bits;
        for table in &self.tables {
            for word in &table.words {
                let (purpose, extra_bits) = table.role.spending(word.symbol);
                add(purpose, u64::from(word.count) * u64::from(word.length));
                add(
                    Use::ExtraBits,
                    u64::from(word.count) * u64::from(extra_bits),
                );
            }
        }
        budget
    }

    /// Where all of the file's bits go. A use that takes none is left out.
    pub fn budget(&self) -> Vec<(Use, u64)> {
        let mut budget = self.counted();
        let rest = (8 * self.size as u64).saturating_sub(budget.values().sum());
        let unread = self.stop.map_or(0, |stop| {
            rest.min(8 * self.size.saturating_sub(stop.offset) as u64)
        });
        *budget.entry(Use::Unread).or_default() += unread;
        *budget.entry(Use::Headers).or_default() += rest - unread;
        budget.into_iter().filter(|&(_, bits)| bits > 0).collect()
    }
}
