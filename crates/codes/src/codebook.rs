//! Codewords that are given or worked out one at a time, and only then hung in a tree.

use crate::code::Code;
use crate::digits::Radix;
use crate::error::Error;
use crate::limits;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::Tree;

/// A list of codewords, with the order in which the symbols got them.
#[derive(Clone, Debug)]
pub struct Codebook {
    pub(crate) source: Source,
    pub(crate) radix: Radix,
    /// By symbol.
    pub(crate) words: Vec<Vec<u8>>,
    pub(crate) order: Vec<SymbolId>,
}

impl Codebook {
    /// Takes a codeword for each symbol, as listed. They need not be prefix-free.
    pub fn new(source: &Source, radix: Radix, words: Vec<Vec<u8>>) -> Result<Self, Error> {
        source.require_symbols()?;
        if words.len() > source.len() {
            return Err(Error::NoSuchSymbol {
                symbol: source.len(),
                symbols: source.len(),
            });
        }
        let is_good = |word: &Vec<u8>| {
            (1..=limits::DEPTH).contains(&word.len())
                && word.iter().all(|&digit| usize::from(digit) < radix.get())
        };
        if let Some(symbol) = source
            .symbols()
            .find(|&symbol| !words.get(symbol).is_some_and(is_good))
        {
            return Err(Error::BadCodeword { symbol });
        }
        let book = Self {
            source: source.clone(),
            radix,
            words,
            order: source.symbols().collect(),
        };
        book.check_size()?;
        Ok(book)
    }

    /// Fails if the tree would pass [`limits::NODES`], without building it.
    pub fn check_size(&self) -> Result<(), Error> {
        let mut stems: Vec<&[u8]> = self
            .words
            .iter()
            .filter_map(|word| Some(word.split_last()?.1))
            .collect();
        stems.sort_unstable();
        // Each codeword adds the internal nodes that it does not share with its neighbour.
        let mut internal = 1;
        let mut previous: &[u8] = &[];
        for stem in stems {
            let shared = stem
                .iter()
                .zip(previous)
                .take_while(|(a, b)| a == b)
                .count();
            internal += stem.len() - shared;
            previous = stem;
        }
        if internal * self.radix.get() > limits::NODES {
            Err(Error::TooManyNodes)
        } else {
            Ok(())
        }
    }

    /// The symbols and their weights.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The number of different digits.
    pub fn radix(&self) -> Radix {
        self.radix
    }

    /// A symbol's digits; none if the codewords ran out before its turn.
    pub fn word(&self, symbol: SymbolId) -> &[u8] {
        &self.words[symbol]
    }

    /// The symbols that have codewords, in the order that they got them.
    pub fn order(&self) -> &[SymbolId] {
        &self.order
    }

    /// The symbols that were left without a codeword, by lengths that no prefix code has.
    pub fn left_out(&self) -> impl Iterator<Item = SymbolId> {
        self.source
            .symbols()
            .filter(|&symbol| self.words[symbol].is_empty())
    }

    /// The sum of weight × length over the first `count` codewords.
    pub fn cost_of_first(&self, count: usize) -> Weight {
        let cost =
            |&symbol: &SymbolId| self.source.weight(symbol) * self.words[symbol].len() as Weight;
        self.order[..count].iter().map(cost).sum()
    }

    /// The same list with its symbols [renamed](Source::renamed).
    pub fn renamed<'a>(&self, name: impl Fn(SymbolId) -> &'a str) -> Result<Self, Error> {
        Ok(Self {
            source: self.source.renamed(name)?,
            ..self.clone()
        })
    }

    /// The same codewords with the weights of another source, as [`Source::weighed_like`] takes them.
    pub fn weighed_like(&self, weights: &Source) -> Result<Self, Error> {
        Ok(Self {
            source: self.source.weighed_like(weights)?,
            ..self.clone()
        })
    }

    /// The tree of all the codewords.
    pub fn code(&self) -> Code {
        self.partial(self.order.len())
    }

    /// The tree of the first `count` codewords. Its root is node 0, and a node keeps its id as the tree grows.
    pub fn partial(&self, count: usize) -> Code {
        let mut tree = Tree::with_capacity(2 * count);
        tree.add_blank();
        self.hang(tree, count)
    }

    /// Hangs the first `count` codewords in a weightless tree whose root is its first node.
    pub(crate) fn hang(&self, mut tree: Tree, count: usize) -> Code {
        let root = tree.nodes().next().expect("the tree has its root");
        let mut leaves = vec![root; self.source.len()];
        for &symbol in &self.order[..count] {
            let leaf = tree.reach(root, &self.words[symbol], self.radix);
            leaves[symbol] = leaf;
            tree.add_weight(leaf, self.source.weight(symbol));
            // Of two symbols with one codeword, the node shows the first.
            if tree.symbol(leaf).is_none() {
                tree.set_symbol(leaf, symbol);
            }
        }
        // A child is added after its parent.
        for node in tree.nodes().rev() {
            if let Some(parent) = tree.parent(node) {
                tree.add_weight(parent, tree.weight(node));
            }
        }
        let lengths = self.words.iter().map(Vec::len).collect();
        Code::from_parts(&self.source, tree, root, self.radix, leaves, lengths)
    }
}
