//! Experiment 3: exchanging two leaves changes the cost by (difference in weight) × (difference in depth).

use super::moves::{MAX_MOVES, after_click};
use crate::i18n::{SourceText, bold, name_with_weight, tr};
use crate::story::diagram::{Diagram, NodeActions};
use crate::story::frame::Frame;
use crate::story::interface::Story;
use huffscope_codes::analysis::reshape::{
    exchanged, inverted, spare_nodes, spliced, toward_siblings,
};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Code, SymbolId, Weight};
use huffscope_scene::Tone;
use std::cmp::Ordering;
use std::rc::Rc;

/// A full tree that is not optimal: the code's own if it is one, or else a tree with the heavy symbols deepest.
fn poor(code: &Code, optimal: Weight) -> Code {
    let is_mostly_unused = code.tree().len() > 4 * code.source().len();
    let mut code = if is_mostly_unused {
        Huffman::optimal_for(code).code().clone()
    } else {
        code.pruned()
    };
    while let Some(fuller) = spare_nodes(&code)
        .first()
        .and_then(|&node| spliced(&code, node))
    {
        code = fuller;
    }
    if code.cost() > optimal {
        code
    } else {
        inverted(&code)
    }
}

fn with_exchange(code: &Code, a: SymbolId, b: SymbolId) -> Code {
    exchanged(code, code.leaf(a), code.leaf(b))
}

/// For the code that the exchange of `a` and `b` has made.
fn exchange_caption(code: &Code, a: SymbolId, b: SymbolId) -> String {
    let source = code.source();
    let before = with_exchange(code, a, b).cost();
    let heavier = source.amount(source.weight(a).max(source.weight(b)));
    let lighter = source.amount(source.weight(a).min(source.weight(b)));
    let deeper = code.length(a).max(code.length(b));
    let shallower = code.length(a).min(code.length(b));
    let change = bold(&source.amount(before.abs_diff(code.cost())));
    let way = match code.cost().cmp(&before) {
        Ordering::Less => "down",
        Ordering::Equal => "neither",
        Ordering::Greater => "up",
    };
    tr!(
        exchange_made,
        first = source.mention(a),
        second = source.mention(b),
        way,
        product = format!("({heavier} − {lighter}) × ({deeper} − {shallower}) = {change}"),
        old = source.amount(before),
        new = source.amount(code.cost()),
    )
}

pub(super) struct ExchangeStory {
    start: Code,
    optimal: Weight,
    /// A move picks one leaf, so every second move makes an exchange.
    moves: Vec<SymbolId>,
}

impl ExchangeStory {
    pub(super) fn new(code: &Code, optimal: Weight, clicked: &[usize]) -> Self {
        let moves = clicked
            .iter()
            .copied()
            .take_while(|&symbol| symbol < code.source().len())
            .take(MAX_MOVES);
        let mut story = Self {
            start: poor(code, optimal),
            optimal,
            moves: moves.collect(),
        };
        while story.moves.len().is_multiple_of(2)
            && let Some(pair) = toward_siblings(&story.after(story.moves.len()))
        {
            story.moves.extend(pair);
        }
        story
    }

    fn after(&self, moves: usize) -> Code {
        let pairs = self.moves[..moves].chunks_exact(2);
        pairs.fold(self.start.clone(), |code, pair| {
            with_exchange(&code, pair[0], pair[1])
        })
    }

    fn actions(&self, code: &Code, step: usize) -> NodeActions {
        let tree = code.tree().clone();
        let made = self.moves[..step].to_vec();
        let label = if step.is_multiple_of(2) {
            tr!(exchange_first_offer)
        } else {
            tr!(exchange_second_offer)
        };
        Rc::new(move |node| Some(after_click(&made, tree.symbol(node)?, label.clone())))
    }
}

impl Story for ExchangeStory {
    fn last(&self) -> usize {
        self.moves.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let code = self.after(step);
        let source = code.source();
        let cost = source.amount(code.cost());
        let picked = self.moves[..step].chunks(2).last().unwrap_or_default();
        let mut diagram = Diagram::of(&code);
        diagram.tone_all(picked.iter().map(|&symbol| code.leaf(symbol)), Tone::Active);
        diagram.actions = Some(self.actions(&code, step));

        let (mut caption, mut line) = match *picked {
            [a] => (
                tr!(
                    exchange_picked,
                    tree = name_with_weight(&diagram.forest, code.leaf(a)),
                    depth = code.length(a)
                ),
                0,
            ),
            [a, b] if a == b => (
                tr!(exchange_with_itself, symbol = source.mention(a), cost),
                1,
            ),
            [a, b] => {
                diagram.point(code.leaf(a), code.leaf(b), tr!(arrow_exchange));
                (exchange_caption(&code, a, b), 2)
            }
            _ => (
                tr!(
                    exchange_opening,
                    cost,
                    optimal = source.amount(self.optimal)
                ),
                0,
            ),
        };
        if picked.len() == 2 && toward_siblings(&code).is_none() {
            caption = tr!(exchange_done, exchange = caption);
            line = 3;
        }
        let other = self.moves.get(step).filter(|_| picked.len() == 1);
        Frame::finished(&code, diagram, caption)
            .with_procedure(tr!(exchange_procedure))
            .at_line(line)
            .asking(other.map(|&other| tr!(exchange_question, symbol = source.mention(other))))
    }
}
