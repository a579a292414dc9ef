//! One file an algorithm. None of them knows how it is drawn or told.

pub(crate) mod adaptive;
pub(crate) mod canonical;
pub(crate) mod custom;
pub(crate) mod decode;
pub(crate) mod fano;
pub(crate) mod fixed;
pub(crate) mod huffman;
pub(crate) mod limited;
pub(crate) mod shannon;

use crate::source::{Source, SymbolId, Weight};
use crate::tree::{NodeId, Tree};
use std::rc::Rc;

/// A static code, as its tree.
#[derive(Clone, Debug)]
pub(crate) struct Code {
    pub(crate) source: Rc<Source>,
    pub(crate) tree: Rc<Tree>,
    pub(crate) root: NodeId,
    pub(crate) radix: usize,
    /// By symbol.
    pub(crate) leaves: Vec<NodeId>,
    /// By symbol.
    pub(crate) lengths: Vec<usize>,
    /// Whether digit 0 is drawn on the right.
    pub(crate) mirrored: bool,
}

impl Code {
    /// Every symbol of `source` must be under `root`.
    pub(crate) fn new(source: &Rc<Source>, tree: Tree, root: NodeId, radix: usize) -> Self {
        let (mut leaves, mut lengths) = (vec![root; source.len()], vec![0; source.len()]);
        for (node, depth) in tree.preorder(root) {
            if let Some(symbol) = tree[node].symbol() {
                (leaves[symbol], lengths[symbol]) = (node, depth);
            }
        }
        Self {
            source: source.clone(),
            tree: Rc::new(tree),
            root,
            radix,
            leaves,
            lengths,
            mirrored: false,
        }
    }

    /// The same symbols in a changed tree, whose weights are put right.
    pub(crate) fn reshaped(&self, mut tree: Tree, root: NodeId) -> Self {
        tree.prune(root);
        tree.reweigh(root, &self.source.weights);
        Self {
            mirrored: self.mirrored,
            ..Self::new(&self.source, tree, root, self.radix)
        }
    }

    /// With the children of each of `flips` reversed. A number that names no node is ignored.
    pub(crate) fn flipped(self: &Rc<Self>, flips: &[usize]) -> Rc<Self> {
        if flips.is_empty() {
            return self.clone();
        }
        let mut code = Self::clone(self);
        let tree = Rc::make_mut(&mut code.tree);
        for &node in flips.iter().filter(|&&node| node < self.tree.len()) {
            tree.flip(NodeId::new(node));
        }
        Rc::new(code)
    }

    pub(crate) fn codeword(&self, symbol: SymbolId) -> String {
        self.tree.path(self.leaves[symbol])
    }

    /// The sum of weight × length.
    pub(crate) fn cost(&self) -> Weight {
        self.source
            .weights
            .iter()
            .zip(&self.lengths)
            .map(|(&weight, &length)| weight * length as Weight)
            .sum()
    }

    pub(crate) fn longest(&self) -> usize {
        self.lengths.iter().copied().max().unwrap_or(0)
    }

    /// Two symbols, the first one's codeword being a prefix of the second's.
    pub(crate) fn clash(&self) -> Option<(SymbolId, SymbolId)> {
        self.leaves.iter().enumerate().find_map(|(symbol, &node)| {
            let mut others = self
                .tree
                .symbols_under(node)
                .filter(|&other| other != symbol);
            Some((symbol, others.next()?))
        })
    }
}

/// Codewords that are given or worked out one at a time, and only then hung in a tree.
pub(crate) struct Codebook {
    pub(crate) source: Rc<Source>,
    pub(crate) radix: usize,
    /// By symbol.
    pub(crate) words: Vec<Vec<u8>>,
    /// The symbols in the order that they get their codewords.
    pub(crate) order: Vec<SymbolId>,
}

impl Codebook {
    /// The tree of the first `count` codewords. Its root is node 0, and a node keeps its id as the tree grows.
    pub(crate) fn partial(&self, count: usize) -> Code {
        let mut tree = Tree::with_capacity(2 * count + 64);
        let root = tree.leaf(0, None);
        let mut leaves = vec![root; self.source.len()];
        for &symbol in &self.order[..count] {
            let leaf = tree.reach(root, &self.words[symbol], self.radix);
            leaves[symbol] = leaf;
            tree[leaf].weight += self.source.weights[symbol];
            if tree[leaf].symbol().is_none() {
                tree[leaf].set_symbol(Some(symbol));
            }
        }
        for node in (1..tree.len()).rev().map(NodeId::new) {
            let parent = tree[node].parent().expect("only node 0 is a root");
            tree[parent].weight += tree[node].weight;
        }
        let lengths = self.words.iter().map(Vec::len).collect();
        Code {
            source: self.source.clone(),
            tree: Rc::new(tree),
            root,
            radix: self.radix,
            leaves,
            lengths,
            mirrored: false,
        }
    }

    pub(crate) fn code(&self) -> Code {
        self.partial(self.order.len())
    }
}

/// Adds 1 to a codeword read as a number. Returns false if it overflows.
pub(crate) fn increment(word: &mut [u8], radix: usize) -> bool {
    for digit in word.iter_mut().rev() {
        *digit = (*digit + 1) % radix as u8;
        if *digit > 0 {
            return true;
        }
    }
    false
}

/// A lone symbol still needs a digit, or a message of it could not be told from none.
pub(crate) fn lone_root(tree: &mut Tree, leaf: NodeId, radix: usize) -> NodeId {
    let children: Vec<NodeId> = (0..radix)
        .map(|digit| if digit == 0 { leaf } else { tree.leaf(0, None) })
        .collect();
    tree.join(&children)
}
