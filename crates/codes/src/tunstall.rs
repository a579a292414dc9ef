//! Tunstall codes (1967), in which phrases of different lengths get codewords of one length.

use crate::source::{Source, SymbolId};
use num_bigint::BigUint;
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::ops::Range;

/// The longest codewords, in bits.
pub const MAX_WIDTH: usize = 12;

/// Why a source has no such code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Error {
    #[error("a Tunstall code needs two symbols or more")]
    TooFewSymbols,
    #[error("symbol {0} has weight 0")]
    Weightless(SymbolId),
    #[error("the codewords need from {least} to {MAX_WIDTH} bits")]
    BadWidth { least: usize },
}

/// The tree of phrases. The root is node 0, and each split adds a node for every symbol.
///
/// ```
/// use huffscope_codes::{Source, tunstall::Tunstall};
///
/// let source = Source::from_counts([("A", 6), ("B", 3), ("C", 1)])?;
/// let code = Tunstall::new(&source, 3)?;
/// let phrases = Vec::from_iter(code.leaves().iter().map(|&leaf| source.spell(code.phrase(leaf))));
/// assert_eq!(phrases, ["AAA", "AAB", "AAC", "AB", "AC", "B", "C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tunstall {
    source: Source,
    /// The nodes in the order that they were split, from the root on.
    splits: Vec<usize>,
    /// By node, its place in `splits`.
    split_of: Vec<Option<usize>>,
    /// By node, the logarithm of its probability.
    logarithms: Vec<f64>,
    leaves: Vec<usize>,
}

impl Tunstall {
    /// Splits the likeliest leaf for as long as codewords of `width` bits can number the leaves. Of equally likely
    /// leaves, the oldest is split.
    pub fn new(source: &Source, width: usize) -> Result<Self, Error> {
        if source.len() < 2 {
            return Err(Error::TooFewSymbols);
        }
        if let Some(symbol) = source.symbols().find(|&symbol| source.weight(symbol) == 0) {
            return Err(Error::Weightless(symbol));
        }
        let least = source.len().next_power_of_two().ilog2() as usize;
        if !(least..=MAX_WIDTH).contains(&width) {
            return Err(Error::BadWidth { least });
        }
        let mut code = Self {
            source: source.clone(),
            splits: Vec::new(),
            split_of: vec![None],
            logarithms: vec![0.0],
            leaves: Vec::new(),
        };
        // A symbol's leaves become less likely in the order of their parents, so only its oldest can be the next.
        let mut oldest = vec![0; source.len()];
        code.split(0);
        for _ in 1..((1 << width) - 1) / (source.len() - 1) {
            let candidates = source
                .symbols()
                .map(|symbol| 1 + oldest[symbol] * source.len() + symbol);
            let node = candidates
                .max_by(|&one, &other| code.compare(one, other).then(other.cmp(&one)))
                .expect("there are symbols");
            oldest[(node - 1) % source.len()] += 1;
            code.split(node);
        }
        let mut stack = vec![0];
        while let Some(node) = stack.pop() {
            stack.extend(code.children(node).rev());
            code.leaves
                .extend(code.children(node).is_empty().then_some(node));
        }
        Ok(code)
    }

    fn split(&mut self, node: usize) {
        self.split_of[node] = Some(self.splits.len());
        self.splits.push(node);
        let total = self.source.total() as f64;
        for &weight in self.source.weights() {
            self.logarithms
                .push(self.logarithms[node] + (weight as f64 / total).ln());
            self.split_of.push(None);
        }
    }

    /// Compares the probabilities of two nodes, exactly.
    pub fn compare(&self, one: usize, other: usize) -> Ordering {
        let difference = self.logarithms[one] - self.logarithms[other];
        if difference.abs() > 1e-9 {
            return difference.total_cmp(&0.0);
        }
        // The quotient of the two is a product of powers of the weights and of their total.
        let mut exponents: BTreeMap<u128, i32> = BTreeMap::new();
        for (node, sign) in [(one, 1), (other, -1)] {
            for symbol in self.phrase(node) {
                *exponents.entry(self.source.weight(symbol)).or_default() += sign;
                *exponents.entry(self.source.total()).or_default() -= sign;
            }
        }
        let product = |sign: i32| -> BigUint {
            exponents
                .iter()
                .map(|(&base, &exponent)| BigUint::from(base).pow((sign * exponent).max(0) as u32))
                .product()
        };
        product(1).cmp(&product(-1))
    }

    /// The nodes in the order that they were split. The first is the root.
    pub fn splits(&self) -> &[usize] {
        &self.splits
    }

    /// From left to right. A leaf's codeword is its place here, in binary.
    pub fn leaves(&self) -> &[usize] {
        &self.leaves
    }

    /// One for each symbol, or none for a leaf.
    pub fn children(&self, node: usize) -> Range<usize> {
        let symbols = self.source.len();
        self.split_of[node].map_or(0..0, |split| 1 + split * symbols..1 + (split + 1) * symbols)
    }

    /// A node's parent, and the symbol that leads from there. `None` for the root.
    pub fn parent(&self, node: usize) -> Option<(usize, SymbolId)> {
        let index = node.checked_sub(1)?;
        Some((
            self.splits[index / self.source.len()],
            index % self.source.len(),
        ))
    }

    /// The symbols that lead to a node.
    pub fn phrase(&self, node: usize) -> Vec<SymbolId> {
        let upwards = std::iter::successors(self.parent(node), |&(parent, _)| self.parent(parent));
        let mut symbols = Vec::from_iter(upwards.map(|(_, symbol)| symbol));
        symbols.reverse();
        symbols
    }

    /// The probability of a node's phrase.
    pub fn probability(&self, node: usize) -> f64 {
        self.logarithms[node].exp()
    }

    /// The expected number of symbols in a phrase.
    pub fn average_phrase_length(&self) -> f64 {
        self.splits.iter().map(|&node| self.probability(node)).sum()
    }

    /// The leaf of each phrase of a message, with the number of the message's symbols in it. A message that ends inside a
    /// phrase is filled up with the first symbol.
    pub fn parse(
        &self,
        message: impl IntoIterator<Item = SymbolId>,
    ) -> impl Iterator<Item = (usize, usize)> {
        let mut message = message.into_iter().peekable();
        std::iter::from_fn(move || {
            message.peek()?;
            let (mut node, mut length) = (0, 0);
            while !self.children(node).is_empty() {
                let symbol = message.next();
                length += usize::from(symbol.is_some());
                node = self.children(node).start + symbol.unwrap_or(0);
            }
            Some((node, length))
        })
    }
}
