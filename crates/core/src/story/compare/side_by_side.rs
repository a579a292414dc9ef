//! Two codes next to each other, with their differences marked. Two adaptive ones go in lockstep.

use crate::codes::adaptive::run::Run;
use crate::lesson::Coding;
use crate::scenario::Keyword;
use crate::scene::chart::{self, Series};
use crate::scene::{Forest, Picture, Tone};
use crate::story::{Block, Card, Frame, Grid, Story, Table, Told, adaptive, digits_noun};
use crate::tree::NodeId;
use crate::wording::{bold, clipped, count};
use std::rc::Rc;

const MOST_ROWS: usize = 100;

/// The two forests with the leaves whose codewords differ marked, a table of them, and their number.
fn differences(mut trees: [Forest; 2], table: Table, names: &[String; 2]) -> (Frame, usize) {
    let leaves = |forest: &Forest| {
        let mut leaves = vec![None; forest.source.len()];
        for (node, _) in forest.tree.preorder(forest.roots[0]) {
            if let Some(symbol) = forest.tree[node].symbol() {
                leaves[symbol] = Some(node);
            }
        }
        leaves
    };
    let (ours, theirs): (Vec<Option<NodeId>>, _) = (leaves(&trees[0]), leaves(&trees[1]));
    // By node of the first tree, the node of the second that the same digits lead to.
    let mut same_place = vec![None; trees[0].tree.len()];
    for (node, _) in trees[0].tree.preorder(trees[0].roots[0]) {
        let follow = |above: NodeId| {
            trees[1]
                .tree
                .children(above)
                .get(usize::from(trees[0].tree.digit(node)))
                .copied()
        };
        same_place[node.index()] = trees[0].tree[node]
            .parent()
            .map_or(Some(trees[1].roots[0]), |parent| {
                same_place[parent.index()].and_then(follow)
            });
    }
    let (mut grid, mut differing) = (
        Grid::new("Both codes", &["Symbol", &names[0], &names[1], "Differs"]),
        0,
    );
    for (symbol, leaf) in ours.into_iter().enumerate() {
        let twin = trees[1]
            .source
            .id(trees[0].source.name(symbol))
            .and_then(|twin| theirs[twin]);
        let Some((leaf, twin)) = leaf.zip(twin) else {
            continue;
        };
        let differs = same_place[leaf.index()] != Some(twin);
        differing += usize::from(differs);
        if grid.rows.len() < MOST_ROWS {
            let [first, second] =
                [trees[0].tree.path(leaf), trees[1].tree.path(twin)].map(|word| clipped(&word, 40));
            grid.push(
                vec![
                    trees[0].source.label(symbol),
                    first,
                    second,
                    if differs { "≠" } else { "" }.into(),
                ],
                differs,
            );
            for (forest, node) in trees.iter_mut().zip([leaf, twin]).filter(|_| differs) {
                forest.tone(node, Tone::Tied);
            }
        }
    }
    trees
        .iter_mut()
        .zip(names)
        .for_each(|(forest, name)| forest.title.clone_from(name));
    let title = if table.len > MOST_ROWS + 1 {
        "Both codes: the first 100 symbols"
    } else {
        "Both codes"
    };
    let cards = vec![Card::new(title, vec![Block::Grid(grid)])];
    (
        Frame {
            picture: Picture::Pair(Box::new(trees), String::new()),
            cards,
            ..Frame::default()
        },
        differing,
    )
}

fn differ(differing: usize) -> String {
    match differing {
        0 => "every codeword is the same".into(),
        1 => "1 codeword differs".into(),
        _ => format!("{} codewords differ", count(differing)),
    }
}

fn lockstep(runs: [Rc<Run>; 2], names: [String; 2]) -> Told {
    let samples = [0, 1].map(|side| runs[side].samples(100));
    let most = (
        runs[0].len(),
        runs[0].total.bits().max(runs[1].total.bits()),
    );
    let frame = move |step: usize| {
        let letters = &runs[0].alphabet.letters;
        let cursors = [0, 1].map(|side| runs[side].after(step));
        let trees = [0, 1].map(|side| adaptive::forest(letters, cursors[side].coder.places()));
        let table = adaptive::table(&runs[0], &trees[0]);
        let (mut frame, differing) = differences(trees, table, &names);
        let [first, second] = [0, 1].map(|side| bold(&count(cursors[side].tally.bits())));
        frame.caption = match step
            .checked_sub(1)
            .map(|index| letters.mention((runs[0].letter)(index)))
        {
            None => {
                "Both start from a lone NYT node, and take the same message a symbol at a time."
                    .into()
            }
            Some(letter) => format!(
                "After {letter}, {} has sent {first} bits and {} {second}; {}.",
                names[0],
                names[1],
                differ(differing)
            ),
        };
        let series = [0, 1].map(|side| {
            let earlier = samples[side]
                .iter()
                .copied()
                .take_while(|&(symbols, _)| symbols < step);
            Series {
                name: runs[side].algorithm.label(),
                points: earlier
                    .chain([(step, cursors[side].tally.bits())])
                    .collect(),
            }
        });
        frame.cards.insert(
            0,
            Card::new(
                "Bits so far",
                vec![Block::Chart(chart::lines(
                    &series,
                    most,
                    ["symbols", "bits"],
                ))],
            ),
        );
        frame
    };
    Told(most.0, Box::new(frame))
}

pub(super) fn story(codings: [Coding; 2], names: [String; 2]) -> Box<dyn Story> {
    if let [Coding::Adaptive(first), Coding::Adaptive(second)] = &codings {
        return Box::new(lockstep([first.clone(), second.clone()], names));
    }
    let [(first, table), (second, _)] = [0, 1].map(|side| codings[side].outcome());
    let costs = [first.radix, second.radix]
        .into_iter()
        .zip(&codings)
        .map(|(radix, coding)| {
            (
                bold(&crate::wording::grouped(&coding.cost())),
                digits_noun(radix),
            )
        });
    let costs: Vec<String> = costs
        .zip(&names)
        .map(|((cost, digits), name)| format!("{name} costs {cost} {digits}"))
        .collect();
    let (frame, differing) = differences([first, second], table, &names);
    Box::new(Frame {
        caption: format!("{}; {}.", costs.join(" and "), differ(differing)),
        ..frame
    })
}
