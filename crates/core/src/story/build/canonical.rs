//! Canonical codewords, told: the leaves move to their places as the codewords are counted out.

use super::placing::counted_out;
use crate::codes::{Code, Codebook, canonical};
use crate::scene::Forest;
use crate::story::{Frame, finished};
use crate::wording::listed;
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "keep only the lengths",
    "sort by length, then by symbol",
    "the first codeword is all zeros",
    "each next is the last plus 1,",
    "  padded with zeros to its length",
];

/// After `count` symbols have their canonical codewords.
pub(super) fn frame(built: &Code, book: &Codebook, count: usize) -> Frame {
    let code = Rc::new(canonical::rearranged(built, book, count));
    let mut forest = Forest::of(&code);
    let caption = match count.checked_sub(1) {
        None => {
            let entry = |index: usize| {
                format!(
                    "{} ({})",
                    code.source.mention(book.order[index]),
                    code.lengths[book.order[index]]
                )
            };
            format!(
                "Keep only the lengths, and list the symbols by length and then by code point: {}.",
                listed(book.order.len(), &entry)
            )
        }
        Some(index) => {
            let symbol = book.order[index];
            forest.trace(code.leaves[symbol]);
            forest
                .notes
                .push((code.leaves[symbol], code.codeword(symbol)));
            counted_out(book, index)
        }
    };
    let question = book.order.get(count).map(|&next| {
        format!(
            "What is the canonical codeword of {}?",
            code.source.mention(next)
        )
    });
    Frame {
        question,
        ..finished(&code, forest, caption).on(PROCEDURE, (count + 1).min(3))
    }
}
