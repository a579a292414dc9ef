//! Huffman's joins run on three kinds of queue, counting every comparison of two weights.
//!
//! Nodes are numbered as in `codes::huffman`, and a tie goes to the lower number, so all three build the
//! tree of the default rules.

use crate::scenario::Queue;
use crate::source::Weight;

pub(crate) struct Workshop {
    kind: Queue,
    /// By node.
    weights: Vec<Weight>,
    /// The array or the heap; for two queues, the leaves and the joined trees.
    pub(crate) lists: [Vec<usize>; 2],
    pub(crate) comparisons: usize,
}

impl Workshop {
    /// The structure as it is before the first join.
    pub(crate) fn new(kind: Queue, weights: &[Weight]) -> Self {
        let mut shop = Self {
            kind,
            weights: weights.to_vec(),
            lists: [(0..weights.len()).collect(), Vec::new()],
            comparisons: 0,
        };
        match kind {
            Queue::Scan => {}
            Queue::Heap => (0..weights.len() / 2)
                .rev()
                .for_each(|at| shop.sift_down(at)),
            Queue::Queues => shop.merge_sort(),
        }
        shop
    }

    /// The comparisons of a whole run.
    pub(crate) fn count(kind: Queue, weights: &[Weight]) -> usize {
        let mut shop = Self::new(kind, weights);
        (1..weights.len()).for_each(|_| shop.join());
        shop.comparisons
    }

    fn lighter(&mut self, a: usize, b: usize) -> bool {
        self.comparisons += 1;
        (self.weights[a], a) < (self.weights[b], b)
    }

    fn before(&mut self, a: usize, b: usize) -> bool {
        self.lighter(self.lists[0][a], self.lists[0][b])
    }

    pub(crate) fn join(&mut self) {
        let (first, second, node) = (self.take(), self.take(), self.weights.len());
        self.weights
            .push(self.weights[first] + self.weights[second]);
        self.lists[usize::from(self.kind == Queue::Queues)].push(node);
        let mut at = self.lists[0].len().saturating_sub(1);
        while self.kind == Queue::Heap && at > 0 && self.before(at, (at - 1) / 2) {
            self.lists[0].swap(at, (at - 1) / 2);
            at = (at - 1) / 2;
        }
    }

    fn take(&mut self) -> usize {
        match self.kind {
            Queue::Scan => {
                let least = (1..self.lists[0].len()).fold(0, |least, at| {
                    if self.before(at, least) { at } else { least }
                });
                self.lists[0].remove(least)
            }
            Queue::Heap => {
                let top = self.lists[0].swap_remove(0);
                self.sift_down(0);
                top
            }
            Queue::Queues => {
                let from_merged = match (self.lists[0].first(), self.lists[1].first()) {
                    (Some(&leaf), Some(&merged)) => self.lighter(merged, leaf),
                    (leaf, _) => leaf.is_none(),
                };
                self.lists[usize::from(from_merged)].remove(0)
            }
        }
    }

    fn sift_down(&mut self, mut at: usize) {
        while 2 * at + 1 < self.lists[0].len() {
            let left = 2 * at + 1;
            let child =
                left + usize::from(left + 1 < self.lists[0].len() && self.before(left + 1, left));
            if !self.before(child, at) {
                break;
            }
            self.lists[0].swap(at, child);
            at = child;
        }
    }

    fn merge_sort(&mut self) {
        let len = self.lists[0].len();
        let mut width = 1;
        while width < len {
            let mut merged = Vec::with_capacity(len);
            for start in (0..len).step_by(2 * width) {
                let (middle, end) = (len.min(start + width), len.min(start + 2 * width));
                let (mut left, mut right) = (start, middle);
                while left < middle || right < end {
                    let side = if left == middle || right < end && self.before(right, left) {
                        &mut right
                    } else {
                        &mut left
                    };
                    merged.push(self.lists[0][*side]);
                    *side += 1;
                }
            }
            self.lists[0] = merged;
            width *= 2;
        }
    }
}
