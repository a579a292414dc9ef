//! Shannon–Fano, told: for each part, the places where it could be cut, and then the cut.

use super::opening::Opening;
use super::whole::Construction;
use crate::error::Result;
use crate::story::diagram::{Blank, Diagram};
use crate::story::frame::Frame;
use crate::story::statistics;
use crate::story::table::{Known, Row, Table};
use crate::story::tape::window;
use crate::words::{SourceWords, plain, say, weighed};
use huffscope_codes::fano::{Cut, Fano};
use huffscope_codes::{Code, NodeId, Radix, Tree};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::trees::Forest;
use huffscope_scene::{Divider, Tone};

/// Counting and sorting.
const OPENING_STEPS: usize = 2;
/// Weigh, choose and cut.
const STEPS_A_CUT: usize = 3;
/// So many places to cut are weighed on the stage.
const MOST_DIVIDERS: usize = 15;

/// The tree after so many cuts, each part still to be cut holding its symbols in a row.
pub(crate) fn after_cuts(fano: &Fano, cuts: usize) -> Diagram {
    let code = fano.code();
    let mut tree = Tree::clone(code.tree());
    let mut undivided = vec![false; tree.len()];
    for (index, cut) in fano.cuts().iter().enumerate().skip(cuts) {
        let node = fano.node(index);
        let is_reached = code
            .tree()
            .parent(node)
            .is_none_or(|parent| parent.index() < fano.node(cuts).index());
        if is_reached {
            let leaves: Vec<NodeId> = fano.row()[cut.start..cut.end]
                .iter()
                .map(|&symbol| code.leaf(symbol))
                .collect();
            tree.adopt(node, &leaves);
            undivided[node.index()] = true;
        }
    }
    Diagram::new(
        Forest {
            tree: tree.into(),
            undivided,
            ..Forest::of(code)
        },
        Blank::Unused,
    )
}

pub(super) struct Cutting {
    opening: Opening,
    fano: Fano,
}

impl Cutting {
    pub(super) fn new(opening: Opening) -> Result<Self> {
        Ok(Self {
            fano: Fano::new(&opening.source)?,
            opening,
        })
    }

    /// The frame around `diagram` after so many cuts, with the rows of `part` lit.
    fn state(&self, diagram: Diagram, cuts: usize, part: NodeId, caption: String) -> Frame {
        let forest = diagram.forest.clone();
        let cost = (0..cuts)
            .map(|cut| forest.tree.weight(self.fano.node(cut)))
            .sum();
        let followed = forest.tree.symbols_under(part).next();
        let table = Table::new(forest.source.len(), move |symbol| {
            let leaf = NodeId::new(symbol);
            let row = match forest
                .tree
                .parent(leaf)
                .filter(|&parent| forest.is_undivided(parent))
            {
                Some(its_part) => Row::new(
                    &forest.source,
                    symbol,
                    forest.tree.path(its_part),
                    Known::Start,
                ),
                None => Row::new(&forest.source, symbol, forest.tree.path(leaf), Known::All),
            };
            Row {
                is_lit: forest.tree.lineage(leaf).any(|node| node == part),
                ..row
            }
        });
        Frame {
            table: Some(table.following(followed)),
            statistics: statistics::so_far(&self.opening.source, Radix::BINARY, cost),
            ..Frame::new(diagram, caption)
        }
    }

    /// The places where part `index` could be cut, with the best marked if `shows_best`.
    fn candidates(&self, index: usize, shows_best: bool) -> Diagram {
        let fano = &self.fano;
        let cut = fano.cuts()[index];
        let leaf = |place: usize| self.code().leaf(fano.row()[place]);
        let mut diagram = after_cuts(fano, index);
        let first = cut.start + 1;
        for at in
            window(cut.at - first, cut.end - first, MOST_DIVIDERS).map(|offset| first + offset)
        {
            diagram.dividers.push(Divider {
                after: leaf(at - 1).index(),
                labels: fano
                    .sides(Cut { at, ..cut })
                    .map(|sum| self.opening.source.exact(sum)),
                is_chosen: shows_best && at == cut.at,
            });
        }
        // The two leaves at the cut keep the camera there, without giving the answer away.
        diagram.tone_all([leaf(cut.at - 1), leaf(cut.at)], Tone::Plain);
        diagram.tone(fano.node(index), Tone::Active);
        diagram
    }

    fn weigh(&self, index: usize) -> Frame {
        let part = self.fano.node(index);
        let diagram = self.candidates(index, false);
        let caption = say!(fano_weigh, tree = weighed(&diagram.forest, part));
        self.state(diagram, index, part, caption)
            .asking(say!(fano_question))
    }

    fn choose(&self, index: usize) -> Frame {
        let source = &self.opening.source;
        let cut = self.fano.cuts()[index];
        let [first, second] = self.fano.sides(cut).map(|sum| source.amount(sum));
        let symbol = source.mention(self.fano.row()[cut.at - 1]);
        let caption = if self.fano.is_tie(cut) {
            say!(fano_closest_tied, symbol, first, second)
        } else {
            say!(fano_closest, symbol, first, second)
        };
        self.state(
            self.candidates(index, true),
            index,
            self.fano.node(index),
            caption,
        )
    }

    fn cut(&self, index: usize) -> Frame {
        let part = self.fano.node(index);
        let mut diagram = after_cuts(&self.fano, index + 1);
        let sides = [0, 1].map(|digit| diagram.forest.tree.children(part)[digit]);
        diagram.lit = sides.to_vec();
        diagram.tone(part, Tone::Active);
        diagram.tone_all(sides, Tone::Active);
        let [first, second] = sides.map(|side| weighed(&diagram.forest, side));
        self.state(diagram, index + 1, part, say!(fano_cut, first, second))
    }
}

impl Construction for Cutting {
    fn code(&self) -> &Code {
        self.fano.code()
    }

    fn procedure(&self) -> String {
        say!(fano_procedure)
    }

    fn steps(&self) -> usize {
        OPENING_STEPS + STEPS_A_CUT * self.fano.cuts().len()
    }

    fn frame(&self, step: usize) -> Frame {
        match step
            .checked_sub(OPENING_STEPS)
            .map(|step| (step / STEPS_A_CUT, step % STEPS_A_CUT))
        {
            None if step == 0 => self.opening.count(Radix::BINARY).at_line(0),
            None => self.opening.heaviest_first(self.fano.row()).at_line(1),
            Some((index, 0)) => self.weigh(index).at_line(3),
            Some((index, 1)) => self.choose(index).at_line(4),
            Some((index, _)) => self.cut(index).at_line(5),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        let columns = [
            Content::Number.headed(say!(column_cut)),
            Content::Text.headed(say!(column_gets, digit = '0')),
            Content::Text.headed(say!(column_gets, digit = '1')),
            Content::Number.headed(say!(column_running_total)),
        ];
        let forest = Forest::of(self.code());
        let mut total = 0;
        let row = move |index: usize| {
            let part = self.fano.node(index);
            total += forest.tree.weight(part);
            let side = |digit: usize| plain(&weighed(&forest, forest.tree.children(part)[digit]));
            vec![
                (index + 1).to_string(),
                side(0),
                side(1),
                forest.source.exact(total),
            ]
        };
        let cuts = (step + 1).saturating_sub(OPENING_STEPS) / STEPS_A_CUT;
        Sheet::new(columns, (0..cuts.min(self.fano.cuts().len())).map(row))
    }
}
