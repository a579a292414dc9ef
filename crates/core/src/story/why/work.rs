//! Experiment 6: the same joins on an array, a heap and two queues, with the comparisons that each takes.

use crate::analysis::work::Workshop;
use crate::codes::huffman::Huffman;
use crate::practice::generate::Dice;
use crate::scenario::{Keyword, Queue};
use crate::scene::chart::{self, Series};
use crate::scene::{Forest, Tone};
use crate::source::{Source, Weight};
use crate::story::{Block, Card, Frame, Group, Piece, Tape, Told, weighed};
use crate::tree::NodeId;
use crate::wording::{bold, count, counted, listed};
use std::rc::Rc;

const PROCEDURES: [&[&str]; 3] = [
    &[
        "keep the trees in an array",
        "for each join:",
        "  scan it twice for the lightest",
        "about k² comparisons in all",
    ],
    &[
        "arrange the trees as a heap",
        "for each join:",
        "  pop two and push one",
        "about k log k comparisons in all",
    ],
    &[
        "sort the leaves once",
        "for each join:",
        "  compare the two queues' fronts",
        "k log k to sort, then under 2k",
    ],
];

/// Comparisons on random weights, as the alphabet grows.
fn growth() -> Card {
    let mut dice = Dice::new(1, 0);
    let weights: Vec<Weight> = (0..128).map(|_| dice.between(1, 1000) as Weight).collect();
    let run = |kind: Queue| {
        (1..=16)
            .map(|size| (8 * size, Workshop::count(kind, &weights[..8 * size])))
            .collect()
    };
    let series: Vec<Series> = Queue::ALL
        .iter()
        .map(|&(kind, _, name)| Series {
            name,
            points: run(kind),
        })
        .collect();
    let chart = chart::lines(&series, series[0].points[15], ["symbols", "comparisons"]);
    Card::new(
        "k² against k log k, on random weights",
        vec![Block::Chart(chart)],
    )
}

pub(super) fn story(source: &Rc<Source>, kind: Queue) -> Told {
    let huffman = Huffman::plain(source, 2);
    let (last, ranking, growth) = (huffman.joins(), huffman.ranking(), growth());
    let totals: Vec<(String, String)> = Queue::ALL
        .iter()
        .map(|&(kind, _, name)| (count(Workshop::count(kind, &source.weights)), name.into()))
        .collect();
    let frame = move |step: usize| {
        let mut forest = Forest {
            roots: huffman.queue(&ranking, step),
            ..Forest::of(&huffman.code)
        };
        let (mut shop, mut before) = (Workshop::new(kind, &forest.source.weights), 0);
        for _ in 0..step {
            before = shop.comparisons;
            shop.join();
        }
        let (spent, made) = (
            bold(&counted(shop.comparisons - before, "comparison")),
            step.checked_sub(1).map(|join| huffman.made(join)),
        );
        forest.tones.extend(made.map(|node| (node, Tone::Active)));
        let caption = match (step.checked_sub(1), kind) {
            (None, Queue::Scan) => {
                "Put the leaves in an array as they come, which takes no comparison.".into()
            }
            (None, Queue::Heap) => {
                format!(
                    "Arrange the leaves as a heap, each lighter than its two children: {spent}."
                )
            }
            (None, Queue::Queues) => {
                format!(
                    "Sort the leaves into the first queue: {spent}. Joined trees will come out in order."
                )
            }
            (Some(join), _) => format!(
                "Joining {} takes {spent}, which makes {} so far.",
                listed(2, &|index| weighed(&forest, huffman.taken(join)[index])),
                count(shop.comparisons)
            ),
        };
        let cell = |(index, &node): (usize, &usize)| {
            let node = NodeId::new(node);
            let text = format!(
                "\u{2068}{}\u{2069} {}",
                forest.name(node),
                forest.source.exact(forest.tree[node].weight)
            );
            Piece {
                text,
                foot: index.to_string(),
                class: if Some(node) == made {
                    "cell current"
                } else {
                    "cell"
                },
                flips: None,
            }
        };
        let tape = |label: &str, list: &[usize]| {
            let mut groups: Vec<Group> = Vec::new();
            for (index, piece) in list.iter().enumerate().map(cell).enumerate() {
                if index == 0 || kind == Queue::Heap && (index + 1).is_power_of_two() {
                    groups.push(Group {
                        class: "block",
                        ..Group::default()
                    });
                }
                groups
                    .last_mut()
                    .expect("the first cell starts a group")
                    .pieces
                    .push(piece);
            }
            Block::Tape(Tape {
                label: label.into(),
                groups,
                before: 0,
                after: 0,
            })
        };
        let below = match kind {
            Queue::Scan => vec![tape("The array", &shop.lists[0])],
            Queue::Heap => vec![tape("The heap, level by level", &shop.lists[0])],
            Queue::Queues => {
                vec![Block::Row(vec![
                    tape("Leaves", &shop.lists[0]),
                    tape("Joined trees", &shop.lists[1]),
                ])]
            }
        };
        let cards = vec![
            Card::new(
                "Keep the trees in",
                vec![Block::switches("Structure", "queue", kind)],
            ),
            growth.clone(),
        ];
        Frame {
            below,
            cards,
            figures: totals.clone(),
            working: "Comparisons for a whole run on this input".into(),
            ..Frame::new(forest, caption).on(PROCEDURES[kind.index()], 2 * step.min(1))
        }
    };
    Told(last, Box::new(frame))
}
