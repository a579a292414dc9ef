//! Length-limited Huffman coding by package-merge (Larmore and Hirschberg, 1990).
//!
//! Each level lists the symbols together with the pairs, or packages, of the level below. The 2n − 2
//! lightest items of level 1 are chosen, and a symbol's length is the number of levels at which it is chosen.

use crate::codebook::Codebook;
use crate::digits::Radix;
use crate::error::Error;
use crate::huffman::{Huffman, Rules};
use crate::pace::{Pace, finish};
use crate::source::{Source, SymbolId, Weight};
use crate::{canonical, fixed, sort};

/// So many items of each level keep their weights.
const KEPT: usize = 32;

/// One list of symbols and packages, lightest first.
#[derive(Clone, Debug)]
pub struct Level {
    /// For each item, whether it is a package rather than a symbol.
    pub is_package: Vec<bool>,
    /// Of the first 32 items only, since all would take memory for symbols × levels.
    pub weights: Vec<Weight>,
    /// How many of its first items are chosen.
    pub chosen: usize,
    /// How many of those are symbols. They are always the lightest ones.
    pub chosen_symbols: usize,
}

/// The best binary code under a limit on length, with the record of its levels.
///
/// ```
/// use huffscope_codes::{Pace, Source, finish, limited::PackageMerge};
///
/// let source = Source::from_counts([("a", 1), ("b", 2), ("c", 4), ("d", 8)])?;
/// let merge = finish(PackageMerge::new(&source, Some(2), &Pace::default()))?;
/// assert_eq!((merge.book.code().cost(), merge.unlimited_cost), (30, 25));
/// # Ok::<(), huffscope_codes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PackageMerge {
    /// The limit in force.
    pub limit: usize,
    /// The symbols, lightest first.
    pub sorted: Vec<SymbolId>,
    /// Level 1 first. There are fewer than `limit` if the unlimited code needs no more.
    pub levels: Vec<Level>,
    /// The canonical codewords with the lengths that were found.
    pub book: Codebook,
    /// What Huffman's code costs.
    pub unlimited_cost: Weight,
}

impl PackageMerge {
    /// Without a `limit`, takes the loosest one that changes the code.
    pub async fn new(source: &Source, limit: Option<usize>, pace: &Pace) -> Result<Self, Error> {
        let unlimited = Huffman::new(source, Radix::BINARY, Rules::default())?
            .code()
            .clone();
        let least = fixed::length(source.len(), Radix::BINARY);
        let limit = limit.unwrap_or(least.max(unlimited.longest() - 1));
        if limit < least {
            return Err(Error::LimitTooSmall {
                limit,
                symbols: source.len(),
                least,
            });
        }
        let sorted = source.lightest_first();
        let weights: Vec<Weight> = sorted.iter().map(|&symbol| source.weight(symbol)).collect();
        let depth = limit.min(unlimited.longest());
        let mut levels = package(&weights, depth, pace).await;
        let lengths = choose(&mut levels, &sorted);
        pace.rest(depth, depth).await;
        let book = canonical::codebook(source, &lengths, Radix::BINARY)?;
        Ok(Self {
            limit,
            sorted,
            levels,
            book,
            unlimited_cost: unlimited.cost(),
        })
    }
}

/// The lengths of the best code for these counts under a limit. A count of 0 gets no codeword, as in DEFLATE.
/// `None` if the limit is too small.
///
/// ```
/// assert_eq!(huffscope_codes::limited::lengths(&[1, 0, 2, 4, 8], 2), Some(vec![2, 0, 2, 2, 2]));
/// ```
pub fn lengths(counts: &[Weight], limit: usize) -> Option<Vec<usize>> {
    let used: Vec<SymbolId> = (0..counts.len())
        .filter(|&symbol| counts[symbol] > 0)
        .collect();
    let sorted = sort::by_key(&used, |symbol| counts[symbol]);
    let mut lengths = vec![0; counts.len()];
    if sorted.is_empty() {
        return Some(lengths);
    }
    if limit < fixed::length(sorted.len(), Radix::BINARY) {
        return None;
    }
    let weights: Vec<Weight> = sorted.iter().map(|&symbol| counts[symbol]).collect();
    let mut levels = finish(package(&weights, limit.min(sorted.len()), &Pace::default()));
    let by_rank = choose(&mut levels, &Vec::from_iter(0..sorted.len()));
    sorted
        .into_iter()
        .zip(by_rank)
        .for_each(|(symbol, length)| lengths[symbol] = length);
    Some(lengths)
}

/// Makes the levels from the deepest up, and returns them from the top down.
async fn package(symbols: &[Weight], depth: usize, pace: &Pace) -> Vec<Level> {
    let mut levels = Vec::new();
    let mut below: Vec<Weight> = Vec::new();
    for done in 0..depth {
        let packages: Vec<Weight> = below
            .chunks_exact(2)
            .map(|pair| pair[0] + pair[1])
            .collect();
        let (items, is_package) = merge(symbols, &packages);
        let weights = items.iter().copied().take(KEPT).collect();
        levels.push(Level {
            is_package,
            weights,
            chosen: 0,
            chosen_symbols: 0,
        });
        below = items;
        pace.rest(done, depth).await;
    }
    levels.reverse();
    levels
}

/// A symbol goes before a package of its weight, so that a symbol chosen at one level is chosen at all above.
fn merge(symbols: &[Weight], packages: &[Weight]) -> (Vec<Weight>, Vec<bool>) {
    let total = symbols.len() + packages.len();
    let mut items = Vec::with_capacity(total);
    let mut is_package = Vec::with_capacity(total);
    let mut packages = packages.iter().copied().peekable();
    for &symbol in symbols {
        while let Some(package) = packages.next_if(|&package| package < symbol) {
            items.push(package);
            is_package.push(true);
        }
        items.push(symbol);
        is_package.push(false);
    }
    items.extend(packages);
    is_package.resize(total, true);
    (items, is_package)
}

/// Marks what is chosen on each level, and returns the lengths by symbol.
fn choose(levels: &mut [Level], sorted: &[SymbolId]) -> Vec<usize> {
    let mut lengths = vec![0; sorted.len()];
    let mut chosen = (2 * sorted.len() - 2).max(1);
    for level in levels {
        let packages = level.is_package[..chosen]
            .iter()
            .filter(|&&is_package| is_package)
            .count();
        level.chosen = chosen;
        level.chosen_symbols = chosen - packages;
        for &symbol in &sorted[..level.chosen_symbols] {
            lengths[symbol] += 1;
        }
        chosen = 2 * packages;
    }
    lengths
}
