//! What the constructions that work out one codeword at a time have in common.

use crate::codes::{Code, Codebook};
use crate::formats::{Column, Sheet};
use crate::scene::Forest;
use crate::source::Weight;
use crate::story::{Frame, Known, Row, Table, figures};
use crate::tree::spell;
use std::rc::Rc;

/// `code` holds the first `count` codewords of `book`. The last of them is lit, and the other symbols wait beside the tree.
pub(super) fn placed(book: &Codebook, mut code: Code, count: usize, caption: String) -> Frame {
    let source = &book.source;
    let tree = Rc::make_mut(&mut code.tree);
    let mut is_placed = vec![false; source.len()];
    book.order[..count]
        .iter()
        .for_each(|&symbol| is_placed[symbol] = true);
    let unplaceable = (0..source.len()).filter(|&symbol| book.words[symbol].is_empty());
    let waiting = book.order[count..].iter().copied().chain(unplaceable);
    let roots = [code.root]
        .into_iter()
        .chain(waiting.map(|symbol| tree.leaf(source.weights[symbol], Some(symbol))))
        .collect();
    let mut forest = Forest {
        roots,
        ..Forest::of(&code)
    };
    let latest = count.checked_sub(1).map(|last| book.order[last]);
    if let Some(symbol) = latest {
        forest.trace(code.leaves[symbol]);
        forest
            .notes
            .push((code.leaves[symbol], spell(&book.words[symbol])));
    }
    let cost = book.order[..count]
        .iter()
        .map(|&symbol| source.weights[symbol] * book.words[symbol].len() as Weight)
        .sum();
    let table = Table::new(source.len(), move |symbol| {
        Row::new(
            &code.source,
            symbol,
            code.codeword(symbol),
            if is_placed[symbol] {
                Known::All
            } else {
                Known::Start
            },
        )
    });
    Frame {
        table: Some(table.lighting(latest)),
        figures: figures::so_far(source, book.radix, cost),
        ..Frame::new(forest, caption)
    }
}

/// The first `count` of `order`, with their codewords and the running total.
pub(super) fn sheet<'a>(code: &'a Code, order: &[usize], count: usize) -> Sheet<'a> {
    let mut total = 0;
    let row = move |(index, symbol): (usize, usize)| {
        total += code.source.weights[symbol] * code.lengths[symbol] as Weight;
        // Spelling out all of a very deep tree would take minutes.
        let codeword = if code.lengths[symbol] > 256 {
            "…".into()
        } else {
            code.codeword(symbol)
        };
        vec![
            (index + 1).to_string(),
            code.source.name(symbol).into(),
            codeword,
            code.source.exact(total),
        ]
    };
    let placed = order[..count.min(order.len())].to_vec();
    let rows = Box::new(placed.into_iter().enumerate().map(row));
    Sheet {
        columns: vec![
            ("Step", Column::Number),
            ("Symbol", Column::Symbol),
            ("Codeword", Column::Digits),
            ("Running total", Column::Number),
        ],
        rows,
    }
}

/// How the canonical codeword number `index` follows from the one before.
pub(super) fn counted_out(book: &Codebook, index: usize) -> String {
    let word = |index: usize| &book.words[book.order[index]];
    let shown =
        |index: usize| crate::wording::bold(&crate::wording::clipped(&spell(word(index)), 40));
    let symbol = book.source.mention(book.order[index]);
    match index
        .checked_sub(1)
        .map(|previous| (previous, word(index).len() - word(previous).len()))
    {
        None => format!(
            "{symbol} comes first, with length {}, so it gets all zeros: {}.",
            word(0).len(),
            shown(0)
        ),
        Some((previous, 0)) => {
            format!(
                "{symbol} has the same length, so add 1 to {} to get {}.",
                shown(previous),
                shown(index)
            )
        }
        Some((previous, more)) => {
            format!(
                "{symbol} is longer, so add 1 to {} and append {} to get {}.",
                shown(previous),
                crate::wording::counted(more, "zero"),
                shown(index)
            )
        }
    }
}
