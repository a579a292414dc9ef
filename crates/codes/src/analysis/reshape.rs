//! The changes to a prefix-free code on which the proof of Huffman's optimality rests.

use crate::code::Code;
use crate::huffman::Huffman;
use crate::source::{SymbolId, Weight};
use crate::tree::{NodeId, Tree};

/// The nodes that have only one child in use, in pre-order. An optimal binary tree has none.
pub fn spare_nodes(code: &Code) -> Vec<NodeId> {
    let tree = code.tree();
    tree.nodes_under(code.root())
        .filter(|&node| tree.only_child(node).is_some())
        .collect()
}

/// The code with the only child of `node` moved up into its place, which saves that child's weight.
/// `None` unless it has just one.
pub fn spliced(code: &Code, node: NodeId) -> Option<Code> {
    let mut tree = Tree::clone(code.tree());
    let child = tree.only_child(node)?;
    let stand_in = tree.add_blank();
    tree.exchange(child, stand_in);
    tree.exchange(node, child);
    Some(code.reshaped(
        tree,
        if node == code.root() {
            child
        } else {
            code.root()
        },
    ))
}

/// A binary code with a spare node put above `node`, which costs that node's weight.
pub fn stretched(code: &Code, node: NodeId) -> Code {
    let mut tree = Tree::clone(code.tree());
    let spare = tree.add_blank();
    tree.exchange(node, spare);
    let unused = tree.add_blank();
    tree.adopt(spare, &[node, unused]);
    code.reshaped(
        tree,
        if node == code.root() {
            spare
        } else {
            code.root()
        },
    )
}

/// The code with two nodes in each other's places. Neither may be under the other.
pub fn exchanged(code: &Code, a: NodeId, b: NodeId) -> Code {
    let mut tree = Tree::clone(code.tree());
    tree.exchange(a, b);
    code.reshaped(tree, code.root())
}

/// The same tree with the heaviest symbols deepest, which is the worst use of it.
pub fn inverted(code: &Code) -> Code {
    let symbols: Vec<SymbolId> = code.source().symbols().collect();
    let shallowest_first = crate::sort::by_key(&symbols, |symbol| code.length(symbol) as u128);
    let mut tree = Tree::clone(code.tree());
    for (place, symbol) in shallowest_first
        .into_iter()
        .zip(code.source().lightest_first())
    {
        tree.set_symbol(code.leaf(place), symbol);
    }
    code.reshaped(tree, code.root())
}

/// The next exchange that brings the two rarest symbols of a full binary tree to be deepest siblings;
/// `None` once they are.
pub fn toward_siblings(code: &Code) -> Option<[SymbolId; 2]> {
    let [rarest, second, ..] = code.source().lightest_first()[..] else {
        return None;
    };
    if code.length(rarest) < code.longest() {
        let deepest = code
            .lengths()
            .iter()
            .position(|&length| length == code.longest())?;
        return Some([rarest, deepest]);
    }
    let parent = code.tree().parent(code.leaf(rarest))?;
    let sibling = code
        .tree()
        .symbols_under(parent)
        .find(|&symbol| symbol != rarest)?;
    (sibling != second).then_some([second, sibling])
}

/// The cost of the tree that is left when the first so many joins are each folded into one symbol.
pub fn folded_cost(huffman: &Huffman, folds: usize) -> Weight {
    let code = huffman.code();
    let leaves = code
        .tree()
        .preorder(code.root())
        .filter(|&(node, _)| huffman.is_queued(node, folds));
    leaves
        .map(|(node, depth)| code.tree().weight(node) * depth as Weight)
        .sum()
}
