//! Symbols and their weights.

use crate::error::Error;
use crate::names::Names;
use crate::ratio::Ratio;
use crate::{limits, text};
use num_integer::Integer;
use std::sync::Arc;

/// A weight times its source's [`scale`](Source::scale), which makes it whole.
pub type Weight = u128;

/// A symbol's place in its source's listing, from 0.
pub type SymbolId = usize;

/// What counts as one symbol of a message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    /// Grapheme clusters.
    #[default]
    Chars,
    /// The bytes of UTF-8, or a file's own.
    Bytes,
    /// What stands between white space.
    Words,
    /// Two characters at a time.
    Pairs,
    /// Three characters at a time. Larger blocks have this unit too, and [`Source::block_size`] tells them apart.
    Triples,
}

impl Unit {
    /// How many original symbols make one.
    pub fn block_size(self) -> usize {
        match self {
            Self::Chars | Self::Bytes | Self::Words => 1,
            Self::Pairs => 2,
            Self::Triples => 3,
        }
    }

    /// Whether a symbol is several original ones.
    pub fn is_block(self) -> bool {
        self.block_size() > 1
    }
}

/// Distinct symbols in the order of listing, each with an exact weight. It is cheap to clone.
///
/// ```
/// use huffscope_codes::{Ratio, Source};
///
/// let source = Source::from_ratios([("a", Ratio::new(1, 2)), ("b", Ratio::new(1, 3))])?;
/// assert_eq!((source.weights(), source.scale()), (&[3, 2][..], Some(6)));
/// assert_eq!(source.exact(source.total()), "5/6");
/// # Ok::<(), huffscope_codes::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Source {
    names: Arc<Names>,
    weights: Arc<Vec<Weight>>,
    scale: Option<Weight>,
    unit: Unit,
    /// For blocks that are larger than any unit.
    large_block_size: Option<usize>,
    original_total: Weight,
    end: Option<SymbolId>,
}

impl Source {
    /// Symbols with whole weights.
    pub fn from_counts<'a>(
        counts: impl IntoIterator<Item = (&'a str, Weight)>,
    ) -> Result<Self, Error> {
        Self::from_ratios(counts.into_iter().map(|(name, count)| (name, count.into())))
    }

    /// Symbols with any weights. They need not sum to 1, and may be 0.
    pub fn from_ratios<'a>(
        entries: impl IntoIterator<Item = (&'a str, Ratio)>,
    ) -> Result<Self, Error> {
        let mut source = Self::default();
        let mut ratios = Vec::new();
        for (name, ratio) in entries {
            source.push(name)?;
            ratios.push(ratio);
        }
        source.with_ratios(&ratios)
    }

    /// Lists a new symbol, of weight 0. A source that is made this way is not [weighted](Self::is_weighted).
    pub fn push(&mut self, name: &str) -> Result<SymbolId, Error> {
        if name.is_empty() {
            return Err(Error::EmptyName);
        }
        if let Some(first) = self.id(name) {
            return Err(Error::Repeated {
                name: name.into(),
                first,
            });
        }
        if self.len() == limits::SYMBOLS {
            return Err(Error::TooManySymbols);
        }
        Arc::make_mut(&mut self.names).push(name);
        Arc::make_mut(&mut self.weights).push(0);
        Ok(self.len() - 1)
    }

    /// The id of `name`, which is listed if it is new.
    pub(crate) fn intern(&mut self, name: &str) -> Result<SymbolId, Error> {
        self.id(name).map_or_else(|| self.push(name), Ok)
    }

    /// The same symbols with these weights, in the order of listing.
    ///
    /// # Panics
    ///
    /// Unless there is one weight for each symbol.
    pub fn with_ratios(self, ratios: &[Ratio]) -> Result<Self, Error> {
        assert_eq!(ratios.len(), self.len(), "each symbol takes one weight");
        let mut scale: Weight = 1;
        for (symbol, ratio) in ratios.iter().enumerate() {
            let multiple =
                (scale / scale.gcd(&ratio.denominator())).checked_mul(ratio.denominator());
            scale = multiple
                .filter(|&scale| scale <= limits::DENOMINATOR)
                .ok_or(Error::TooHeavy { symbol })?;
        }
        let mut weights = Vec::with_capacity(ratios.len());
        let mut total = 0;
        for (symbol, ratio) in ratios.iter().enumerate() {
            let weight = ratio.numerator().checked_mul(scale / ratio.denominator());
            let weight = weight
                .filter(|&weight| weight <= limits::TOTAL_WEIGHT - total)
                .ok_or(Error::TooHeavy { symbol })?;
            weights.push(weight);
            total += weight;
        }
        Ok(self.with_weights(weights, scale, total))
    }

    pub(crate) fn with_weights(
        self,
        weights: Vec<Weight>,
        scale: Weight,
        original_total: Weight,
    ) -> Self {
        Self {
            weights: Arc::new(weights),
            scale: Some(scale),
            original_total,
            ..self
        }
    }

    /// The same symbols with the weights and the unit of `other`, and 0 for a symbol that it lacks. An empty
    /// `other` gives only its unit. Fails with a symbol of `other` that is not listed here.
    pub fn weighed_like(&self, other: &Self) -> Result<Self, Error> {
        let end = other.end.and_then(|end| self.id(other.name(end)));
        let source = Self {
            unit: other.unit,
            large_block_size: other.large_block_size,
            end,
            ..self.clone()
        };
        if other.is_empty() {
            return Ok(source);
        }
        let mut weights = vec![0; self.len()];
        for position in other.symbols() {
            let name = other.name(position);
            let symbol = self.id(name).ok_or_else(|| Error::UnknownSymbol {
                name: name.into(),
                position,
            })?;
            weights[symbol] = other.weight(position);
        }
        Ok(Self {
            weights: Arc::new(weights),
            scale: other.scale,
            original_total: other.original_total,
            ..source
        })
    }

