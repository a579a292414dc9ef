//! A message with the probabilities that it is coded by.

use crate::i18n::{count, rounded, tr};
use crate::story::Statistic;
use huffscope_codes::arithmetic::Model;
use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::{Radix, Source, Spelling, SymbolId};

/// What some symbols take, by two measures.
#[derive(Clone, Copy, Default)]
pub(super) struct Baselines {
    /// In bits.
    pub(super) information: f64,
    huffman_bits: usize,
}

impl Baselines {
    pub(super) fn statistics(self) -> [Statistic; 2] {
        [
            Statistic::new(
                rounded(self.information, 2),
                tr!(arithmetic_statistic_information),
            ),
            Statistic::new(count(self.huffman_bits), tr!(arithmetic_statistic_huffman)),
        ]
    }
}

pub(super) struct ModelledMessage {
    pub(super) source: Source,
    pub(super) model: Model,
    /// None of them has weight 0.
    pub(super) symbols: Spelling,
    /// By symbol.
    baselines: Vec<Baselines>,
}

impl ModelledMessage {
    pub(super) fn new(source: &Source, symbols: Spelling) -> Self {
        let huffman = Huffman::new(source, Radix::BINARY, Rules::default()).ok();
        let total = source.total() as f64;
        let baseline = |symbol: SymbolId| Baselines {
            information: (total / source.weight(symbol) as f64).log2(),
            huffman_bits: huffman
                .as_ref()
                .map_or(0, |huffman| huffman.code().length(symbol)),
        };
        Self {
            source: source.clone(),
            model: Model::new(source),
            symbols,
            baselines: source.symbols().map(baseline).collect(),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.symbols.len()
    }

    /// `before`, with the symbol at `position` added.
    pub(super) fn add(&self, before: Baselines, position: usize) -> Baselines {
        let Baselines {
            information,
            huffman_bits,
        } = self.baselines[self.symbols.get(position)];
        Baselines {
            information: before.information + information,
            huffman_bits: before.huffman_bits + huffman_bits,
        }
    }

    /// The text of the first so many symbols.
    pub(super) fn start(&self, length: usize) -> String {
        self.source.spell(self.symbols.symbols().take(length))
    }
}
