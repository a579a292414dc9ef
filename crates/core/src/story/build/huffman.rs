//! Huffman's construction, told: pick, join and place, until one tree is left; then read off the codewords.

use super::{Construction, Opening, flipping};
use crate::codes::{Code, huffman, huffman::Huffman};
use crate::formats::{Column, Sheet};
use crate::scenario::{Edit, Keyword, Merged, Pick, Scenario, Ties, value};
use crate::scene::{Forest, Picture, Tone};
use crate::source::Weight;
use crate::story::{Frame, Known, Row, Table, digit_noun, figures, finished, weighed};
use crate::tree::NodeId;
use crate::wording::{bold, clipped, count, listed};
use std::rc::Rc;

const BINARY: &[&str] = &[
    "count each symbol",
    "queue the leaves by weight",
    "while the queue holds 2+ trees:",
    "  take the two lightest",
    "  join them under a new node",
    "  put that node in the queue",
    "read each codeword from the root",
];
const ANY_RADIX: &[&str] = &[
    "count each symbol",
    "queue the leaves, add dummies",
    "while the queue holds 2+ trees:",
    "  take the r lightest",
    "  join them under a new node",
    "  put that node in the queue",
    "read each codeword from the root",
];

pub(super) struct Joining {
    opening: Opening,
    huffman: Huffman,
    ranking: Vec<NodeId>,
    totals: Vec<Weight>,
    picks: Vec<Pick>,
    flips: Vec<usize>,
    /// Whose rules these are, for the captions.
    rules: String,
}

impl Joining {
    pub(super) fn new(opening: Opening, scenario: &Scenario) -> Self {
        let mut huffman = Huffman::new(
            &opening.source,
            scenario.base(),
            scenario.rules(),
            &scenario.picks,
        );
        huffman.code = huffman.code.flipped(&scenario.flips);
        let rules = if scenario.rules() == scenario.book.rules() {
            format!("the {} rule", scenario.book.label())
        } else {
            "your rule".into()
        };
        let (picks, flips) = (scenario.picks.clone(), scenario.flips.clone());
        Self {
            ranking: huffman.ranking(),
            totals: huffman.running_totals(),
            opening,
            huffman,
            picks,
            flips,
            rules,
        }
    }

    /// Counting and sorting, and above radix 2 the dummies.
    fn prelude(&self) -> usize {
        2 + usize::from(self.code().radix > 2)
    }

    /// Three steps a join, but the last tree has no queue to go into.
    fn joining(&self) -> usize {
        (3 * self.huffman.joins()).saturating_sub(1)
    }

    fn forest(&self, roots: Vec<NodeId>) -> Forest {
        Forest {
            roots,
            blank: "dummy",
            offer: Some(flipping(&self.code().tree, &self.flips)),
            ..Forest::of(self.code())
        }
    }

    /// The frame around `forest` after so many joins.
    fn state(&self, forest: Forest, joins: usize, caption: String) -> Frame {
        let code = self.code().clone();
        let next = self.huffman.made(joins).index();
        let active: Vec<NodeId> = forest
            .tones
            .iter()
            .filter(|(_, tone)| *tone == Tone::Active)
            .map(|&(node, _)| node)
            .collect();
        let follow = active
            .iter()
            .find_map(|&node| code.tree.symbols_under(node).next());
        let known = if joins == self.huffman.joins() {
            Known::All
        } else {
            Known::End
        };
        let figures = figures::so_far(
            &code.source,
            code.radix,
            joins.checked_sub(1).map_or(0, |last| self.totals[last]),
        );
        let table = Table::new(code.source.len(), move |symbol| {
            let (leaf, exists) = (code.leaves[symbol], |node: NodeId| node.index() < next);
            let lit = code
                .tree
                .lineage(leaf)
                .take_while(|&node| exists(node))
                .any(|node| active.contains(&node));
            Row {
                lit,
                ..Row::new(
                    &code.source,
                    symbol,
                    code.tree.path_within(leaf, exists),
                    known,
                )
            }
        });
        Frame {
            table: Some(table.lighting(follow)),
            figures,
            working: self.running_total(joins),
            ..Frame::new(forest, caption)
        }
    }

