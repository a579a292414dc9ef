//! What the constructions that work out one codeword at a time have in common.

use crate::i18n::{SourceText, tr};
use crate::story::diagram::{Blank, Diagram};
use crate::story::frame::Frame;
use crate::story::statistics;
use crate::story::table::{CodewordRow, CodewordTable, KnownDigits};
use huffscope_codes::{Code, Codebook, SymbolId, Tree, spell};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::text::clipped;
use huffscope_formats::trees::Forest;

/// Spelling out all the codewords of a much deeper tree would take minutes.
const MAX_LENGTH_IN_SHEET: usize = 256;

/// The first this many codewords of a book, in their tree.
pub(crate) struct PartialCode<'a> {
    pub(crate) book: &'a Codebook,
    pub(crate) count: usize,
    pub(crate) partial: Code,
}

impl<'a> PartialCode<'a> {
    pub(crate) fn new(book: &'a Codebook, count: usize) -> Self {
        Self {
            book,
            count,
            partial: book.partial(count),
        }
    }

    /// The tree so far, and beside it the leaves that wait.
    pub(crate) fn diagram(&self) -> Diagram {
        let source = self.book.source();
        let mut tree = Tree::clone(self.partial.tree());
        let mut roots = vec![self.partial.root()];
        for symbol in self.book.order()[self.count..]
            .iter()
            .copied()
            .chain(self.book.left_out())
        {
            roots.push(tree.add_leaf(source.weight(symbol), Some(symbol)));
        }
        Diagram::new(
            Forest {
                tree: tree.into(),
                roots,
                ..Forest::of(&self.partial)
            },
            Blank::Unused,
        )
    }

    /// The symbol that was placed last.
    pub(crate) fn latest(&self) -> Option<SymbolId> {
        self.book.order()[..self.count].last().copied()
    }

    /// With the latest codeword lit.
    pub(crate) fn frame(self, caption: String) -> Frame {
        let mut diagram = self.diagram();
        let latest = self.latest();
        if let Some(symbol) = latest {
            diagram.spell_out(self.partial.leaf(symbol));
        }
        self.frame_around(diagram, latest, caption)
    }

    pub(crate) fn frame_around(
        self,
        diagram: Diagram,
        followed: Option<SymbolId>,
        caption: String,
    ) -> Frame {
        let Self {
            book,
            count,
            partial,
        } = self;
        let mut known = vec![KnownDigits::Start; book.source().len()];
        book.order()[..count]
            .iter()
            .for_each(|&symbol| known[symbol] = KnownDigits::All);
        let table = CodewordTable::new(known.len(), move |symbol| {
            CodewordRow::new(
                partial.source(),
                symbol,
                partial.codeword(symbol),
                known[symbol],
            )
        });
        Frame::new(diagram, caption)
            .with_table(table.following(followed))
            .with_statistics(statistics::so_far(
                book.source(),
                book.radix(),
                book.cost_of_first(count),
            ))
    }
}

/// The first `count` of `order`, with their codewords and the running total.
pub(crate) fn sheet<'a>(code: &'a Code, order: &[SymbolId], count: usize) -> Sheet<'a> {
    let columns = [
        Content::Number.headed(tr!(column_step)),
        Content::Symbol.headed(tr!(column_symbol)),
        Content::Digits.headed(tr!(column_codeword)),
        Content::Number.headed(tr!(column_running_total)),
    ];
    let source = code.source();
    let mut total = 0;
    let row = move |(index, symbol): (usize, SymbolId)| {
        total += code.cost_of(symbol);
        let codeword = if code.length(symbol) > MAX_LENGTH_IN_SHEET {
            "…".into()
        } else {
            code.codeword(symbol)
        };
        vec![
            (index + 1).to_string(),
            source.name(symbol).into(),
            codeword,
            source.exact(total),
        ]
    };
    let placed = order[..count.min(order.len())].to_vec();
    Sheet::new(columns, placed.into_iter().enumerate().map(row))
}

/// How the canonical codeword number `index` follows from the one before.
pub(crate) fn canonical_step(book: &Codebook, index: usize) -> String {
    let word = |index: usize| book.word(book.order()[index]);
    let shown = |index: usize| clipped(&spell(word(index)), 40);
    let symbol = book.source().mention(book.order()[index]);
    let codeword = shown(index);
    if index == 0 {
        return tr!(
            canonical_first,
            symbol,
            length = word(0).len().to_string(),
            codeword
        );
    }
    let previous = shown(index - 1);
    match word(index).len() - word(index - 1).len() {
        0 => tr!(canonical_same_length, symbol, previous, codeword),
        zeros => tr!(canonical_longer, symbol, previous, zeros, codeword),
    }
}
