//! The steps of Huffman's construction.

use super::reduction::{Progress, Reduction};
use super::ties::{self, Contest};
use super::{heap, totals};
use crate::error::Result;
use crate::scenario::Keyword;
use crate::scenario::{ByHand, CodeRules};
use crate::story::construction::opening::Opening;
use crate::story::construction::whole::{Construction, flipping};
use crate::story::diagram::{Blank, Diagram};
use crate::story::frame::Frame;
use crate::story::statistics;
use crate::story::table::{Known, Row, Table};
use crate::words::{SourceWords, listed, say, weighed};
use huffscope_codes::huffman::{Huffman, dummies};
use huffscope_codes::{Code, NodeId, SymbolId, Weight};
use huffscope_formats::sheet::Sheet;
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;
use std::rc::Rc;

/// Pick, join and place.
const STEPS_A_JOIN: usize = 3;

#[derive(Clone, Copy)]
enum Moment {
    Count,
    Sort,
    AddDummies,
    Pick(usize),
    Join(usize),
    Place(usize),
    Read(SymbolId),
}

pub(crate) struct Joining {
    opening: Opening,
    huffman: Rc<Huffman>,
    ranking: Vec<NodeId>,
    totals: Vec<Weight>,
    by_hand: ByHand,
    /// Whose rules these are.
    rule: String,
}

