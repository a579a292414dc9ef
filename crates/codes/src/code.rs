//! A static code, as its tree.

use crate::decoding::{DecodeError, Decoding};
use crate::digits::Radix;
use crate::error::Error;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::{NodeId, Tree};
use std::sync::Arc;

/// A codeword for each symbol of a source. It is cheap to clone.
///
/// Every algorithm gives a prefix-free code. One that is given by hand need not be: see [`Self::clash`].
#[derive(Clone, Debug)]
pub struct Code {
    source: Source,
    tree: Arc<Tree>,
    root: NodeId,
    radix: Radix,
    /// By symbol.
    leaves: Arc<[NodeId]>,
    /// By symbol.
    lengths: Arc<[usize]>,
    is_mirrored: bool,
}

impl Code {
    /// The code of a tree that has every symbol of `source` under `root`. Its weights are set from `source`.
    pub fn from_tree(
        source: &Source,
        mut tree: Tree,
        mut root: NodeId,
        radix: Radix,
    ) -> Result<Self, Error> {
        source.require_symbols()?;
        if let Some(symbol) = tree
            .symbols_under(root)
            .find(|&symbol| symbol >= source.len())
        {
            return Err(Error::NoSuchSymbol {
                symbol,
                symbols: source.len(),
            });
        }
        if tree.is_leaf(root) {
            root = tree.raise_lone(root, radix);
        }
        tree.reweigh(root, source.weights());
        let code = Self::new(source, tree, root, radix);
        match code.lengths.iter().position(|&length| length == 0) {
            Some(symbol) => Err(Error::BadCodeword { symbol }),
            None => Ok(code),
        }
    }

    pub(crate) fn new(source: &Source, tree: Tree, root: NodeId, radix: Radix) -> Self {
        let mut leaves = vec![root; source.len()];
        let mut lengths = vec![0; source.len()];
        for (node, depth) in tree.preorder(root) {
            if let Some(symbol) = tree.symbol(node) {
                leaves[symbol] = node;
                lengths[symbol] = depth;
            }
        }
        Self::from_parts(source, tree, root, radix, leaves, lengths)
    }

    pub(crate) fn from_parts(
        source: &Source,
        tree: Tree,
        root: NodeId,
        radix: Radix,
        leaves: Vec<NodeId>,
        lengths: Vec<usize>,
    ) -> Self {
        Self {
            source: source.clone(),
            tree: Arc::new(tree),
            root,
            radix,
            leaves: leaves.into(),
            lengths: lengths.into(),
            is_mirrored: false,
        }
    }

    /// The symbols and their weights.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The tree, whose edges are the digits.
    pub fn tree(&self) -> &Arc<Tree> {
        &self.tree
    }

    /// Where every codeword starts.
    pub fn root(&self) -> NodeId {
        self.root
    }

    /// The number of different digits.
    pub fn radix(&self) -> Radix {
        self.radix
    }

    /// Whether its book draws digit 0 on the right.
    pub fn is_mirrored(&self) -> bool {
        self.is_mirrored
    }

    /// The same codewords, drawn with digit 0 on the right or on the left.
    pub fn mirrored(self, is_mirrored: bool) -> Self {
        Self {
            is_mirrored,
            ..self
        }
    }

    /// The node at which a symbol's codeword ends.
    pub fn leaf(&self, symbol: SymbolId) -> NodeId {
        self.leaves[symbol]
    }

    /// A symbol's digits, as text.
    pub fn codeword(&self, symbol: SymbolId) -> String {
        self.tree.path(self.leaves[symbol])
    }

    /// Every codeword, by symbol.
    pub fn codewords(&self) -> Vec<String> {
        self.source
            .symbols()
            .map(|symbol| self.codeword(symbol))
            .collect()
    }

    /// The length of a symbol's codeword.
    pub fn length(&self, symbol: SymbolId) -> usize {
        self.lengths[symbol]
    }

    /// The lengths, by symbol.
    pub fn lengths(&self) -> &[usize] {
        &self.lengths
    }

    /// The greatest length.
    pub fn longest(&self) -> usize {
        self.lengths.iter().copied().max().unwrap_or(0)
    }

    /// A symbol's weight × length.
    pub fn cost_of(&self, symbol: SymbolId) -> Weight {
        self.source.weight(symbol) * self.lengths[symbol] as Weight
    }

    /// The sum of weight × length.
    pub fn cost(&self) -> Weight {
        self.source
            .symbols()
            .map(|symbol| self.cost_of(symbol))
            .sum()
    }

