//! The array of a program's heap, beside the forest.

use crate::story::block::Block;
use crate::story::tape::{CellState, Group, Piece, Tape};
use crate::words::say;
use huffscope_codes::NodeId;
use huffscope_formats::trees::Forest;

/// `lit` are the trees that the step is about.
pub(super) fn array(forest: &Forest, items: &[NodeId], lit: &[NodeId]) -> Block {
    let cell = |index: usize| {
        let node = items[index];
        let state = if lit.contains(&node) {
            CellState::Current
        } else if forest.tree.is_leaf(node) {
            CellState::Leaf
        } else {
            CellState::Plain
        };
        Piece::cell(&forest.name(node), &forest.weight(node), index, state)
    };
    let first_lit = items
        .iter()
        .position(|node| lit.contains(node))
        .unwrap_or(0);
    Block::Tape(Tape::around(
        say!(heap_array),
        first_lit,
        items.len(),
        |window| vec![Group::block(window.map(cell).collect())],
    ))
}
