//! Decoding a canonical code as real decoders do: a short codeword by one look-up, and a long one by counting.

use super::bits::Bits;
use super::stop::{Cause, Stop};

const LONGEST: usize = 16;
/// A codeword up to this long is looked up.
const SHORT: u8 = 10;

/// A symbol that has a codeword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    /// Its number in the format.
    pub symbol: u16,
    /// The length of its codeword, in bits.
    pub length: u8,
    /// How often the file uses it.
    pub count: u32,
}

#[derive(Clone, Copy, Default)]
struct Entry {
    symbol: u16,
    /// 0 where no short codeword fits.
    length: u8,
}

pub(crate) struct Lookup {
    /// By the next `SHORT` bits.
    short: Box<[Entry; 1 << SHORT]>,
    /// In the order of their codewords.
    symbols: Vec<u16>,
    /// By length, how many codewords have it.
    counts: [u32; LONGEST + 1],
}

/// A word for each symbol whose length is not 0.
pub(crate) fn words(lengths: &[u8]) -> Vec<Word> {
    (0..)
        .zip(lengths)
        .filter(|&(_, &length)| length > 0)
        .map(|(symbol, &length)| Word {
            symbol,
            length,
            count: 0,
        })
        .collect()
}

/// Each word with its codeword, whose first bit is lowest, in the order of the codewords. `None` if the lengths
/// break Kraft's inequality.
pub(crate) fn count_out(words: &[Word]) -> Option<Vec<(Word, u16)>> {
    let mut codewords = Vec::with_capacity(words.len());
    let mut next = 0u32;
    for length in 1..=LONGEST as u8 {
        next *= 2;
        for &word in words.iter().filter(|word| word.length == length) {
            codewords.push((word, (next as u16).reverse_bits() >> (16 - length)));
            next += 1;
        }
        if next > 1 << length {
            return None;
        }
    }
    Some(codewords)
}

impl Lookup {
    /// `None` if no prefix code has these lengths. A code may leave codewords unused.
    pub(crate) fn new(words: &[Word]) -> Option<Self> {
        let mut lookup = Self {
            short: Box::new([Entry::default(); 1 << SHORT]),
            symbols: Vec::new(),
            counts: [0; LONGEST + 1],
        };
        for (Word { symbol, length, .. }, codeword) in count_out(words)? {
            lookup.symbols.push(symbol);
            lookup.counts[usize::from(length)] += 1;
            if length <= SHORT {
                for entry in lookup.short[codeword.into()..]
                    .iter_mut()
                    .step_by(1 << length)
                {
                    *entry = Entry { symbol, length };
                }
            }
        }
        Some(lookup)
    }

    #[inline(always)]
    pub(crate) fn symbol(&self, bits: &mut Bits) -> Result<u16, Stop> {
        let next = bits.peek();
        let mut entry = self.short[next as usize % (1 << SHORT)];
        if entry.length == 0 {
            entry = self.long(next).ok_or_else(|| Self::failure(*bits))?;
        }
        bits.position += usize::from(entry.length);
        Ok(entry.symbol)
    }

    /// The codewords of one length are consecutive numbers.
    fn long(&self, next: u32) -> Option<Entry> {
        let mut rank = 0;
        let mut shorter = 0;
        for length in 1..=LONGEST {
            rank = 2 * rank + (next >> (length - 1) & 1);
            let count = self.counts[length];
            if rank < count {
                return Some(Entry {
                    symbol: self.symbols[(shorter + rank) as usize],
                    length: length as u8,
                });
            }
            rank -= count;
            shorter += count;
        }
        None
    }

    #[cold]
    fn failure(bits: Bits) -> Stop {
        Bits {
            position: bits.position + 1,
            ..bits
        }
        .fault(Cause::BadCodeword)
    }
}
