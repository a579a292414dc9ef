//! Shannon–Fano, told: for each part, the places where it could be cut, and then the cut.

use super::{Construction, Opening};
use crate::codes::{Code, fano::Cut, fano::Fano};
use crate::formats::{Column, Sheet};
use crate::scene::{Divider, Forest, Tone};
use crate::story::{Frame, Known, Row, Table, Tape, figures, weighed};
use crate::tree::{NodeId, Tree};
use crate::wording::{bold, plain};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "count each symbol",
    "sort them, heaviest first",
    "for each part of 2+ symbols:",
    "  weigh both sides of each cut",
    "  cut where they are closest",
    "  0 to the first side, 1 to the other",
];

impl Fano {
    /// The tree after so many cuts, each part still to be cut holding its symbols in a row.
    pub(crate) fn after(&self, cuts: usize) -> Forest {
        let mut tree = Tree::clone(&self.code.tree);
        let mut loose = vec![false; tree.len()];
        for (index, cut) in self.cuts.iter().enumerate().skip(cuts) {
            let node = self.node(index);
            if self.code.tree[node]
                .parent()
                .is_none_or(|parent| parent.index() < self.node(cuts).index())
            {
                tree.adopt(
                    node,
                    &self.row[cut.start..cut.end]
                        .iter()
                        .map(|&symbol| NodeId::new(symbol))
                        .collect::<Vec<_>>(),
                );
                loose[node.index()] = true;
            }
        }
        Forest {
            tree: Rc::new(tree),
            loose,
            ..Forest::of(&self.code)
        }
    }
}

pub(super) struct Cutting {
    opening: Opening,
    fano: Fano,
}

impl Cutting {
    pub(super) fn new(opening: Opening) -> Self {
        Self {
            fano: Fano::new(&opening.source),
            opening,
        }
    }

    fn state(&self, forest: Forest, cuts: usize, part: NodeId, caption: String) -> Frame {
        let source = &self.opening.source;
        let figures = figures::so_far(
            source,
            2,
            (0..cuts)
                .map(|cut| forest.tree[self.fano.node(cut)].weight)
                .sum(),
        );
        let (follow, shown) = (forest.tree.symbols_under(part).next(), forest.clone());
        let table = Table::new(source.len(), move |symbol| {
            let leaf = NodeId::new(symbol);
            let (end, known) = shown.tree[leaf]
                .parent()
                .filter(|&up| shown.is_loose(up))
                .map_or((leaf, Known::All), |up| (up, Known::Start));
            Row {
                lit: shown.tree.lineage(leaf).any(|node| node == part),
                ..Row::new(&shown.source, symbol, shown.tree.path(end), known)
            }
        });
        Frame {
            table: Some(table.lighting(follow)),
            figures,
            ..Frame::new(forest, caption)
        }
    }

    /// The candidates for cut `index`, with the best marked if `choosing`.
    fn weigh(&self, index: usize, choosing: bool) -> Frame {
        let (fano, source) = (&self.fano, &self.opening.source);
        let (cut, node, mut forest) = (fano.cuts[index], fano.node(index), fano.after(index));
        for at in Tape::window(cut.at - cut.start - 1, cut.end - cut.start - 1, 15)
            .map(|place| cut.start + 1 + place)
        {
            let (first, second) = fano.sides(cut, at);
            let sums = [first, second].map(|sum| source.exact(sum));
            forest.dividers.push(Divider {
                after: NodeId::new(fano.row[at - 1]),
                sums,
                chosen: choosing && at == cut.at,
            });
        }
        // The two leaves at the cut keep the camera there, without giving the answer away.
        forest
            .tones
            .extend([cut.at - 1, cut.at].map(|at| (NodeId::new(fano.row[at]), Tone::Plain)));
        forest.tone(node, Tone::Active);
        let caption = match choosing {
            false => format!(
                "Weigh each way to cut {}: the upper sum is the left side's, the lower the right's.",
                weighed(&forest, node)
            ),
            true => {
                let ((first, second), after) = (
                    fano.sides(cut, cut.at),
                    source.mention(fano.row[cut.at - 1]),
                );
                let tie = if fano.is_tie(cut) {
                    " The next cut ties with it, and the rule takes the earliest."
                } else {
                    ""
                };
                format!(
                    "The sides are closest after {after}: {} against {}.{tie}",
                    bold(&source.amount(first)),
                    bold(&source.amount(second))
                )
            }
        };
        self.state(forest, index, node, caption)
    }

    fn cut(&self, index: usize) -> Frame {
        let (node, mut forest) = (self.fano.node(index), self.fano.after(index + 1));
        forest.lit = forest.tree.children(node).to_vec();
        forest.tones = [node]
            .iter()
            .chain(&forest.lit)
            .map(|&node| (node, Tone::Active))
            .collect();
        let caption = format!(
            "Cut there: {} gets {} and {} gets {}.",
            weighed(&forest, forest.lit[0]),
            bold("0"),
            weighed(&forest, forest.lit[1]),
            bold("1")
        );
        self.state(forest, index + 1, node, caption)
    }
}

impl Construction for Cutting {
    fn code(&self) -> &Rc<Code> {
        &self.fano.code
    }

    fn procedure(&self) -> &'static [&'static str] {
        PROCEDURE
    }

    fn len(&self) -> usize {
        2 + 3 * self.fano.cuts.len()
    }

    fn frame(&self, step: usize) -> Frame {
        match step.checked_sub(2).map(|step| (step / 3, step % 3)) {
            None if step == 0 => self.opening.count(2).on(PROCEDURE, 0),
            None => self
                .opening
                .sorted(&self.fano.row, "heaviest")
                .on(PROCEDURE, 1),
            Some((index, 0)) => self
                .weigh(index, false)
                .on(PROCEDURE, 3)
                .asking("Where does the cut go?"),
            Some((index, 1)) => self.weigh(index, true).on(PROCEDURE, 4),
            Some((index, _)) => self.cut(index).on(PROCEDURE, 5),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        let (forest, mut total) = (Forest::of(self.code()), 0);
        let row = move |(index, _): (usize, &Cut)| {
            let node = self.fano.node(index);
            total += forest.tree[node].weight;
            let side = |digit: usize| plain(&weighed(&forest, forest.tree.children(node)[digit]));
            vec![
                (index + 1).to_string(),
                side(0),
                side(1),
                forest.source.exact(total),
            ]
        };
        let rows = Box::new(
            self.fano
                .cuts
                .iter()
                .take(step.saturating_sub(1) / 3)
                .enumerate()
                .map(row),
        );
        Sheet {
            columns: vec![
                ("Cut", Column::Number),
                ("Gets 0", Column::Text),
                ("Gets 1", Column::Text),
                ("Running total", Column::Number),
            ],
            rows,
        }
    }
}
