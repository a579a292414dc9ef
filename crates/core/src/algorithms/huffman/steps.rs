//! The steps of Huffman's construction.

use super::parameters::HuffmanSettings;
use super::phase::HuffmanPhase;
use super::ties::TieBreak;
use super::{heap, phase, reduction, ties, totals};
use crate::error::Result;
use crate::i18n::{SourceText, list_text, name_with_weight, tr};
use crate::on_demand::on_demand;
use crate::scenario::{CodeRules, ManualChoices};
use crate::story::construction::{
    Construction, InColumns, LoadingColumns, OpeningSteps, flip_actions,
};
use crate::story::{Blank, CodewordRow, CodewordTable, Diagram, Frame, KnownDigits, statistics};
use huffscope_codes::huffman::{Huffman, dummies};
use huffscope_codes::{Code, NodeId, SymbolId, Weight};
use huffscope_formats::sheet::Sheet;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;
use std::rc::Rc;

pub(crate) struct HuffmanSteps {
    opening: OpeningSteps,
    huffman: Rc<Huffman>,
    ranking: Vec<NodeId>,
    totals: Vec<Weight>,
    by_hand: ManualChoices,
    /// Whose rules these are.
    rule: String,
}

impl HuffmanSteps {
    pub(super) fn new(
        opening: OpeningSteps,
        rules: &CodeRules,
        by_hand: &ManualChoices,
    ) -> Result<Self> {
        let huffman = Huffman::picking(
            &opening.source,
            rules.radix,
            HuffmanSettings::of(rules).rules(),
            &by_hand.picks,
        )?;
        Ok(Self {
            opening,
            ranking: huffman.ranking(),
            totals: huffman.running_totals(),
            huffman: Rc::new(huffman.turned(&by_hand.turns).flipped(&by_hand.flips)),
            by_hand: by_hand.clone(),
            rule: ties::rule_name(rules),
        })
    }

    fn phase(&self, step: usize) -> HuffmanPhase {
        HuffmanPhase::at(&self.huffman, step)
    }

    fn queue(&self, joins: usize) -> Vec<NodeId> {
        self.huffman.queue(&self.ranking, joins)
    }

    fn diagram(&self, roots: Vec<NodeId>) -> Diagram {
        let mut diagram = Diagram::of_trees(self.code(), roots, Blank::Dummy);
        diagram.actions = Some(flip_actions(self.code(), &self.by_hand.flips));
        diagram
    }

    /// The frame around `diagram` after this many joins.
    fn state(&self, diagram: Diagram, joins: usize, caption: String) -> Frame {
        let code = self.code();
        let active: Vec<NodeId> = diagram
            .tones
            .iter()
            .filter(|(_, tone)| *tone == Tone::Active)
            .map(|&(node, _)| node)
            .collect();
        let followed = active
            .iter()
            .find_map(|&node| code.tree().symbols_under(node).next());
        let known = if joins == self.huffman.joins() {
            KnownDigits::All
        } else {
            KnownDigits::End
        };
        let huffman = self.huffman.clone();
        let table = CodewordTable::new(code.source().len(), move |symbol| {
            let code = huffman.code();
            let leaf = code.leaf(symbol);
            let exists = |node| huffman.exists(node, joins);
            let is_lit = code
                .tree()
                .lineage(leaf)
                .take_while(|&node| exists(node))
                .any(|node| active.contains(&node));
            CodewordRow {
                is_lit,
                ..CodewordRow::new(
                    code.source(),
                    symbol,
                    code.tree().path_within(leaf, exists),
                    known,
                )
            }
        });
        let cost = self.totals[..joins].last().copied().unwrap_or(0);
        Frame::new(diagram, caption)
            .with_table(table.following(followed))
            .with_statistics(statistics::so_far(code.source(), code.radix(), cost))
            .with_working(self.running_total(joins))
    }

    fn running_total(&self, joins: usize) -> Option<String> {
        totals::running(self.code().source(), &self.totals, joins)
    }

