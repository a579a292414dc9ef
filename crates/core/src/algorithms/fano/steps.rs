//! Shannon–Fano as steps: for each part, the places where it could be cut, and then the cut.

use super::rounds::FanoTable;
use crate::error::Result;
use crate::i18n::{SourceText, bold, list_text, name_with_weight, plain, tr};
use crate::scenario::{ByHandEdit, Edit, Keyword, ManualChoices};
use crate::story::construction::{Construction, InColumns, LoadingColumns, OpeningSteps};
use crate::story::{
    Blank, CodewordRow, CodewordTable, Diagram, Frame, KnownDigits, statistics, window,
};
use huffscope_codes::fano::{Fano, Parts, Place, Rules, Where};
use huffscope_codes::{Code, NodeId, Tree, digit_char};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::trees::Forest;
use huffscope_scene::{Divider, Tone};
use std::rc::Rc;

/// Counting and sorting.
const OPENING_STEPS: usize = 2;
/// Weigh, choose and cut.
const STEPS_PER_CUT: usize = 3;
/// This many places to cut are weighed on the stage.
const MAX_DIVIDERS: usize = 15;
/// With more symbols the sums have no room for their names, and a hint says what they are.
const MAX_SYMBOLS_WITH_NAMED_SUMS: usize = 8;

