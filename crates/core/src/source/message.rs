//! A text as a run of symbols, counted in one pass.

use super::text::Clusters;
use super::{Source, SymbolId, Weight, symbol};
use crate::error::Result;
use crate::pace::Pace;
use crate::scenario::Unit;
use std::rc::Rc;

/// Bytes read between two rests.
const SLICE: usize = 1 << 16;
const UNSEEN: u32 = u32::MAX;

#[derive(Debug)]
pub struct Message {
    /// The message's own symbols, by first appearance, with their counts.
    pub(crate) counts: Rc<Source>,
    /// The limit on distinct symbols is what lets an id be this small.
    ids: Vec<u16>,
    /// Its size in bytes.
    pub(crate) size: usize,
}

impl Message {
    /// Reads normalized text.
    pub(crate) async fn of_text(text: &str, unit: Unit, pace: &Pace) -> Result<Self> {
        if unit == Unit::Bytes {
            return Self::of_bytes(text.as_bytes(), pace).await;
        }
        let mut tally = Tally::new(unit, text.len());
        let mut at = 0;
        while at < text.len() {
            at = tally.read(text, at, text.len().min(at + SLICE))?;
            pace.rest("Counting", at, text.len()).await;
        }
        Ok(tally.into_message(text.len()))
    }

    pub(crate) async fn of_bytes(bytes: &[u8], pace: &Pace) -> Result<Self> {
        let mut tally = Tally::new(Unit::Bytes, bytes.len());
        for slice in bytes.chunks(SLICE) {
            tally.push_bytes(slice)?;
            pace.rest("Counting", tally.ids.len(), bytes.len()).await;
        }
        Ok(tally.into_message(bytes.len()))
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    pub(crate) fn get(&self, index: usize) -> SymbolId {
        self.ids[index].into()
    }
}

struct Tally {
    source: Source,
    counts: Vec<u32>,
    ids: Vec<u16>,
    /// The ids of bytes and one-character symbols, which spares most symbols a hash.
    by_code: Vec<u32>,
    clusters: Clusters,
    /// Clusters read so far, for pairs and triples.
    letters: usize,
}

impl Tally {
    fn new(unit: Unit, size: usize) -> Self {
        Self {
            source: Source::new(unit),
            counts: Vec::new(),
            ids: Vec::with_capacity(if unit == Unit::Words {
                size / 8
            } else {
                size / unit.block() + 1
            }),
            by_code: vec![UNSEEN; 256],
            clusters: Clusters::default(),
            letters: 0,
        }
    }

    fn intern(&mut self, name: &str) -> Result<u32> {
        let id = self.source.intern(name)?;
        self.counts.resize(self.source.len(), 0);
        Ok(id as u32)
    }

    fn push_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        let start = self.ids.len();
        self.ids.resize(start + bytes.len(), 0);
        // Plain indexing: this is the hot loop, and the page is built for size, which leaves iterators as calls.
        let mut at = 0;
        while at < bytes.len() {
            let (by_code, counts, ids) = (
                &self.by_code[..256],
                &mut self.counts[..],
                &mut self.ids[start..],
            );
            while at < bytes.len() && by_code[bytes[at] as usize] != UNSEEN {
                let id = by_code[bytes[at] as usize];
                counts[id as usize] += 1;
                ids[at] = id as u16;
                at += 1;
            }
            if let Some(&byte) = bytes.get(at) {
                self.by_code[usize::from(byte)] = self.intern(&symbol::byte_name(byte))?;
            }
        }
        Ok(())
    }

    fn push(&mut self, name: &str) -> Result<()> {
        let id = match name.chars().next() {
            Some(c) if c.len_utf8() == name.len() => {
                let code = c as usize;
                if code >= self.by_code.len() {
                    self.by_code.resize(code + 1, UNSEEN);
                }
                if self.by_code[code] == UNSEEN {
                    self.by_code[code] = self.intern(name)?;
                }
                self.by_code[code]
            }
            _ => self.intern(name)?,
        };
        self.counts[id as usize] += 1;
        self.ids.push(id as u16);
        Ok(())
    }

    /// Counts the symbols that start in `at..end`, and returns where the next one starts.
    fn read(&mut self, text: &str, mut at: usize, end: usize) -> Result<usize> {
        let (unit, bytes) = (self.source.unit, text.as_bytes());
        while at < end {
            if unit == Unit::Chars && bytes[at].is_ascii() {
                let mut stop = at;
                while stop < end && bytes[stop] < 0x80 {
                    stop += 1;
                }
                // The last ASCII character of a run may have an accent coming.
                self.push_bytes(&bytes[at..stop - 1])?;
                at = stop - 1;
            }
            let start = at;
            if unit == Unit::Words {
                let rest = &text[at..];
                let (length, space) = rest
                    .char_indices()
                    .find(|(_, c)| c.is_whitespace())
                    .unwrap_or((rest.len(), ' '));
                at = text.len().min(at + length + space.len_utf8());
                if length > 0 {
                    self.push(&rest[..length])?;
                }
                continue;
            }
            for _ in 0..unit.block() {
                self.letters += usize::from(at < text.len());
                at += self.clusters.first_len(&text[at..]);
            }
            self.push(&text[start..at])?;
        }
        Ok(at)
    }

    fn into_message(mut self, size: usize) -> Message {
        self.source.weights = self
            .counts
            .iter()
            .map(|&count| Weight::from(count))
            .collect();
        self.source.letters = if self.source.unit.block() > 1 {
            self.letters
        } else {
            self.ids.len()
        } as Weight;
        Message {
            counts: Rc::new(self.source),
            ids: self.ids,
            size,
        }
    }
}

/// A message in the ids of another source: a code's symbols, or an alphabet.
#[derive(Clone)]
pub(crate) struct Spelling {
    pub(crate) message: Rc<Message>,
    /// By the message's own id.
    pub(crate) ids: Rc<[SymbolId]>,
}

/// The first symbol of a message that a source lacks.
pub(crate) struct Stranger {
    pub(crate) label: String,
    /// From 1.
    pub(crate) position: usize,
}

impl Spelling {
    pub(crate) fn new(message: &Rc<Message>, source: &Source) -> Result<Self, Stranger> {
        let own = &message.counts;
        let mut ids = Vec::with_capacity(own.len());
        for id in 0..own.len() {
            ids.push(source.id(own.name(id)).ok_or_else(|| {
                Stranger {
                    label: own.label(id),
                    position: 1 + message
                        .ids
                        .iter()
                        .take_while(|&&other| usize::from(other) != id)
                        .count(),
                }
            })?);
        }
        Ok(Self {
            message: message.clone(),
            ids: ids.into(),
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.message.len()
    }

    pub(crate) fn get(&self, index: usize) -> SymbolId {
        self.ids[self.message.get(index)]
    }
}