    fn running_total(&self, joins: usize) -> String {
        let shown = (32
            / (2 + self
                .totals
                .last()
                .map_or(0, |&total| self.code().source.exact(total).len())))
        .max(1);
        let latest: Vec<String> = self.totals[joins.saturating_sub(shown)..joins]
            .iter()
            .map(|&total| self.code().source.exact(total))
            .collect();
        if joins == 0 {
            String::new()
        } else {
            format!(
                "Running total: {}{}",
                if joins > shown { "…, " } else { "" },
                latest.join(", ")
            )
        }
    }

    fn sort(&self) -> Frame {
        let code = self.code();
        let mut leaves = if code.source.len() == 1 {
            vec![code.leaves[0]]
        } else {
            self.huffman.queue(&self.ranking, 0)
        };
        leaves.retain(|&leaf| !code.tree[leaf].is_blank());
        let forest = self.forest(leaves);
        let (first, last) = (
            weighed(&forest, forest.roots[0]),
            weighed(&forest, forest.roots[forest.roots.len() - 1]),
        );
        let caption = if code.source.len() == 1 {
            format!("The queue holds only {first}.")
        } else {
            format!("Queue the leaves, lightest first: from {first} to {last}.")
        };
        self.state(forest, 0, caption)
    }

    fn add_dummies(&self) -> Frame {
        let (symbols, radix) = (self.code().source.len(), self.code().radix);
        if symbols == 1 {
            return Frame {
                caption: "One symbol takes no join, so it needs no dummy.".into(),
                ..self.sort()
            };
        }
        let dummies = huffman::dummies(symbols, radix);
        let mut forest = self.forest(self.huffman.queue(&self.ranking, 0));
        forest.tones = forest.roots[..dummies]
            .iter()
            .map(|&dummy| (dummy, Tone::Active))
            .collect();
        let (fewer, added) = (
            radix - 1,
            bold(&match dummies {
                0 => "no dummy".into(),
                1 => "1 dummy".into(),
                _ => format!("{dummies} dummies"),
            }),
        );
        let sum = format!(
            "{} + {dummies} − 1 = {} × {fewer}",
            count(symbols),
            count(self.huffman.joins())
        );
        let caption = format!(
            "Each join leaves {fewer} trees fewer, so leaves − 1 must be a multiple of {fewer}: add {added}, as {sum}."
        );
        self.state(forest, 0, caption)
    }