    fn sort(&self) -> Frame {
        let code = self.code();
        let is_lone = code.source().len() == 1;
        let mut leaves = if is_lone {
            vec![code.leaf(0)]
        } else {
            self.queue(0)
        };
        leaves.retain(|&leaf| !code.tree().is_blank(leaf));
        let ends = [leaves[0], leaves[leaves.len() - 1]];
        let diagram = self.diagram(leaves);
        let [first, last] = ends.map(|leaf| name_with_weight(&diagram.forest, leaf));
        let caption = if is_lone {
            tr!(huffman_queue_lone, tree = first)
        } else {
            tr!(huffman_queue, first, last)
        };
        self.state(diagram, 0, caption)
    }

    fn add_dummies(&self) -> Frame {
        let symbols = self.code().source().len();
        let radix = self.code().radix();
        if symbols == 1 {
            return self.sort().with_caption(tr!(huffman_dummies_lone));
        }
        let dummies = dummies(symbols, radix);
        let queue = self.queue(0);
        let mut diagram = self.diagram(queue.clone());
        diagram.tone_all(queue.into_iter().take(dummies), Tone::Active);
        let caption = tr!(
            huffman_dummies,
            symbols,
            dummies,
            joins = self.huffman.joins(),
            fewer = radix.get() - 1
        );
        self.state(diagram, 0, caption)
    }

    fn pick(&self, join: usize) -> Frame {
        let taken = self.huffman.taken(join);
        let queue = self.queue(join);
        let rule = queue.starts_with(taken).then_some(self.rule.as_str());
        let others = queue.iter().filter(|node| !taken.contains(node));
        let mut diagram = self.diagram(taken.iter().chain(others).copied().collect());

        let forest = diagram.forest.clone();
        let tie_break = TieBreak::new(&forest, taken.len());
        diagram.tone_all(taken.iter().copied(), Tone::Active);
        diagram.tone_all(tie_break.passed_over().iter().copied(), Tone::Tied);
        let mut sentences = vec![tr!(
            huffman_take,
            count = taken.len(),
            trees = list_text(taken, |&node| name_with_weight(&forest, node))
        )];
        sentences.extend(tie_break.explanation(self.huffman.rules(), rule));

        let movable = if self.huffman.rules().heap.is_some() {
            Vec::new()
        } else {
            tie_break.movable()
        };
        let hint = (!movable.is_empty()).then(|| tr!(huffman_tie_hint));
        diagram.actions = Some(ties::picking(
            movable,
            join,
            &self.by_hand.picks,
            flip_actions(self.code(), &self.by_hand.flips),
        ));
        self.state(diagram, join, sentences.join(" "))
            .with_hint(hint)
    }

    fn join(&self, join: usize) -> Frame {
        let code = self.code();
        let made = self.huffman.made(join);
        let taken = self.huffman.taken(join);
        let others = self
            .queue(join + 1)
            .into_iter()
            .filter(|&node| node != made);
        let mut diagram = self.diagram([made].into_iter().chain(others).collect());
        diagram.tone(made, Tone::Active);
        diagram.tone_all(taken.iter().copied(), Tone::Active);
        diagram.lit = taken.to_vec();
        let trees = list_text(taken, |&node| name_with_weight(&diagram.forest, node));
        let (source, weight) = (code.source(), code.tree().weight(made));
        let caption = match statistics::are_probabilities(source) {
            true => tr!(
                huffman_join_shares,
                trees,
                weight = statistics::share(source, weight),
                radix = code.radix()
            ),
            false => tr!(
                huffman_join,
                trees,
                weight = source.amount(weight),
                radix = code.radix()
            ),
        };
        self.state(diagram, join + 1, caption)
    }

    fn place(&self, join: usize) -> Frame {
        let made = self.huffman.made(join);
        let queue = self.queue(join + 1);
        let before = queue
            .iter()
            .copied()
            .take_while(|&node| node != made)
            .last();
        let after = queue
            .iter()
            .copied()
            .skip_while(|&node| node != made)
            .nth(1);
        let mut diagram = self.diagram(queue);

        let forest = &diagram.forest;
        let name = |node| name_with_weight(forest, node);
        let ties = |node: &NodeId| forest.tree.weight(*node) == forest.tree.weight(made);
        let tree = name(made);
        let caption = match (before, after) {
            (Some(other), _) if ties(&other) => tr!(
                huffman_place_behind_equal,
                tree,
                other = name(other),
                rule = self.rule
            ),
            (_, Some(other)) if ties(&other) => tr!(
                huffman_place_before_equal,
                tree,
                other = name(other),
                rule = self.rule
            ),
            (Some(before), Some(after)) => tr!(
                huffman_place_between,
                tree,
                before = name(before),
                after = name(after)
            ),
            (Some(before), None) => tr!(huffman_place_last, tree, before = name(before)),
            (None, _) => tr!(huffman_place_first, tree),
        };
        let tied = before.filter(ties).or(after.filter(ties));
        diagram.tone(made, Tone::Active);
        diagram.tone_all(tied, Tone::Tied);
        self.state(diagram, join + 1, caption)
    }

