//! What symbols, trees, alphabets and algorithms are called in a sentence.

use super::markup::bold;
use super::numbers::{format_number, localize_decimal};
use super::option_names::{algorithm_name, name_of};
use super::tr::tr;
use crate::scenario::ComparisonTarget;
use huffscope_codes::adaptive::{Alphabet, AlphabetKind};
use huffscope_codes::{NodeId, Ratio, Source, SymbolId, Weight};
use huffscope_formats::compressed::deflate::BlockKind;
use huffscope_formats::compressed::{Role, Table};
use huffscope_formats::symbol::visible;
use huffscope_formats::trees::Forest;

pub(crate) trait SourceText {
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

impl SourceText for Source {
    fn label(&self, symbol: SymbolId) -> String {
        visible(self.name(symbol))
    }

    fn amount(&self, weight: Weight) -> String {
        format_number(&self.exact(weight))
    }

    fn shown(&self, weight: Weight) -> String {
        localize_decimal(&self.exact(weight))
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
pub(crate) fn name_with_weight(forest: &Forest, node: NodeId) -> String {
    let name = forest.name(node);
    if !forest.source.is_weighted() {
        return bold(&name);
    }
    bold(&tr!(
        tree_with_weight,
        name,
        weight = forest.source.amount(forest.tree.weight(node))
    ))
}

pub fn alphabet_name(alphabet: &Alphabet) -> String {
    match alphabet.kind() {
        AlphabetKind::Standard(standard) => name_of(standard),
        AlphabetKind::Listed => tr!(alphabet_listed, letters = alphabet.size()),
        AlphabetKind::Own => tr!(alphabet_own, letters = alphabet.size()),
    }
}

pub(crate) fn role_name(role: Role) -> String {
    match role {
        Role::LiteralsAndLengths => tr!(role_literals),
        Role::Distances => tr!(role_distances),
        Role::CodeLengths => tr!(role_code_lengths),
        Role::Stored => tr!(role_stored),
        Role::Dc(id) => tr!(role_dc, id = id.to_string()),
        Role::Ac(id) => tr!(role_ac, id = id.to_string()),
    }
}

pub(crate) fn table_name(table: &Table) -> String {
    let (number, role) = (table.block, role_name(table.role));
    match table.opening.as_ref().map(|opening| opening.kind) {
        Some(BlockKind::Fixed) => tr!(table_of_fixed_block, number, role),
        Some(BlockKind::Dynamic | BlockKind::Stored) => tr!(table_of_block, number, role),
        None => tr!(table_of_jpeg, number, role),
    }
}

pub(crate) fn target_name(compare_with: ComparisonTarget) -> String {
    match compare_with {
        ComparisonTarget::Algorithm(algorithm) => algorithm_name(algorithm),
        ComparisonTarget::Book(book) => tr!(huffman_by_book, book = name_of(book)),
    }
}
