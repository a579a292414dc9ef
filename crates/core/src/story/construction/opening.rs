//! The first steps, which all constructions share.

use crate::material::Material;
use crate::story::diagram::{Blank, Diagram};
use crate::story::frame::Frame;
use crate::story::statistics;
use crate::story::table::Table;
use crate::words::{SourceWords, say};
use huffscope_codes::{NodeId, Radix, Source, SymbolId, Tree};
use huffscope_formats::trees::Forest;

pub(crate) struct Opening {
    pub(crate) source: Source,
    /// The length of the text, if the weights are its counts.
    counted: Option<usize>,
}

impl Opening {
    pub(crate) fn new(material: &Material) -> Self {
        Self {
            source: material.source.clone(),
            counted: material.is_counted().then(|| material.message.len()),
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
        .with_table(Table::blank(source))
        .with_statistics(statistics::so_far(source, radix, 0))
    }

    pub(crate) fn count(&self, radix: Radix) -> Frame {
        let source = &self.source;
        let caption = match self.counted {
            Some(symbols) => say!(opening_counted, symbols, distinct = source.len()),
            None => say!(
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
            say!(opening_sorted, first, last),
        )
    }
}
