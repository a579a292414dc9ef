//! Experiment 3: exchanging two leaves changes the cost by (difference in weight) × (difference in depth).

use super::{after_click, full};
use crate::analysis::improvement::only_child;
use crate::codes::Code;
use crate::order;
use crate::scene::{Forest, Tone};
use crate::source::{SymbolId, Weight};
use crate::story::{Frame, Told, finished, weighed};
use crate::tree::Tree;
use crate::wording::bold;
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "pick two leaves",
    "exchange them",
    "change = Δweight × Δdepth",
    "until the two rarest are",
    "  siblings at the bottom",
];

pub(crate) fn exchanged(code: &Code, a: SymbolId, b: SymbolId) -> Code {
    let mut tree = Tree::clone(&code.tree);
    tree.exchange(code.leaves[a], code.leaves[b]);
    code.reshaped(tree, code.root)
}

/// A full tree that is not optimal: the code's own if it is one, or else a tree with the heavy symbols deepest.
fn poor(code: &Code, optimal: Weight) -> Code {
    let mut code = code.reshaped(Tree::clone(&code.tree), code.root);
    let spare = |code: &Code| {
        code.tree
            .preorder(code.root)
            .map(|(node, _)| node)
            .find(|&node| only_child(&code.tree, node).is_some())
    };
    if code.tree.len() > 4 * code.source.len() {
        code = Code::clone(&crate::codes::huffman::Huffman::plain(&code.source, 2).code);
    }
    while let Some(node) = spare(&code) {
        code = full::toggle(&code, node).0;
    }
    if code.cost() > optimal {
        return code;
    }
    let mut tree = Tree::clone(&code.tree);
    let by_depth = order::ascending(
        &code
            .lengths
            .iter()
            .map(|&length| length as u128)
            .collect::<Vec<_>>(),
    );
    for (place, symbol) in by_depth
        .into_iter()
        .zip(order::ascending(&code.source.weights))
    {
        tree[code.leaves[place]].set_symbol(Some(symbol));
    }
    code.reshaped(tree, code.root)
}

/// The next exchange that brings the two rarest symbols to be deepest siblings. `code` must be full.
pub(crate) fn toward_siblings(code: &Code) -> Option<[SymbolId; 2]> {
    let rarest = order::ascending(&code.source.weights);
    let [first, second] = [rarest[0], rarest[1]];
    if code.lengths[first] < code.longest() {
        return Some([
            first,
            code.lengths
                .iter()
                .position(|&length| length == code.longest())?,
        ]);
    }
    let sibling = code
        .tree
        .symbols_under(code.tree[code.leaves[first]].parent()?)
        .find(|&symbol| symbol != first)?;
    (sibling != second).then_some([second, sibling])
}

pub(super) fn story(code: &Code, optimal: Weight, chosen: &[usize]) -> Told {
    let start = poor(code, optimal);
    // A move picks one leaf, so every second move makes an exchange.
    let mut moves: Vec<SymbolId> = chosen
        .iter()
        .copied()
        .take_while(|&symbol| symbol < code.source.len())
        .take(200)
        .collect();
    let replay = move |moves: &[SymbolId]| {
        moves.chunks_exact(2).fold(start.clone(), |code, pair| {
            exchanged(&code, pair[0], pair[1])
        })
    };
    while moves.len().is_multiple_of(2)
        && let Some(pair) = toward_siblings(&replay(&moves))
    {
        moves.extend(pair);
    }
    let last = moves.len();
    let frame = move |step: usize| {
        let code = Rc::new(replay(&moves[..step]));
        let (mut forest, source) = (Forest::of(&code), &code.source);
        let picked = &moves[(step.max(1) - 1) / 2 * 2..step];
        forest.tones.extend(
            picked
                .iter()
                .map(|&symbol| (code.leaves[symbol], Tone::Active)),
        );
        let cost = bold(&source.amount(code.cost()));
        let (mut caption, line) = match *picked {
            [a] => (
                format!(
                    "Pick {} at depth {}, and then another leaf to exchange it with.",
                    weighed(&forest, code.leaves[a]),
                    code.lengths[a]
                ),
                0,
            ),
            [a, b] if a == b => (
                format!(
                    "{} stays where it is, and the cost stays {cost}.",
                    source.mention(a)
                ),
                1,
            ),
            [a, b] => {
                forest.arrow = Some((code.leaves[a], code.leaves[b], "exchange"));
                let before = exchanged(&code, a, b).cost();
                let [heavy, light] = [
                    source.weights[a].max(source.weights[b]),
                    source.weights[a].min(source.weights[b]),
                ]
                .map(|weight| source.amount(weight));
                let (deep, shallow) = (
                    code.lengths[a].max(code.lengths[b]),
                    code.lengths[a].min(code.lengths[b]),
                );
                let product = format!(
                    "({heavy} − {light}) × ({deep} − {shallow}) = {}",
                    bold(&source.amount(before.abs_diff(code.cost())))
                );
                let way = if code.cost() < before {
                    "falls"
                } else if code.cost() > before {
                    "rises"
                } else {
                    "changes"
                };
                (
                    format!(
                        "Exchange {} and {}: the cost {way} by {product}, from {} to {cost}.",
                        source.mention(a),
                        source.mention(b),
                        source.amount(before)
                    ),
                    2,
                )
            }
            _ => (
                format!(
                    "This tree costs {cost}; the best costs {}. Click two leaves to exchange them, or step on.",
                    source.amount(optimal)
                ),
                0,
            ),
        };
        let is_done = step > 0 && step.is_multiple_of(2) && toward_siblings(&code).is_none();
        if is_done {
            caption += " The two rarest are now deepest siblings.";
        }
        let (made, tree) = (moves[..step].to_vec(), code.tree.clone());
        let label = if step.is_multiple_of(2) {
            "Pick it for an exchange"
        } else {
            "Exchange with this one"
        };
        forest.offer = Some(Rc::new(move |node| {
            tree[node]
                .symbol()
                .map(|symbol| after_click(&made, symbol).offer(label))
        }));
        let question = moves.get(step).filter(|_| step % 2 == 1).map(|&other| {
            format!(
                "How does the cost change if the other is {}?",
                source.mention(other)
            )
        });
        Frame {
            question,
            ..finished(&code, forest, caption).on(PROCEDURE, if is_done { 3 } else { line })
        }
    };
    Told(last, Box::new(frame))
}
