//! A text as a run of symbols, counted in one pass.

use crate::error::Error;
use crate::pace::Pace;
use crate::source::{Source, SymbolId, Unit, Weight};
use crate::text::{Clusters, byte_name, stands_alone};
use std::sync::Arc;

/// Bytes read between two rests.
const SLICE: usize = 1 << 16;

/// A run of symbols, with their counts. It is cheap to clone.
///
/// ```
/// use huffscope_codes::{Message, Pace, Unit, finish};
///
/// let message = finish(Message::of_text("ABRACADABRA", Unit::Chars, &Pace::default()))?;
/// assert_eq!(message.counts().weights(), [5, 2, 2, 1, 1]);
/// # Ok::<(), huffscope_codes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Message {
    counts: Source,
    /// The limit on distinct symbols is what lets an id be this small.
    ids: Arc<Vec<u16>>,
    size: usize,
}

impl Message {
    /// Splits a text into symbols. It should be normalized, with LF line ends.
    pub async fn of_text(text: &str, unit: Unit, pace: &Pace) -> Result<Self, Error> {
        if unit == Unit::Bytes {
            return Self::of_bytes(text.as_bytes(), pace).await;
        }
        Self::count(text, Source::default().with_unit(unit), pace).await
    }

    /// Splits a text into blocks of `size` characters. The last may be shorter.
    pub async fn of_blocks(text: &str, size: usize, pace: &Pace) -> Result<Self, Error> {
        Self::count(text, Source::default().with_block_size(size), pace).await
    }

    /// `empty` says what a symbol is.
    async fn count(text: &str, empty: Source, pace: &Pace) -> Result<Self, Error> {
        let mut tally = Tally::new(empty, text.len());
        let mut at = 0;
        while at < text.len() {
            at = tally.read(text, at, text.len().min(at + SLICE))?;
            pace.rest(at, text.len()).await;
        }
        Ok(tally.into_message(text.len()))
    }

    /// Takes each byte as a symbol.
    pub async fn of_bytes(bytes: &[u8], pace: &Pace) -> Result<Self, Error> {
        let mut tally = Tally::new(Source::default().with_unit(Unit::Bytes), bytes.len());
        for slice in bytes.chunks(SLICE) {
            tally.push_bytes(slice)?;
            pace.rest(tally.ids.len(), bytes.len()).await;
        }
        Ok(tally.into_message(bytes.len()))
    }

    /// The same message with an [end symbol](Source::ended) after it.
    pub fn ended(&self) -> Result<Self, Error> {
        let counts = self.counts.ended(&self.counts.name_for_end())?;
        let ids = [&self.ids[..], &[self.counts.len() as u16]].concat();
        Ok(Self {
            counts,
            ids: Arc::new(ids),
            size: self.size,
        })
    }

    /// The message's own symbols, by first appearance, with their counts.
    pub fn counts(&self) -> &Source {
        &self.counts
    }

    /// Its length in symbols.
    pub fn len(&self) -> usize {
        self.ids.len()
    }

    /// Whether it has no symbol.
    pub fn is_empty(&self) -> bool {
        self.ids.is_empty()
    }

    /// Its size in bytes.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The symbol of [`Self::counts`] at a position.
    pub fn get(&self, position: usize) -> SymbolId {
        self.ids[position].into()
    }

    /// The same message with its symbols [renamed](Source::renamed).
    pub fn renamed<'a>(&self, name: impl Fn(SymbolId) -> &'a str) -> Result<Self, Error> {
        Ok(Self {
            counts: self.counts.renamed(name)?,
            ..self.clone()
        })
    }

    /// The message in the symbols of another source. Fails with the first symbol that this lacks.
    pub fn spelled_in(&self, source: &Source) -> Result<Spelling, Error> {
        let translate = |own: SymbolId| {
            let name = self.counts.name(own);
            source.id(name).ok_or_else(|| Error::UnknownSymbol {
                name: name.into(),
                position: self
                    .ids
                    .iter()
                    .take_while(|&&other| usize::from(other) != own)
                    .count(),
            })
        };
        let translations = self
            .counts
            .symbols()
            .map(translate)
            .collect::<Result<_, _>>()?;
        Ok(Spelling {
            ids: self.ids.clone(),
            translations,
        })
    }
}

