//! From marker to marker (B.1 and B.2). A segment is skipped by its size, so a thumbnail in one is never entered.

use super::entropy::next_marker;
use super::frame::Frame;
use super::scan::{InUse, RESTARTS, Scan, Share, marker};
use super::standard;
use crate::compressed::findings::{Deviation, MAX_BLOCKS, Remark, Survey, Use};
use crate::compressed::lookup::{Word, count_out};
use crate::compressed::reader::Reader;
use crate::compressed::role::Role;
use crate::compressed::stop::{Cause, Stop};
use crate::compressed::table::Table;
use huffscope_codes::Pace;

const BASELINE: u8 = 0xC0;
const EXTENDED: u8 = 0xC1;
const PROGRESSIVE: u8 = 0xC2;
const TABLES: u8 = 0xC4;
const START_OF_IMAGE: u8 = 0xD8;
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;
const RESTART_INTERVAL: u8 = 0xDD;

struct Walk<'a> {
    file: &'a [u8],
    survey: &'a mut Survey,
    /// `None` unless its scans can be counted.
    frame: Option<Frame>,
    restart_interval: usize,
    scans: usize,
}

impl Walk<'_> {
    fn define_table(&mut self, segment: &mut Reader) -> Result<(), Stop> {
        let start = segment.at;
        let block = self.survey.next_block(start)?;
        let role = match segment.byte()? {
            id @ 0x00..=0x03 => Role::Dc(id),
            id @ 0x10..=0x13 => Role::Ac(id % 16),
            _ => return Err(Cause::BadTable.at(start)),
        };
        let mut words = Vec::new();
        let mut is_listed = [false; 256];
        for (length, count) in (1..).zip(segment.array::<16>()?) {
            for &symbol in segment.take(count.into())? {
                if std::mem::replace(&mut is_listed[usize::from(symbol)], true) {
                    return Err(Cause::BadTable.at(start));
                }
                words.push(Word {
                    symbol: symbol.into(),
                    length,
                    count: 0,
                });
            }
        }
        count_out(&words).ok_or(Cause::BadTable.at(start))?;
        self.survey
            .spend(Use::Tables, 8 * (segment.at - start) as u64);
        self.survey
            .tables
            .extend((!words.is_empty()).then_some(Table {
                role,
                block,
                words,
                opening: None,
            }));
        Ok(())
    }

    fn start_frame(&mut self, marker: u8, segment: &mut Reader) -> Result<(), Stop> {
        let frame = Frame::read(segment)?;
        match marker {
            BASELINE | EXTENDED if frame.has_size() => self.frame = Some(frame),
            PROGRESSIVE => self.survey.remark = Some(Remark::Progressive),
            _ => self.survey.remark = Some(Remark::OtherProcess),
        }
        Ok(())
    }

    /// The latest table for `role`, since one may be defined again between scans; or else the standard's.
    fn table(&mut self, role: Role, offset: usize) -> Result<InUse, Stop> {
        let survey = &mut *self.survey;
        if let Some(index) = survey.tables.iter().rposition(|table| table.role == role) {
            return Ok(InUse::new(index, &survey.tables));
        }
        let words = standard::words(role).ok_or(Cause::MissingTable.at(offset))?;
        let block = survey.next_block(offset)?;
        survey.tables.push(Table {
            role,
            block,
            words,
            opening: None,
        });
        survey.tolerate(Deviation::StandardTables);
        Ok(InUse::new(survey.tables.len() - 1, &survey.tables))
    }

    fn scan(&mut self, frame: &Frame, segment: &mut Reader) -> Result<Scan, Stop> {
        let count = segment.byte()?;
        if !(1..=4).contains(&count) {
            return Err(Cause::BadHeader.at(segment.at - 1));
        }
        let mut shares = Vec::new();
        let mut alone = None;
        for _ in 0..count {
            let [id, selectors] = segment.array()?;
            let component = frame
                .component(id)
                .ok_or(Cause::BadHeader.at(segment.at - 2))?;
            alone = (count == 1).then_some(component);
            let blocks = if count == 1 { 1 } else { component.blocks() };
            shares.push(Share {
                blocks,
                dc: self.table(Role::Dc(selectors / 16), segment.at - 1)?,
                ac: self.table(Role::Ac(selectors % 16), segment.at - 1)?,
            });
        }
        Ok(Scan {
            shares,
            units: frame.units(alone),
            restart_interval: self.restart_interval,
        })
    }

    /// Counts the data after a scan's header if it can, and else skips it.
    async fn read_scan(
        &mut self,
        segment: &mut Reader<'_>,
        reader: &mut Reader<'_>,
        pace: &Pace,
    ) -> Result<(), Stop> {
        self.scans += 1;
        if self.scans > MAX_BLOCKS {
            return Err(Cause::TooManyBlocks.at(segment.at));
        }
        let Some(frame) = self.frame.clone() else {
            self.survey.remark.ok_or(Cause::BadHeader.at(segment.at))?;
            self.skip_data(reader);
            return Ok(());
        };
        let mut scan = self.scan(&frame, segment)?;
        let outcome = scan.read(self.file, reader, pace).await;
        scan.add_counts(&mut self.survey.tables);
        outcome
    }

    fn skip_data(&mut self, reader: &mut Reader) {
        let end = next_marker(self.file, reader.at);
        self.survey.spend(Use::Unread, 8 * (end - reader.at) as u64);
        reader.at = end;
    }
}

