//! The symbols' shares of the line.

use crate::source::{Source, SymbolId, Weight};
use num_integer::Integer;
use std::ops::Range;

/// The cumulative weights of a source as it is listed, in lowest terms.
#[derive(Clone, Debug)]
pub struct Model {
    /// Where each symbol's part starts, and then the total.
    cumulative: Vec<Weight>,
}

impl Model {
    /// A symbol of weight 0 gets an empty part, and cannot be coded.
    pub fn new(source: &Source) -> Self {
        let common = source
            .weights()
            .iter()
            .fold(0, |common, weight| weight.gcd(&common))
            .max(1);
        let mut cumulative = vec![0];
        for (symbol, weight) in source.weights().iter().enumerate() {
            cumulative.push(cumulative[symbol] + weight / common);
        }
        Self { cumulative }
    }

    /// The sum of the weights.
    pub fn total(&self) -> Weight {
        self.cumulative[self.cumulative.len() - 1]
    }

    /// A symbol's part of the line from 0 to the total.
    #[inline]
    pub fn part(&self, symbol: SymbolId) -> Range<Weight> {
        self.cumulative[symbol]..self.cumulative[symbol + 1]
    }

    /// The symbol whose part has a point that is below the total.
    pub fn symbol_at(&self, point: Weight) -> SymbolId {
        self.cumulative.partition_point(|&start| start <= point) - 1
    }

    /// The width of the narrowest register in which no symbol's part can shrink to nothing.
    pub fn least_register(&self) -> usize {
        2 + self.total().max(1).next_power_of_two().ilog2() as usize
    }
}
