//! The ways to read digits in a code that is not prefix-free. There may be exponentially many, so they
//! are counted from the end backwards and only the first few are spelled out.

use crate::code::Code;
use crate::pace::Pace;
use crate::source::SymbolId;

const LISTED: u64 = 6;
/// About so many edges are followed between two rests.
const EFFORT: usize = 100_000;

/// The readings of as many digits as can be read.
pub struct Readings {
    /// How many digits they cover: all, or else the most that can be read.
    pub covered: usize,
    /// How many there are. It stops at `u64::MAX`.
    pub count: u64,
    /// The first one to six of them, those that start with shorter codewords first.
    pub first: Vec<Vec<SymbolId>>,
}

struct Reader<'a> {
    code: &'a Code,
    /// By node. Two symbols may have been given the same codeword.
    symbols_at: Vec<Vec<SymbolId>>,
    /// Digits between two rests.
    stride: usize,
    pace: &'a Pace,
}

impl Reader<'_> {
    /// The codewords at the start of `digits`, shortest first: each length, with its symbols.
    fn starts(&self, digits: &[u8]) -> impl Iterator<Item = (usize, &[SymbolId])> {
        let mut node = self.code.root();
        let path = digits.iter().map_while(move |&digit| {
            node = self.code.tree().child(node, digit)?;
            Some(self.symbols_at[node.index()].as_slice())
        });
        (1..).zip(path).filter(|(_, symbols)| !symbols.is_empty())
    }

    async fn rest(&self, done: usize, total: usize) {
        if done.is_multiple_of(self.stride) {
            self.pace.rest(done, total).await;
        }
    }

    /// The most digits that some reading covers.
    async fn reach(&self, digits: &[u8]) -> usize {
        let mut reached = vec![false; digits.len() + 1];
        reached[0] = true;
        for at in 0..digits.len() {
            if reached[at] {
                self.starts(&digits[at..])
                    .for_each(|(length, _)| reached[at + length] = true);
            }
            self.rest(at, digits.len()).await;
        }
        reached
            .iter()
            .rposition(|&is_reached| is_reached)
            .unwrap_or(0)
    }

    /// For each position, the number of ways to read from there to the end.
    async fn ways(&self, digits: &[u8]) -> Vec<u64> {
        let mut ways = vec![0u64; digits.len() + 1];
        ways[digits.len()] = 1;
        for at in (0..digits.len()).rev() {
            for (length, symbols) in self.starts(&digits[at..]) {
                ways[at] =
                    ways[at].saturating_add(ways[at + length].saturating_mul(symbols.len() as u64));
            }
            self.rest(digits.len() - at, digits.len()).await;
        }
        ways
    }

    /// The reading that has `rank` others before it.
    async fn reading(&self, digits: &[u8], ways: &[u64], mut rank: u64) -> Vec<SymbolId> {
        let mut reading = Vec::new();
        let mut at = 0;
        while at < digits.len() {
            let options = self.starts(&digits[at..]);
            for (length, &symbol) in
                options.flat_map(|(length, symbols)| std::iter::repeat(length).zip(symbols))
            {
                if rank < ways[at + length] {
                    reading.push(symbol);
                    at += length;
                    break;
                }
                rank -= ways[at + length];
            }
            self.rest(reading.len(), digits.len()).await;
        }
        reading
    }
}

/// Counts the readings of `digits`, and lists the first.
pub async fn readings(code: &Code, digits: &[u8], pace: &Pace) -> Readings {
    let mut symbols_at = vec![Vec::new(); code.tree().len()];
    for symbol in code.source().symbols() {
        symbols_at[code.leaf(symbol).index()].push(symbol);
    }
    let reader = Reader {
        code,
        symbols_at,
        stride: (EFFORT / code.longest()).max(1),
        pace,
    };
    let digits = &digits[..reader.reach(digits).await];
    let ways = reader.ways(digits).await;
    let mut first = Vec::new();
    for rank in 0..ways[0].min(LISTED) {
        first.push(reader.reading(digits, &ways, rank).await);
    }
    Readings {
        covered: digits.len(),
        count: ways[0],
        first,
    }
}