/// A reader that ends where the segment does. `reader` moves past it.
fn segment<'a>(file: &'a [u8], reader: &mut Reader) -> Result<Reader<'a>, Stop> {
    let size = usize::from(u16::from_be_bytes(reader.array()?));
    let start = reader.at;
    reader.take(size.checked_sub(2).ok_or(Cause::BadHeader.at(start - 2))?)?;
    Ok(Reader::new(&file[..reader.at], start))
}

pub(in crate::compressed) async fn walk(
    file: &[u8],
    survey: &mut Survey,
    pace: &Pace,
) -> Result<(), Stop> {
    let mut walk = Walk {
        file,
        survey,
        frame: None,
        restart_interval: 0,
        scans: 0,
    };
    let mut reader = Reader::new(file, 0);
    for markers in 0.. {
        pace.tick(markers, file.len()).await;
        let next = next_marker(file, reader.at);
        if next == file.len() && walk.scans > 0 {
            walk.survey.tolerate(Deviation::NoEndMarker);
            break;
        }
        if next > reader.at && next < file.len() {
            walk.survey.tolerate(Deviation::Padding);
            reader.at = next;
        }
        let marker = match marker(&mut reader)? {
            END_OF_IMAGE => break,
            START_OF_IMAGE => continue,
            restart if RESTARTS.contains(&restart) => {
                walk.skip_data(&mut reader);
                continue;
            }
            0xC9..=0xCF => return Err(Cause::ArithmeticCoding.at(reader.at - 2)),
            other => other,
        };
        let mut segment = segment(file, &mut reader)?;
        let outcome = match marker {
            TABLES => std::iter::from_fn(|| {
                (!segment.rest().is_empty()).then(|| walk.define_table(&mut segment))
            })
            .collect(),
            BASELINE..=0xC7 => walk.start_frame(marker, &mut segment),
            RESTART_INTERVAL => segment
                .array()
                .map(|units| walk.restart_interval = u16::from_be_bytes(units).into()),
            START_OF_SCAN => walk.read_scan(&mut segment, &mut reader, pace).await,
            _ => Ok(()),
        };
        // A segment that is too short for what it holds is damaged, though the file goes on.
        outcome.map_err(|stop| match stop.cause {
            Cause::Truncated if stop.offset < file.len() => Cause::BadHeader.at(stop.offset),
            _ => stop,
        })?;
    }
    Ok(())
}
