//! What symbols, trees, alphabets and rivals are called in a sentence.

use super::catalogue::name_of;
use super::markup::bold;
use super::numbers::{grouped, with_mark};
use super::say::say;
use crate::scenario::Rival;
use crate::words::algorithm_name;
use huffscope_codes::adaptive::{Alphabet, AlphabetKind};
use huffscope_codes::{NodeId, Ratio, Source, SymbolId, Weight};
use huffscope_formats::compressed::deflate::BlockKind;
use huffscope_formats::compressed::{Role, Table};
use huffscope_formats::symbol::visible;
use huffscope_formats::trees::Forest;

pub(crate) trait SourceWords {
    /// A symbol as the page shows it.
    fn label(&self, symbol: SymbolId) -> String;

    /// The same in bold, for a caption.
    fn mention(&self, symbol: SymbolId) -> String {
        bold(&self.label(symbol))
    }

    /// A weight, or a sum of them, exactly and with thousands separators.
    fn amount(&self, weight: Weight) -> String;

    /// The same without separators, for a node or a cell.
    fn shown(&self, weight: Weight) -> String;

    /// A weight's share of the total: as given if the weights sum to 1, and as a count over the total if they
    /// are counts.
    fn probability(&self, weight: Weight) -> String;
}

impl SourceWords for Source {
    fn label(&self, symbol: SymbolId) -> String {
        visible(self.name(symbol))
    }

    fn amount(&self, weight: Weight) -> String {
        grouped(&self.exact(weight))
    }

    fn shown(&self, weight: Weight) -> String {
        with_mark(&self.exact(weight))
    }

    fn probability(&self, weight: Weight) -> String {
        let total = self.total();
        match self.scale() {
            scale if weight == 0 || scale == Some(total) => self.shown(weight),
            Some(1) => format!("{weight}/{total}"),
            _ => {
                let share = Ratio::new(weight, total);
                format!("{}/{}", share.numerator(), share.denominator())
            }
        }
    }
}

/// A tree in bold with its weight, as captions name one: "CD (2)".
pub(crate) fn weighed(forest: &Forest, node: NodeId) -> String {
    let name = forest.name(node);
    if !forest.source.is_weighted() {
        return bold(&name);
    }
    bold(&say!(
        tree_with_weight,
        name,
        weight = forest.source.amount(forest.tree.weight(node))
    ))
}

pub fn alphabet_name(alphabet: &Alphabet) -> String {
    match alphabet.kind() {
        AlphabetKind::Standard(standard) => name_of(standard),
        AlphabetKind::Listed => say!(alphabet_listed, letters = alphabet.size()),
        AlphabetKind::Own => say!(alphabet_own, letters = alphabet.size()),
    }
}

pub(crate) fn role_name(role: Role) -> String {
    match role {
        Role::LiteralsAndLengths => say!(role_literals),
        Role::Distances => say!(role_distances),
        Role::CodeLengths => say!(role_code_lengths),
        Role::Stored => say!(role_stored),
        Role::Dc(id) => say!(role_dc, id = id.to_string()),
        Role::Ac(id) => say!(role_ac, id = id.to_string()),
    }
}

pub(crate) fn table_name(table: &Table) -> String {
    let (number, role) = (table.block, role_name(table.role));
    match table.opening.as_ref().map(|opening| opening.kind) {
        Some(BlockKind::Fixed) => say!(table_of_fixed_block, number, role),
        Some(BlockKind::Dynamic | BlockKind::Stored) => say!(table_of_block, number, role),
        None => say!(table_of_jpeg, number, role),
    }
}

pub(crate) fn rival_name(rival: Rival) -> String {
    match rival {
        Rival::Algorithm(algorithm) => algorithm_name(algorithm),
        Rival::Book(book) => say!(huffman_by_book, book = name_of(book)),
    }
}
