//! Experiment 1: the cost counted by leaves, and the same digits counted by nodes.

use crate::codes::Code;
use crate::order;
use crate::scenario::Edit;
use crate::scene::{Forest, Tone};
use crate::source::Weight;
use crate::story::{Block, Card, Frame, Grid, Tape, Told, finished, weighed};
use crate::tree::NodeId;
use crate::wording::{bold, listed, summed};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "by leaves:",
    "  add weight × depth",
    "by joins:",
    "  add the children's weights",
    "both count every digit once",
];

/// A row for each symbol and a column for each digit of its codeword: the cells that both ways add up.
fn cells(code: &Code, around: usize, counted: &dyn Fn(usize, usize) -> bool) -> Card {
    let columns = code.longest().min(8);
    let header: Vec<String> = ["Symbol".into()]
        .into_iter()
        .chain((1..=columns).map(|depth| format!("#{depth}")))
        .collect();
    let mut grid = Grid {
        name: "Digits sent",
        header,
        ..Grid::default()
    };
    for symbol in Tape::window(around, code.source.len(), 12) {
        let weight = code.source.exact(code.source.weights[symbol]);
        let cell = |depth: usize| {
            if depth >= code.lengths[symbol] {
                String::new()
            } else if counted(symbol, depth) {
                bold(&format!("[{weight}]"))
            } else {
                weight.clone()
            }
        };
        grid.push(
            [code.source.label(symbol)]
                .into_iter()
                .chain((0..columns).map(cell))
                .collect(),
            (0..code.lengths[symbol].min(64)).any(|depth| counted(symbol, depth)),
        );
    }
    Card::new("How often each digit is sent", vec![Block::Grid(grid)])
}

pub(super) fn story(code: Rc<Code>) -> Told {
    let mut inner: Vec<NodeId> = code
        .tree
        .preorder(code.root)
        .map(|(node, _)| node)
        .filter(|&node| !code.tree[node].is_leaf())
        .collect();
    inner.reverse();
    // Lightest first is the order of Huffman's joins.
    let joins: Vec<NodeId> = order::ascending(
        &inner
            .iter()
            .map(|&node| code.tree[node].weight)
            .collect::<Vec<_>>(),
    )
    .into_iter()
    .map(|index| inner[index])
    .collect();
    let symbols = code.source.len();
    let mut steps = vec![0; code.tree.len()];
    for (index, node) in code.leaves.iter().chain(&joins).enumerate() {
        steps[node.index()] = index + 1;
    }
    let (last, steps) = (symbols + joins.len() + 1, Rc::new(steps));
    let frame = move |step: usize| {
        let (source, tree) = (&code.source, &code.tree);
        let amount = |weight| source.amount(weight);
        let by_leaf = |symbol: usize| source.weights[symbol] * code.lengths[symbol] as Weight;
        let (leaves_done, joins_done) = (
            step.min(symbols),
            step.saturating_sub(symbols).min(joins.len()),
        );
        let sums: [Weight; 2] = [
            (0..leaves_done).map(by_leaf).sum(),
            joins[..joins_done]
                .iter()
                .map(|&node| tree[node].weight)
                .sum(),
        ];
        let steps = steps.clone();
        let offer = move |node: NodeId| {
            (steps[node.index()] > 0)
                .then(|| Edit::step(steps[node.index()]).offer("Count this one"))
        };
        let mut forest = Forest {
            offer: Some(Rc::new(offer)),
            ..Forest::of(&code)
        };
        let (caption, line, card) = if step == 0 {
            (
                "Count the digits of the encoded message in two ways. Step through, or click any node.".into(),
                0,
                cells(&code, 0, &|_, _| false),
            )
        } else if step <= symbols {
            let symbol = step - 1;
            forest.trace(code.leaves[symbol]);
            let product = format!(
                "{} × {} = {}",
                amount(source.weights[symbol]),
                code.lengths[symbol],
                bold(&amount(by_leaf(symbol)))
            );
            (
                format!(
                    "By leaves: {} pays its weight on each edge above it, {product}.",
                    source.mention(symbol)
                ),
                1,
                cells(&code, symbol, &|row, _| row == symbol),
            )
        } else if step < last {
            let node = joins[joins_done - 1];
            forest.lit = tree.children(node).to_vec();
            forest.tones = forest
                .lit
                .iter()
                .map(|&child| (child, Tone::Active))
                .collect();
            let (level, children) = (
                tree.depth(node),
                listed(forest.lit.len(), &|index| {
                    weighed(&forest, forest.lit[index])
                }),
            );
            let under = |symbol: usize, depth: usize| {
                depth == level && tree.lineage(code.leaves[symbol]).any(|above| above == node)
            };
            let caption = format!(
                "By joins: the edges down to {children} carry their weights, {} together.",
                bold(&amount(tree[node].weight))
            );
            (
                caption,
                3,
                cells(&code, tree.symbols_under(node).next().unwrap_or(0), &under),
            )
        } else {
            let (leaves, nodes) = (
                summed(symbols, &|symbol| amount(by_leaf(symbol))),
                summed(joins.len(), &|index| amount(tree[joins[index]].weight)),
            );
            (
                format!(
                    "By leaves {leaves}, by joins {nodes}: both make {}, the weight of all nodes but the root.",
                    bold(&amount(sums[0]))
                ),
                4,
                cells(&code, 0, &|_, _| true),
            )
        };
        let figures = vec![
            (amount(sums[0]), "by leaves".into()),
            (amount(sums[1]), "by joins".into()),
        ];
        Frame {
            figures,
            cards: vec![card],
            ..finished(&code, forest, caption).on(PROCEDURE, line)
        }
    };
    Told(last, Box::new(frame))
}
