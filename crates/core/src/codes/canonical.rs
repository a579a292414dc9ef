//! Canonical codewords (RFC 1951, section 3.2.2): shortest first and equal lengths in code-point order,
//! each codeword is the one before plus 1, with zeros added to reach its length.

use super::{Code, Codebook, increment};
use crate::error::Result;
use crate::source::Source;
use crate::tree::Tree;
use crate::{limits, order};
use std::rc::Rc;

/// If the lengths break Kraft's inequality the codewords run out, and `order` stops short.
pub(crate) fn codebook(source: &Rc<Source>, lengths: &[usize], radix: usize) -> Result<Codebook> {
    limits::check_digits(lengths)?;
    let alphabetical = source.code_point_order();
    let keys: Vec<u128> = alphabetical
        .iter()
        .map(|&symbol| lengths[symbol] as u128)
        .collect();
    let mut book = Codebook {
        source: source.clone(),
        radix,
        words: vec![Vec::new(); source.len()],
        order: Vec::new(),
    };
    let mut word = Vec::new();
    for symbol in order::ascending(&keys)
        .into_iter()
        .map(|index| alphabetical[index])
    {
        word.resize(lengths[symbol], 0);
        book.words[symbol].clone_from(&word);
        book.order.push(symbol);
        if !increment(&mut word, radix) {
            break;
        }
    }
    Ok(book)
}

/// `code` once its first `count` symbols have moved to their canonical places. Each trades places with a
/// subtree at its own depth, so no length ever changes.
pub(crate) fn rearranged(code: &Code, book: &Codebook, count: usize) -> Code {
    let mut tree = Tree::clone(&code.tree);
    for &symbol in &book.order[..count] {
        let place = tree.reach(code.root, &book.words[symbol], code.radix);
        tree.exchange(code.leaves[symbol], place);
    }
    code.reshaped(tree, code.root)
}