    /// The same weights under other names. Fails if a new name is empty or repeated.
    pub fn renamed<'a>(&self, name: impl Fn(SymbolId) -> &'a str) -> Result<Self, Error> {
        let mut listed = Self::default();
        for symbol in self.symbols() {
            listed.push(name(symbol))?;
        }
        Ok(Self {
            names: listed.names,
            ..self.clone()
        })
    }

    /// The same symbols, taken to be of this kind.
    pub fn with_unit(self, unit: Unit) -> Self {
        Self {
            unit,
            large_block_size: None,
            ..self
        }
    }

    pub(crate) fn with_block_size(self, size: usize) -> Self {
        let unit = match size {
            0 | 1 => Unit::Chars,
            2 => Unit::Pairs,
            _ => Unit::Triples,
        };
        Self {
            unit,
            large_block_size: (size > 3).then_some(size),
            ..self
        }
    }

    /// How many original symbols make one of these.
    pub fn block_size(&self) -> usize {
        self.large_block_size.unwrap_or(self.unit.block_size())
    }

    pub(crate) fn with_end(self, end: SymbolId) -> Self {
        Self {
            end: Some(end),
            ..self
        }
    }

    /// The symbol that [ends](Self::ended) every message, if there is one.
    pub fn end(&self) -> Option<SymbolId> {
        self.end
    }

    /// Those of the symbols that `keep` accepts, with their weights.
    pub fn only(&self, keep: impl Fn(SymbolId) -> bool) -> Self {
        self.relisted(self.symbols().filter(|&symbol| keep(symbol)))
    }

    pub(crate) fn relisted(&self, symbols: impl IntoIterator<Item = SymbolId>) -> Self {
        let mut names = Names::default();
        let mut weights = Vec::with_capacity(self.len());
        for symbol in symbols {
            names.push(self.name(symbol));
            weights.push(self.weight(symbol));
        }
        Self {
            end: self.end.and_then(|end| names.id(self.name(end))),
            names: Arc::new(names),
            weights: Arc::new(weights),
            ..*self
        }
    }

    /// The byte that a symbol stands for, if the symbols are bytes and it is not ASCII.
    pub(crate) fn byte(&self, symbol: SymbolId) -> Option<u8> {
        text::named_byte(self.name(symbol)).filter(|_| self.unit == Unit::Bytes)
    }

    /// The text that a run of symbols spells. An end symbol is no part of it.
    pub fn spell(&self, symbols: impl IntoIterator<Item = SymbolId>) -> String {
        let mut bytes = Vec::new();
        for symbol in symbols
            .into_iter()
            .filter(|&symbol| Some(symbol) != self.end)
        {
            if self.unit == Unit::Words && !bytes.is_empty() {
                bytes.push(b' ');
            }
            match self.byte(symbol) {
                Some(byte) => bytes.push(byte),
                None => bytes.extend_from_slice(self.name(symbol).as_bytes()),
            }
        }
        String::from_utf8_lossy(&bytes).into_owned()
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there is no symbol.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn require_symbols(&self) -> Result<(), Error> {
        if self.is_empty() {
            Err(Error::NoSymbols)
        } else {
            Ok(())
        }
    }

    /// Every symbol, in the order of listing.
    pub fn symbols(&self) -> std::ops::Range<SymbolId> {
        0..self.len()
    }

    /// The symbol with this name.
    pub fn id(&self, name: &str) -> Option<SymbolId> {
        self.names.id(name)
    }

    /// What a symbol is called.
    pub fn name(&self, symbol: SymbolId) -> &str {
        self.names.get(symbol)
    }

    /// Whether any name is more than one character.
    pub fn has_long_names(&self) -> bool {
        self.symbols()
            .any(|symbol| !text::is_one_cluster(self.name(symbol)))
    }

    /// A symbol's weight.
    pub fn weight(&self, symbol: SymbolId) -> Weight {
        self.weights[symbol]
    }

    /// The weights, by symbol.
    pub fn weights(&self) -> &[Weight] {
        &self.weights
    }

    /// The sum of the weights.
    pub fn total(&self) -> Weight {
        self.weights.iter().sum()
    }

    /// The total weight counted in original symbols, which is more than [`Self::total`] for pairs and triples.
    pub fn original_total(&self) -> Weight {
        self.original_total
    }

    /// The weights' common denominator; `None` if the symbols came without weights.
    pub fn scale(&self) -> Option<Weight> {
        self.scale
    }

    /// Whether the symbols came with weights.
    pub fn is_weighted(&self) -> bool {
        self.scale.is_some()
    }

    /// What kind of thing the symbols are.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// A weight, or a sum of them, as an exact number such as `1.5`. Empty if there are no weights.
    pub fn exact(&self, weight: Weight) -> String {
        match self.scale {
            None => String::new(),
            Some(1) => weight.to_string(),
            Some(scale) => Ratio::new(weight, scale).to_string(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bad_listing_is_refused_with_its_place() {
        let refusal =
            |counts: &[(&str, Weight)]| Source::from_counts(counts.iter().copied()).unwrap_err();
        assert_eq!(
            refusal(&[("a", 1), ("b", 1), ("a", 2)]),
            Error::Repeated {
                name: "a".into(),
                first: 0
            }
        );
        assert_eq!(refusal(&[("", 1)]), Error::EmptyName);
        assert_eq!(
            refusal(&[("a", 1 << 96), ("b", 1)]),
            Error::TooHeavy { symbol: 1 }
        );
    }
}