impl Joining {
    pub(in crate::story::construction) fn new(
        opening: Opening,
        rules: &CodeRules,
        by_hand: &ByHand,
    ) -> Result<Self> {
        let huffman = Huffman::picking(
            &opening.source,
            rules.radix_in_force(),
            rules.huffman(),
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

    /// Counting and sorting, and above radix 2 the dummies.
    fn opening_steps(&self) -> usize {
        if self.code().radix().is_binary() {
            2
        } else {
            3
        }
    }

    /// The last tree has no queue to go into.
    fn joining_steps(&self) -> usize {
        (STEPS_A_JOIN * self.huffman.joins()).saturating_sub(1)
    }

    fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(self.opening_steps()) {
            None if step == 0 => Moment::Count,
            None if step == 1 => Moment::Sort,
            None => Moment::AddDummies,
            Some(step) if step >= self.joining_steps() => Moment::Read(step - self.joining_steps()),
            Some(step) => match step % STEPS_A_JOIN {
                0 => Moment::Pick(step / STEPS_A_JOIN),
                1 => Moment::Join(step / STEPS_A_JOIN),
                _ => Moment::Place(step / STEPS_A_JOIN),
            },
        }
    }

    fn queue(&self, joins: usize) -> Vec<NodeId> {
        self.huffman.queue(&self.ranking, joins)
    }

    fn diagram(&self, roots: Vec<NodeId>) -> Diagram {
        let mut diagram = Diagram::of_trees(self.code(), roots, Blank::Dummy);
        diagram.offers = Some(flipping(self.code(), &self.by_hand.flips));
        diagram
    }

    /// The frame around `diagram` after so many joins.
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
            Known::All
        } else {
            Known::End
        };
        let huffman = self.huffman.clone();
        let table = Table::new(code.source().len(), move |symbol| {
            let code = huffman.code();
            let leaf = code.leaf(symbol);
            let exists = |node| huffman.exists(node, joins);
            let is_lit = code
                .tree()
                .lineage(leaf)
                .take_while(|&node| exists(node))
                .any(|node| active.contains(&node));
            Row {
                is_lit,
                ..Row::new(
                    code.source(),
                    symbol,
                    code.tree().path_within(leaf, exists),
                    known,
                )
            }
        });
        let cost = self.totals[..joins].last().copied().unwrap_or(0);
        Frame {
            table: Some(table.following(followed)),
            statistics: statistics::so_far(code.source(), code.radix(), cost),
            working: self.running_total(joins),
            ..Frame::new(diagram, caption)
        }
    }

    fn running_total(&self, joins: usize) -> Option<String> {
        totals::running(self.code().source(), &self.totals, joins)
    }

    /// Adds the heap's array to a frame, if the rules have a heap. Its captions speak of that, and not of a queue.
    fn with_heap(&self, mut frame: Frame, moment: Moment) -> Frame {
        let huffman = &self.huffman;
        let radix = self.code().radix().get();
        let (taken, added, lit) = match moment {
            Moment::Count | Moment::Read(_) => return frame,
            Moment::Sort | Moment::AddDummies => (0, 0, Vec::new()),
            Moment::Pick(join) => (join * radix, join, huffman.taken(join).to_vec()),
            Moment::Join(join) => ((join + 1) * radix, join, Vec::new()),
            Moment::Place(join) => ((join + 1) * radix, join + 1, vec![huffman.made(join)]),
        };
        let (Some(kind), Some(items)) = (huffman.rules().heap, huffman.heap(taken, added)) else {
            return frame;
        };
        let forest = self.diagram(Vec::new()).forest;
        match moment {
            Moment::Sort => {
                frame.caption = say!(
                    heap_filled,
                    heap = kind.key(),
                    top = weighed(&forest, items[0])
                )
            }
            Moment::Place(_) => {
                let index = items.iter().take_while(|&&node| node != lit[0]).count();
                frame.caption = say!(
                    heap_placed,
                    tree = weighed(&forest, lit[0]),
                    index = index.to_string()
                );
            }
            _ => {}
        }
        frame.below.push(heap::array(&forest, &items, &lit));
        frame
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
        let [first, last] = ends.map(|leaf| weighed(&diagram.forest, leaf));
        let caption = if is_lone {
            say!(huffman_queue_lone, tree = first)
        } else {
            say!(huffman_queue, first, last)
        };
        self.state(diagram, 0, caption)
    }

    fn add_dummies(&self) -> Frame {
        let symbols = self.code().source().len();
        let radix = self.code().radix();
        if symbols == 1 {
            return Frame {
                caption: say!(huffman_dummies_lone),
                ..self.sort()
            };
        }
        let dummies = dummies(symbols, radix);
        let queue = self.queue(0);
        let mut diagram = self.diagram(queue.clone());
        diagram.tone_all(queue.into_iter().take(dummies), Tone::Active);
        let caption = say!(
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
        let contest = Contest::new(&forest, taken.len());
        diagram.tone_all(taken.iter().copied(), Tone::Active);
        diagram.tone_all(contest.passed_over().iter().copied(), Tone::Tied);
        let mut sentences = vec![say!(
            huffman_take,
            count = taken.len(),
            trees = listed(taken, |&node| weighed(&forest, node))
        )];
        sentences.extend(contest.explanation(self.huffman.rules(), rule));

        let movable = if self.huffman.rules().heap.is_some() {
            Vec::new()
        } else {
            contest.movable()
        };
        let hint = (!movable.is_empty()).then(|| say!(huffman_tie_hint));
        diagram.offers = Some(ties::picking(
            movable,
            join,
            &self.by_hand.picks,
            flipping(self.code(), &self.by_hand.flips),
        ));
        Frame {
            hint,
            ..self.state(diagram, join, sentences.join(" "))
        }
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
        let trees = listed(taken, |&node| weighed(&diagram.forest, node));
        let (source, weight) = (code.source(), code.tree().weight(made));
        let caption = match statistics::are_shares(source) {
            true => say!(
                huffman_join_shares,
                trees,
                weight = statistics::share(source, weight),
                radix = code.radix()
            ),
            false => say!(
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
        let name = |node| weighed(forest, node);
        let ties = |node: &NodeId| forest.tree.weight(*node) == forest.tree.weight(made);
        let tree = name(made);
        let caption = match (before, after) {
            (Some(other), _) if ties(&other) => say!(
                huffman_place_behind_equal,
                tree,
                other = name(other),
                rule = self.rule
            ),
            (_, Some(other)) if ties(&other) => say!(
                huffman_place_before_equal,
                tree,
                other = name(other),
                rule = self.rule
            ),
            (Some(before), Some(after)) => say!(
                huffman_place_between,
                tree,
                before = name(before),
                after = name(after)
            ),
            (Some(before), None) => say!(huffman_place_last, tree, before = name(before)),
            (None, _) => say!(huffman_place_first, tree),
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
        let caption = say!(
            huffman_read,
            symbol = code.source().mention(symbol),
            codeword = clipped(&code.codeword(symbol), 100)
        );
        Frame {
            working: self.running_total(self.huffman.joins()),
            ..Frame::finished(code, diagram, caption)
        }
    }
}

impl Construction for Joining {
    fn code(&self) -> &Code {
        self.huffman.code()
    }

    fn procedure(&self) -> String {
        if self.code().radix().is_binary() {
            say!(huffman_procedure)
        } else {
            say!(huffman_procedure_any_radix)
        }
    }

    fn steps(&self) -> usize {
        self.opening_steps() + self.joining_steps() + self.code().source().len()
    }

    fn frame(&self, step: usize) -> Frame {
        let frame = match self.moment(step) {
            Moment::Count => self.opening.count(self.code().radix()).at_line(0),
            Moment::Sort => self.sort().at_line(1),
            Moment::AddDummies => self.add_dummies().at_line(1),
            Moment::Pick(join) => self.pick(join).at_line(3),
            Moment::Join(join) => self.join(join).at_line(4),
            Moment::Place(join) => self.place(join).at_line(5),
            Moment::Read(symbol) => self.read(symbol).at_line(6),
        };
        let frame = self.with_heap(frame, self.moment(step));
        match self.moment(step + 1) {
            Moment::AddDummies => frame.asking(say!(huffman_question_dummies)),
            Moment::Pick(_) => frame.asking(say!(huffman_question_pick)),
            Moment::Place(_) => frame.asking(say!(huffman_question_place)),
            _ => frame,
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        let joins = match self.moment(step) {
            Moment::Count | Moment::Sort | Moment::AddDummies => 0,
            Moment::Pick(join) => join,
            Moment::Join(join) | Moment::Place(join) => join + 1,
            Moment::Read(_) => self.huffman.joins(),
        };
        totals::sheet(
            &self.huffman,
            self.diagram(Vec::new()).forest,
            &self.totals[..joins],
        )
    }

    fn conclude(&self, summary: &mut Frame) {
        summary.working = self.running_total(self.huffman.joins());
        if let Some(diagram) = summary.diagram_mut().filter(|_| self.huffman.joins() > 0) {
            diagram.set_blank(Blank::Dummy);
        }
    }

    fn in_columns(&self, step: usize, code: &Code, mut frame: Frame) -> Frame {
        let huffman = &*self.huffman;
        if huffman.joins() == 0 {
            return frame;
        }
        let source = code.source();
        let progress = match self.moment(step) {
            Moment::Count => Progress::Listed,
            Moment::Sort => {
                frame.caption = say!(reduction_sorted);
                Progress::Sorted
            }
            Moment::AddDummies => Progress::Picking(0),
            Moment::Pick(join) => Progress::Picking(join),
            Moment::Join(join) => Progress::Joining(join),
            Moment::Place(join) => {
                let made = huffman.made(join);
                let queue = self.queue(join + 1);
                let row = queue.iter().rev().take_while(|&&node| node != made).count() + 1;
                frame.caption = say!(
                    reduction_placed,
                    weight = source.amount(code.tree().weight(made)),
                    row
                );
                Progress::Placed(join)
            }
            Moment::Read(symbol) if symbol < source.len() => {
                frame.caption = say!(
                    reduction_read,
                    symbol = source.mention(symbol),
                    codeword = code.codeword(symbol)
                );
                Progress::Reading(Some(symbol))
            }
            Moment::Read(_) => {
                frame.hint = Some(say!(reduction_flip_hint));
                Progress::Reading(None)
            }
        };
        frame.in_columns(|diagram| {
            Reduction {
                huffman,
                ranking: &self.ranking,
                diagram,
                progress,
            }
            .table()
        })
    }

    fn is_flipped(&self) -> bool {
        true
    }
}
