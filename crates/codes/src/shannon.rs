//! Shannon's code (1948): sorted heaviest first, a symbol of probability p gets the first ⌈log₂ 1/p⌉
//! binary digits of the total probability before it.

use crate::codebook::Codebook;
use crate::digits::Radix;
use crate::error::Error;
use crate::fixed;
use crate::source::{Source, SymbolId, Weight};

/// The codewords. The formula has no length for weight 0, so such symbols share a spare branch.
pub fn codebook(source: &Source) -> Result<Codebook, Error> {
    codebook_with(source, &[])
}

/// The same, where the symbols of `first` go before others of their weight.
pub fn codebook_with(source: &Source, first: &[SymbolId]) -> Result<Codebook, Error> {
    source.require_symbols()?;
    let order = source.heaviest_first_with(first);
    let total = source.total();
    let (weighty, weightless) =
        order.split_at(order.partition_point(|&symbol| source.weight(symbol) > 0));
    let mut words = vec![Vec::new(); source.len()];
    let mut before = 0;
    for &symbol in weighty {
        let weight = source.weight(symbol);
        words[symbol] = expansion(before, total, information(weight, total).max(1));
        before += weight;
    }
    if !weightless.is_empty() {
        share_a_spare_branch(&mut words, weighty.last().copied(), weightless);
    }
    Ok(Codebook {
        source: source.clone(),
        radix: Radix::BINARY,
        words,
        order,
    })
}

/// The branch is the one after the last codeword, which gives up half of its own if there is none.
fn share_a_spare_branch(words: &mut [Vec<u8>], last: Option<SymbolId>, weightless: &[SymbolId]) {
    let mut branch = Vec::new();
    if let Some(last) = last {
        branch.clone_from(&words[last]);
        if !Radix::BINARY.increment(&mut branch) {
            branch = [&words[last][..], &[1]].concat();
            words[last].push(0);
        }
    }
    let length = match weightless {
        [_] if last.is_some() => 0,
        _ => fixed::length(weightless.len(), Radix::BINARY),
    };
    for (&symbol, number) in
        weightless
            .iter()
            .zip(fixed::numbers(weightless.len(), length, Radix::BINARY))
    {
        words[symbol] = [&branch[..], &number].concat();
    }
}

/// ⌈log₂ 1/p⌉, exactly, for p = `weight / total`. The weight must not be 0.
pub(crate) fn information(weight: Weight, total: Weight) -> usize {
    total.div_ceil(weight).next_power_of_two().ilog2() as usize
}

/// The first binary digits after the point of `part / total`, which is less than 1.
pub fn expansion(mut part: Weight, total: Weight, digits: usize) -> Vec<u8> {
    let next = |_| {
        let digit = u8::from(2 * part >= total);
        part = 2 * part % total;
        digit
    };
    (0..digits).map(next).collect()
}
