//! Canonical codewords (RFC 1951, section 3.2.2): shortest first and equal lengths in code-point order,
//! each codeword is the one before plus 1, with zeros added to reach its length.

use crate::code::Code;
use crate::codebook::Codebook;
use crate::digits::Radix;
use crate::error::Error;
use crate::source::{Source, SymbolId};
use crate::tree::Tree;
use crate::{limits, sort};

/// The codewords with these lengths, by symbol. If the lengths break Kraft's inequality the codewords run
/// out, and some symbols are [left out](Codebook::left_out).
pub fn codebook(source: &Source, lengths: &[usize], radix: Radix) -> Result<Codebook, Error> {
    count_out(source, &source.code_point_order(), lengths, radix)
}

/// The same, but symbols of one length go as they are listed, as in JPEG.
pub fn as_listed(source: &Source, lengths: &[usize], radix: Radix) -> Result<Codebook, Error> {
    count_out(source, &Vec::from_iter(source.symbols()), lengths, radix)
}

fn count_out(
    source: &Source,
    order: &[SymbolId],
    lengths: &[usize],
    radix: Radix,
) -> Result<Codebook, Error> {
    source.require_symbols()?;
    let is_good = |length: &usize| (1..=limits::DEPTH).contains(length);
    if let Some(symbol) = source
        .symbols()
        .find(|&symbol| !lengths.get(symbol).is_some_and(is_good))
    {
        return Err(Error::BadCodeword { symbol });
    }
    if lengths.iter().map(|&length| length as u64).sum::<u64>() > limits::DIGITS as u64 {
        return Err(Error::TooManyDigits);
    }
    let sorted = sort::by_key(order, |symbol| lengths[symbol] as u128);

    let mut book = Codebook {
        source: source.clone(),
        radix,
        words: vec![Vec::new(); source.len()],
        order: Vec::new(),
    };
    let mut word = Vec::new();
    for symbol in sorted {
        word.resize(lengths[symbol], 0);
        book.words[symbol].clone_from(&word);
        book.order.push(symbol);
        if !radix.increment(&mut word) {
            break;
        }
    }
    Ok(book)
}

/// A prefix-free `code` once its first `count` symbols have moved to their places in `book`, which has its
/// lengths. Each trades places with a subtree at its own depth, so no length ever changes.
pub fn rearranged(code: &Code, book: &Codebook, count: usize) -> Code {
    let mut tree = Tree::clone(code.tree());
    for &symbol in &book.order[..count] {
        let place = tree.reach(code.root(), book.word(symbol), code.radix());
        tree.exchange(code.leaf(symbol), place);
    }
    code.reshaped(tree, code.root())
}
