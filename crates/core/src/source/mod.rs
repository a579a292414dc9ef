//! Symbols and their weights, and reading them from what people type and save.

pub(crate) mod blocks;
mod document;
pub(crate) mod entries;
mod input;
pub(crate) mod list;
pub(crate) mod message;
mod names;
pub(crate) mod symbol;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod weight;

pub use document::{Document, Sniffed, sniff};
pub use input::Input;

use crate::error::Result;
use crate::scenario::Unit;
use crate::{limits, order, wording};
use names::Names;

/// A weight times its source's `scale`, which makes it whole.
pub type Weight = u128;
/// A symbol's place in its source's listing.
pub type SymbolId = usize;

/// Distinct symbols in the order of listing, each with a weight.
#[derive(Clone, Debug, Default)]
pub struct Source {
    names: Names,
    pub(crate) weights: Vec<Weight>,
    /// The weights' common denominator; 0 when a typed code came without any.
    pub(crate) scale: Weight,
    pub(crate) unit: Unit,
    /// The total weight counted in original symbols, which differs from `total` for pairs and triples.
    pub(crate) letters: Weight,
}

impl Source {
    pub(crate) fn new(unit: Unit) -> Self {
        Self {
            unit,
            scale: 1,
            ..Self::default()
        }
    }

    /// The id of `name`, which is listed with weight 0 if it is new.
    pub(crate) fn intern(&mut self, name: &str) -> Result<SymbolId> {
        if let Some(id) = self.id(name) {
            return Ok(id);
        }
        if self.len() == limits::SYMBOLS {
            return Err(limits::too_many_symbols());
        }
        self.names.push(name);
        self.weights.push(0);
        Ok(self.len() - 1)
    }

    pub(crate) fn id(&self, name: &str) -> Option<SymbolId> {
        self.names.id(name)
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn is_weighted(&self) -> bool {
        self.scale != 0
    }

    pub(crate) fn name(&self, id: SymbolId) -> &str {
        self.names.get(id)
    }

    pub(crate) fn label(&self, id: SymbolId) -> String {
        symbol::visible(self.name(id))
    }

    /// The symbol in bold, for a caption.
    pub(crate) fn mention(&self, id: SymbolId) -> String {
        wording::bold(&self.label(id))
    }

    pub(crate) fn total(&self) -> Weight {
        self.weights.iter().sum()
    }

    /// A weight, or a sum of them, as an exact number.
    pub(crate) fn exact(&self, weight: Weight) -> String {
        if self.is_weighted() {
            weight::exact(weight, self.scale)
        } else {
            String::new()
        }
    }

    /// As [`Self::exact`], with thousands separators.
    pub(crate) fn amount(&self, weight: Weight) -> String {
        wording::grouped(&self.exact(weight))
    }

    /// The byte that a symbol stands for, if the symbols are bytes.
    fn byte(&self, id: SymbolId) -> Option<u8> {
        symbol::named_byte(self.name(id)).filter(|_| self.unit == Unit::Bytes)
    }

    pub(crate) fn code_point_order(&self) -> Vec<SymbolId> {
        let bytes: Vec<Option<u8>> = (0..self.len()).map(|id| self.byte(id)).collect();
        let key = |id: SymbolId| {
            bytes[id]
                .as_ref()
                .map_or(self.name(id).as_bytes(), std::slice::from_ref)
        };
        order::dictionary(&(0..self.len()).map(key).collect::<Vec<_>>())
    }

    pub(crate) fn alphabetical(&self) -> Self {
        let mut sorted = Self {
            names: Names::default(),
            weights: Vec::new(),
            ..*self
        };
        for id in self.code_point_order() {
            sorted.names.push(self.name(id));
            sorted.weights.push(self.weights[id]);
        }
        sorted
    }

    /// The text that a run of symbols spells.
    pub(crate) fn spell(&self, symbols: &mut dyn Iterator<Item = SymbolId>) -> String {
        let mut bytes = Vec::new();
        for id in symbols {
            if self.unit == Unit::Words && !bytes.is_empty() {
                bytes.push(b' ');
            }
            match self.byte(id) {
                Some(byte) => bytes.push(byte),
                None => bytes.extend_from_slice(self.name(id).as_bytes()),
            }
        }
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
