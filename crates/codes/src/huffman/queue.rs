//! The trees that wait to be joined.
//!
//! Joined trees come out in order of weight, so after one sort two plain lists replace a heap (van
//! Leeuwen, 1976).

use super::rules::Merged;
use crate::tree::{NodeId, Tree};

/// Whether a tree is neither joined nor about to be.
pub(super) fn is_free(tree: &Tree, taken: &[NodeId], node: NodeId) -> bool {
    tree.parent(node).is_none() && !taken.contains(&node)
}

/// Both lists rise in weight. A tree is not removed when it is taken, but passed over later, so a tie
/// settled by hand may take one from anywhere.
pub(super) struct Queue {
    leaves: Vec<NodeId>,
    next_leaf: usize,
    merged: Vec<NodeId>,
    next_merged: usize,
    /// Under `Merged::Before` the newest of equals goes first: their run is reversed, up to here, when it
    /// is reached.
    reversed_to: usize,
    rule: Merged,
}

impl Queue {
    /// Takes the leaves lightest first.
    pub(super) fn new(leaves: Vec<NodeId>, rule: Merged) -> Self {
        Self {
            merged: Vec::with_capacity(leaves.len()),
            leaves,
            next_leaf: 0,
            next_merged: 0,
            reversed_to: 0,
            rule,
        }
    }

    /// The tree that the rules take next.
    pub(super) fn first(&mut self, tree: &Tree, taken: &[NodeId]) -> NodeId {
        while self
            .leaves
            .get(self.next_leaf)
            .is_some_and(|&leaf| !is_free(tree, taken, leaf))
        {
            self.next_leaf += 1;
        }
        let leaf = self.leaves.get(self.next_leaf).copied();
        while let Some(&front) = self.merged.get(self.next_merged) {
            let goes_first = |&leaf: &NodeId| match self.rule {
                Merged::After => tree.weight(leaf) <= tree.weight(front),
                Merged::Before => tree.weight(leaf) < tree.weight(front),
            };
            if let Some(leaf) = leaf.filter(goes_first) {
                return leaf;
            }
            if self.rule == Merged::Before && self.next_merged >= self.reversed_to {
                self.reverse_equals(tree, front);
            } else if is_free(tree, taken, front) {
                return front;
            } else {
                self.next_merged += 1;
            }
        }
        leaf.expect("the dummies make every join full")
    }

    fn reverse_equals(&mut self, tree: &Tree, front: NodeId) {
        let waiting = &mut self.merged[self.next_merged..];
        let equals = waiting
            .iter()
            .take_while(|&&node| tree.weight(node) == tree.weight(front))
            .count();
        waiting[..equals].reverse();
        self.reversed_to = self.next_merged + equals;
    }

    pub(super) fn insert(&mut self, tree: &Tree, node: NodeId) {
        // Only weights of 0 can add to a run that has been reached.
        let joins_the_run = self.next_merged < self.reversed_to
            && tree.weight(self.merged[self.next_merged]) == tree.weight(node);
        if !joins_the_run {
            self.merged.push(node);
        } else if tree.parent(self.merged[self.next_merged]).is_some() {
            self.merged[self.next_merged] = node;
        } else {
            self.merged.insert(self.next_merged, node);
            self.reversed_to += 1;
        }
    }
}