    /// Two symbols, the first one's codeword being a prefix of the second's; `None` for a prefix-free code.
    pub fn clash(&self) -> Option<(SymbolId, SymbolId)> {
        self.source.symbols().find_map(|symbol| {
            let other = self
                .tree
                .symbols_under(self.leaf(symbol))
                .find(|&other| other != symbol)?;
            Some((symbol, other))
        })
    }

    /// The digits of a message.
    pub fn encode(&self, message: impl IntoIterator<Item = SymbolId>) -> Result<Vec<u8>, Error> {
        let symbols = self.source.len();
        let mut digits = Vec::new();
        for symbol in message {
            let &leaf = self
                .leaves
                .get(symbol)
                .ok_or(Error::NoSuchSymbol { symbol, symbols })?;
            let start = digits.len();
            let upwards = self.tree.lineage(leaf).take(self.length(symbol));
            digits.extend(upwards.map(|node| self.tree.digit(node)));
            digits[start..].reverse();
        }
        Ok(digits)
    }

    /// The message that `digits` stand for.
    pub fn decode(&self, digits: &[u8]) -> Result<Vec<SymbolId>, DecodeError> {
        if self.clash().is_some() {
            return Err(DecodeError::NotPrefixFree);
        }
        self.decoding(digits).into_result()
    }

    /// Walks down from the root and starts again at each symbol, as far as the digits allow.
    pub fn decoding(&self, digits: &[u8]) -> Decoding {
        let mut decoding = Decoding::default();
        let mut node = self.root;
        for (position, &digit) in digits.iter().enumerate() {
            let Some(child) = self.tree.child(node, digit) else {
                decoding.fault = Some(DecodeError::BadDigit { digit, position });
                return decoding;
            };
            node = child;
            decoding.walked += 1;
            if let Some(symbol) = self.tree.symbol(node) {
                decoding.push(symbol);
                node = self.root;
            } else if self.tree.is_leaf(node) {
                break;
            }
        }
        let start = decoding.start(decoding.symbols.len());
        let end = decoding.walked;
        if self.tree.is_blank(node) {
            decoding.fault = Some(DecodeError::UnusedLeaf { start, end });
        } else if node != self.root {
            decoding.fault = Some(DecodeError::EndsInCodeword { start, end });
        }
        decoding
    }

    /// The same code with its symbols [renamed](Source::renamed).
    pub fn renamed<'a>(&self, name: impl Fn(SymbolId) -> &'a str) -> Result<Self, Error> {
        Ok(Self {
            source: self.source.renamed(name)?,
            ..self.clone()
        })
    }

    /// The same codewords with the weights of another source, as [`Source::weighed_like`] takes them.
    pub fn weighed_like(&self, weights: &Source) -> Result<Self, Error> {
        let source = self.source.weighed_like(weights)?;
        let mut tree = Tree::clone(&self.tree);
        tree.reweigh(self.root, source.weights());
        Ok(Self {
            source,
            tree: Arc::new(tree),
            ..self.clone()
        })
    }

    /// With the children of each of these nodes reversed. A number that names no node is ignored.
    pub fn flipped(&self, nodes: &[usize]) -> Self {
        let mut code = self.clone();
        for node in nodes.iter().filter_map(|&node| self.tree.get(node)) {
            Arc::make_mut(&mut code.tree).flip(node);
        }
        code
    }

    /// After a change to the tree that leaves every symbol at its depth.
    pub(crate) fn rearranged(&self, change: impl FnOnce(&mut Tree)) -> Self {
        let mut code = self.clone();
        change(Arc::make_mut(&mut code.tree));
        code
    }

    /// The same prefix-free code with the symbols, their order and their weights as in `source`. `None` unless
    /// that has the same symbols.
    pub fn relisted(&self, source: &Source) -> Option<Self> {
        let mut tree =
            Some(Tree::clone(&self.tree)).filter(|_| source.len() == self.source.len())?;
        for symbol in self.source.symbols() {
            tree.set_symbol(self.leaf(symbol), source.id(self.source.name(symbol))?);
        }
        tree.reweigh(self.root, source.weights());
        Some(Self::new(source, tree, self.root, self.radix).mirrored(self.is_mirrored))
    }

    /// With each branch that has no symbol cut back to one blank leaf.
    pub fn pruned(&self) -> Self {
        self.reshaped(Tree::clone(&self.tree), self.root)
    }

    /// The same symbols in a changed tree, whose weights are put right.
    pub(crate) fn reshaped(&self, mut tree: Tree, root: NodeId) -> Self {
        tree.prune(root);
        tree.reweigh(root, self.source.weights());
        Self::new(&self.source, tree, root, self.radix).mirrored(self.is_mirrored)
    }
}
