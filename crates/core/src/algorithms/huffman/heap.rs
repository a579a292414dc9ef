//! The array of a program's heap, beside the forest.

use super::phase::Moment;
use crate::scenario::Keyword;
use crate::story::{Block, CellState, Frame, Group, Panel, Piece, Tape};
use crate::words::{say, weighed, with_mark};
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
        Piece::cell(
            &forest.name(node),
            &with_mark(&forest.weight(node)),
            index,
            state,
        )
    };
    let first_lit = items
        .iter()
        .position(|node| lit.contains(node))
        .unwrap_or(0);
    Block::Tape(Tape::around(
        say!(heap_array),
        first_lit,
        items.len(),
        |window| vec![Group::block(window.map(cell).collect())],
    ))
}

/// Adds the heap's array to a frame, if the rules have a heap. Its captions speak of that, and not of a queue.
pub(super) fn beside(mut frame: Frame, huffman: &Huffman, moment: Moment) -> Frame {
    let radix = huffman.code().radix().get();
    let (taken, added, lit) = match moment {
        Moment::Count | Moment::Read(_) => return frame,
        Moment::Sort | Moment::AddDummies => (0, 0, Vec::new()),
        Moment::Pick(join) => (join * radix, join, huffman.taken(join).to_vec()),
        Moment::Join(join) => ((join + 1) * radix, join, Vec::new()),
        Moment::Place(join) => ((join + 1) * radix, join + 1, vec![huffman.made(join)]),
    };
    let (Some(kind), Some(items), Some(forest)) = (
        huffman.rules().heap,
        huffman.heap(taken, added),
        frame.forest(),
    ) else {
        return frame;
    };
    let array = array(forest, &items, &lit);
    match moment {
        Moment::Sort => {
            frame.caption = say!(
                heap_filled,
                heap = kind.key(),
                top = weighed(forest, items[0])
            )
        }
        Moment::Place(_) => {
            let index = items.iter().take_while(|&&node| node != lit[0]).count();
            frame.caption = say!(
                heap_placed,
                tree = weighed(forest, lit[0]),
                index = index.to_string()
            );
        }
        _ => {}
    }
    frame.panels.push(Panel::Below(array));
    frame
}
