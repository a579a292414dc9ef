//! The fixed-length code, which is the baseline: the symbols are numbered as listed.

use super::{Code, Codebook, increment};
use crate::source::Source;
use crate::tree::NodeId;
use std::rc::Rc;

/// Up to this many leaves, every unused one is in the tree. Past it, an unused branch is a single leaf.
const MOST_DRAWN: usize = 1024;

/// The fewest digits, and at least one, that tell so many symbols apart.
pub(crate) fn length(symbols: usize, radix: usize) -> usize {
    (1..)
        .find(|&length| (radix as u64).pow(length) >= symbols as u64)
        .unwrap_or(1) as usize
}

pub(crate) fn codebook(source: &Rc<Source>, radix: usize) -> Codebook {
    let mut word = vec![0; length(source.len(), radix)];
    let mut words = Vec::with_capacity(source.len());
    for _ in 0..source.len() {
        words.push(word.clone());
        increment(&mut word, radix);
    }
    Codebook {
        source: source.clone(),
        radix,
        words,
        order: (0..source.len()).collect(),
    }
}

/// The tree of the first `count` codewords, among all the leaves of their length.
pub(crate) fn partial(book: &Codebook, count: usize) -> Code {
    let length = book.words[0].len();
    if book.radix.pow(length as u32) > MOST_DRAWN {
        return book.partial(count);
    }
    let (mut code, mut word) = (book.partial(0), vec![0; length]);
    let tree = Rc::make_mut(&mut code.tree);
    for symbol in 0.. {
        let leaf = tree.reach(code.root, &word, book.radix);
        if symbol < count {
            code.leaves[symbol] = leaf;
            tree[leaf].set_symbol(Some(symbol));
            for node in tree.lineage(leaf).collect::<Vec<NodeId>>() {
                tree[node].weight += book.source.weights[symbol];
            }
        }
        if !increment(&mut word, book.radix) {
            break;
        }
    }
    code
}
