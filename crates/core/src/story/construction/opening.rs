//! The first steps, which all constructions share.

use crate::i18n::{SourceText, tr};
use crate::parsed_input::ParsedInput;
use crate::story::diagram::{Blank, Diagram};
use crate::story::frame::Frame;
use crate::story::statistics;
use crate::story::table::CodewordTable;
use huffscope_codes::{NodeId, Radix, Source, SymbolId, Tree};
use huffscope_formats::trees::Forest;

pub(crate) struct OpeningSteps {
    pub(crate) source: Source,
    /// The length of the text, if the weights are its counts.
    counted: Option<usize>,
}

impl OpeningSteps {
    pub(crate) fn new(parsed_input: &ParsedInput) -> Self {
        Self {
            source: parsed_input.source.clone(),
            counted: parsed_input
                .is_counted()
                .then(|| parsed_input.message.len()),
        }
    }

    /// A row of leaves, before any digit is known.
    fn row(&self, order: impl Iterator<Item = SymbolId>, radix: Radix, caption: String) -> Frame {
        let source = &self.source;
        let forest = Forest::new(
            Tree::of_leaves(source.weights()),
            source,
            order.map(NodeId::new).collect(),
        );
        Frame::new(
            Diagram::new(Forest { radix, ..forest }, Blank::Unused),
            caption,
        )
        .with_table(CodewordTable::blank(source))
        .with_statistics(statistics::so_far(source, radix, 0))
    }

    pub(crate) fn count(&self, radix: Radix) -> Frame {
        let source = &self.source;
        let caption = match self.counted {
            Some(symbols) => tr!(opening_counted, symbols, distinct = source.len()),
            None => tr!(
                opening_weighed,
                symbols = source.len(),
                total = source.amount(source.total())
            ),
        };
        self.row(source.symbols(), radix, caption)
    }

    pub(crate) fn heaviest_first(&self, order: &[SymbolId], radix: Radix) -> Frame {
        let first = self.source.mention(order[0]);
        let last = self.source.mention(order[order.len() - 1]);
        self.row(
            order.iter().copied(),
            radix,
            tr!(opening_sorted, first, last),
        )
    }
}
