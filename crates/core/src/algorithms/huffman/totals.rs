//! The running total of the cost after each merge.

use crate::i18n::{SourceText, name_with_weight, plain, separator, tr};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Source, Weight};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::trees::Forest;

/// The running totals on show take about this many characters.
const WORKING_WIDTH: usize = 32;

/// The last few of the `totals` after this many joins.
pub(super) fn running(source: &Source, totals: &[Weight], joins: usize) -> Option<String> {
    let widest = source.shown(*totals.last()?).len();
    let first = joins.saturating_sub((WORKING_WIDTH / (widest + 2)).max(1));
    let earlier = (first > 0).then(|| String::from("…"));
    let totals: Vec<String> = earlier
        .into_iter()
        .chain(
            totals[first..joins]
                .iter()
                .map(|&total| source.shown(total)),
        )
        .collect();
    (joins > 0).then(|| tr!(huffman_running_total, totals = totals.join(separator())))
}

/// A row for each of the `totals`.
pub(super) fn sheet<'a>(huffman: &'a Huffman, forest: Forest, totals: &'a [Weight]) -> Sheet<'a> {
    let columns = [
        Content::Number.headed(tr!(column_join)),
        Content::Text.headed(tr!(column_trees)),
        Content::Number.headed(tr!(column_weight)),
        Content::Number.headed(tr!(column_running_total)),
    ];
    let row = move |(join, &total): (usize, &Weight)| {
        let trees: Vec<String> = huffman
            .taken(join)
            .iter()
            .map(|&node| plain(&name_with_weight(&forest, node)))
            .collect();
        vec![
            (join + 1).to_string(),
            trees.join(" + "),
            forest.weight(huffman.made(join)),
            forest.source.exact(total),
        ]
    };
    Sheet::new(columns, totals.iter().enumerate().map(row))
}
