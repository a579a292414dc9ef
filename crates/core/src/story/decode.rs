//! The Decode view of a prefix code: down the tree digit by digit, and what a flipped digit does.

use super::{Block, Frame, Group, Piece, Story, Tape, digit_noun, finished, lookup};
use crate::codes::{Code, decode::Decoded};
use crate::scenario::Edit;
use crate::scene::{Forest, Tone};
use crate::source::{Source, SymbolId};
use crate::tree::digit_char;
use crate::wording::{bold, count, counted};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "start at the root",
    "for each digit:",
    "  go down the edge that has it",
    "  at a leaf: write its symbol,",
    "    and go back to the root",
];
/// The tape has at most about this many digits, since each is a button.
const MOST_DIGITS: usize = 24;

/// Digits with what they decoded to, and what had been sent.
pub(crate) struct Reception {
    pub(crate) source: Rc<Source>,
    pub(crate) digits: Vec<u8>,
    pub(crate) decoded: Decoded,
    /// The message's own digits and their decoding, if those above differ only by flips.
    pub(crate) original: Option<(Vec<u8>, Decoded)>,
}

impl Reception {
    /// Whether `typed` looks like `sent` with a few digits flipped, rather than like another message.
    pub(crate) fn is_flipped(sent: &[u8], typed: &[u8]) -> bool {
        let flips = sent
            .iter()
            .zip(typed)
            .filter(|(sent, typed)| sent != typed)
            .count();
        sent.len() == typed.len() && (1..=2 + sent.len() / 8).contains(&flips)
    }

    /// The symbols that are complete after so many digits.
    pub(crate) fn complete(&self, digits: usize) -> usize {
        self.decoded.ends.partition_point(|&end| end <= digits)
    }

    pub(crate) fn text(&self, symbols: usize) -> String {
        self.source
            .spell(&mut self.decoded.symbols[..symbols].iter().copied())
    }

    fn is_right(&self, index: usize) -> bool {
        let Some((_, sent)) = &self.original else {
            return true;
        };
        let twin = sent.ends.binary_search(&self.decoded.ends[index]);
        twin.is_ok_and(|twin| {
            sent.start(twin) == self.decoded.start(index)
                && sent.symbols[twin] == self.decoded.symbols[index]
        })
    }

    /// The digits, grouped under the symbols read so far. Those from `at` up to `read` are in hand, and
    /// `literal` says which are fixed code.
    pub(crate) fn tape(
        &self,
        known: usize,
        read: usize,
        at: Option<usize>,
        literal: &dyn Fn(usize) -> usize,
    ) -> Block {
        let piece = |index: usize, is_literal: bool| {
            let flipped = self
                .original
                .as_ref()
                .is_some_and(|(sent, _)| sent[index] != self.digits[index]);
            let class = match (
                at.is_some_and(|at| index == at || (at..read).contains(&index)),
                flipped,
            ) {
                (true, _) => "digit current",
                (_, true) => "digit flipped",
                _ if index >= read => "digit waiting",
                _ if is_literal => "digit literal",
                _ => "digit",
            };
            Piece {
                text: digit_char(self.digits[index]).into(),
                class,
                flips: Some(index),
                ..Piece::default()
            }
        };
        let current = at.map(|digit| self.complete(digit));
        let mut groups = Vec::new();
        let first = known.saturating_sub(24);
        for index in first..known {
            let (start, end, symbol) = (
                self.decoded.start(index),
                self.decoded.ends[index],
                self.decoded.symbols[index],
            );
            let class = if !self.is_right(index) {
                "wrong"
            } else if current == Some(index) {
                "current"
            } else {
                ""
            };
            let fixed_from = end - literal(index);
            let pieces = (start.max(end.saturating_sub(MOST_DIGITS))..end)
                .map(|digit| piece(digit, digit >= fixed_from))
                .collect();
            groups.push(Group {
                head: self.source.label(symbol),
                symbol: Some(symbol),
                class,
                pieces,
                step: None,
            });
        }
        let rest = self
            .decoded
            .start(known)
            .max(read.saturating_sub(MOST_DIGITS))
            ..self.digits.len().min(read + 4 * MOST_DIGITS);
        let after = self.digits.len() - rest.end;
        if !rest.is_empty() {
            groups.push(Group {
                pieces: rest.map(|digit| piece(digit, false)).collect(),
                class: "rest",
                ..Group::default()
            });
        }
        Block::Tape(Tape {
            label: "Digits: click one to flip it".into(),
            groups,
            before: first,
            after,
        })
    }

