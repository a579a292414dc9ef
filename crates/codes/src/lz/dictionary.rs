//! The dictionary of LZ78 and LZW, to which each token adds one entry.

use hashbrown::HashTable;

/// How a dictionary's new entries are numbered. Tokens are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numbering {
    /// The number of the first new entry.
    pub first_free: usize,
    /// How many new entries there is room for.
    pub room: usize,
    /// Whether the token that finds the dictionary full empties it. If not, it stays as it is.
    pub resets: bool,
}

impl Numbering {
    /// The first token since the dictionary was last empty.
    pub fn first_token(&self, token: usize) -> usize {
        if self.resets {
            token - token % (self.room + 1)
        } else {
            0
        }
    }

    /// The number of the next entry, when the sender comes to a token. All lower numbers are taken.
    pub fn next_free(&self, token: usize) -> usize {
        self.first_free + (token - self.first_token(token)).min(self.room)
    }

    /// The number of the entry that a token adds, unless the dictionary is full.
    pub fn entry_of(&self, token: usize) -> Option<usize> {
        Some(self.next_free(token)).filter(|&number| number < self.first_free + self.room)
    }

    /// The earlier token that added the entry `number`, as the dictionary stands at `token`.
    pub fn origin(&self, token: usize, number: usize) -> Option<usize> {
        (self.first_free..self.next_free(token))
            .contains(&number)
            .then(|| self.first_token(token) + number - self.first_free)
    }
}

/// An encoder's entries, each under its prefix's number and its last symbol.
pub(super) struct Dictionary {
    numbering: Numbering,
    entries: HashTable<(u64, u32)>,
}

fn key(prefix: usize, symbol: u16) -> u64 {
    (prefix as u64) << 16 | u64::from(symbol)
}

/// The table uses both ends of the hash, which is 32 bits wide on some targets.
fn hash(key: u64) -> u64 {
    let product = key.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ product >> 32
}

impl Dictionary {
    pub(super) fn new(numbering: Numbering) -> Self {
        Self {
            numbering,
            entries: HashTable::new(),
        }
    }

    /// Follows `symbols` from the entry `number` for as long as there are entries. Returns the last, and how many it took.
    #[inline]
    pub(super) fn longest_match(&self, mut number: usize, symbols: &[u16]) -> (usize, usize) {
        for (length, &symbol) in symbols.iter().enumerate() {
            let key = key(number, symbol);
            match self.entries.find(hash(key), |entry| entry.0 == key) {
                Some(&(_, longer)) => number = longer as usize,
                None => return (number, length),
            }
        }
        (number, symbols.len())
    }

    #[inline]
    pub(super) fn add(&mut self, prefix: usize, symbol: u16) {
        if self.entries.len() < self.numbering.room {
            let (key, number) = (
                key(prefix, symbol),
                self.numbering.first_free + self.entries.len(),
            );
            self.entries
                .insert_unique(hash(key), (key, number as u32), |entry| hash(entry.0));
        } else if self.numbering.resets {
            self.entries.clear();
        }
    }
}
