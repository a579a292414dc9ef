//! The symbols' shares of the line.

use crate::source::{Source, SymbolId, Weight};
use num_integer::Integer;
use std::ops::Range;

/// The cumulative weights of a source as it is listed, in lowest terms.
#[derive(Clone, Debug)]
pub struct Model {
    /// Where each symbol's part starts, and then the total.
    cumulative: Vec<Weight>,
    /// The same as shares of 2⁶³, rounded up. Empty if the total is too large for a register.
    shares: Vec<u64>,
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
        let total = cumulative[source.len()];
        let share = |&start: &Weight| (start << 63).div_ceil(total) as u64;
        let shares = if (1..=1 << 30).contains(&total) {
            cumulative.iter().map(share).collect()
        } else {
            Vec::new()
        };
        Self { cumulative, shares }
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

    /// ⌊range × start / total⌋ for the start of a symbol's part, without a division. It is exact, since range × total is
    /// below 2⁶³, so the rounding of a share cannot reach the next whole number.
    #[inline]
    pub(super) fn scaled_start(&self, symbol: SymbolId, range: u64) -> u64 {
        ((u128::from(range) * u128::from(self.shares[symbol])) >> 63) as u64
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scaling_agrees_with_division_up_to_the_largest_total_and_range() {
        for weights in [
            [1, 1, 1],
            [1, (1 << 30) - 2, 1],
            [357_913_941, 357_913_941, 357_913_939],
        ] {
            let model =
                Model::new(&Source::from_counts(["a", "b", "c"].into_iter().zip(weights)).unwrap());
            let ranges = (0..1000).flat_map(|less| {
                [1 << 32, 3 * model.total() as u64 + 999].map(|range| range - less)
            });
            for (range, symbol) in
                ranges.flat_map(|range| (0..4).map(move |symbol| (range, symbol)))
            {
                assert_eq!(
                    u128::from(model.scaled_start(symbol, range)),
                    u128::from(range) * model.cumulative[symbol] / model.total()
                );
            }
        }
    }
}
