//! Experiment 2: a node with one child can be spliced out, and the cost falls by its weight.

use super::moves::{MAX_MOVES, after_click};
use crate::i18n::{SourceText, name_with_weight, tr};
use crate::story::diagram::{Diagram, NodeActions};
use crate::story::frame::Frame;
use crate::story::interface::Story;
use huffscope_codes::analysis::reshape::{spare_nodes, spliced, stretched};
use huffscope_codes::{Code, NodeId};
use huffscope_scene::Tone;
use std::rc::Rc;

/// Splices `node` out if it has one child, and else puts such a node above it.
fn toggled(code: &Code, node: NodeId) -> Code {
    spliced(code, node).unwrap_or_else(|| stretched(code, node))
}

fn can_toggle(code: &Code, node: NodeId) -> bool {
    !code.tree().is_blank(node)
        && code
            .tree()
            .nodes_under(code.root())
            .any(|other| other == node)
}

pub(super) struct FullTreeStory {
    start: Code,
    /// The student's moves, and then those that finish the job.
    moves: Vec<NodeId>,
}

impl FullTreeStory {
    pub(super) fn new(code: &Code, clicked: &[usize]) -> Self {
        let mut start = code.pruned();
        if spare_nodes(&start).is_empty() {
            // The code is full already, so spoil it in two places.
            for &child in code.tree().children(code.root()) {
                start = stretched(&start, child);
            }
        }
        let mut moves = Vec::new();
        let mut current = start.clone();
        while moves.len() < MAX_MOVES {
            let wanted = clicked
                .get(moves.len())
                .and_then(|&node| current.tree().get(node));
            let wanted = wanted.filter(|&node| can_toggle(&current, node));
            let Some(node) = wanted.or_else(|| spare_nodes(&current).pop()) else {
                break;
            };
            current = toggled(&current, node);
            moves.push(node);
        }
        Self { start, moves }
    }

    fn after(&self, moves: usize) -> Code {
        self.moves[..moves]
            .iter()
            .fold(self.start.clone(), |code, &node| toggled(&code, node))
    }

    fn actions(&self, code: &Code, step: usize) -> Option<NodeActions> {
        let tree = code.tree().clone();
        let made: Vec<usize> = self.moves[..step].iter().map(|node| node.index()).collect();
        let action = move |node| {
            let label = if tree.only_child(node).is_some() {
                tr!(full_splice_offer)
            } else {
                tr!(full_stretch_offer)
            };
            (!tree.is_blank(node)).then(|| after_click(&made, node.index(), label))
        };
        (step < MAX_MOVES).then(|| Rc::new(action) as NodeActions)
    }
}

impl Story for FullTreeStory {
    fn last(&self) -> usize {
        self.moves.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let before = self.after(step.saturating_sub(1));
        let clicked = self.moves[..step].last().copied();
        let code = clicked.map_or_else(|| before.clone(), |node| toggled(&before, node));
        let spare = spare_nodes(&code);
        let [old, new] = [&before, &code].map(|code| code.source().amount(code.cost()));

        let mut diagram = Diagram::of(&code);
        let risen = clicked.and_then(|node| before.tree().only_child(node));
        let moved = risen.or(clicked);
        let caption = match moved.map(|node| name_with_weight(&diagram.forest, node)) {
            None => tr!(full_opening, cost = new, nodes = spare.len()),
            Some(tree) if risen.is_none() => tr!(full_stretched, tree, old, new),
            Some(tree) if spare.is_empty() => tr!(full_spliced_last, tree, old, new),
            Some(tree) => tr!(full_spliced, tree, old, new),
        };
        diagram.tone_all(moved, Tone::Active);
        diagram
            .tones
            .extend(spare.into_iter().map(|node| (node, Tone::Tied)));
        diagram.actions = self.actions(&code, step);
        Frame::finished(&code, diagram, caption)
            .with_procedure(tr!(full_procedure))
            .at_line(if step == 0 { 0 } else { 2 })
            .asking((step < self.last()).then(|| tr!(full_question)))
    }
}