    fn pick(&self, join: usize) -> Frame {
        let (code, taken) = (self.code(), self.huffman.taken(join));
        let queue = self.huffman.queue(&self.ranking, join);
        let by_hand = queue[..taken.len()] != *taken;
        let mut forest = self.forest(
            taken
                .iter()
                .chain(queue.iter().filter(|node| !taken.contains(node)))
                .copied()
                .collect(),
        );
        let weight = |node: NodeId| code.tree[node].weight;
        let real = |node: &NodeId| !code.tree[*node].is_blank();
        let last = taken[taken.len() - 1];
        let passed: Vec<NodeId> = forest.roots[taken.len()..]
            .iter()
            .copied()
            .take_while(|&node| weight(node) == weight(last))
            .collect();
        forest.tones.extend(
            taken
                .iter()
                .map(|&node| (node, Tone::Active))
                .chain(passed.iter().take(400).map(|&node| (node, Tone::Tied))),
        );

        let how_many = if taken.len() == 2 {
            "two".into()
        } else {
            taken.len().to_string()
        };
        let mut caption = format!(
            "Take the {how_many} lightest, {}.",
            listed(taken.len(), &|index| weighed(&forest, taken[index]))
        );
        let level = taken
            .windows(2)
            .find(|pair| real(&pair[0]) && weight(pair[0]) == weight(pair[1]));
        if let Some((winner, loser)) = passed
            .first()
            .map(|&loser| (last, loser))
            .or(level.map(|pair| (pair[0], pair[1])))
        {
            let rule = match (
                code.tree[winner].is_leaf() && code.tree[loser].is_leaf(),
                self.huffman.rules,
            ) {
                _ if by_hand => "you settled it by hand".into(),
                (true, rules) => format!(
                    "{} takes the one listed {}",
                    self.rules,
                    if rules.ties == Ties::First {
                        "first"
                    } else {
                        "last"
                    }
                ),
                (false, rules) => format!(
                    "{} puts a new tree {} its equals",
                    self.rules,
                    if rules.merged == Merged::After {
                        "after"
                    } else {
                        "before"
                    }
                ),
            };
            caption += &format!(
                " {} ties with {}: {rule}.",
                bold(&forest.name(winner)),
                bold(&forest.name(loser))
            );
        }

        // Any tree with an equal before it in the queue can be moved ahead of that one.
        let contenders = &forest.roots[..taken.len() + passed.len().min(400)];
        let movable: Vec<NodeId> = contenders
            .windows(2)
            .filter(|pair| real(&pair[0]) && weight(pair[0]) == weight(pair[1]))
            .map(|pair| pair[1])
            .collect();
        let (picks, flip) = (self.picks.clone(), flipping(&code.tree, &self.flips));
        let hint = if movable.is_empty() {
            ""
        } else {
            "A tie: click the later of two equal trees to take it first."
        };
        forest.offer = Some(Rc::new(move |node| {
            if !movable.contains(&node) {
                return flip(node);
            }
            let pick = Pick {
                join,
                node: node.index(),
            };
            let earlier = picks
                .iter()
                .copied()
                .filter(|&other| other.join <= join && other != pick);
            Some(
                Edit::set("picks", value::picks(earlier.chain([pick]).collect()))
                    .offer("Take this one first"),
            )
        }));
        Frame {
            hint,
            ..self.state(forest, join, caption)
        }
    }

    fn join(&self, join: usize) -> Frame {
        let (made, taken, code) = (
            self.huffman.made(join),
            self.huffman.taken(join),
            self.code(),
        );
        let others = self
            .huffman
            .queue(&self.ranking, join + 1)
            .into_iter()
            .filter(|&node| node != made);
        let mut forest = self.forest([made].into_iter().chain(others).collect());
        forest
            .tones
            .extend([made].iter().chain(taken).map(|&node| (node, Tone::Active)));
        forest.lit = taken.to_vec();
        let (trees, weight) = (
            listed(taken.len(), &|index| weighed(&forest, taken[index])),
            bold(&code.source.amount(code.tree[made].weight)),
        );
        let caption = format!(
            "Join {trees}: everything in them gets one {} longer, which adds {weight} to the cost.",
            digit_noun(code.radix)
        );
        self.state(forest, join + 1, caption)
    }

    fn place(&self, join: usize) -> Frame {
        let made = self.huffman.made(join);
        let mut forest = self.forest(self.huffman.queue(&self.ranking, join + 1));
        forest.tone(made, Tone::Active);
        let at = forest
            .roots
            .iter()
            .position(|&root| root == made)
            .unwrap_or(0);
        let (before, after) = (
            at.checked_sub(1).map(|before| forest.roots[before]),
            forest.roots.get(at + 1).copied(),
        );
        let equal = |node: &NodeId| forest.tree[*node].weight == forest.tree[made].weight;
        let place = match (before, after) {
            (Some(tied), _) if equal(&tied) => {
                format!(
                    "behind {}: {} puts a new tree after its equals",
                    weighed(&forest, tied),
                    self.rules
                )
            }
            (_, Some(tied)) if equal(&tied) => {
                format!(
                    "ahead of {}: {} puts a new tree before its equals",
                    weighed(&forest, tied),
                    self.rules
                )
            }
            (Some(before), Some(after)) => {
                format!(
                    "between {} and {}",
                    weighed(&forest, before),
                    weighed(&forest, after)
                )
            }
            (Some(before), None) => format!("at the back, behind {}", weighed(&forest, before)),
            (None, _) => "at the front, as it is still the lightest".into(),
        };
        forest.tones.extend(
            before
                .filter(equal)
                .or(after.filter(equal))
                .map(|tied| (tied, Tone::Tied)),
        );
        let caption = format!("{} goes into the queue {place}.", weighed(&forest, made));
        self.state(forest, join + 1, caption)
    }

