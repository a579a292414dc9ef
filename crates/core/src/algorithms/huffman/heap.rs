//! The array of a program's heap, beside the forest.

use super::phase::HuffmanPhase;
use crate::i18n::{localize_decimal, name_with_weight, tr};
use crate::scenario::Keyword;
use crate::story::{Block, CellState, Frame, Panel, Tape, TapeGroup, TapeItem};
use huffscope_codes::NodeId;
use huffscope_codes::huffman::Huffman;
use huffscope_formats::trees::Forest;

/// `lit` are the trees that the step is about.
fn array(forest: &Forest, items: &[NodeId], lit: &[NodeId]) -> Block {
    let cell = |index: usize| {
        let node = items[index];
        let state = if lit.contains(&node) {
            CellState::Current
        } else if forest.tree.is_leaf(node) {
            CellState::Leaf
        } else {
            CellState::Plain
        };
        TapeItem::cell(
            &forest.name(node),
            &localize_decimal(&forest.weight(node)),
            index,
            state,
        )
    };
    let first_lit = items
        .iter()
        .position(|node| lit.contains(node))
        .unwrap_or(0);
    Block::Tape(Tape::around(
        tr!(heap_array),
        first_lit,
        items.len(),
        |window| vec![TapeGroup::block(window.map(cell).collect())],
    ))
}

/// Adds the heap's array to a frame, if the rules have a heap. Its captions speak of that, and not of a queue.
pub(super) fn beside(mut frame: Frame, huffman: &Huffman, phase: HuffmanPhase) -> Frame {
    let radix = huffman.code().radix().get();
    let (taken, added, lit) = match phase {
        HuffmanPhase::Count | HuffmanPhase::Read(_) => return frame,
        HuffmanPhase::Sort | HuffmanPhase::AddDummies => (0, 0, Vec::new()),
        HuffmanPhase::Pick(join) => (join * radix, join, huffman.taken(join).to_vec()),
        HuffmanPhase::Join(join) => ((join + 1) * radix, join, Vec::new()),
        HuffmanPhase::Place(join) => ((join + 1) * radix, join + 1, vec![huffman.made(join)]),
    };
    let (Some(kind), Some(items), Some(forest)) = (
        huffman.rules().heap,
        huffman.heap(taken, added),
        frame.forest(),
    ) else {
        return frame;
    };
    let array = array(forest, &items, &lit);
    match phase {
        HuffmanPhase::Sort => {
            frame.caption = tr!(
                heap_filled,
                heap = kind.key(),
                top = name_with_weight(forest, items[0])
            )
        }
        HuffmanPhase::Place(_) => {
            let index = items.iter().take_while(|&&node| node != lit[0]).count();
            frame.caption = tr!(
                heap_placed,
                tree = name_with_weight(forest, lit[0]),
                index = index.to_string()
            );
        }
        _ => {}
    }
    frame.panels.push(Panel::Below(array));
    frame
}
