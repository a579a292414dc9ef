//! Experiment 4: fold the two rarest into one symbol, down to two, and unfold again.

use crate::i18n::{SourceText, count, name_with_weight, tr};
use crate::scenario::{Edit, PositionEdit};
use crate::story::block::{Block, Card, DataTable};
use crate::story::diagram::{Diagram, NodeActions};
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::statistics::Statistic;
use crate::story::tape::window;
use huffscope_codes::analysis::reshape::folded_cost;
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{NodeId, Weight};
use huffscope_scene::Tone;
use std::rc::Rc;

/// Of each level, this many of the lightest weights are listed.
const MAX_WEIGHTS: usize = 6;

pub(super) struct InductionStory {
    huffman: Huffman,
    ranking: Vec<NodeId>,
    totals: Vec<Weight>,
}

impl InductionStory {
    pub(super) fn new(huffman: Huffman) -> Self {
        Self {
            ranking: huffman.ranking(),
            totals: huffman.running_totals(),
            huffman,
        }
    }

    /// The number of folds that leaves two symbols.
    fn deepest(&self) -> usize {
        self.huffman.joins() - 1
    }

    fn amount(&self, weight: Weight) -> String {
        self.huffman.code().source().amount(weight)
    }

    fn actions(&self, folds: usize) -> NodeActions {
        let next = (folds < self.deepest()).then(|| self.huffman.made(folds));
        let latest = folds.checked_sub(1).map(|join| self.huffman.made(join));
        let unfolding_step = self.last() + 1 - folds;
        Rc::new(move |node| {
            if Some(node) == next {
                Some(
                    Edit::Position(PositionEdit::Step(folds + 1)).action(tr!(induction_fold_offer)),
                )
            } else {
                (Some(node) == latest).then(|| {
                    Edit::Position(PositionEdit::Step(unfolding_step))
                        .action(tr!(induction_unfold_offer))
                })
            }
        })
    }

    fn diagram(&self, folds: usize) -> Diagram {
        let code = self.huffman.code();
        let is_folded = |node| self.huffman.exists(node, folds) && !code.tree().is_leaf(node);
        let mut diagram = Diagram::of(code);
        diagram.forest.composite = code.tree().nodes().map(is_folded).collect();
        diagram.actions = Some(self.actions(folds));
        diagram
    }

    /// How the costs before and after the fold of one join differ.
    fn equation(&self, join: usize) -> String {
        let weight = |node| self.amount(self.huffman.code().tree().weight(node));
        let pair = self.huffman.taken(join);
        tr!(
            induction_equation,
            first = weight(pair[0]),
            second = weight(pair[1]),
            larger = self.amount(folded_cost(&self.huffman, join)),
            smaller = self.amount(folded_cost(&self.huffman, join + 1)),
            sum = weight(self.huffman.made(join)),
        )
    }

    fn pair(&self, diagram: &Diagram, join: usize) -> [String; 2] {
        [0, 1].map(|side| name_with_weight(&diagram.forest, self.huffman.taken(join)[side]))
    }

    fn opening(&self) -> Frame {
        let code = self.huffman.code();
        let mut diagram = self.diagram(0);
        diagram.tone_all(self.huffman.taken(0).iter().copied(), Tone::Tied);
        Frame::new(
            diagram,
            tr!(
                induction_opening,
                symbols = code.source().len(),
                cost = self.amount(code.cost())
            ),
        )
        .at_line(0)
    }

    fn fold(&self, join: usize) -> Frame {
        let mut diagram = self.diagram(join + 1);
        diagram.tone(self.huffman.made(join), Tone::Active);
        let [first, second] = self.pair(&diagram, join);
        let equation = self.equation(join);
        if join + 1 == self.deepest() {
            Frame::new(diagram, tr!(induction_last_fold, first, second, equation)).at_line(2)
        } else {
            Frame::new(diagram, tr!(induction_fold, first, second, equation)).at_line(0)
        }
    }

    fn unfold(&self, join: usize) -> Frame {
        let mut diagram = self.diagram(join);
        diagram.tone_all(self.huffman.taken(join).iter().copied(), Tone::Active);
        let [first, second] = self.pair(&diagram, join);
        Frame::new(
            diagram,
            tr!(
                induction_unfold,
                first,
                second,
                equation = self.equation(join)
            ),
        )
        .at_line(3)
    }

    fn levels(&self, folds: usize) -> Card {
        let code = self.huffman.code();
        let mut grid = DataTable::new(
            tr!(induction_table),
            [tr!(column_symbols), tr!(column_weights), tr!(column_cost)],
        )
        .with_numbers(2..3);
        // Each row takes a pass over all the nodes.
        let rows = if self.deepest() > 500 { 2 } else { 7 };
        for level in window(folds, self.deepest() + 1, rows) {
            let queue = self.huffman.queue(&self.ranking, level);
            let heavier = (queue.len() > MAX_WEIGHTS).then(|| String::from("…"));
            let lightest = queue
                .iter()
                .take(MAX_WEIGHTS)
                .rev()
                .map(|&node| code.source().shown(code.tree().weight(node)));
            let weights: Vec<String> = heavier.into_iter().chain(lightest).collect();
            let saved = self.totals[..level].last().copied().unwrap_or(0);
            grid.push(
                vec![
                    count(queue.len()),
                    weights.join(" "),
                    self.amount(code.cost() - saved),
                ],
                level == folds,
            );
        }
        Card::new(tr!(induction_title), vec![Block::DataTable(grid)])
    }
}

impl Story for InductionStory {
    fn last(&self) -> usize {
        2 * self.deepest()
    }

    fn frame(&self, step: usize) -> Frame {
        let folds = step.min(self.last() - step);
        let frame = match step {
            0 => self.opening(),
            _ if step <= self.deepest() => self.fold(folds - 1),
            _ => self.unfold(folds),
        };
        frame
            .asking((step < self.deepest()).then(|| tr!(induction_question)))
            .with_procedure(tr!(induction_procedure))
            .with_statistics(vec![
                Statistic::new(
                    self.amount(folded_cost(&self.huffman, folds)),
                    tr!(statistic_this_tree),
                ),
                Statistic::new(
                    count(self.huffman.code().source().len() - folds),
                    tr!(statistic_symbols),
                ),
            ])
            .with_cards([self.levels(folds)])
    }
}
