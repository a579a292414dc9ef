//! Completing a prefix code of which some codewords are given, at the least cost.
//!
//! Taking the shortest free codeword for each symbol in turn does not work, since it can leave no room for the rest.
//! The lengths come from a dynamic program that goes down the tree level by level instead.

use crate::code::Code;
use crate::codebook::Codebook;
use crate::digits::Radix;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::NodeId;

/// At most this many codewords are found.
pub const MAX_MISSING: usize = 128;

/// Which of several free codewords of one length is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Prefer {
    /// The one of least value.
    #[default]
    Low,
    /// The one of greatest value.
    High,
}

/// What a question asks for besides the least cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    /// How ties are settled.
    pub prefer: Prefer,
    /// Whether a branch has to stay free for symbols that are yet to come.
    pub keeps_spare: bool,
}

/// Why a code has no completion.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Error {
    #[error("the codeword of symbol {0} is a prefix of that of symbol {1}")]
    NotPrefixFree(SymbolId, SymbolId),
    #[error("the given codewords leave no branch free")]
    NoFreeBranch,
    #[error("{0} codewords are missing, and the limit is {MAX_MISSING}")]
    TooManyMissing(usize),
    #[error(transparent)]
    Code(#[from] crate::Error),
}

/// The cost, and then the total length, which decides where weights are 0 or there are none.
type Objective = (Weight, usize);

/// The cheapest lengths for these weights, heaviest first, given the sorted depths of the free branches.
///
/// A state is a depth, the number of symbols placed, and the number of free nodes at that depth. From there the next
/// symbol takes one of those nodes, or else all of them are split and the search goes one level down.
fn cheapest_lengths(
    weights: &[Weight],
    depths: &[usize],
    radix: usize,
    keeps_spare: bool,
) -> Vec<usize> {
    let symbols = weights.len();
    let needed = symbols + usize::from(keeps_spare);
    let depths = &depths[..depths.len().min(needed)];
    let (top, last_branch) = (depths[0], depths[depths.len() - 1]);
    let branches_at = |depth: usize| {
        depths.partition_point(|&other| other <= depth)
            - depths.partition_point(|&other| other < depth)
    };
    // More free nodes than are still needed are of no use.
    let state = |placed: usize, free: usize| placed * (needed + 1) + free.min(needed - placed);
    let states = state(symbols, needed) + 1;

    let mut below: Vec<Option<Objective>> = vec![None; states];
    // By level from the bottom, whether each state is best left by placing a symbol.
    let mut places: Vec<Vec<bool>> = Vec::new();
    for depth in (top..=last_branch + needed).rev() {
        let mut here: Vec<Option<Objective>> = vec![None; states];
        let mut is_placing = vec![false; states];
        let arriving = branches_at(depth + 1);
        for free in 0..=needed - symbols {
            here[state(symbols, free)] =
                (!keeps_spare || free > 0 || depth < last_branch).then_some((0, 0));
        }
        for (placed, &weight) in weights.iter().enumerate().rev() {
            for free in 0..=needed - placed {
                let rest = free
                    .checked_sub(1)
                    .and_then(|free| here[state(placed + 1, free)]);
                let placing =
                    rest.map(|(cost, length)| (cost + weight * depth as Weight, length + depth));
                let descending = below[state(placed, free * radix + arriving)];
                let best = placing.into_iter().chain(descending).min();
                here[state(placed, free)] = best;
                is_placing[state(placed, free)] = placing.is_some() && placing == best;
            }
        }
        below = here;
        places.push(is_placing);
    }

    let mut lengths = Vec::new();
    let mut free = 0;
    for (is_placing, depth) in places.iter().rev().zip(top..) {
        free = (free * radix + branches_at(depth)).min(needed - lengths.len());
        while is_placing[state(lengths.len(), free)] {
            lengths.push(depth);
            free -= 1;
        }
    }
    lengths
}

/// Gives each of the rising `lengths` in turn the preferred free codeword under `branches`.
fn codewords(
    lengths: &[usize],
    branches: &[Vec<u8>],
    radix: Radix,
    prefer: Prefer,
) -> Vec<Vec<u8>> {
    // The preferred one comes last.
    let mut free = branches.to_vec();
    let mut take = |&length: &usize| {
        free.sort_unstable();
        if prefer == Prefer::Low {
            free.reverse();
        }
        let found = free.iter().rposition(|branch| branch.len() <= length);
        let mut word = free.remove(found.expect("the lengths were chosen to fit"));
        let last_digit = radix.get() as u8 - 1;
        let digit = if prefer == Prefer::Low { 0 } else { last_digit };
        while word.len() < length {
            free.extend(
                (0..=last_digit)
                    .filter(|&other| other != digit)
                    .map(|other| [&word[..], &[other]].concat()),
            );
            word.push(digit);
        }
        word
    };
    lengths.iter().map(&mut take).collect()
}

