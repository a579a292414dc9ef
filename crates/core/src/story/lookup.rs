//! Decoding as real decoders do it: peek at the longest codeword's worth of digits, look up one row, and
//! consume only that codeword's length.

use super::decode::Reception;
use super::{Block, Card, Frame, Grid, digit_noun, finished};
use crate::codes::{Code, increment};
use crate::scene::Forest;
use crate::tree::spell;
use crate::wording::{bold, clipped, counted, raised};
use std::rc::Rc;

pub(super) const PROCEDURE: &[&str] = &[
    "until the digits run out:",
    "  peek at the next L digits",
    "  look up that row of the table",
    "  write its symbol, drop its length",
];
pub(super) const STEPS: usize = 3;

/// The rows of the table near `key`. They are read off the tree, since there are radix^L in all.
pub(super) fn card(code: &Code, key: Option<&[u8]>) -> Card {
    let longest = code.longest();
    let mut word = key.map_or(vec![0; longest], <[u8]>::to_vec);
    let (free, mut grid) = (
        if code.radix == 2 { 3 } else { 1 },
        Grid::new("Lookup table", &["Next digits", "Symbol", "Length"]),
    );
    word[longest.saturating_sub(free)..].fill(0);
    for _ in 0..code.radix.pow(free as u32) {
        let node = word.iter().fold(code.root, |node, &digit| {
            code.tree
                .children(node)
                .get(usize::from(digit))
                .copied()
                .unwrap_or(node)
        });
        let entry = code.tree[node]
            .symbol()
            .map_or(["–".into(), "–".into()], |symbol| {
                [code.source.label(symbol), code.lengths[symbol].to_string()]
            });
        grid.push(
            [clipped(&spell(&word), 24)]
                .into_iter()
                .chain(entry)
                .collect(),
            key == Some(&word),
        );
        if !increment(&mut word, code.radix) {
            break;
        }
    }
    Card::new(
        format!(
            "Lookup table: L = {longest}, {}{} rows",
            code.radix,
            raised(longest)
        ),
        vec![Block::Grid(grid)],
    )
}

pub(super) fn frame(code: &Rc<Code>, reception: &Reception, step: usize) -> Frame {
    let (index, phase, noun) = (step / STEPS, step % STEPS, digit_noun(code.radix));
    let (symbol, start, longest) = (
        reception.decoded.symbols[index],
        reception.decoded.start(index),
        code.longest(),
    );
    let mut key: Vec<u8> = reception.digits[start..]
        .iter()
        .copied()
        .take(longest)
        .collect();
    let (peeked, padded) = (
        start + key.len(),
        if key.len() < longest {
            ", padded with zeros at the end"
        } else {
            ""
        },
    );
    key.resize(longest, 0);
    let (shown, name, length) = (
        bold(&clipped(&spell(&key), 60)),
        code.source.mention(symbol),
        bold(&counted(code.lengths[symbol], noun)),
    );
    let mut forest = Forest::of(code);
    if phase > 0 {
        forest.trace(code.leaves[symbol]);
    }
    let (caption, known, read) = match phase {
        0 => (
            format!(
                "Peek at the next {}{padded}: {shown}.",
                counted(longest, noun)
            ),
            index,
            peeked,
        ),
        1 => (
            format!("Row {shown} of the table says {name}, {length} long."),
            index,
            peeked,
        ),
        _ => (
            format!("Write {name}, and consume only its {length}."),
            index + 1,
            reception.decoded.ends[index],
        ),
    };
    Frame {
        below: vec![reception.tape(known, read, Some(start), &|_| 0)],
        cards: vec![card(code, Some(&key))],
        decoded: Some(reception.text(known)),
        ..finished(code, forest, caption).on(PROCEDURE, phase + 1)
    }
}
