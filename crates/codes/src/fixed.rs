//! The fixed-length code, which is the baseline: the symbols are numbered as listed.

use crate::code::Code;
use crate::codebook::Codebook;
use crate::digits::Radix;
use crate::error::Error;
use crate::source::{Source, SymbolId, Weight};
use crate::tree::Tree;

/// Up to this many leaves, every unused one is in the tree. Past it, an unused branch is a single leaf.
const MAX_LEAVES: usize = 1024;

/// The fewest digits, and at least one, that tell so many symbols apart.
pub fn length(symbols: usize, radix: Radix) -> usize {
    let highest_number = symbols.saturating_sub(1).max(1);
    highest_number.ilog(radix.get()) as usize + 1
}

/// What the fixed-length code of a source costs.
pub fn cost(source: &Source, radix: Radix) -> Weight {
    source.total() * length(source.len(), radix) as Weight
}

/// The first so many numbers, written with `length` digits.
pub(crate) fn numbers(count: usize, length: usize, radix: Radix) -> impl Iterator<Item = Vec<u8>> {
    let next = move |word: &Vec<u8>| {
        let mut word = word.clone();
        radix.increment(&mut word).then_some(word)
    };
    std::iter::successors(Some(vec![0; length]), next).take(count)
}

/// The codewords.
pub fn codebook(source: &Source, radix: Radix) -> Result<Codebook, Error> {
    codebook_with(source, radix, &[])
}

/// The same, where the symbols of `first` are numbered first.
pub fn codebook_with(source: &Source, radix: Radix, first: &[SymbolId]) -> Result<Codebook, Error> {
    source.require_symbols()?;
    let order = source.starting_with(first);
    let mut words = vec![Vec::new(); source.len()];
    for (&symbol, number) in
        order
            .iter()
            .zip(numbers(source.len(), length(source.len(), radix), radix))
    {
        words[symbol] = number;
    }
    Ok(Codebook {
        source: source.clone(),
        radix,
        words,
        order,
    })
}

/// The tree of the first `count` codewords of [`codebook`], among all the leaves of their length.
pub fn partial(book: &Codebook, count: usize) -> Code {
    let length = length(book.source.len(), book.radix);
    let leaves = book.radix.get().pow(length as u32);
    if leaves > MAX_LEAVES {
        return book.partial(count);
    }
    let mut tree = Tree::default();
    let root = tree.add_blank();
    for word in numbers(leaves, length, book.radix) {
        tree.reach(root, &word, book.radix);
    }
    book.hang(tree, count)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_is_added_just_past_each_power_of_the_radix() {
        assert_eq!(
            [0, 1, 2, 3, 4, 5, 8, 9].map(|symbols| length(symbols, Radix::BINARY)),
            [1, 1, 1, 2, 2, 3, 3, 4]
        );
        assert_eq!(
            [16, 17].map(|symbols| length(symbols, Radix::LARGEST)),
            [1, 2]
        );
    }
}
