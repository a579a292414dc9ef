//! A long run of bits.

/// Bits, packed into words.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits {
    words: Vec<u32>,
    /// Its last `held` bits follow the words.
    tail: u64,
    held: usize,
}

impl Bits {
    /// The number of bits.
    pub fn len(&self) -> usize {
        32 * self.words.len() + self.held
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The bit at a position, or 0 past the end.
    pub fn get(&self, position: usize) -> u8 {
        let bit = match self.words.get(position / 32) {
            Some(word) => u64::from(word >> (31 - position % 32)),
            None if position < self.len() => self.tail >> (self.len() - 1 - position),
            None => 0,
        };
        (bit & 1) as u8
    }

    /// Appends a value of at most 32 bits.
    #[inline]
    pub(super) fn push(&mut self, value: u64, count: usize) {
        self.tail = self.tail << count | value;
        self.held += count;
        if self.held >= 32 {
            self.held -= 32;
            self.words.push((self.tail >> self.held) as u32);
        }
    }
}

impl FromIterator<u8> for Bits {
    fn from_iter<I: IntoIterator<Item = u8>>(bits: I) -> Self {
        let mut all = Self::default();
        bits.into_iter()
            .for_each(|bit| all.push(u64::from(bit & 1), 1));
        all
    }
}