/// The leaves of a code's tree that no codeword starts with and that start with none, in the order of their paths.
pub fn free_branches(code: &Code) -> impl Iterator<Item = NodeId> {
    code.tree()
        .nodes_under(code.root())
        .filter(|&node| code.tree().is_blank(node))
}

/// A codebook of the codewords that are given, in which the other symbols are [left out](Codebook::left_out).
pub fn given(
    source: &Source,
    radix: Radix,
    words: &[Option<Vec<u8>>],
) -> Result<Codebook, crate::Error> {
    // A stand-in lets the given ones be checked as any codebook's are.
    let mut book = Codebook::new(
        source,
        radix,
        words
            .iter()
            .map(|word| word.clone().unwrap_or(vec![0]))
            .collect(),
    )?;
    book.words = words
        .iter()
        .map(|word| word.clone().unwrap_or_default())
        .collect();
    book.order.retain(|&symbol| words[symbol].is_some());
    Ok(book)
}

/// Finds codewords for the symbols that `given` leaves out. They follow the given ones in its order, heaviest first.
///
/// The result has the least cost, and among such codes the least total length, which is all that counts for a source
/// without weights. Ties that remain go to a short codeword for the heavier or earlier symbol, and then by `rules`.
///
/// ```
/// use huffscope_codes::{Radix, Source, completion};
///
/// let source = Source::from_counts([("a", 1), ("b", 1), ("c", 3), ("d", 2), ("e", 1)])?;
/// let given = completion::given(&source, Radix::BINARY, &[Some(vec![0]), Some(vec![1, 0, 0]), None, None, None])?;
/// let code = completion::complete(&given, Default::default())?.code();
/// assert_eq!(code.cost(), 22);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn complete(given: &Codebook, rules: Rules) -> Result<Codebook, Error> {
    let (source, radix) = (given.source(), given.radix());
    let mut sorted = given.order().to_vec();
    sorted.sort_by_key(|&symbol| given.word(symbol));
    if let Some(pair) = sorted
        .windows(2)
        .find(|pair| given.word(pair[1]).starts_with(given.word(pair[0])))
    {
        return Err(Error::NotPrefixFree(pair[0], pair[1]));
    }
    let mut missing = source.heaviest_first();
    missing.retain(|&symbol| given.word(symbol).is_empty());
    if missing.len() > MAX_MISSING {
        return Err(Error::TooManyMissing(missing.len()));
    }
    if missing.is_empty() {
        return Ok(given.clone());
    }
    let branches = shallowest_branches(given, missing.len() + 1, rules.prefer);
    if branches.is_empty() {
        return Err(Error::NoFreeBranch);
    }
    let weights = Vec::from_iter(missing.iter().map(|&symbol| source.weight(symbol)));
    let depths = Vec::from_iter(branches.iter().map(Vec::len));
    let lengths = cheapest_lengths(&weights, &depths, radix.get(), rules.keeps_spare);

    let mut words = given.words.clone();
    for (&symbol, word) in missing
        .iter()
        .zip(codewords(&lengths, &branches, radix, rules.prefer))
    {
        words[symbol] = word;
    }
    Ok(Codebook {
        order: [given.order(), &missing].concat(),
        ..Codebook::new(source, radix, words)?
    })
}

/// The paths of at most `count` free branches, by rising depth and then as preferred. No cheapest completion needs others.
fn shallowest_branches(given: &Codebook, count: usize, prefer: Prefer) -> Vec<Vec<u8>> {
    if given.order().is_empty() {
        // A codeword has at least one digit.
        return (0..given.radix().get() as u8)
            .map(|digit| vec![digit])
            .collect();
    }
    let code = given.code();
    let tree = code.tree();
    let mut branches = Vec::from_iter(
        tree.preorder(code.root())
            .filter(|&(node, _)| tree.is_blank(node)),
    );
    if prefer == Prefer::High {
        branches.reverse();
    }
    branches.sort_by_key(|&(_, depth)| depth);
    let path = |&(node, depth): &(NodeId, usize)| {
        let mut digits =
            Vec::from_iter(tree.lineage(node).take(depth).map(|node| tree.digit(node)));
        digits.reverse();
        digits
    };
    branches.iter().take(count).map(path).collect()
}
