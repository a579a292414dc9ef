//! The figures that exams ask for: the tree's shape, what the code saves, and the cost of merging sorted lists.

use super::basic::{CodeStatistics, equals};
use crate::i18n::{SourceText, count, decimal, rounded, tr};
use crate::story::statistics::{Statistic, are_probabilities};
use huffscope_codes::analysis::cost;
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Unit, Weight, fixed};

/// The optimal merge is found again for each frame.
const MAX_LISTS: usize = 1024;

fn signed(amount: String, is_negative: bool) -> String {
    if is_negative {
        format!("−{amount}")
    } else {
        amount
    }
}

impl CodeStatistics {
    /// The saving and the compression ratio against `baseline`, which takes `each` digits for each of this many things.
    fn against(&self, baseline: String, things: Weight, each: usize) -> [Statistic; 2] {
        let (source, radix) = (self.code.source(), self.code.radix());
        let (cost, other) = (self.code.cost(), things * each as Weight);
        let is_average = are_probabilities(source);
        let amount = |amount: Weight| match is_average {
            true => decimal(cost::per(amount, source.original_total()).unwrap_or(0.0)),
            false => source.amount(amount),
        };
        let saved = signed(amount(other.abs_diff(cost)), other < cost);
        let (original, cost_text) = (amount(other), amount(cost));
        let product = format!("{} × {each}", amount(things));
        let saving = format!("{product} − {cost_text} = {original} − {cost_text} = {saved}");
        let ratio = other as f64 / cost as f64;
        let division = format!(
            "{product} / {cost_text} = {original} / {cost_text} {}",
            equals(ratio)
        );
        let name = match is_average {
            true => tr!(statistic_saved_per_symbol, radix, baseline),
            false => tr!(statistic_saved, radix, baseline),
        };
        [
            self.statistic(saved, name, tr!(working_of_saved, baseline), move |_| {
                saving.clone()
            }),
            self.statistic(
                decimal(ratio),
                tr!(statistic_ratio, baseline),
                tr!(working_of_ratio, baseline),
                move |_| division.clone(),
            ),
        ]
    }

    /// Against characters of 8 and 7 bits, if that many can tell the symbols apart, and against a fixed-length code.
    pub(super) fn savings(&self, characters: Option<usize>) -> Vec<Statistic> {
        let (source, radix) = (self.code.source(), self.code.radix());
        let things = match characters {
            Some(characters) if source.block_size() == 1 => characters as Weight,
            _ => source.original_total(),
        };
        let has_several_characters = source.block_size() > 1 || source.unit() == Unit::Words;
        let widths = [8, 7].into_iter().filter(|&bits| {
            radix.is_binary() && (has_several_characters || source.len() <= 1 << bits)
        });
        let mut list =
            Vec::from_iter(widths.flat_map(|bits: usize| {
                self.against(tr!(baseline_characters, bits), things, bits)
            }));
        list.extend(self.against(
            tr!(baseline_fixed),
            source.total(),
            fixed::length(source.len(), radix),
        ));
        list
    }

    /// The weighted path length, the numbers of leaves and internal nodes, and the height.
    pub(super) fn shape(&self) -> [Statistic; 4] {
        let (code, tree) = (&self.code, self.code.tree());
        let leaves = code.source().len();
        let internal = tree
            .nodes_under(code.root())
            .filter(|&node| !tree.is_leaf(node))
            .count();
        let is_full_binary = code.radix().is_binary() && internal + 1 == leaves;
        let path_length = self.statistic(
            code.source().amount(code.cost()),
            tr!(statistic_path_length),
            tr!(working_of_path_length),
            |this| format!("WPL = Σ wᵢ lᵢ = {}", this.cost_sum()),
        );
        [
            path_length,
            self.statistic(
                count(leaves),
                tr!(statistic_leaves),
                tr!(working_of_leaves),
                move |_| format!("n = {leaves}"),
            ),
            self.statistic(
                count(internal),
                tr!(statistic_internal),
                tr!(working_of_internal, nodes = internal + leaves),
                move |_| match is_full_binary {
                    true => format!("i = n − 1 = {leaves} − 1 = {internal}"),
                    false => format!("i = {} − {leaves} = {internal}", internal + leaves),
                },
            ),
            self.statistic(
                count(code.longest()),
                tr!(statistic_height),
                tr!(working_of_height),
                |this| format!("h = max lᵢ = {}", this.code.longest()),
            ),
        ]
    }

    /// The moves and the comparisons of an optimal two-way merge of sorted lists, if the weights can be their sizes.
    pub(super) fn merging(&self) -> Vec<Statistic> {
        let source = self.code.source();
        let are_sizes = source.scale() == Some(1) && !source.weights().contains(&0);
        if !are_sizes || !self.code.radix().is_binary() || !(2..=MAX_LISTS).contains(&source.len())
        {
            return Vec::new();
        }
        let huffman = Huffman::optimal_for(&self.code);
        let (moves, merges) = (huffman.code().cost(), huffman.joins());
        let [moves, comparisons] =
            [moves, moves - merges as Weight].map(|amount| source.amount(amount));
        let subtraction = format!("{moves} − {merges} = {comparisons}");
        [
            self.statistic(
                moves.clone(),
                tr!(statistic_moves),
                tr!(working_of_moves),
                move |this| {
                    let size = |merge| {
                        (merge < merges).then(|| {
                            this.code
                                .source()
                                .amount(huffman.code().tree().weight(huffman.made(merge)))
                        })
                    };
                    format!("{} = {moves}", this.sum(size))
                },
            ),
            self.statistic(
                comparisons,
                tr!(statistic_comparisons_merging),
                tr!(working_of_comparisons),
                move |_| subtraction.clone(),
            ),
        ]
        .into()
    }

    /// The expected size of a message of this many of the original symbols.
    pub(super) fn expected(&self, length: usize) -> Statistic {
        let (source, radix) = (self.code.source(), self.code.radix());
        let each = cost::per(self.code.cost(), source.original_total()).unwrap_or(0.0);
        let value = rounded(each * length as f64, 2);
        let symbols = count(length);
        let formula = format!(
            "N × L = {symbols} × {} / {} ≈ {value}",
            source.amount(self.code.cost()),
            source.amount(source.original_total())
        );
        self.statistic(
            value,
            tr!(statistic_expected, radix, symbols),
            tr!(working_of_expected, radix),
            move |_| formula.clone(),
        )
    }
}
