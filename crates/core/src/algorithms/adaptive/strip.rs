//! The nodes by number, in blocks, so that the sibling property can be seen to hold.

use crate::i18n::tr;
use crate::story::{Block, CellState, Diagram, Tape, TapeGroup, TapeItem, window};
use huffscope_codes::NodeId;
use huffscope_codes::adaptive::Method;
use huffscope_scene::Tone;

/// A tree up to this size is listed whole, and of a larger one only a few nodes are.
const MAX_LISTED: usize = 60;
const WINDOW_SIZE: usize = 24;

fn cell(diagram: &Diagram, node: NodeId) -> TapeItem {
    let forest = &diagram.forest;
    let is_leaf = forest.tree.is_leaf(node);
    let state = match diagram.tone_of(node) {
        Some(Tone::Active) => CellState::Current,
        Some(_) => CellState::Tied,
        None if is_leaf => CellState::Leaf,
        None => CellState::Plain,
    };
    let name = if is_leaf {
        forest.name(node)
    } else {
        "•".into()
    };
    TapeItem::cell(
        &name,
        &forest.weight(node),
        forest.number(node).unwrap_or_default(),
        state,
    )
}

pub(super) fn strip(diagram: &Diagram, method: Method) -> Block {
    let tree = &diagram.forest.tree;
    let at = diagram.tones.first().map_or(0, |(node, _)| node.index());
    let places = window(
        at,
        tree.len(),
        if tree.len() > MAX_LISTED {
            WINDOW_SIZE
        } else {
            MAX_LISTED
        },
    );
    let nodes: Vec<NodeId> = places.clone().rev().map(NodeId::new).collect();
    let share_a_block = |&a: &NodeId, &b: &NodeId| {
        tree.weight(a) == tree.weight(b)
            && (method == Method::Fgk || tree.is_leaf(a) == tree.is_leaf(b))
    };
    let block = |nodes: &[NodeId]| {
        TapeGroup::block(nodes.iter().map(|&node| cell(diagram, node)).collect())
    };
    Block::Tape(Tape {
        followed: None,
        label: match method {
            Method::Fgk => tr!(fgk_strip),
            Method::Vitter => tr!(vitter_strip),
        },
        groups: nodes.chunk_by(share_a_block).map(block).collect(),
        before: tree.len() - places.end,
        after: places.start,
    })
}