    fn read(&self, symbol: usize) -> Frame {
        let code = self.code();
        let mut forest = self.forest(vec![code.root]);
        forest.trace(code.leaves[symbol]);
        forest
            .notes
            .push((code.leaves[symbol], code.codeword(symbol)));
        let caption = format!(
            "Read from the root down to {}: its codeword is {}.",
            code.source.mention(symbol),
            bold(&clipped(&code.codeword(symbol), 100))
        );
        Frame {
            working: self.running_total(self.huffman.joins()),
            ..finished(code, forest, caption)
        }
    }
}

impl Construction for Joining {
    fn code(&self) -> &Rc<Code> {
        &self.huffman.code
    }

    fn procedure(&self) -> &'static [&'static str] {
        if self.code().radix == 2 {
            BINARY
        } else {
            ANY_RADIX
        }
    }

    fn len(&self) -> usize {
        self.prelude() + self.joining() + self.code().source.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let next_join = |frame: Frame| {
            if self.huffman.joins() > 0 {
                frame.asking("Which trees are joined next?")
            } else {
                frame
            }
        };
        let (frame, line) = match step.checked_sub(self.prelude()) {
            None if step == 0 => (self.opening.count(self.code().radix), 0),
            None if step + 1 < self.prelude() => {
                (self.sort().asking("How many dummies does it take?"), 1)
            }
            None => (
                next_join(if step == 1 {
                    self.sort()
                } else {
                    self.add_dummies()
                }),
                1,
            ),
            Some(step) if step >= self.joining() => (self.read(step - self.joining()), 6),
            Some(step) if step % 3 == 0 => (self.pick(step / 3), 3),
            Some(step) if step + 1 == self.joining() => (self.join(step / 3), 4),
            Some(step) if step % 3 == 1 => (
                self.join(step / 3)
                    .asking("Where in the queue does the new tree go?"),
                4,
            ),
            Some(step) => (next_join(self.place(step / 3)), 5),
        };
        frame.on(self.procedure(), line)
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        let joins = ((step + 2).saturating_sub(self.prelude()) / 3).min(self.huffman.joins());
        let (forest, source) = (self.forest(Vec::new()), &self.code().source);
        let row = move |join: usize| {
            let trees: Vec<String> = self
                .huffman
                .taken(join)
                .iter()
                .map(|&node| crate::wording::plain(&weighed(&forest, node)))
                .collect();
            vec![
                (join + 1).to_string(),
                trees.join(" + "),
                source.exact(forest.tree[self.huffman.made(join)].weight),
                source.exact(self.totals[join]),
            ]
        };
        let columns = vec![
            ("Join", Column::Number),
            ("Trees", Column::Text),
            ("Weight", Column::Number),
            ("Running total", Column::Number),
        ];
        Sheet {
            columns,
            rows: Box::new((0..joins).map(row)),
        }
    }

    fn conclude(&self, summary: &mut Frame) {
        summary.working = self.running_total(self.huffman.joins());
        if let (Picture::Forest(forest), true) = (&mut summary.picture, self.huffman.joins() > 0) {
            forest.blank = "dummy";
        }
    }

    fn is_flipped(&self) -> bool {
        true
    }
}
