//! Experiment 4: fold the two rarest into one symbol, down to two, and unfold again.

use crate::codes::huffman::Huffman;
use crate::scenario::Edit;
use crate::scene::{Forest, Tone};
use crate::source::Weight;
use crate::story::{Block, Card, Frame, Grid, Tape, Told, weighed};
use crate::tree::NodeId;
use crate::wording::{bold, count, listed};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "fold the two rarest into one,",
    "  down to two symbols",
    "one bit each is best for two",
    "unfold: the cost grows by their",
    "  weights, as it would in any tree",
];

/// The cost of the tree for the alphabet that is left after so many folds, from its own leaves.
pub(crate) fn folded_cost(huffman: &Huffman, folds: usize) -> Weight {
    let (tree, next) = (&huffman.code.tree, huffman.made(folds).index());
    let is_leaf = |node: NodeId| {
        node.index() < next
            && tree[node]
                .parent()
                .is_some_and(|parent| parent.index() >= next)
    };
    tree.preorder(huffman.code.root)
        .filter(|&(node, _)| is_leaf(node))
        .map(|(node, depth)| tree[node].weight * depth as Weight)
        .sum()
}

pub(super) fn story(huffman: Huffman) -> Told {
    let (deepest, ranking, totals) = (
        huffman.joins() - 1,
        huffman.ranking(),
        huffman.running_totals(),
    );
    let frame = move |step: usize| {
        let (code, folds, unfolding) = (
            &huffman.code,
            deepest - step.abs_diff(deepest),
            step > deepest,
        );
        let amount = |weight| code.source.amount(weight);
        let composite = (0..code.tree.len())
            .map(|node| (huffman.made(0).index()..huffman.made(folds).index()).contains(&node))
            .collect();
        let mut forest = Forest {
            composite,
            ..Forest::of(code)
        };
        let cost = folded_cost(&huffman, folds);
        let (caption, line) = if step == 0 {
            forest
                .tones
                .extend(huffman.taken(0).iter().map(|&node| (node, Tone::Tied)));
            (
                format!(
                    "The tree for {} symbols costs {}. Click the parent of the two rarest to fold them.",
                    count(code.source.len()),
                    bold(&amount(cost))
                ),
                0,
            )
        } else {
            let join = if unfolding { folds } else { folds - 1 };
            let (made, pair) = (huffman.made(join), huffman.taken(join));
            let [larger, smaller] =
                [join, join + 1].map(|folds| amount(folded_cost(&huffman, folds)));
            let sum = format!(
                "cost(T) = cost(T′) + {} + {}, or {} = {smaller} + {}",
                amount(code.tree[pair[0]].weight),
                amount(code.tree[pair[1]].weight),
                bold(&larger),
                amount(code.tree[made].weight)
            );
            forest.tones.extend(
                if unfolding {
                    pair
                } else {
                    std::slice::from_ref(&made)
                }
                .iter()
                .map(|&node| (node, Tone::Active)),
            );
            let two = listed(2, &|index| weighed(&forest, pair[index]));
            match unfolding {
                true => (
                    format!("Unfold into {two}: {sum}. T′ was optimal, so T is too."),
                    3,
                ),
                false if folds == deepest => (
                    format!(
                        "Fold {two}: {sum}. For the two that are left, nothing beats a bit each."
                    ),
                    2,
                ),
                false => (format!("Fold {two} into one symbol: {sum}."), 0),
            }
        };
        let (folding, opening) = (
            (folds < deepest).then(|| huffman.made(folds)),
            folds.checked_sub(1).map(|join| huffman.made(join)),
        );
        forest.offer = Some(Rc::new(move |node| match Some(node) {
            node if node == folding => Some(Edit::step(folds + 1).offer("Fold its two symbols")),
            node if node == opening => Some(Edit::step(2 * deepest + 1 - folds).offer("Unfold it")),
            _ => None,
        }));
        let mut grid = Grid::new("Levels of the induction", &["Symbols", "Weights", "Cost"]);
        for level in Tape::window(folds, deepest + 1, if deepest > 500 { 2 } else { 7 }) {
            let queue = huffman.queue(&ranking, level);
            let weights: Vec<String> = queue
                .iter()
                .take(6)
                .rev()
                .map(|&node| code.source.exact(code.tree[node].weight))
                .collect();
            let weights = format!(
                "{}{}",
                if queue.len() > 6 { "… " } else { "" },
                weights.join(" ")
            );
            grid.push(
                vec![
                    count(queue.len()),
                    weights,
                    amount(totals[deepest] - level.checked_sub(1).map_or(0, |join| totals[join])),
                ],
                level == folds,
            );
        }
        let figures = vec![
            (amount(cost), "cost of this tree".into()),
            (count(code.source.len() - folds), "symbols".into()),
        ];
        let question =
            (step < deepest).then(|| "By how much does the next fold lower the cost?".into());
        Frame {
            figures,
            question,
            cards: vec![Card::new("Levels", vec![Block::Grid(grid)])],
            ..Frame::new(forest, caption).on(PROCEDURE, line)
        }
    };
    Told(2 * deepest, Box::new(frame))
}
