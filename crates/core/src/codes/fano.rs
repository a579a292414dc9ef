//! Shannon–Fano coding (Fano, 1949): sort heaviest first, cut where the two sums are closest, at the
//! earliest such place, and do the same in each part.

use super::{Code, lone_root};
use crate::order;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::{NodeId, Tree};
use std::rc::Rc;

/// The sorted row's `start..end` is cut into `start..at` and `at..end`.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    pub(crate) start: usize,
    pub(crate) at: usize,
    pub(crate) end: usize,
}

pub(crate) struct Fano {
    pub(crate) code: Rc<Code>,
    pub(crate) row: Vec<SymbolId>,
    /// `sums[i]` is the weight of `row[..i]`.
    sums: Vec<Weight>,
    /// In pre-order. The nodes are the symbols and then one for each cut.
    pub(crate) cuts: Vec<Cut>,
}

impl Fano {
    pub(crate) fn new(source: &Rc<Source>) -> Self {
        Self::choosing(source, &[])
    }

    /// Makes the first cuts at the places `chosen`, which must lie inside their parts.
    pub(crate) fn choosing(source: &Rc<Source>, chosen: &[usize]) -> Self {
        let row = order::descending(&source.weights);
        let mut sums = vec![0];
        for &symbol in &row {
            sums.push(sums[sums.len() - 1] + source.weights[symbol]);
        }
        let mut cuts: Vec<Cut> = Vec::new();
        let mut parts = vec![(0, row.len())];
        while let Some((start, end)) = parts.pop() {
            if end - start > 1 {
                let at = chosen
                    .get(cuts.len())
                    .copied()
                    .unwrap_or_else(|| closest(&sums, start, end));
                cuts.push(Cut { start, at, end });
                parts.extend([(at, end), (start, at)]);
            }
        }

        let mut tree = Tree::of_leaves(&source.weights);
        for cut in &cuts {
            tree.leaf(sums[cut.end] - sums[cut.start], None);
        }
        for (index, &Cut { start, at, end }) in cuts.iter().enumerate() {
            let node = row.len() + index;
            let part = |start: usize, end: usize, node: usize| {
                NodeId::new(if end - start == 1 { row[start] } else { node })
            };
            // A part of k symbols takes k - 1 cuts, which says where the second part's come.
            tree.adopt(
                NodeId::new(node),
                &[part(start, at, node + 1), part(at, end, node + at - start)],
            );
        }
        let root = if cuts.is_empty() {
            lone_root(&mut tree, NodeId::new(0), 2)
        } else {
            NodeId::new(row.len())
        };
        Self {
            code: Rc::new(Code::new(source, tree, root, 2)),
            row,
            sums,
            cuts,
        }
    }

    pub(crate) fn node(&self, cut: usize) -> NodeId {
        NodeId::new(self.row.len() + cut)
    }

    /// The two sums if the part were cut at `at`.
    pub(crate) fn sides(&self, part: Cut, at: usize) -> (Weight, Weight) {
        (
            self.sums[at] - self.sums[part.start],
            self.sums[part.end] - self.sums[at],
        )
    }

    pub(crate) fn gap(&self, part: Cut, at: usize) -> Weight {
        let (first, second) = self.sides(part, at);
        first.abs_diff(second)
    }

    /// Whether a later cut is just as close.
    pub(crate) fn is_tie(&self, cut: Cut) -> bool {
        cut.at + 1 < cut.end && self.gap(cut, cut.at + 1) == self.gap(cut, cut.at)
    }
}

fn closest(sums: &[Weight], start: usize, end: usize) -> usize {
    let twice_middle = sums[start] + sums[end];
    let past = start + 1 + sums[start + 1..end - 1].partition_point(|&sum| 2 * sum < twice_middle);
    let gap = |at: usize| (2 * sums[at]).abs_diff(twice_middle);
    if past > start + 1 && gap(past - 1) <= gap(past) {
        past - 1
    } else {
        past
    }
}
