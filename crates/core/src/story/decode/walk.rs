//! Decoding a prefix code: down the tree digit by digit, or by table.

use super::lookup;
use super::reception::Reception;
use crate::scenario::{Edit, ViewEdit};
use crate::story::Panel;
use crate::story::block::Block;
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::telling::{Direction, Story, skip_evenly};
use crate::words::{SourceWords, say};
use huffscope_codes::{Code, digit_char};
use huffscope_scene::Tone;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Manner {
    /// The code is not canonical, so no table is on offer.
    OnlyByTree,
    ByTree,
    ByTable,
}

pub(crate) struct Decode {
    pub(crate) code: Code,
    pub(crate) reception: Reception,
    pub(crate) manner: Manner,
}

impl Decode {
    fn is_by_table(&self) -> bool {
        self.manner == Manner::ByTable
    }

    /// With so many symbols known, and so many digits read.
    fn at_rest(&self, diagram: Diagram, caption: String, known: usize, read: usize) -> Frame {
        Frame::finished(&self.code, diagram, caption)
            .with_below([self.reception.tape(known, read..read, |_| 0)])
            .with_decoded(self.reception.text(known))
            .with_cards(self.is_by_table().then(|| lookup::card(&self.code, None)))
    }

    fn opening(&self) -> Frame {
        let mut diagram = Diagram::of(&self.code);
        diagram.tone(self.code.root(), Tone::Active);
        self.at_rest(diagram, say!(decode_opening), 0, 0).at_line(0)
    }

    fn summary(&self) -> Frame {
        let reception = &self.reception;
        let caption = match (reception.spoiled(), reception.back_in_step()) {
            (Some(symbols), Some(position)) => {
                say!(decode_recovers, symbols, position, radix = reception.radix)
            }
            (Some(symbols), None) => say!(decode_never_recovers, symbols),
            (None, _) => reception.outcome(),
        };
        let decoding = reception.decoding();
        self.at_rest(
            Diagram::of(&self.code),
            caption,
            decoding.symbols.len(),
            decoding.walked,
        )
    }

    fn read(&self, position: usize) -> Frame {
        let Self {
            code, reception, ..
        } = self;
        let decoding = reception.decoding();
        let start = decoding.start(decoding.complete(position));
        let known = decoding.complete(position + 1);
        let node = code
            .tree()
            .follow(code.root(), &reception.digits()[start..=position]);
        let digit = digit_char(reception.digits()[position]);

        let mut diagram = Diagram::of(code);
        diagram.tone(
            node,
            if code.tree().is_blank(node) {
                Tone::Wrong
            } else {
                Tone::Active
            },
        );
        diagram.lit.extend(code.tree().lineage(node));
        let frame = |caption| {
            Frame::finished(code, diagram, caption)
                .with_below([reception.tape(known, position..position + 1, |_| 0)])
                .with_decoded(reception.text(known))
        };
        match code.tree().symbol(node) {
            Some(symbol) => frame(say!(
                decode_leaf,
                digit,
                symbol = code.source().mention(symbol)
            ))
            .at_line(3)
            .asking((known < decoding.symbols.len()).then(|| say!(decode_question))),
            None if code.tree().is_leaf(node) => frame(say!(decode_blank, digit)).at_line(2),
            None => frame(say!(decode_edge, digit)).at_line(2),
        }
    }

    fn switches(&self) -> Block {
        let switch = |by_table: bool, label: String| {
            (
                Edit::View(ViewEdit::DecodeByTable(by_table)).offer(label),
                by_table == self.is_by_table(),
            )
        };
        Block::Switches(
            say!(decode_manner),
            vec![
                switch(false, say!(decode_by_tree)),
                switch(true, say!(decode_by_table)),
            ],
        )
    }
}

impl Story for Decode {
    fn last(&self) -> usize {
        let decoding = self.reception.decoding();
        1 + if self.is_by_table() {
            lookup::STEPS_A_SYMBOL * decoding.symbols.len()
        } else {
            decoding.walked
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let mut frame = match step {
            0 => self.opening(),
            _ if step == self.last() => self.summary(),
            _ if self.is_by_table() => lookup::frame(&self.code, &self.reception, step - 1),
            _ => self.read(step - 1),
        };
        frame = frame.with_procedure(if self.is_by_table() {
            say!(lookup_procedure)
        } else {
            say!(decode_procedure)
        });
        if self.manner != Manner::OnlyByTree {
            frame.panels.push(Panel::Above(self.switches()));
        }
        frame
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        let decoding = self.reception.decoding();
        Some(match direction {
            _ if self.is_by_table() => skip_evenly(step, direction, lookup::STEPS_A_SYMBOL),
            Direction::Forward => decoding
                .ends
                .get(decoding.complete(step))
                .copied()
                .unwrap_or(self.last()),
            Direction::Back => decoding.start(decoding.complete(step.saturating_sub(1))),
        })
    }
}
