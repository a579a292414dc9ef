//! Counting the symbols of a sequential scan (F.2.2). The values of the coefficients are skipped.

use super::entropy::{ESCAPE, Interval};
use crate::compressed::bits::Bits;
use crate::compressed::lookup::Lookup;
use crate::compressed::reader::Reader;
use crate::compressed::stop::{Cause, Stop};
use crate::compressed::table::Table;
use huffscope_codes::Pace;
use std::ops::RangeInclusive;

pub(super) const RESTARTS: RangeInclusive<u8> = 0xD0..=0xD7;
const COEFFICIENTS: u16 = 64;
const END_OF_BLOCK: u16 = 0x00;
const LARGEST_SIZE: u16 = 15;

/// One of the survey's tables, while a scan uses it.
pub(super) struct InUse {
    table: usize,
    lookup: Lookup,
    /// By symbol.
    counts: [u32; 256],
}

impl InUse {
    pub(super) fn new(table: usize, tables: &[Table]) -> Self {
        let lookup =
            Lookup::new(&tables[table].words).expect("a table is checked when it is defined");
        Self {
            table,
            lookup,
            counts: [0; 256],
        }
    }

    /// Reads a symbol, and skips as many bits as its low half says.
    #[inline(always)]
    fn read(&mut self, bits: &mut Bits, largest: u16) -> Result<u16, Stop> {
        let symbol = self.lookup.symbol(bits)?;
        if symbol > largest {
            return Err(bits.fault(Cause::BadCodeword));
        }
        bits.position += usize::from(symbol % 16);
        bits.check()?;
        self.counts[usize::from(symbol)] += 1;
        Ok(symbol)
    }
}

/// One component's part in each unit of a scan.
pub(super) struct Share {
    pub(super) blocks: usize,
    pub(super) dc: InUse,
    pub(super) ac: InUse,
}

impl Share {
    fn read_block(&mut self, bits: &mut Bits) -> Result<(), Stop> {
        self.dc.read(bits, LARGEST_SIZE)?;
        let mut known = 1;
        while known < COEFFICIENTS {
            match self.ac.read(bits, u8::MAX.into())? {
                END_OF_BLOCK => break,
                // A run of zeros and then one coefficient, which for ZRL is the sixteenth zero.
                symbol => known += symbol / 16 + 1,
            }
        }
        if known > COEFFICIENTS {
            Err(bits.fault(Cause::BadCodeword))
        } else {
            Ok(())
        }
    }
}

pub(super) struct Scan {
    pub(super) shares: Vec<Share>,
    pub(super) units: usize,
    /// The units between two restart markers, or 0 if there are none.
    pub(super) restart_interval: usize,
}

impl Scan {
    fn read_unit(&mut self, bits: &mut Bits) -> Result<(), Stop> {
        self.shares
            .iter_mut()
            .try_for_each(|share| (0..share.blocks).try_for_each(|_| share.read_block(bits)))
    }

    /// Reads the data at the reader's place, and leaves it at the marker that follows.
    pub(super) async fn read(
        &mut self,
        file: &[u8],
        reader: &mut Reader<'_>,
        pace: &Pace,
    ) -> Result<(), Stop> {
        let each = if self.restart_interval == 0 {
            self.units
        } else {
            self.restart_interval
        };
        for first in (0..self.units).step_by(each) {
            if first > 0 {
                skip_restart(reader)?;
            }
            let interval = Interval::at(file, reader.at);
            let mut bits = interval.bits();
            for unit in first..self.units.min(first + each) {
                self.read_unit(&mut bits).map_err(|stop| {
                    let meets_a_marker =
                        stop.cause == Cause::Truncated && interval.range.end < file.len();
                    let cause = if meets_a_marker {
                        Cause::BadCodeword
                    } else {
                        stop.cause
                    };
                    cause.at(interval.in_file(stop.offset))
                })?;
                pace.tick(unit, self.units).await;
            }
            reader.at = interval.range.end;
        }
        Ok(())
    }

    pub(super) fn add_counts(self, tables: &mut [Table]) {
        for used in self.shares.iter().flat_map(|share| [&share.dc, &share.ac]) {
            for word in &mut tables[used.table].words {
                word.count += used.counts[usize::from(word.symbol)];
            }
        }
    }
}

/// Any number of fill bytes may stand before a marker.
pub(super) fn marker(reader: &mut Reader) -> Result<u8, Stop> {
    if reader.byte()? != ESCAPE {
        return Err(Cause::BadHeader.at(reader.at - 1));
    }
    loop {
        match reader.byte()? {
            ESCAPE => {}
            marker => return Ok(marker),
        }
    }
}

fn skip_restart(reader: &mut Reader) -> Result<(), Stop> {
    if RESTARTS.contains(&marker(reader)?) {
        Ok(())
    } else {
        Err(Cause::BadHeader.at(reader.at - 1))
    }
}
