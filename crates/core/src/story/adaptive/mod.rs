//! The views of an adaptive code, and what they share: the numbered tree, its table and the bits sent.

mod alphabet;
mod channel;
mod moves;
mod receive;
mod storyboard;
mod strip;
mod update;

pub(crate) use channel::Channel;
pub(crate) use receive::Receive;
pub(crate) use storyboard::storyboard;
pub(crate) use update::Update;

use super::{Block, Frame, Group, Known, Piece, Row, Table, Tape};
use crate::codes::adaptive::run::{Run, Tally};
use crate::codes::adaptive::{Places, Sent};
use crate::formats::{Column, Sheet};
use crate::scene::Forest;
use crate::source::Source;
use crate::tree::NodeId;
use crate::wording::{bold, count, counted};
use std::rc::Rc;

pub(crate) fn forest(letters: &Rc<Source>, places: &dyn Places) -> Forest {
    let forest = Forest::new(Rc::new(places.snapshot()), letters, vec![NodeId::new(0)]);
    Forest {
        blank: "NYT",
        numbered: Some(2 * letters.len() - 1),
        ..forest
    }
}

/// The codewords of a numbered tree: the letters in the order that they came, and then NYT.
pub(crate) fn table(run: &Rc<Run>, forest: &Forest) -> Table {
    let (tree, run) = (forest.tree.clone(), run.clone());
    let last = NodeId::new(tree.len() - 1);
    let mut leaves = vec![last; run.alphabet.len()];
    for node in (0..tree.len()).map(NodeId::new) {
        if let Some(letter) = tree[node].symbol() {
            leaves[letter] = node;
        }
    }
    let rows = tree.len().div_ceil(2);
    let seen = rows - usize::from(tree[last].is_blank());
    let lit: Vec<NodeId> = forest.tones.iter().map(|&(node, _)| node).take(2).collect();
    let follow = lit.first().and_then(|&node| {
        run.arrivals[..seen]
            .iter()
            .position(|&letter| leaves[letter] == node)
    });
    let table = Table::new(rows, move |row| {
        let symbol = run.arrivals[..seen].get(row).copied();
        let (leaf, name) = symbol.map_or((last, "NYT"), |letter| {
            (leaves[letter], run.alphabet.letters.name(letter))
        });
        let (weight, codeword) = (tree[leaf].weight.to_string(), tree.path(leaf));
        Row {
            symbol,
            name: name.into(),
            weight,
            codeword,
            known: Known::All,
            lit: lit.contains(&leaf),
            extra: Vec::new(),
        }
    });
    table.lighting(follow)
}

/// A frame with the table of `forest` and the totals of `tally`.
fn state(run: &Rc<Run>, forest: Forest, tally: Tally, caption: String) -> Frame {
    let figures = [
        (tally.bits(), "bits sent"),
        (tally.path_bits, "in paths"),
        (tally.literal_bits, "in fixed codes"),
    ];
    let figures = figures
        .map(|(bits, name)| (count(bits), name.into()))
        .into();
    Frame {
        table: Some(table(run, &forest)),
        figures,
        ..Frame::new(forest, caption)
    }
}

/// How much of the symbol in hand has gone out.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Out {
    Nothing,
    Path,
    All,
}

impl Out {
    fn added_to(self, mut tally: Tally, sent: Sent) -> Tally {
        tally.path_bits += if self >= Self::Path { sent.path.len } else { 0 };
        tally.literal_bits += if self == Self::All {
            sent.literal.unwrap_or_default().len
        } else {
            0
        };
        tally
    }
}

/// The message with its bits. `done` symbols are sent, and `out` says how far the next is, if it is in hand.
/// `start` gives the step at which a symbol begins, from the tally before it.
fn tape(run: &Run, done: usize, out: Option<Out>, start: fn(&Tally) -> usize) -> Block {
    Tape::around(
        "Sent so far: path, then fixed code underlined",
        done,
        run.len(),
        |window| {
            let mut cursor = run.after(window.start);
            let group = |index: usize| {
                let (step, sent) = (
                    Some(start(&cursor.tally)),
                    cursor.advance((run.letter)(index)),
                );
                let gone = if index < done {
                    Out::All
                } else {
                    out.filter(|_| index == done).unwrap_or(Out::Nothing)
                };
                let pieces = vec![
                    Piece::new(
                        &sent.path.text(),
                        if gone >= Out::Path { "path" } else { "unsent" },
                    ),
                    Piece::new(
                        &sent.literal_text(),
                        if gone == Out::All {
                            "literal"
                        } else {
                            "unsent"
                        },
                    ),
                ];
                let class = Group::standing(index, out.map(|_| done), done);
                Group {
                    head: run.alphabet.letters.label(sent.letter),
                    symbol: Some(sent.letter),
                    class,
                    pieces,
                    step,
                }
            };
            window.map(group).collect()
        },
    )
}

fn place(run: &Run, index: usize) -> Option<String> {
    Some(format!(
        "Symbol {} of {}",
        count(index + 1),
        count(run.len())
    ))
}

fn summary(run: &Run) -> String {
    let (total, symbols) = (run.total, counted(run.len(), "symbol"));
    if run.alphabet.len() == 1 {
        return format!(
            "An alphabet of one letter sends {}: each symbol can only be that letter, so just the length is unknown.",
            bold("no bits")
        );
    }
    let (bits, paths, literals) = (
        bold(&counted(total.bits(), "bit")),
        count(total.path_bits),
        count(total.literal_bits),
    );
    format!(
        "The message of {symbols} takes {bits}: {paths} in paths and {literals} in fixed codes."
    )
}

/// The table of steps has at most this many transmissions.
const MOST_ROWS: usize = 10_000;

pub(crate) fn transmissions(run: &Run, symbols: usize) -> Sheet<'_> {
    let mut total = 0;
    let row = |(index, sent): (usize, Sent)| {
        total += sent.text().len();
        vec![
            (index + 1).to_string(),
            run.alphabet.letters.name(sent.letter).into(),
            sent.path.text(),
            sent.literal_text(),
            total.to_string(),
        ]
    };
    let mut rows: Vec<Vec<String>> = run
        .sent(0..symbols.min(MOST_ROWS))
        .enumerate()
        .map(row)
        .collect();
    if symbols > MOST_ROWS {
        rows.push(vec![
            String::new(),
            format!("and {} more", symbols - MOST_ROWS),
            String::new(),
            String::new(),
            run.after(symbols).tally.bits().to_string(),
        ]);
    }
    let columns = vec![
        ("Step", Column::Number),
        ("Symbol", Column::Symbol),
        ("Path", Column::Digits),
        ("Fixed code", Column::Digits),
        ("Bits so far", Column::Number),
    ];
    Sheet {
        columns,
        rows: Box::new(rows.into_iter()),
    }
}