/// The tree after this many cuts, each part still to be cut holding its symbols in a row.
pub(super) fn after_cuts(fano: &Fano, cuts: usize) -> Diagram {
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
            let mut leaves: Vec<NodeId> = fano.row()[cut.span()]
                .iter()
                .map(|&symbol| code.leaf(symbol))
                .collect();
            if code.is_mirrored() {
                leaves.reverse();
            }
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

pub(super) struct FanoSteps {
    opening: OpeningSteps,
    fano: Fano,
    chosen: Vec<Place>,
}

impl FanoSteps {
    pub(super) fn new(
        opening: OpeningSteps,
        rules: Rules,
        by_hand: &ManualChoices,
    ) -> Result<Self> {
        let fano = Fano::choosing(&opening.source, rules, &by_hand.fano())?.turned(&by_hand.turns);
        Ok(Self {
            fano,
            opening,
            chosen: by_hand.cuts.clone(),
        })
    }

    fn names_its_sums(&self) -> bool {
        self.opening.source.len() <= MAX_SYMBOLS_WITH_NAMED_SUMS
    }

    fn sums_hint(&self) -> Option<String> {
        (!self.names_its_sums()).then(|| tr!(fano_sums_hint))
    }

    fn leaf_before(&self, place: usize) -> NodeId {
        self.code().leaf(self.fano.row()[place - 1])
    }

    /// The frame around `diagram` after this many cuts, with the rows of `part` lit.
    fn state(&self, diagram: Diagram, cuts: usize, part: NodeId, caption: String) -> Frame {
        let forest = diagram.forest.clone();
        let cost = (0..cuts)
            .map(|cut| forest.tree.weight(self.fano.node(cut)))
            .sum();
        let followed = forest.tree.symbols_under(part).next();
        let table = CodewordTable::new(forest.source.len(), move |symbol| {
            let leaf = NodeId::new(symbol);
            let row = match forest
                .tree
                .parent(leaf)
                .filter(|&parent| forest.is_undivided(parent))
            {
                Some(its_part) => CodewordRow::new(
                    &forest.source,
                    symbol,
                    forest.tree.path(its_part),
                    KnownDigits::Start,
                ),
                None => CodewordRow::new(
                    &forest.source,
                    symbol,
                    forest.tree.path(leaf),
                    KnownDigits::All,
                ),
            };
            CodewordRow {
                is_lit: forest.tree.lineage(leaf).any(|node| node == part),
                ..row
            }
        });
        Frame::new(diagram, caption)
            .with_table(table.following(followed))
            .with_statistics(statistics::so_far(
                &self.opening.source,
                self.code().radix(),
                cost,
            ))
    }

    /// The places where part `index` could be cut, with the best marked if `shows_best`.
    fn candidates(&self, index: usize, shows_best: bool) -> Diagram {
        let fano = &self.fano;
        let cut = &fano.cuts()[index];
        let mut diagram = after_cuts(fano, index);
        let first = cut.span().start + 1;
        let exact = |sums: &[_]| [sums[0], sums[1]].map(|sum| self.opening.source.shown(sum));
        if shows_best && cut.places().len() > 1 {
            let divider = |(&at, sums)| Divider {
                after: self.leaf_before(at).index(),
                labels: exact(sums),
                is_chosen: true,
            };
            diagram.dividers = cut
                .places()
                .iter()
                .zip(fano.weights(cut).windows(2))
                .map(divider)
                .collect();
        } else {
            let places = window(
                cut.places()[0] - first,
                cut.span().end - first,
                MAX_DIVIDERS,
            )
            .map(|offset| first + offset);
            let divider = |at: usize| Divider {
                after: self.leaf_before(at).index(),
                labels: exact(&fano.weights(&cut.moved_to(&[at]))),
                is_chosen: shows_best && cut.places() == [at],
            };
            diagram.dividers = places.map(divider).collect();
        }
        for divider in diagram
            .dividers
            .iter_mut()
            .filter(|_| self.names_its_sums())
        {
            let [before, after] = &divider.labels;
            divider.labels = [
                tr!(fano_sum_before, sum = before),
                tr!(fano_sum_after, sum = after),
            ];
        }
        // The two leaves at the cut keep the camera there, without giving the answer away.
        diagram.tone_all(
            [0, 1].map(|side| self.leaf_before(cut.places()[0] + side)),
            Tone::Plain,
        );
        diagram.tone(fano.node(index), Tone::Active);
        diagram
    }

    fn weigh(&self, index: usize) -> Frame {
        let part = self.fano.node(index);
        let diagram = self.candidates(index, false);
        let caption = tr!(fano_weigh, tree = name_with_weight(&diagram.forest, part));
        self.state(diagram, index, part, caption)
            .with_hint(self.sums_hint())
            .asking(tr!(fano_question))
    }

    /// Why the cut is where it is.
    fn reason(&self, index: usize) -> String {
        let (fano, source) = (&self.fano, &self.opening.source);
        let cut = &fano.cuts()[index];
        let sums: Vec<String> = fano
            .weights(cut)
            .into_iter()
            .map(|sum| source.amount(sum))
            .collect();
        let symbol = source.mention(fano.row()[cut.places()[0] - 1]);
        let (first, second) = (&sums[0], &sums[1]);
        let Rules {
            cut: rule, parts, ..
        } = fano.rules();
        if parts != Parts::Two && cut.span().len() == sums.len() {
            tr!(fano_one_each, symbols = sums.len())
        } else if parts != Parts::Two {
            tr!(fano_evenest, sums = list_text(&sums, |sum| bold(sum)))
        } else if rule == Where::Half {
            let is_last = fano.weights(cut)[0] < fano.weights(cut)[1];
            if is_last {
                tr!(fano_half_last, symbol, first, second)
            } else {
                tr!(fano_half, symbol, first, second)
            }
        } else if *cut != fano.by_the_rules(cut) {
            tr!(fano_closest_by_hand, symbol, first, second)
        } else if fano.tied_places(cut).len() > 1 {
            tr!(fano_closest_tied, symbol, first, second, cut = rule.key())
        } else {
            tr!(fano_closest, symbol, first, second)
        }
    }

    /// A click on the symbol before a place that ties cuts there, and undoes the choices for later cuts.
    fn choose(&self, index: usize) -> Frame {
        let cut = &self.fano.cuts()[index];
        let tied = self
            .fano
            .tied_places(cut)
            .filter(|&at| at != cut.places()[0])
            .take(MAX_DIVIDERS);
        let tied: Vec<(NodeId, usize)> = tied.map(|at| (self.leaf_before(at), at)).collect();
        let mut diagram = self.candidates(index, true);
        diagram
            .tones
            .splice(..0, tied.iter().map(|&(leaf, _)| (leaf, Tone::Tied)));
        let hint = (!tied.is_empty())
            .then(|| tr!(fano_tie_hint))
            .or_else(|| self.sums_hint());
        let earlier: Vec<Place> = self
            .chosen
            .iter()
            .copied()
            .filter(|place| place.cut < index)
            .collect();
        let usual = self.fano.by_the_rules(cut).places()[0];
        diagram.actions = Some(Rc::new(move |node| {
            let &(_, at) = tied.iter().find(|tied| tied.0 == node)?;
            let chosen = (at != usual).then_some(Place { cut: index, at });
            Some(
                Edit::ByHand(ByHandEdit::Cuts(
                    earlier.iter().copied().chain(chosen).collect(),
                ))
                .action(tr!(fano_cut_offer)),
            )
        }));
        self.state(diagram, index, self.fano.node(index), self.reason(index))
            .with_hint(hint)
    }

    fn cut(&self, index: usize) -> Frame {
        let part = self.fano.node(index);
        let mut diagram = after_cuts(&self.fano, index + 1);
        let forest = diagram.forest.clone();
        let sides: Vec<NodeId> = forest
            .children(part)
            .into_iter()
            .filter(|&side| !forest.tree.is_blank(side))
            .collect();
        diagram.tone(part, Tone::Active);
        diagram.tone_all(sides.iter().copied(), Tone::Active);
        let gets = |&side: &NodeId| {
            tr!(
                fano_gets,
                tree = name_with_weight(&forest, side),
                digit = digit_char(forest.tree.digit(side))
            )
        };
        let caption = tr!(fano_cut, parts = list_text(&sides, gets));
        diagram.lit = sides;
        self.state(diagram, index + 1, part, caption)
    }
}

impl Construction for FanoSteps {
    fn code(&self) -> &Code {
        self.fano.code()
    }

    fn procedure(&self) -> String {
        let Rules { cut, first, parts } = self.fano.rules();
        match parts {
            Parts::Two => tr!(fano_procedure, cut = cut.key(), first = first as usize),
            Parts::Three | Parts::Four => tr!(fano_procedure_in_parts, parts = parts.radix()),
        }
    }

    fn steps(&self) -> usize {
        OPENING_STEPS + STEPS_PER_CUT * self.fano.cuts().len()
    }

    fn frame(&self, step: usize) -> Frame {
        match step
            .checked_sub(OPENING_STEPS)
            .map(|step| (step / STEPS_PER_CUT, step % STEPS_PER_CUT))
        {
            None if step == 0 => self.opening.count(self.code().radix()).at_line(0),
            None => self
                .opening
                .heaviest_first(self.fano.row(), self.code().radix())
                .at_line(1),
            Some((index, 0)) => self.weigh(index).at_line(3),
            Some((index, 1)) => self.choose(index).at_line(4),
            Some((index, _)) => self.cut(index).at_line(5),
        }
    }

    fn in_columns(self: Rc<Self>) -> Option<LoadingColumns> {
        Some(Box::pin(async { Ok(self as Rc<dyn InColumns>) }))
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        let gets = |digit: u8| Content::Text.headed(tr!(column_gets, digit = digit_char(digit)));
        let mut columns = vec![Content::Number.headed(tr!(column_cut))];
        columns.extend((0..self.code().radix().get() as u8).map(gets));
        columns.push(Content::Number.headed(tr!(column_running_total)));
        let forest = Forest::of(self.code());
        let mut total = 0;
        let row = move |index: usize| {
            let part = self.fano.node(index);
            total += forest.tree.weight(part);
            let side = |&side: &NodeId| {
                if forest.tree.is_blank(side) {
                    String::new()
                } else {
                    plain(&name_with_weight(&forest, side))
                }
            };
            let sides = forest.tree.children(part).iter().map(side);
            [(index + 1).to_string()]
                .into_iter()
                .chain(sides)
                .chain([forest.source.exact(total)])
                .collect()
        };
        let cuts = (step + 1).saturating_sub(OPENING_STEPS) / STEPS_PER_CUT;
        Sheet::new(columns, (0..cuts.min(self.fano.cuts().len())).map(row))
    }
}

impl InColumns for FanoSteps {
    fn with_table(&self, step: usize, code: &Code, mut frame: Frame) -> Frame {
        if self.fano.cuts().is_empty() {
            return frame;
        }
        let as_listed: Vec<_> = code.source().symbols().collect();
        let symbols = if step == 0 {
            &as_listed
        } else {
            self.fano.row()
        };
        let cutting = step
            .checked_sub(OPENING_STEPS)
            .filter(|_| step < self.steps());
        let cuts =
            ((step + 1).saturating_sub(OPENING_STEPS) / STEPS_PER_CUT).min(self.fano.cuts().len());
        // Flips show only in the summary, and the table has no node to click for one.
        let code = if step < self.steps() {
            self.code()
        } else {
            frame.remove_hint();
            code
        };
        let current = cutting.map(|step| step / STEPS_PER_CUT);
        frame.in_columns(|diagram| {
            FanoTable {
                fano: &self.fano,
                code,
                diagram,
                symbols,
                cuts,
                current,
            }
            .table()
        })
    }
}
