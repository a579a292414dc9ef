//! Entropy, averages and baselines. These are the only places where a weight becomes a float.

use crate::codes::{Code, fixed};
use crate::source::{Source, Weight};

/// In digits of `radix` a symbol.
pub(crate) fn entropy(source: &Source, radix: usize) -> f64 {
    let total = source.total() as f64;
    let weighty = source
        .weights
        .iter()
        .filter(|&&weight| weight > 0)
        .map(|&weight| weight as f64);
    weighty
        .map(|weight| weight / total * (total / weight).log2())
        .sum::<f64>()
        / (radix as f64).log2()
}

/// The length at which a symbol would cost exactly its information.
pub(crate) fn ideal_length(weight: Weight, total: f64, radix: usize) -> f64 {
    (total / weight as f64).log2() / (radix as f64).log2()
}

/// The least that any code could cost.
pub(crate) fn entropy_bound(source: &Source, radix: usize) -> f64 {
    entropy(source, radix) * source.total() as f64 / source.scale as f64
}

pub(crate) fn fixed_cost(source: &Source, radix: usize) -> Weight {
    source.total() * fixed::length(source.len(), radix) as Weight
}

/// `None` when there is no weight to average over.
pub(crate) fn per(cost: Weight, weight: Weight) -> Option<f64> {
    (weight > 0).then(|| cost as f64 / weight as f64)
}

/// Of the codewords' lengths, by weight.
pub(crate) fn variance(code: &Code) -> Option<f64> {
    let (source, total) = (&code.source, code.source.total());
    let mean = per(code.cost(), total)?;
    let spread = source
        .weights
        .iter()
        .zip(&code.lengths)
        .map(|(&weight, &length)| weight as f64 * (length as f64 - mean).powi(2));
    Some(spread.sum::<f64>() / total as f64)
}
