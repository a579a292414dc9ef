//! The Decode view of an adaptive code: a step for each bit, and one for each update.

use super::numbered::{diagram, diagram_at, state};
use super::sending::mention;
use crate::i18n::{alphabet_name, tr};
use crate::story::decode::ReceivedMessage;
use crate::story::{Direction, Frame, Story};
use huffscope_codes::adaptive::{Cursor, Run, Tally};
use huffscope_codes::{NodeId, digit_char, spell};
use std::ops::Range;
use std::rc::Rc;

pub(crate) struct AdaptiveDecode {
    /// Over the symbols that were decoded.
    pub(crate) run: Rc<Run>,
    pub(crate) received_message: ReceivedMessage,
}

fn steps_before(tally: &Tally) -> usize {
    tally.bits() + tally.symbols
}

impl AdaptiveDecode {
    /// Adds the bits, and the text of the symbols that are known.
    fn with_bits(&self, frame: Frame, known: usize, current: Range<usize>) -> Frame {
        let shown = ReceivedMessage::on_tape(known);
        let literals: Vec<usize> = self
            .run
            .sent(shown.clone())
            .map(|sent| sent.after_path().len)
            .collect();
        frame
            .with_below([self
                .received_message
                .tape(known, current, |index| literals[index - shown.start])])
            .with_decoded(self.received_message.text(known))
            .with_procedure(tr!(receive_procedure))
    }

    fn between_symbols(&self, cursor: &Cursor, read: usize, caption: String) -> Frame {
        let frame = state(
            &self.run,
            diagram(&self.run, cursor.encoder.places()),
            cursor.tally,
            caption,
        );
        self.with_bits(frame, cursor.tally.symbols, read..read)
    }

    fn update(&self, mut cursor: Cursor) -> Frame {
        let run = &self.run;
        let caption = tr!(receive_update, symbol = mention(run, cursor.tally.symbols));
        let letter = run.advance(&mut cursor).letter;
        let tally = cursor.tally;
        let frame = state(
            run,
            diagram_at(run, cursor.encoder.places(), letter),
            tally,
            caption,
        )
        .at_line(4)
        .asking((tally.symbols < run.len()).then(|| tr!(decode_question)));
        self.with_bits(frame, tally.symbols, tally.bits()..tally.bits())
    }

    /// The step at which bit number `position` is read.
    fn read(&self, cursor: &Cursor, position: usize) -> Frame {
        let run = &self.run;
        let bits = &self.received_message.digits()[cursor.tally.bits()..=position];
        let mut shown = diagram(run, cursor.encoder.places());
        let tree = shown.forest.tree.clone();
        let node = tree.follow(NodeId::new(0), bits);
        shown.trace(node);
        let (path, literal) = bits.split_at(tree.depth(node));

        let known = self.received_message.decoding().complete(position + 1);
        let symbol = (known > cursor.tally.symbols).then(|| mention(run, cursor.tally.symbols));
        let digit = digit_char(self.received_message.digits()[position]);
        let code = spell(literal);
        let (caption, line) = match symbol {
            Some(symbol) if literal.is_empty() => (tr!(receive_leaf, digit, symbol), 3),
            Some(symbol) => (tr!(receive_fixed_code, digit, code, symbol), 3),
            None if !literal.is_empty() => (tr!(receive_part_of_fixed_code, digit, code), 2),
            None if tree.is_leaf(node) => (tr!(receive_nyt, digit), 2),
            None => (tr!(decode_edge, digit), 1),
        };
        let mut tally = cursor.tally;
        tally.path_bits += path.len();
        tally.literal_bits += literal.len();
        self.with_bits(
            state(run, shown, tally, caption).at_line(line),
            known,
            position..position + 1,
        )
    }
}

impl Story for AdaptiveDecode {
    fn last(&self) -> usize {
        self.received_message.decoding().walked + self.run.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let Self {
            run,
            received_message,
        } = self;
        let symbols = run.locate(steps_before, step.saturating_sub(1));
        let cursor = run.after(symbols);
        if step == 0 {
            return self
                .between_symbols(
                    &cursor,
                    0,
                    tr!(receive_opening, alphabet = alphabet_name(run.alphabet())),
                )
                .at_line(0);
        }
        if step == self.last() {
            let caption = match received_message.corrupted() {
                Some(symbols) => tr!(receive_spoiled, symbols),
                None => received_message.outcome(),
            };
            return self.between_symbols(&cursor, received_message.decoding().walked, caption);
        }
        // Each symbol so far has had one step that read no bit.
        let position = step - 1 - symbols;
        if received_message.decoding().ends.get(symbols) == Some(&position) {
            self.update(cursor)
        } else {
            self.read(&cursor, position)
        }
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        let symbols = match direction {
            Direction::Forward => self.run.locate(steps_before, step) + 1,
            Direction::Back => self.run.locate(steps_before, step.saturating_sub(1)),
        };
        Some(if symbols > self.run.len() {
            self.last()
        } else {
            steps_before(&self.run.after(symbols).tally)
        })
    }
}