    fn read(&self, symbol: SymbolId) -> Frame {
        let code = self.code();
        let mut diagram = self.diagram(vec![code.root()]);
        diagram.spell_out(code.leaf(symbol));
        let caption = tr!(
            huffman_read,
            symbol = code.source().mention(symbol),
            codeword = clipped(&code.codeword(symbol), 100)
        );
        Frame::finished(code, diagram, caption)
            .with_working(self.running_total(self.huffman.joins()))
    }
}

impl Construction for HuffmanSteps {
    fn code(&self) -> &Code {
        self.huffman.code()
    }

    fn procedure(&self) -> String {
        if self.code().radix().is_binary() {
            tr!(huffman_procedure)
        } else {
            tr!(huffman_procedure_any_radix)
        }
    }

    fn steps(&self) -> usize {
        phase::steps(&self.huffman)
    }

    fn frame(&self, step: usize) -> Frame {
        let frame = match self.phase(step) {
            HuffmanPhase::Count => self.opening.count(self.code().radix()).at_line(0),
            HuffmanPhase::Sort => self.sort().at_line(1),
            HuffmanPhase::AddDummies => self.add_dummies().at_line(1),
            HuffmanPhase::Pick(join) => self.pick(join).at_line(3),
            HuffmanPhase::Join(join) => self.join(join).at_line(4),
            HuffmanPhase::Place(join) => self.place(join).at_line(5),
            HuffmanPhase::Read(symbol) => self.read(symbol).at_line(6),
        };
        let frame = heap::beside(frame, &self.huffman, self.phase(step));
        match self.phase(step + 1) {
            HuffmanPhase::AddDummies => frame.asking(tr!(huffman_question_dummies)),
            HuffmanPhase::Pick(_) => frame.asking(tr!(huffman_question_pick)),
            HuffmanPhase::Place(_) => frame.asking(tr!(huffman_question_place)),
            _ => frame,
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        let joins = match self.phase(step) {
            HuffmanPhase::Count | HuffmanPhase::Sort | HuffmanPhase::AddDummies => 0,
            HuffmanPhase::Pick(join) => join,
            HuffmanPhase::Join(join) | HuffmanPhase::Place(join) => join + 1,
            HuffmanPhase::Read(_) => self.huffman.joins(),
        };
        totals::sheet(
            &self.huffman,
            self.diagram(Vec::new()).forest,
            &self.totals[..joins],
        )
    }

    fn conclude(&self, summary: &mut Frame) {
        if let Some(statistics) = summary.statistics_mut() {
            statistics.working = self.running_total(self.huffman.joins());
        }
        if let Some(diagram) = summary.diagram_mut().filter(|_| self.huffman.joins() > 0) {
            diagram.set_blank(Blank::Dummy);
        }
    }

    fn in_columns(self: Rc<Self>) -> Option<LoadingColumns> {
        Some(Box::pin(load_reduction_table(self)))
    }

    fn is_flipped(&self) -> bool {
        true
    }
}

impl InColumns for HuffmanSteps {
    fn with_table(&self, step: usize, _: &Code, frame: Frame) -> Frame {
        reduction::instead_of_trees(frame, &self.huffman, &self.ranking, self.phase(step))
    }
}

/// The table's code is reached only through this cast, and so loads with it.
async fn reduction_table(steps: Rc<HuffmanSteps>) -> Result<Rc<dyn InColumns>> {
    Ok(steps)
}

on_demand!(trees: async fn load_reduction_table(steps: Rc<HuffmanSteps>) -> Rc<dyn InColumns> = reduction_table);
