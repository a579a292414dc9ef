//! Huffman's joins run on three kinds of queue, counting every comparison of two weights.
//!
//! Nodes are numbered as in [`crate::huffman::Huffman`], and a tie goes to the lower number, so all three
//! build the tree of the default rules.

use crate::source::Weight;

/// Where the waiting trees are kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Structure {
    /// An unsorted array, scanned for the lightest.
    #[default]
    Scan,
    /// A binary heap.
    Heap,
    /// The sorted leaves in one queue, and the joined trees in another.
    Queues,
}

/// A binary Huffman construction under way.
pub struct ComparisonCounter {
    structure: Structure,
    /// By node.
    weights: Vec<Weight>,
    waiting: Vec<usize>,
    joined: Vec<usize>,
    comparisons: usize,
}

impl ComparisonCounter {
    /// The structure as it is before the first join.
    pub fn new(structure: Structure, weights: &[Weight]) -> Self {
        let waiting = (0..weights.len()).collect();
        let mut shop = Self {
            structure,
            weights: weights.to_vec(),
            waiting,
            joined: Vec::new(),
            comparisons: 0,
        };
        match structure {
            Structure::Scan => {}
            Structure::Heap => (0..weights.len() / 2)
                .rev()
                .for_each(|at| shop.sift_down(at)),
            Structure::Queues => shop.merge_sort(),
        }
        shop
    }

    /// The comparisons of a whole run.
    pub fn count(structure: Structure, weights: &[Weight]) -> usize {
        let mut shop = Self::new(structure, weights);
        (1..weights.len()).for_each(|_| shop.join());
        shop.comparisons
    }

    /// The array, the heap, or the queue of leaves.
    pub fn waiting(&self) -> &[usize] {
        &self.waiting
    }

    /// The queue of joined trees, if there are two queues.
    pub fn joined(&self) -> &[usize] {
        &self.joined
    }

    /// So far.
    pub fn comparisons(&self) -> usize {
        self.comparisons
    }

    /// Makes the next join. There must be two trees left.
    pub fn join(&mut self) {
        let first = self.take();
        let second = self.take();
        let node = self.weights.len();
        self.weights
            .push(self.weights[first] + self.weights[second]);
        match self.structure {
            Structure::Scan => self.waiting.push(node),
            Structure::Heap => {
                self.waiting.push(node);
                self.sift_up(self.waiting.len() - 1);
            }
            Structure::Queues => self.joined.push(node),
        }
    }

    fn is_lighter(&mut self, a: usize, b: usize) -> bool {
        self.comparisons += 1;
        (self.weights[a], a) < (self.weights[b], b)
    }

    /// Compares two places of `waiting`.
    fn goes_before(&mut self, a: usize, b: usize) -> bool {
        self.is_lighter(self.waiting[a], self.waiting[b])
    }

    fn take(&mut self) -> usize {
        match self.structure {
            Structure::Scan => {
                let mut least = 0;
                for at in 1..self.waiting.len() {
                    if self.goes_before(at, least) {
                        least = at;
                    }
                }
                self.waiting.remove(least)
            }
            Structure::Heap => {
                let top = self.waiting.swap_remove(0);
                self.sift_down(0);
                top
            }
            Structure::Queues => {
                let takes_joined = match (self.waiting.first(), self.joined.first()) {
                    (Some(&leaf), Some(&joined)) => self.is_lighter(joined, leaf),
                    (leaf, _) => leaf.is_none(),
                };
                if takes_joined {
                    self.joined.remove(0)
                } else {
                    self.waiting.remove(0)
                }
            }
        }
    }

    fn sift_up(&mut self, mut at: usize) {
        while at > 0 && self.goes_before(at, (at - 1) / 2) {
            self.waiting.swap(at, (at - 1) / 2);
            at = (at - 1) / 2;
        }
    }

    fn sift_down(&mut self, mut at: usize) {
        while 2 * at + 1 < self.waiting.len() {
            let left = 2 * at + 1;
            let right = left + 1;
            let child = if right < self.waiting.len() && self.goes_before(right, left) {
                right
            } else {
                left
            };
            if !self.goes_before(child, at) {
                break;
            }
            self.waiting.swap(at, child);
            at = child;
        }
    }

    /// The textbook's bottom-up sort, since the count of its comparisons is what is shown.
    fn merge_sort(&mut self) {
        let len = self.waiting.len();
        let mut width = 1;
        while width < len {
            let mut merged = Vec::with_capacity(len);
            for start in (0..len).step_by(2 * width) {
                let middle = len.min(start + width);
                let end = len.min(start + 2 * width);
                let mut left = start;
                let mut right = middle;
                while left < middle || right < end {
                    if left == middle || right < end && self.goes_before(right, left) {
                        merged.push(self.waiting[right]);
                        right += 1;
                    } else {
                        merged.push(self.waiting[left]);
                        left += 1;
                    }
                }
            }
            self.waiting = merged;
            width *= 2;
        }
    }
}

/// The former name of [`ComparisonCounter`].
#[deprecated = "renamed to `ComparisonCounter`"]
pub type Workshop = ComparisonCounter;
