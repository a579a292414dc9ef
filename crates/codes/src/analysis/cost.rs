//! Entropy and averages. These are the only places where a weight becomes a float.

use crate::code::Code;
use crate::digits::Radix;
use crate::source::{Source, Weight};

/// In digits of `radix` for each symbol.
pub fn entropy(source: &Source, radix: Radix) -> f64 {
    let total = source.total() as f64;
    let weighty = source
        .weights()
        .iter()
        .filter(|&&weight| weight > 0)
        .map(|&weight| weight as f64);
    let bits: f64 = weighty
        .map(|weight| weight / total * (total / weight).log2())
        .sum();
    bits / (radix.get() as f64).log2()
}

/// The length at which a symbol would cost exactly its information.
pub fn ideal_length(weight: Weight, total: Weight, radix: Radix) -> f64 {
    (total as f64 / weight as f64).log2() / (radix.get() as f64).log2()
}

/// The least that any code could cost.
pub fn entropy_bound(source: &Source, radix: Radix) -> f64 {
    entropy(source, radix) * source.total() as f64 / source.scale().unwrap_or(1) as f64
}

/// `cost / weight`; `None` when there is no weight to average over.
pub fn per(cost: Weight, weight: Weight) -> Option<f64> {
    (weight > 0).then(|| cost as f64 / weight as f64)
}

/// Of the codewords, by weight.
pub fn average_length(code: &Code) -> Option<f64> {
    per(code.cost(), code.source().total())
}

/// Of the codewords' lengths, by weight.
pub fn variance(code: &Code) -> Option<f64> {
    let source = code.source();
    let mean = average_length(code)?;
    let spread =
        |symbol| source.weight(symbol) as f64 * (code.length(symbol) as f64 - mean).powi(2);
    Some(source.symbols().map(spread).sum::<f64>() / source.total() as f64)
}
