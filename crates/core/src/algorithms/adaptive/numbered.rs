//! The numbered tree, with its table and its totals.

use crate::i18n::{count, tr};
use crate::story::statistics::Statistic;
use crate::story::{Blank, CodewordRow, CodewordTable, Diagram, Frame, KnownDigits};
use huffscope_codes::adaptive::{Places, Run, Tally};
use huffscope_codes::{NodeId, SymbolId};
use huffscope_formats::trees::Forest;
use huffscope_scene::Tone;
use std::rc::Rc;

/// A tree of `run` as it stands. Its node ids are the places.
pub(crate) fn diagram(run: &Run, places: &dyn Places) -> Diagram {
    let alphabet = run.alphabet();
    let forest = Forest::new(places.snapshot(), alphabet.letters(), vec![NodeId::new(0)]);
    Diagram::new(
        Forest {
            root_number: Some(alphabet.root_number()),
            ..forest
        },
        Blank::Nyt,
    )
}

/// The same with a letter's leaf lit.
pub(super) fn diagram_at(run: &Run, places: &dyn Places, letter: SymbolId) -> Diagram {
    let mut diagram = diagram(run, places);
    diagram.tone_all(places.place_of(letter).map(NodeId::new), Tone::Active);
    diagram
}

/// Its codewords: the letters in the order that they came, and then NYT.
pub(crate) fn table(run: &Rc<Run>, diagram: &Diagram) -> CodewordTable {
    let tree = diagram.forest.tree.clone();
    let last_place = NodeId::new(tree.len() - 1);
    let mut leaves = vec![last_place; run.alphabet().size()];
    for node in tree.nodes() {
        if let Some(letter) = tree.symbol(node) {
            leaves[letter] = node;
        }
    }
    let rows = tree.len().div_ceil(2);
    let seen = if tree.is_blank(last_place) {
        rows - 1
    } else {
        rows
    };
    let lit: Vec<NodeId> = diagram
        .tones
        .iter()
        .map(|&(node, _)| node)
        .take(2)
        .collect();
    let followed = run.arrivals()[..seen]
        .iter()
        .position(|&letter| lit.first() == Some(&leaves[letter]));

    let run = run.clone();
    let nyt = diagram.forest.blank_name.clone();
    let table = CodewordTable::new(rows, move |row| {
        let symbol = run.arrivals()[..seen].get(row).copied();
        let leaf = symbol.map_or(last_place, |letter| leaves[letter]);
        CodewordRow {
            symbol,
            name: symbol
                .map_or(nyt.as_str(), |letter| run.alphabet().letters().name(letter))
                .into(),
            weight: tree.weight(leaf).to_string(),
            numerator: tree.weight(leaf),
            codeword: tree.path(leaf),
            known: KnownDigits::All,
            is_lit: lit.contains(&leaf),
            ..CodewordRow::default()
        }
    });
    table.following(followed)
}

/// A frame with the table of `diagram` and the totals of `tally`.
pub(super) fn state(run: &Rc<Run>, diagram: Diagram, tally: Tally, caption: String) -> Frame {
    let statistics = vec![
        Statistic::new(count(tally.bits()), tr!(statistic_bits_sent)),
        Statistic::new(count(tally.path_bits), tr!(statistic_in_paths)),
        Statistic::new(count(tally.literal_bits), tr!(statistic_in_fixed_codes)),
    ];
    let table = table(run, &diagram);
    Frame::new(diagram, caption)
        .with_hint(Some(tr!(adaptive_numbers_hint)))
        .with_table(table)
        .with_statistics(statistics)
}
