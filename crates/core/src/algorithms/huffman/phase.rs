//! What happens at each step of Huffman's construction.

use huffscope_codes::SymbolId;
use huffscope_codes::huffman::Huffman;

/// Pick, join and place.
const STEPS_PER_MERGE: usize = 3;

#[derive(Clone, Copy)]
pub(super) enum HuffmanPhase {
    Count,
    Sort,
    AddDummies,
    Pick(usize),
    Join(usize),
    Place(usize),
    Read(SymbolId),
}

/// Counting and sorting, and above radix 2 the dummies.
fn opening_steps(huffman: &Huffman) -> usize {
    if huffman.code().radix().is_binary() {
        2
    } else {
        3
    }
}

/// The last tree has no queue to go into.
fn joining_steps(huffman: &Huffman) -> usize {
    (STEPS_PER_MERGE * huffman.joins()).saturating_sub(1)
}

pub(super) fn steps(huffman: &Huffman) -> usize {
    opening_steps(huffman) + joining_steps(huffman) + huffman.code().source().len()
}

impl HuffmanPhase {
    pub(super) fn at(huffman: &Huffman, step: usize) -> Self {
        match step.checked_sub(opening_steps(huffman)) {
            None if step == 0 => Self::Count,
            None if step == 1 => Self::Sort,
            None => Self::AddDummies,
            Some(step) if step >= joining_steps(huffman) => {
                Self::Read(step - joining_steps(huffman))
            }
            Some(step) => match step % STEPS_PER_MERGE {
                0 => Self::Pick(step / STEPS_PER_MERGE),
                1 => Self::Join(step / STEPS_PER_MERGE),
                _ => Self::Place(step / STEPS_PER_MERGE),
            },
        }
    }
}
