//! The orders in which the algorithms take a source's symbols.

use crate::sort;
use crate::source::{Source, SymbolId};

impl Source {
    /// The symbols by rising weight, equal ones as listed.
    pub fn lightest_first(&self) -> Vec<SymbolId> {
        sort::ascending(self.weights())
    }

    /// The symbols by falling weight, equal ones as listed.
    pub fn heaviest_first(&self) -> Vec<SymbolId> {
        sort::descending(self.weights())
    }

    /// The symbols of `first` in that order, and then the others as listed.
    pub fn starting_with(&self, first: &[SymbolId]) -> Vec<SymbolId> {
        let mut is_placed = vec![false; self.len()];
        let is_new = |&symbol: &SymbolId| {
            is_placed
                .get_mut(symbol)
                .is_some_and(|is_placed| !std::mem::replace(is_placed, true))
        };
        first
            .iter()
            .copied()
            .chain(self.symbols())
            .filter(is_new)
            .collect()
    }

    /// The symbols by falling weight. Among equals, those of `first` come first, and in that order.
    pub fn heaviest_first_with(&self, first: &[SymbolId]) -> Vec<SymbolId> {
        let total = self.total();
        sort::by_key(&self.starting_with(first), |symbol| {
            total - self.weight(symbol)
        })
    }

    /// What [`Self::heaviest_first_with`] needs in order to give `row`: the runs of equals that are not as listed.
    pub fn reordered_in(&self, row: &[SymbolId]) -> Vec<SymbolId> {
        let runs = row.chunk_by(|&one, &next| self.weight(one) == self.weight(next));
        runs.filter(|run| !run.is_sorted())
            .flatten()
            .copied()
            .collect()
    }

    /// The symbols by their code points, or by their values if they are bytes. An end symbol comes last.
    pub fn code_point_order(&self) -> Vec<SymbolId> {
        let bytes: Vec<Option<u8>> = self.symbols().map(|symbol| self.byte(symbol)).collect();
        let key = |symbol: SymbolId| match &bytes[symbol] {
            Some(byte) => std::slice::from_ref(byte),
            None => self.name(symbol).as_bytes(),
        };
        let others = self.symbols().filter(|&symbol| Some(symbol) != self.end());
        let mut keyed: Vec<(&[u8], SymbolId)> =
            others.map(|symbol| (key(symbol), symbol)).collect();
        keyed.sort_unstable();
        keyed
            .into_iter()
            .map(|(_, symbol)| symbol)
            .chain(self.end())
            .collect()
    }

    /// The same symbols and weights, listed as [`Self::starting_with`] orders them.
    pub fn listed_from(&self, first: &[SymbolId]) -> Self {
        self.relisted(self.starting_with(first))
    }

    /// The same symbols and weights, listed in code-point order.
    pub fn alphabetical(&self) -> Self {
        self.relisted(self.code_point_order())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_weights_stay_as_listed_in_both_orders() {
        let source = Source::from_counts([("a", 2), ("b", 1), ("c", 2), ("d", 1)]).unwrap();
        assert_eq!(source.lightest_first(), [1, 3, 0, 2]);
        assert_eq!(source.heaviest_first(), [0, 2, 1, 3]);
    }
}
