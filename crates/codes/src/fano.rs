//! Shannon–Fano coding (Fano, 1949): sort heaviest first, cut where the two sums are closest, at the
//! earliest such place, and do the same in each part.

use crate::code::Code;
use crate::digits::Radix;
use crate::error::Error;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::{NodeId, Tree};

/// A part of the sorted row, and where it is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cut {
    /// Where the first side starts.
    pub start: usize,
    /// Where the second side starts.
    pub at: usize,
    /// Where the second side ends.
    pub end: usize,
}

/// A Shannon–Fano code with the record of its cuts.
///
/// ```
/// use huffscope_codes::{Source, fano::Fano};
///
/// let source = Source::from_counts([("A", 15), ("B", 7), ("C", 6), ("D", 6), ("E", 5)])?;
/// let fano = Fano::new(&source)?;
/// assert_eq!(fano.code().codewords(), ["00", "01", "10", "110", "111"]);
/// assert_eq!(fano.sides(fano.cuts()[0]), [22, 17]);
/// # Ok::<(), huffscope_codes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Fano {
    code: Code,
    row: Vec<SymbolId>,
    /// `sums[i]` is the weight of `row[..i]`.
    sums: Vec<Weight>,
    cuts: Vec<Cut>,
}

impl Fano {
    /// Makes every cut by the rule.
    pub fn new(source: &Source) -> Result<Self, Error> {
        Self::choosing(source, &[])
    }

    /// Makes the first cuts at the places `chosen`, where those lie inside their parts.
    pub fn choosing(source: &Source, chosen: &[usize]) -> Result<Self, Error> {
        source.require_symbols()?;
        let row = source.heaviest_first();
        let mut sums = vec![0];
        for (place, &symbol) in row.iter().enumerate() {
            sums.push(sums[place] + source.weight(symbol));
        }
        let mut cuts = Vec::new();
        let mut parts = vec![(0, row.len())];
        while let Some((start, end)) = parts.pop() {
            if end - start > 1 {
                let by_hand = chosen
                    .get(cuts.len())
                    .copied()
                    .filter(|&at| start < at && at < end);
                let at = by_hand.unwrap_or_else(|| closest(&sums, start, end));
                cuts.push(Cut { start, at, end });
                parts.extend([(at, end), (start, at)]);
            }
        }
        Ok(Self {
            code: code_of(source, &row, &sums, &cuts),
            row,
            sums,
            cuts,
        })
    }

    /// The finished code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The symbols, heaviest first.
    pub fn row(&self) -> &[SymbolId] {
        &self.row
    }

    /// In pre-order.
    pub fn cuts(&self) -> &[Cut] {
        &self.cuts
    }

    /// The node of the part that cut number `cut` divides. The nodes are the symbols and then the cuts.
    pub fn node(&self, cut: usize) -> NodeId {
        NodeId::new(self.row.len() + cut)
    }

    /// The weights of a cut's two sides.
    pub fn sides(&self, cut: Cut) -> [Weight; 2] {
        [
            self.sums[cut.at] - self.sums[cut.start],
            self.sums[cut.end] - self.sums[cut.at],
        ]
    }

    /// How far apart the two sides are.
    pub fn gap(&self, cut: Cut) -> Weight {
        let [first, second] = self.sides(cut);
        first.abs_diff(second)
    }

    /// Whether the next place is just as close.
    pub fn is_tie(&self, cut: Cut) -> bool {
        let next = Cut {
            at: cut.at + 1,
            ..cut
        };
        next.at < cut.end && self.gap(next) == self.gap(cut)
    }
}

fn closest(sums: &[Weight], start: usize, end: usize) -> usize {
    let twice_middle = sums[start] + sums[end];
    let gap = |at: usize| (2 * sums[at]).abs_diff(twice_middle);
    let past_middle =
        start + 1 + sums[start + 1..end - 1].partition_point(|&sum| 2 * sum < twice_middle);
    let before = past_middle - 1;
    if before > start && gap(before) <= gap(past_middle) {
        before
    } else {
        past_middle
    }
}

fn code_of(source: &Source, row: &[SymbolId], sums: &[Weight], cuts: &[Cut]) -> Code {
    let mut tree = Tree::of_leaves(source.weights());
    let nodes: Vec<NodeId> = cuts
        .iter()
        .map(|cut| tree.add_leaf(sums[cut.end] - sums[cut.start], None))
        .collect();
    let part = |start: usize, end: usize, its_cut: usize| match end - start {
        1 => NodeId::new(row[start]),
        _ => nodes[its_cut],
    };
    for (index, &Cut { start, at, end }) in cuts.iter().enumerate() {
        // A part of k symbols takes k − 1 cuts, which says where the second part's come.
        tree.adopt(
            nodes[index],
            &[
                part(start, at, index + 1),
                part(at, end, index + at - start),
            ],
        );
    }
    let root = match nodes.first() {
        Some(&root) => root,
        None => tree.raise_lone(NodeId::new(0), Radix::BINARY),
    };
    Code::new(source, tree, root, Radix::BINARY)
}
