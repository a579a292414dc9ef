//! The ways to read digits in a code that is not prefix-free. There may be exponentially many, so they
//! are counted from the end backwards and only the first few are spelled out.

use crate::codes::Code;
use crate::pace::Pace;
use crate::source::SymbolId;

const LISTED: usize = 6;

pub(crate) struct Readings {
    /// How many digits they cover: all, or else the most that can be read.
    pub(crate) covered: usize,
    /// Stops at `u64::MAX`.
    pub(crate) count: u64,
    pub(crate) first: Vec<Vec<SymbolId>>,
}

pub(crate) async fn readings(code: &Code, digits: &[u8], pace: &Pace) -> Readings {
    // Two symbols may have been given the same codeword.
    let mut at_node: Vec<Vec<SymbolId>> = vec![Vec::new(); code.tree.len()];
    for (symbol, leaf) in code.leaves.iter().enumerate() {
        at_node[leaf.index()].push(symbol);
    }
    // The codewords at the start of `digits`, shortest first, each with its length.
    let starts = |digits: &[u8], visit: &mut dyn FnMut(usize, &[SymbolId])| {
        let mut node = code.root;
        for (index, &digit) in digits.iter().enumerate() {
            let Some(&child) = code.tree.children(node).get(usize::from(digit)) else {
                break;
            };
            node = child;
            if !at_node[node.index()].is_empty() {
                visit(index + 1, &at_node[node.index()]);
            }
        }
    };
    let stride = (100_000 / code.longest()).max(1);

    let mut reached = vec![false; digits.len() + 1];
    reached[0] = true;
    for at in 0..digits.len() {
        if reached[at] {
            starts(&digits[at..], &mut |length, _| reached[at + length] = true);
        }
        if at.is_multiple_of(stride) {
            pace.rest("Reading the digits", at, 2 * digits.len()).await;
        }
    }
    let covered = reached
        .iter()
        .rposition(|&is_reached| is_reached)
        .unwrap_or(0);
    let digits = &digits[..covered];

    let mut ways = vec![0u64; covered + 1];
    ways[covered] = 1;
    for at in (0..covered).rev() {
        starts(&digits[at..], &mut |length, symbols| {
            ways[at] =
                ways[at].saturating_add(ways[at + length].saturating_mul(symbols.len() as u64));
        });
        if at.is_multiple_of(stride) {
            pace.rest("Reading the digits", 2 * covered - at, 2 * covered)
                .await;
        }
    }

    let mut first = Vec::new();
    for rank in 0..ways[0].min(LISTED as u64) {
        let (mut reading, mut at, mut skip) = (Vec::new(), 0, rank);
        while at < covered {
            let mut taken = None;
            starts(&digits[at..], &mut |length, symbols| {
                let rest = ways[at + length];
                if taken.is_none() && rest > 0 {
                    match symbols.get((skip / rest) as usize) {
                        Some(&symbol) => (taken, skip) = (Some((symbol, length)), skip % rest),
                        None => skip -= rest * symbols.len() as u64,
                    }
                }
            });
            let (symbol, length) = taken.expect("the rank is below the number of ways");
            reading.push(symbol);
            at += length;
            if reading.len().is_multiple_of(stride) {
                pace.rest("Listing the readings", rank as usize, LISTED)
                    .await;
            }
        }
        first.push(reading);
    }
    Readings {
        covered,
        count: ways[0],
        first,
    }
}
