//! Experiment 2: a node with one child can be spliced out, and the cost falls by its weight.

use super::after_click;
use crate::analysis::improvement::only_child;
use crate::codes::Code;
use crate::scene::{Forest, Tone};
use crate::story::{Frame, Told, finished, weighed};
use crate::tree::{NodeId, Tree};
use crate::wording::{bold, counted};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "find a node with one child",
    "move the child up in its place",
    "the cost falls by its weight",
];

/// Splices `node` out if it has one child, and else puts such a node above it. Also returns what moved.
pub(crate) fn toggle(code: &Code, node: NodeId) -> (Code, NodeId) {
    let mut tree = Tree::clone(&code.tree);
    let (moved, replacement) = match only_child(&tree, node) {
        Some(child) => {
            let stand_in = tree.leaf(0, None);
            tree.exchange(child, stand_in);
            tree.exchange(node, child);
            (child, child)
        }
        None => {
            let spare = tree.leaf(0, None);
            tree.exchange(node, spare);
            let unused = tree.leaf(0, None);
            tree.adopt(spare, &[node, unused]);
            (node, spare)
        }
    };
    (
        code.reshaped(
            tree,
            if node == code.root {
                replacement
            } else {
                code.root
            },
        ),
        moved,
    )
}

fn spare_nodes(code: &Code) -> Vec<NodeId> {
    code.tree
        .preorder(code.root)
        .map(|(node, _)| node)
        .filter(|&node| only_child(&code.tree, node).is_some())
        .collect()
}

const MOST_MOVES: usize = 200;

pub(super) fn story(code: &Code, chosen: &[usize]) -> Told {
    let mut start = code.reshaped(Tree::clone(&code.tree), code.root);
    if spare_nodes(&start).is_empty() {
        // The code is full already, so spoil it in two places.
        for child in start.tree.children(start.root).to_vec() {
            start = toggle(&start, child).0;
        }
    }
    // The student's moves, and then those that finish the job.
    let (mut moves, mut current) = (Vec::new(), start.clone());
    while moves.len() < MOST_MOVES {
        let is_there = |&node: &NodeId| {
            current
                .tree
                .preorder(current.root)
                .any(|(other, _)| other == node && !current.tree[node].is_blank())
        };
        let wanted = chosen
            .get(moves.len())
            .map(|&node| NodeId::new(node.min(current.tree.len())))
            .filter(is_there);
        let Some(node) = wanted.or_else(|| spare_nodes(&current).pop()) else {
            break;
        };
        current = toggle(&current, node).0;
        moves.push(node.index());
    }
    let last = moves.len();
    let frame = move |step: usize| {
        let (mut code, mut before, mut moved) = (start.clone(), start.clone(), None);
        for &node in &moves[..step] {
            let (next, node) = toggle(&code, NodeId::new(node));
            (before, moved) = (std::mem::replace(&mut code, next), Some(node));
        }
        let (spare, mut forest, amount) = (spare_nodes(&code), Forest::of(&code), |weight| {
            code.source.amount(weight)
        });
        forest.tones.extend(
            moved
                .map(|node| (node, Tone::Active))
                .into_iter()
                .chain(spare.iter().map(|&node| (node, Tone::Tied))),
        );
        let (old, new) = (amount(before.cost()), bold(&amount(code.cost())));
        let caption = match moved {
            None => format!(
                "This tree costs {new}, and has {} with only one child. Click one to splice it out.",
                bold(&counted(spare.len(), "node"))
            ),
            Some(node) if only_child(&before.tree, NodeId::new(moves[step - 1])).is_some() => {
                let ending = if spare.is_empty() {
                    " Now the tree is full, as an optimal tree must be."
                } else {
                    ""
                };
                format!(
                    "{} moves up a level, and the cost falls by its weight, from {old} to {new}.{ending}",
                    weighed(&forest, node)
                )
            }
            Some(node) => format!(
                "A node with one child above {} raises the cost by that weight, from {old} to {new}.",
                weighed(&forest, node)
            ),
        };
        let (made, tree) = (moves[..step].to_vec(), code.tree.clone());
        forest.offer = Some(Rc::new(move |node| {
            let label = if spare.contains(&node) {
                "Splice it out"
            } else {
                "Put a node with one child above it"
            };
            (!tree[node].is_blank() && made.len() < MOST_MOVES)
                .then(|| after_click(&made, node.index()).offer(label))
        }));
        let question =
            (step < last).then(|| "By how much does the next splice change the cost?".into());
        Frame {
            question,
            ..finished(&Rc::new(code.clone()), forest, caption).on(PROCEDURE, 2 * step.min(1))
        }
    };
    Told(last, Box::new(frame))
}
