//! The algorithm, and the record of its cuts.

use super::row::{Cut, Row};
use super::rules::{First, Parts, Rules, Where};
use crate::code::Code;
use crate::error::Error;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::{NodeId, Tree};
use crate::turns::Turn;
use std::ops::Range;

/// A place that is chosen by hand. A cut takes its chosen places only if they tie with those of the rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The number of the cut, from 0.
    pub cut: usize,
    /// How many symbols of the sorted row stand before it.
    pub at: usize,
}

/// Ties that are settled by hand.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ByHand {
    /// These go before other symbols of their weight.
    pub first: Vec<SymbolId>,
    /// Those of one cut in rising order.
    pub places: Vec<Place>,
}

/// A Shannon–Fano code with the record of its cuts.
///
/// ```
/// use huffscope_codes::{Source, fano::Fano};
///
/// let source = Source::from_counts([("A", 15), ("B", 7), ("C", 6), ("D", 6), ("E", 5)])?;
/// let fano = Fano::new(&source, Default::default())?;
/// assert_eq!(fano.code().codewords(), ["00", "01", "10", "110", "111"]);
/// assert_eq!(fano.weights(&fano.cuts()[0]), [22, 17]);
/// # Ok::<(), huffscope_codes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Fano {
    code: Code,
    symbols: Vec<SymbolId>,
    row: Row,
    cuts: Vec<Cut>,
}

impl Fano {
    /// Makes every cut by `rules`.
    pub fn new(source: &Source, rules: Rules) -> Result<Self, Error> {
        Self::choosing(source, rules, &ByHand::default())
    }

    /// Settles some ties by hand.
    pub fn choosing(source: &Source, rules: Rules, by_hand: &ByHand) -> Result<Self, Error> {
        let row = Row::new(source, rules)?;
        let mut cuts = Vec::new();
        let whole = 0..source.len();
        let mut parts = vec![whole];
        while let Some(part) = parts.pop() {
            if part.len() > 1 {
                let best = row.cut(part);
                let chosen = by_hand
                    .places
                    .iter()
                    .filter(|place| place.cut == cuts.len());
                let chosen = best.moved_to(&Vec::from_iter(chosen.map(|place| place.at)));
                let cut = if row.is_as_good(&chosen, &best) {
                    chosen
                } else {
                    best
                };
                parts.extend(cut.parts().rev());
                cuts.push(cut);
            }
        }
        let symbols = source.heaviest_first_with(&by_hand.first);
        Ok(Self {
            code: code_of(source, &symbols, &row, &cuts),
            symbols,
            row,
            cuts,
        })
    }

    /// With the parts of some cuts given other digits, as in [`Code::turned`].
    pub fn turned(self, turns: &[Turn]) -> Self {
        Self {
            code: self.code.turned(turns),
            ..self
        }
    }

    /// The finished code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The rules that it was built by.
    pub fn rules(&self) -> Rules {
        self.row.rules
    }

    /// The symbols, heaviest first.
    pub fn row(&self) -> &[SymbolId] {
        &self.symbols
    }

    /// Each before those of its parts, and the parts in the order of the row.
    pub fn cuts(&self) -> &[Cut] {
        &self.cuts
    }

    /// The node of the part that cut number `cut` divides. The nodes are the symbols, the cuts, and any unused leaves.
    pub fn node(&self, cut: usize) -> NodeId {
        NodeId::new(self.symbols.len() + cut)
    }

    /// The weights of a cut's parts.
    pub fn weights(&self, cut: &Cut) -> Vec<Weight> {
        self.row.weights(cut)
    }

    /// The cut that the rules make in the same stretch.
    pub fn by_the_rules(&self, cut: &Cut) -> Cut {
        self.row.cut(cut.span())
    }

    /// Whether the rules allow `cut` in its stretch, as their own or as one that ties with that.
    pub fn allows(&self, cut: &Cut) -> bool {
        self.row.is_as_good(cut, &self.by_the_rules(cut))
    }

    /// The places that tie for a cut in two, its own among them.
    pub fn tied_places(&self, cut: &Cut) -> Range<usize> {
        match self.rules() {
            Rules {
                parts: Parts::Two,
                cut: Where::Closest | Where::ClosestLate,
                ..
            } => {
                let (first, last) = self.row.closest(cut.span()).into_inner();
                first..last + 1
            }
            _ => cut.places()[0]..cut.places()[0] + 1,
        }
    }
}

fn code_of(source: &Source, symbols: &[SymbolId], row: &Row, cuts: &[Cut]) -> Code {
    let (radix, is_reversed) = (row.rules.parts.radix(), row.rules.first == First::One);
    let mut tree = Tree::of_leaves(source.weights());
    let nodes: Vec<NodeId> = cuts
        .iter()
        .map(|cut| tree.add_leaf(row.weight(cut.span()), None))
        .collect();
    // By place in the row, the largest part so far that starts there.
    let mut tops: Vec<NodeId> = symbols.iter().map(|&symbol| NodeId::new(symbol)).collect();
    for (cut, &node) in cuts.iter().zip(&nodes).rev() {
        let mut children: Vec<NodeId> = cut.parts().map(|part| tops[part.start]).collect();
        children.resize_with(radix.get(), || tree.add_blank());
        if is_reversed {
            children.reverse();
        }
        tree.adopt(node, &children);
        tops[cut.span().start] = node;
    }
    let root = nodes
        .first()
        .copied()
        .unwrap_or_else(|| tree.raise_lone(NodeId::new(0), radix));
    if is_reversed && cuts.is_empty() {
        tree.flip(root);
    }
    // The first part stays on the left.
    Code::new(source, tree, root, radix).mirrored(is_reversed)
}