/// A message in the symbols of a code or an alphabet. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Spelling {
    ids: Arc<Vec<u16>>,
    /// By the message's own id.
    translations: Arc<[SymbolId]>,
}

impl Spelling {
    /// A run of symbols of `source`.
    pub fn new(symbols: &[SymbolId], source: &Source) -> Result<Self, Error> {
        let id = |&symbol: &SymbolId| match u16::try_from(symbol) {
            Ok(id) if symbol < source.len() => Ok(id),
            _ => Err(Error::NoSuchSymbol {
                symbol,
                symbols: source.len(),
            }),
        };
        let ids = symbols.iter().map(id).collect::<Result<_, _>>()?;
        Ok(Self {
            ids: Arc::new(ids),
            translations: source.symbols().collect(),
        })
    }

    /// Its length in symbols.
    pub fn len(&self) -> usize {
        self.ids.len()
    }

    /// Whether it has no symbol.
    pub fn is_empty(&self) -> bool {
        self.ids.is_empty()
    }

    /// The symbol at a position.
    #[inline]
    pub fn get(&self, position: usize) -> SymbolId {
        self.translations[usize::from(self.ids[position])]
    }

    /// Its symbols in turn.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = SymbolId> {
        (0..self.len()).map(|position| self.get(position))
    }

    /// Each symbol that it can hold, once.
    pub fn distinct(&self) -> &[SymbolId] {
        &self.translations
    }
}

struct Tally {
    source: Source,
    counts: Vec<u32>,
    ids: Vec<u16>,
    /// Room for the ids of one slice, which is quicker to fill than `ids` is to grow.
    run: Vec<u16>,
    /// The ids of bytes and one-character symbols, which spares most symbols a hash.
    by_code: Vec<Option<u16>>,
    /// The same for the characters of one or two bytes that join no cluster, by code point.
    alone: Vec<Option<u16>>,
    clusters: Clusters,
    /// Read so far, for blocks.
    characters: usize,
}

impl Tally {
    fn new(source: Source, size: usize) -> Self {
        let expected = match source.unit() {
            Unit::Words => size / 8,
            _ => size / source.block_size() + 1,
        };
        Self {
            source,
            counts: Vec::new(),
            ids: Vec::with_capacity(expected),
            run: vec![0; size.min(SLICE)],
            by_code: vec![None; 256],
            alone: vec![None; 0x800],
            clusters: Clusters::default(),
            characters: 0,
        }
    }

    fn intern(&mut self, name: &str) -> Result<u16, Error> {
        let id = self.source.intern(name)?;
        self.counts.resize(self.source.len(), 0);
        Ok(id as u16)
    }

    /// Takes at most `SLICE` bytes.
    fn push_bytes(&mut self, mut bytes: &[u8]) -> Result<(), Error> {
        while !bytes.is_empty() {
            let known = count_known(bytes, &self.by_code, &mut self.counts, &mut self.run);
            self.ids.extend_from_slice(&self.run[..known]);
            bytes = &bytes[known..];
            if let Some(&new) = bytes.first() {
                self.by_code[usize::from(new)] = Some(self.intern(&byte_name(new))?);
                self.alone[usize::from(new)] = self.by_code[usize::from(new)];
            }
        }
        Ok(())
    }

    /// Counts a run of known characters that stand alone, such as Cyrillic or Greek, and returns its length in bytes. It
    /// leaves out the last of them, which may have an accent coming.
    fn push_known_characters(&mut self, bytes: &[u8]) -> usize {
        let (alone, counts, run) = (&self.alone[..], &mut self.counts[..], &mut self.run[..]);
        let (mut at, mut last_start, mut found) = (0, 0, 0);
        while let [first, second, ..] = bytes[at..] {
            let (code, size) = match first {
                ..0x80 => (usize::from(first), 1),
                0x80..0xE0 => (
                    usize::from(first & 0x1F) << 6 | usize::from(second & 0x3F),
                    2,
                ),
                _ => break,
            };
            let Some(id) = alone[code] else { break };
            counts[usize::from(id)] += 1;
            run[found] = id;
            (last_start, at, found) = (at, at + size, found + 1);
        }
        if let Some((&last, others)) = run[..found].split_last() {
            counts[usize::from(last)] -= 1;
            self.ids.extend_from_slice(others);
        }
        last_start
    }

