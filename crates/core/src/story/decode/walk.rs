//! Decoding a prefix code: down the tree digit by digit, or by table.

use super::lookup;
use super::received_message::ReceivedMessage;
use crate::i18n::{SourceText, tr};
use crate::scenario::{Edit, ViewEdit};
use crate::story::block::Block;
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::interface::{Direction, Story, skip_evenly};
use crate::story::panel::Panel;
use huffscope_codes::{Code, digit_char};
use huffscope_scene::Tone;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DecodeMethod {
    /// The code is not canonical, so no table is on offer.
    OnlyByTree,
    ByTree,
    ByTable,
}

pub(crate) struct Decode {
    pub(crate) code: Code,
    pub(crate) received_message: ReceivedMessage,
    pub(crate) method: DecodeMethod,
}

impl Decode {
    fn is_by_table(&self) -> bool {
        self.method == DecodeMethod::ByTable
    }

    /// With this many symbols known, and this many digits read.
    fn at_rest(&self, diagram: Diagram, caption: String, known: usize, read: usize) -> Frame {
        Frame::finished(&self.code, diagram, caption)
            .with_below([self.received_message.tape(known, read..read, |_| 0)])
            .with_decoded(self.received_message.text(known))
            .with_cards(self.is_by_table().then(|| lookup::card(&self.code, None)))
    }

    fn opening(&self) -> Frame {
        let mut diagram = Diagram::of(&self.code);
        diagram.tone(self.code.root(), Tone::Active);
        self.at_rest(diagram, tr!(decode_opening), 0, 0).at_line(0)
    }

    fn summary(&self) -> Frame {
        let received_message = &self.received_message;
        let caption = match (
            received_message.corrupted(),
            received_message.resynchronization(),
        ) {
            (Some(symbols), Some(position)) => {
                tr!(
                    decode_recovers,
                    symbols,
                    position,
                    radix = received_message.radix
                )
            }
            (Some(symbols), None) => tr!(decode_never_recovers, symbols),
            (None, _) => received_message.outcome(),
        };
        let decoding = received_message.decoding();
        self.at_rest(
            Diagram::of(&self.code),
            caption,
            decoding.symbols.len(),
            decoding.walked,
        )
    }

    fn read(&self, position: usize) -> Frame {
        let Self {
            code,
            received_message,
            ..
        } = self;
        let decoding = received_message.decoding();
        let start = decoding.start(decoding.complete(position));
        let known = decoding.complete(position + 1);
        let node = code
            .tree()
            .follow(code.root(), &received_message.digits()[start..=position]);
        let digit = digit_char(received_message.digits()[position]);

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
                .with_below([received_message.tape(known, position..position + 1, |_| 0)])
                .with_decoded(received_message.text(known))
        };
        match code.tree().symbol(node) {
            Some(symbol) => frame(tr!(
                decode_leaf,
                digit,
                symbol = code.source().mention(symbol)
            ))
            .at_line(3)
            .asking((known < decoding.symbols.len()).then(|| tr!(decode_question))),
            None if code.tree().is_leaf(node) => frame(tr!(decode_blank, digit)).at_line(2),
            None => frame(tr!(decode_edge, digit)).at_line(2),
        }
    }

    fn switches(&self) -> Block {
        let switch = |by_table: bool, label: String| {
            (
                Edit::View(ViewEdit::DecodeByTable(by_table)).action(label),
                by_table == self.is_by_table(),
            )
        };
        Block::Switches(
            tr!(decode_manner),
            vec![
                switch(false, tr!(decode_by_tree)),
                switch(true, tr!(decode_by_table)),
            ],
        )
    }
}

impl Story for Decode {
    fn last(&self) -> usize {
        let decoding = self.received_message.decoding();
        1 + if self.is_by_table() {
            lookup::STEPS_PER_SYMBOL * decoding.symbols.len()
        } else {
            decoding.walked
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let mut frame = match step {
            0 => self.opening(),
            _ if step == self.last() => self.summary(),
            _ if self.is_by_table() => lookup::frame(&self.code, &self.received_message, step - 1),
            _ => self.read(step - 1),
        };
        frame = frame.with_procedure(if self.is_by_table() {
            tr!(lookup_procedure)
        } else {
            tr!(decode_procedure)
        });
        if self.method != DecodeMethod::OnlyByTree {
            frame.panels.push(Panel::Above(self.switches()));
        }
        frame
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        let decoding = self.received_message.decoding();
        Some(match direction {
            _ if self.is_by_table() => skip_evenly(step, direction, lookup::STEPS_PER_SYMBOL),
            Direction::Forward => decoding
                .ends
                .get(decoding.complete(step))
                .copied()
                .unwrap_or(self.last()),
            Direction::Back => decoding.start(decoding.complete(step.saturating_sub(1))),
        })
    }
}
