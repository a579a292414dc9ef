//! The binary heaps of programming languages' libraries. Each compares by weight alone, so among equals its shape
//! decides, and they differ in how they restore that shape.

use super::rules::Heap;
use crate::tree::{NodeId, Tree};

pub(super) struct Array {
    kind: Heap,
    /// The children of item i are items 2i + 1 and 2i + 2.
    pub(super) items: Vec<NodeId>,
}

impl Array {
    pub(super) fn new(kind: Heap, tree: &Tree, leaves: impl Iterator<Item = NodeId>) -> Self {
        let mut heap = Self {
            kind,
            items: Vec::new(),
        };
        if kind == Heap::Heapify {
            heap.items.extend(leaves);
            (0..heap.items.len() / 2)
                .rev()
                .for_each(|top| heap.sink(tree, top));
        } else {
            leaves.for_each(|leaf| heap.push(tree, leaf));
        }
        heap
    }

    fn is_lighter(&self, tree: &Tree, one: usize, other: usize) -> bool {
        tree.weight(self.items[one]) < tree.weight(self.items[other])
    }

    /// In every library, an item rises only past heavier ones.
    fn rise(&mut self, tree: &Tree, mut at: usize, top: usize) {
        while at > top && self.is_lighter(tree, at, (at - 1) / 2) {
            self.items.swap(at, (at - 1) / 2);
            at = (at - 1) / 2;
        }
    }

    /// Of equal children, Java takes the left one and the others the right one.
    fn lighter_child(&self, tree: &Tree, parent: usize) -> Option<usize> {
        let (left, right) = (2 * parent + 1, 2 * parent + 2);
        if right >= self.items.len() {
            return (left < self.items.len()).then_some(left);
        }
        let is_right = match self.kind {
            Heap::Java => self.is_lighter(tree, right, left),
            Heap::Heappush | Heap::Heapify | Heap::Cpp => !self.is_lighter(tree, left, right),
        };
        Some(if is_right { right } else { left })
    }

    /// Java stops as soon as no child is lighter. The others go down to a leaf, and rise from there.
    fn sink(&mut self, tree: &Tree, top: usize) {
        let mut at = top;
        while let Some(child) = self.lighter_child(tree, at) {
            if self.kind == Heap::Java && !self.is_lighter(tree, child, at) {
                return;
            }
            self.items.swap(at, child);
            at = child;
        }
        self.rise(tree, at, top);
    }

    pub(super) fn push(&mut self, tree: &Tree, node: NodeId) {
        self.items.push(node);
        self.rise(tree, self.items.len() - 1, 0);
    }

    /// The heap is not empty.
    pub(super) fn pop(&mut self, tree: &Tree) -> NodeId {
        let lightest = self.items.swap_remove(0);
        self.sink(tree, 0);
        lightest
    }
}
