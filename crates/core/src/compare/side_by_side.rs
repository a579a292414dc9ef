//! Two codes next to each other, with their differences marked. Two adaptive ones go in lockstep.

use crate::algorithms::adaptive;
use crate::coder::Coder;
use crate::i18n::{SourceText, format_number, tr};
use crate::story::{
    Block, Card, DataTable, Diagram, Frame, Panel, Picture, Story, charts, statistics,
};
use huffscope_codes::NodeId;
use huffscope_codes::adaptive::{Run, Tally};
use huffscope_formats::text::clipped;
use huffscope_formats::trees::Forest;
use huffscope_scene::{Tone, chart};
use std::rc::Rc;

const MAX_ROWS: usize = 100;
const MAX_POINTS: usize = 100;

/// By symbol, its node in the one tree of a forest.
fn leaves(forest: &Forest) -> Vec<Option<NodeId>> {
    let mut leaves = vec![None; forest.source.len()];
    for node in forest.tree.nodes_under(forest.roots[0]) {
        if let Some(symbol) = forest.tree.symbol(node) {
            leaves[symbol] = Some(node);
        }
    }
    leaves
}

/// By node of `ours`, the node of `theirs` that the same digits lead to.
fn counterparts(ours: &Forest, theirs: &Forest) -> Vec<Option<NodeId>> {
    let mut counterparts: Vec<Option<NodeId>> = vec![None; ours.tree.len()];
    for node in ours.tree.nodes_under(ours.roots[0]) {
        counterparts[node.index()] = match ours.tree.parent(node) {
            Some(parent) => counterparts[parent.index()]
                .and_then(|above| theirs.tree.child(above, ours.tree.digit(node))),
            None => Some(theirs.roots[0]),
        };
    }
    counterparts
}

/// The two trees with the leaves whose codewords differ marked, and a table of both. The caption is made from
/// the number that differ.
fn differences(
    mut diagrams: [Diagram; 2],
    names: &[String; 2],
    caption: impl FnOnce(usize) -> String,
) -> Frame {
    let [ours, theirs] = diagrams.each_ref().map(|diagram| diagram.forest.clone());
    let their_leaves = leaves(&theirs);
    let counterparts = counterparts(&ours, &theirs);
    let mut grid = DataTable::new(
        tr!(both_codes),
        [
            tr!(column_symbol),
            names[0].clone(),
            names[1].clone(),
            tr!(column_differs),
        ],
    )
    .with_words_from(3);
    let mut shared = 0;
    let mut differing = 0;
    for (symbol, leaf) in leaves(&ours).into_iter().enumerate() {
        let twin = theirs
            .source
            .id(ours.source.name(symbol))
            .and_then(|twin| their_leaves[twin]);
        let Some((leaf, twin)) = leaf.zip(twin) else {
            continue;
        };
        let differs = counterparts[leaf.index()] != Some(twin);
        shared += 1;
        differing += usize::from(differs);
        if shared > MAX_ROWS {
            continue;
        }
        let [first, second] =
            [ours.tree.path(leaf), theirs.tree.path(twin)].map(|word| clipped(&word, 40));
        // Only a length changes the cost.
        let is_longer = ours.tree.depth(leaf) != theirs.tree.depth(twin);
        let sign = match (differs, is_longer) {
            (_, true) => tr!(differs_in_length),
            (true, false) => tr!(differs_in_digits),
            (false, false) => String::new(),
        };
        grid.push(
            vec![ours.source.label(symbol), first, second, sign],
            is_longer,
        );
        if differs {
            let tone = if is_longer { Tone::Active } else { Tone::Tied };
            diagrams[0].tone(leaf, tone);
            diagrams[1].tone(twin, tone);
        }
    }
    for (diagram, name) in diagrams.iter_mut().zip(names) {
        diagram.title = Some(name.clone());
    }
    let title = if shared > MAX_ROWS {
        tr!(both_codes_start, symbols = MAX_ROWS)
    } else {
        tr!(both_codes)
    };
    Frame::new(Picture::Pair(Box::new(diagrams), None), caption(differing))
        .with_cards([Card::new(title, vec![Block::DataTable(grid)])])
}

/// A step is one symbol of the message.
struct Lockstep {
    runs: [Rc<Run>; 2],
    names: [String; 2],
    samples: [Vec<Tally>; 2],
}

impl Lockstep {
    fn chart(&self, now: [Tally; 2]) -> Card {
        let series = [0, 1].map(|side| {
            let earlier = self.samples[side]
                .iter()
                .take_while(|tally| tally.symbols < now[side].symbols);
            let points = earlier
                .chain([&now[side]])
                .map(|tally| (tally.symbols, tally.bits()));
            charts::series(self.names[side].clone(), points.collect())
        });
        let symbols = self.runs[0].len();
        let bits = self.runs[0].total().bits().max(self.runs[1].total().bits());
        let chart = chart::lines(
            &series,
            &charts::axis(symbols, tr!(n_symbols, symbols)),
            &charts::axis(bits, tr!(n_bits, bits)),
            &tr!(lockstep_chart, values = charts::legends(&series)),
        );
        Card::new(tr!(column_bits_so_far), vec![Block::Chart(chart)])
    }
}

impl Story for Lockstep {
    fn last(&self) -> usize {
        self.runs[0].len()
    }

    fn frame(&self, step: usize) -> Frame {
        let run = &self.runs[0];
        let cursors = self.runs.each_ref().map(|run| run.after(step));
        let diagrams = cursors
            .each_ref()
            .map(|cursor| adaptive::diagram(run, cursor.encoder.places()));
        let tallies = cursors.map(|cursor| cursor.tally);
        let [first, second] = &self.names;
        let mut frame = differences(diagrams, &self.names, |differing| match step {
            0 => tr!(lockstep_opening),
            _ => tr!(
                lockstep_symbol,
                symbol = run.alphabet().letters().mention(run.letter(step - 1)),
                first,
                first_bits = tallies[0].bits(),
                second,
                second_bits = tallies[1].bits(),
                differing,
            ),
        });
        frame.panels.push(Panel::Card(self.chart(tallies)));
        frame
    }
}

pub(super) fn story(coders: [Rc<dyn Coder>; 2], names: [String; 2]) -> Box<dyn Story> {
    if let [Some(first), Some(second)] = coders.each_ref().map(|coder| coder.adaptive_run()) {
        let runs = [first.clone(), second.clone()];
        return Box::new(Lockstep {
            samples: runs.each_ref().map(|run| run.samples(MAX_POINTS)),
            runs,
            names,
        });
    }
    let [first, second] = [0, 1].map(|side| {
        if let Some(code) = coders[side].prefix_code()
            && statistics::are_probabilities(code.source())
        {
            let average = statistics::amount(code.source(), code.cost());
            return tr!(
                compare_average,
                name = names[side],
                average,
                radix = code.radix()
            );
        }
        let cost = format_number(&coders[side].cost().unwrap_or_default());
        tr!(
            compare_cost,
            name = names[side],
            cost,
            radix = coders[side].radix()
        )
    });
    let diagrams = coders.map(|coder| {
        coder
            .final_tree()
            .expect("an algorithm with the Compare view has a tree")
            .0
    });
    Box::new(differences(diagrams, &names, |differing| {
        tr!(compare_costs, first, second, differing)
    }))
}