    fn id_of_char(&mut self, c: char, name: &str) -> Result<u16, Error> {
        let code = c as usize;
        if code >= self.by_code.len() {
            self.by_code.resize(code + 1, None);
        }
        if let Some(id) = self.by_code[code] {
            return Ok(id);
        }
        let id = self.intern(name)?;
        self.by_code[code] = Some(id);
        if code < self.alone.len() && stands_alone(c) {
            self.alone[code] = Some(id);
        }
        Ok(id)
    }

    fn push(&mut self, name: &str) -> Result<(), Error> {
        let id = match name.chars().next() {
            Some(c) if c.len_utf8() == name.len() => self.id_of_char(c, name)?,
            _ => self.intern(name)?,
        };
        self.counts[usize::from(id)] += 1;
        self.ids.push(id);
        Ok(())
    }

    /// Counts the word at `at`, if there is one, and returns the place after the white space that ends it.
    fn read_word(&mut self, text: &str, at: usize) -> Result<usize, Error> {
        let (word, rest) = text[at..]
            .split_once(char::is_whitespace)
            .unwrap_or((&text[at..], ""));
        if !word.is_empty() {
            self.push(word)?;
        }
        Ok(text.len() - rest.len())
    }

    /// Counts the character or the block at `start`, and returns where it ends.
    fn read_block(&mut self, text: &str, start: usize) -> Result<usize, Error> {
        let mut end = start;
        for _ in 0..self.source.block_size() {
            if end < text.len() {
                self.characters += 1;
                end += self.clusters.first_len(&text[end..]);
            }
        }
        self.push(&text[start..end])?;
        Ok(end)
    }

    /// Counts the symbols that start in `at..end`, and returns where the next one starts.
    fn read(&mut self, text: &str, mut at: usize, end: usize) -> Result<usize, Error> {
        let bytes = text.as_bytes();
        while at < end {
            at = match self.source.unit() {
                Unit::Words => self.read_word(text, at)?,
                Unit::Chars if bytes[at].is_ascii() => {
                    // The last ASCII character of a run may have an accent coming.
                    let last = at + ascii_len(&bytes[at..end]) - 1;
                    self.push_bytes(&bytes[at..last])?;
                    self.read_block(text, last)?
                }
                Unit::Chars => {
                    let last = at + self.push_known_characters(&bytes[at..end]);
                    self.read_block(text, last)?
                }
                _ => self.read_block(text, at)?,
            };
        }
        Ok(at)
    }

    fn into_message(self, size: usize) -> Message {
        let weights = self.counts.into_iter().map(Weight::from).collect();
        let originals = if self.source.unit().is_block() {
            self.characters
        } else {
            self.ids.len()
        };
        Message {
            counts: self.source.with_weights(weights, 1, originals as Weight),
            ids: Arc::new(self.ids),
            size,
        }
    }
}

/// How many ASCII bytes `bytes` starts with.
fn ascii_len(bytes: &[u8]) -> usize {
    // A slice is checked a word at a time.
    if bytes.is_ascii() {
        return bytes.len();
    }
    bytes
        .iter()
        .position(|byte| !byte.is_ascii())
        .unwrap_or(bytes.len())
}

/// Counts bytes up to the first that has no id yet, and returns how many that was.
fn count_known(
    bytes: &[u8],
    by_code: &[Option<u16>],
    counts: &mut [u32],
    ids: &mut [u16],
) -> usize {
    // With this length, indexing by a byte needs no check.
    let by_code = &by_code[..256];
    for (at, (&byte, slot)) in bytes.iter().zip(ids).enumerate() {
        let Some(id) = by_code[usize::from(byte)] else {
            return at;
        };
        counts[usize::from(id)] += 1;
        *slot = id;
    }
    bytes.len()
}
