//! The weights in a row, heaviest first, and the best places to cut a stretch of it.

use super::rules::{Parts, Rules, Where};
use crate::error::Error;
use crate::limits;
use crate::source::{Source, Weight};
use std::ops::{Range, RangeInclusive};

/// A stretch of the sorted row, cut into parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    /// Where each part starts, and then where the last one ends.
    pub(super) bounds: Vec<usize>,
}

impl Cut {
    /// The whole stretch.
    pub fn span(&self) -> Range<usize> {
        self.bounds[0]..self.bounds[self.bounds.len() - 1]
    }

    /// Where each part but the first starts.
    pub fn places(&self) -> &[usize] {
        &self.bounds[1..self.bounds.len() - 1]
    }

    /// The parts, in the order of the row.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        self.bounds.windows(2).map(|pair| pair[0]..pair[1])
    }

    /// The same stretch, cut at other places.
    pub fn moved_to(&self, places: &[usize]) -> Self {
        Self {
            bounds: [&[self.span().start], places, &[self.span().end]].concat(),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    /// `sums[i]` is the weight of the first i symbols.
    sums: Vec<Weight>,
    pub(super) rules: Rules,
}

impl Row {
    pub(super) fn new(source: &Source, rules: Rules) -> Result<Self, Error> {
        source.require_symbols()?;
        if rules.parts != Parts::Two
            && (source.len() > limits::SYMBOLS_IN_PARTS || source.total() > limits::WEIGHT_IN_PARTS)
        {
            return Err(Error::TooLargeForParts);
        }
        let mut sums = vec![0];
        for (place, symbol) in source.heaviest_first().into_iter().enumerate() {
            sums.push(sums[place] + source.weight(symbol));
        }
        Ok(Self { sums, rules })
    }

    pub(super) fn weight(&self, part: Range<usize>) -> Weight {
        self.sums[part.end] - self.sums[part.start]
    }

    pub(super) fn weights(&self, cut: &Cut) -> Vec<Weight> {
        cut.parts().map(|part| self.weight(part)).collect()
    }

    fn half(&self, Range { start, end }: Range<usize>) -> usize {
        start
            + 1
            + self.sums[start + 1..end - 1]
                .partition_point(|&sum| 2 * sum < self.sums[start] + self.sums[end])
    }

    /// All the places at which the two sums are closest. More than two can be only among weights of 0.
    pub(super) fn closest(&self, span: Range<usize>) -> RangeInclusive<usize> {
        let gap = |at: usize| {
            self.weight(span.start..at)
                .abs_diff(self.weight(at..span.end))
        };
        let half = self.half(span.clone());
        let first = if half - 1 > span.start && gap(half - 1) <= gap(half) {
            half - 1
        } else {
            half
        };
        if gap(first) < gap(half) {
            return first..=first;
        }
        first..=half + self.sums[half + 1..span.end].partition_point(|&sum| sum == self.sums[half])
    }

    fn squares(&self, bounds: &[usize]) -> Weight {
        bounds
            .windows(2)
            .map(|pair| self.weight(pair[0]..pair[1]).pow(2))
            .sum()
    }

    /// Two parts have the least sum of squares where they are closest, so only one place has to be tried out.
    fn evenest(&self, Range { start, end }: Range<usize>, parts: usize) -> Vec<usize> {
        let halved = |span: Range<usize>| *self.closest(span).start();
        let best = match parts {
            3 => (start + 1..end - 1)
                .map(|at| vec![start, at, halved(at..end), end])
                .map(|bounds| (self.squares(&bounds), bounds))
                .min(),
            _ => (start + 2..end - 1)
                .map(|at| vec![start, halved(start..at), at, halved(at..end), end])
                .map(|bounds| (self.squares(&bounds), bounds))
                .min(),
        };
        best.expect("the stretch has more symbols than parts").1
    }

    /// The cut that the rules make in a stretch of two symbols or more.
    pub(super) fn cut(&self, span: Range<usize>) -> Cut {
        let parts = self.rules.parts.radix().get();
        let in_two = |at: usize| vec![span.start, at, span.end];
        let bounds = match self.rules.cut {
            _ if span.len() <= parts => (span.start..=span.end).collect(),
            _ if parts > 2 => self.evenest(span.clone(), parts),
            Where::Closest => in_two(*self.closest(span.clone()).start()),
            Where::ClosestLate => in_two(*self.closest(span.clone()).end()),
            Where::Half => in_two(self.half(span.clone())),
        };
        Cut { bounds }
    }

    /// Whether `cut` is the rules' own cut, `best`, or ties with it.
    pub(super) fn is_as_good(&self, cut: &Cut, best: &Cut) -> bool {
        let is_a_cut = cut.bounds.len() == best.bounds.len()
            && cut.bounds.is_sorted_by(|one, next| one < next);
        is_a_cut
            && match (self.rules.parts, self.rules.cut) {
                (Parts::Two, Where::Half) => cut == best,
                (Parts::Two, _) => self.closest(best.span()).contains(&cut.places()[0]),
                _ => self.squares(&cut.bounds) == self.squares(&best.bounds),
            }
    }
}