    /// How it ended: the fault, the damage done by flips, or the count.
    pub(crate) fn outcome(&self, noun: &str, can_recover: bool) -> String {
        let (decoded, symbols) = (
            &self.decoded,
            bold(&counted(self.decoded.symbols.len(), "symbol")),
        );
        let flipped = self.original.as_ref().and_then(|(sent, original)| {
            Some((
                (0..sent.len()).rfind(|&at| sent[at] != self.digits[at])?,
                original,
            ))
        });
        if let Some((last, original)) = flipped {
            let wrong = bold(&counted(
                (0..decoded.symbols.len())
                    .filter(|&index| !self.is_right(index))
                    .count(),
                "symbol",
            ));
            let in_step = decoded
                .ends
                .iter()
                .find(|&&end| end > last && original.ends.binary_search(&end).is_ok());
            return match in_step.filter(|_| can_recover) {
                Some(&end) => format!(
                    "Flipping spoils {wrong}, and decoding falls back in step after {noun} {}, where a sent codeword ends too.",
                    bold(&count(end))
                ),
                None if can_recover => {
                    format!("Flipping spoils {wrong}, and decoding never falls back in step.")
                }
                None => format!(
                    "Flipping spoils {wrong}: from the first of them on, the receiver's tree is not the sender's."
                ),
            };
        }
        match &decoded.fault {
            Some(_) => format!("Decoding stops after {symbols}: the rest cannot be read."),
            None if self.digits.is_empty() => {
                format!("Type some {noun}s in the Bits box to decode them.")
            }
            None => format!(
                "The {} decode to {symbols}.",
                counted(self.digits.len(), noun)
            ),
        }
    }
}

pub(crate) struct Decode {
    pub(crate) code: Rc<Code>,
    pub(crate) reception: Reception,
    /// For a canonical code, whether to decode by table.
    pub(crate) lookup: Option<bool>,
}

impl Decode {
    fn by_table(&self) -> bool {
        self.lookup == Some(true)
    }

    fn walk(&self, digit: usize) -> Frame {
        let (code, reception) = (&self.code, &self.reception);
        let (index, known) = (reception.complete(digit), reception.complete(digit + 1));
        let digits = &reception.digits[reception.decoded.start(index)..=digit];
        let node = digits.iter().fold(code.root, |node, &digit| {
            code.tree.children(node)[usize::from(digit)]
        });
        let mut forest = Forest::of(code);
        forest.trace(node);
        let read = format!(
            "Read {}",
            bold(&digit_char(reception.digits[digit]).to_string())
        );
        let symbol: Option<SymbolId> = code.tree[node].symbol();
        let caption = match symbol {
            Some(symbol) => {
                format!(
                    "{read} and reach a leaf: write {} and go back to the root.",
                    code.source.mention(symbol)
                )
            }
            None if code.tree[node].is_leaf() => {
                forest.tones[0].1 = Tone::Wrong;
                format!("{read} and reach a leaf with no symbol: no codeword starts like this.")
            }
            None => format!("{read} and go down that edge: it is no leaf yet, so read on."),
        };
        Frame {
            below: vec![reception.tape(known, digit + 1, Some(digit), &|_| 0)],
            decoded: Some(reception.text(known)),
            question: (symbol.is_some() && known < reception.decoded.symbols.len())
                .then(|| "Which symbol comes next?".into()),
            ..finished(code, forest, caption).on(PROCEDURE, if symbol.is_some() { 3 } else { 2 })
        }
    }
}

impl Story for Decode {
    fn last(&self) -> usize {
        let decoded = &self.reception.decoded;
        1 + if self.by_table() {
            lookup::STEPS * decoded.symbols.len()
        } else {
            decoded.walked
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let (code, reception) = (&self.code, &self.reception);
        let mut frame = if step == 0 || step == self.last() {
            let (known, read) = if step == 0 {
                (0, 0)
            } else {
                (reception.decoded.symbols.len(), reception.decoded.walked)
            };
            let mut forest = Forest::of(code);
            forest
                .tones
                .extend((step == 0).then_some((code.root, Tone::Active)));
            let caption = if step == 0 {
                "Start at the root, with nothing decoded yet.".into()
            } else {
                reception.outcome(digit_noun(code.radix), true)
            };
            Frame {
                below: vec![reception.tape(known, read, None, &|_| 0)],
                decoded: Some(reception.text(known)),
                procedure: if self.by_table() {
                    lookup::PROCEDURE
                } else {
                    PROCEDURE
                },
                line: (step == 0).then_some(0),
                cards: self
                    .by_table()
                    .then(|| lookup::card(code, None))
                    .into_iter()
                    .collect(),
                ..finished(code, forest, caption)
            }
        } else if self.by_table() {
            lookup::frame(code, reception, step - 1)
        } else {
            self.walk(step - 1)
        };
        if let Some(by_table) = self.lookup {
            let switch =
                |on: bool, label: &str| (Edit::flag("lookup", on).offer(label), on == by_table);
            frame.above.push(Block::Switches(
                "How to decode",
                vec![
                    switch(false, "Walk the tree"),
                    switch(true, "Look up a table"),
                ],
            ));
        }
        frame
    }

    fn skip(&self, step: usize, forward: bool) -> Option<usize> {
        if self.by_table() {
            return Some(super::encode::skip(step, forward, lookup::STEPS));
        }
        let (ends, reception) = (&self.reception.decoded.ends, &self.reception);
        Some(if forward {
            ends.get(reception.complete(step))
                .copied()
                .unwrap_or(self.last())
        } else {
            reception
                .decoded
                .start(reception.complete(step.saturating_sub(1)))
        })
    }
}
