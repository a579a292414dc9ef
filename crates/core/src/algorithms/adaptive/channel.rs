//! The Encode view of an adaptive code: sender and receiver side by side, with only bits between them.

use super::numbered::{diagram, diagram_at, state};
use super::sending;
use super::sending::{SentPart, tape, transmissions};
use crate::i18n::{SourceText, tr};
use crate::story::{Diagram, Direction, Frame, Picture, Story, skip_evenly};
use huffscope_codes::NodeId;
use huffscope_codes::adaptive::{Decoder, Run, Tally};
use huffscope_formats::sheet::Sheet;
use huffscope_scene::{Pane, Token};
use std::rc::Rc;

/// Send, receive and update.
const STEPS_PER_SYMBOL: usize = 3;

pub(crate) struct SenderReceiver(pub(crate) Rc<Run>);

fn start(tally: &Tally) -> usize {
    STEPS_PER_SYMBOL * tally.symbols + 1
}

impl SenderReceiver {
    fn both_ends(
        &self,
        [mut sender, mut receiver]: [Diagram; 2],
        token: Option<Token>,
        tally: Tally,
        caption: String,
    ) -> Frame {
        sender.title = Some(tr!(channel_sender));
        receiver.title = Some(tr!(channel_receiver));
        let frame = state(&self.0, sender.clone(), tally, caption);
        frame
            .with_picture(Picture::Pair(Box::new([sender, receiver]), token))
            .with_procedure(tr!(channel_procedure))
    }

    /// Before the first symbol, or after the last.
    fn between_symbols(&self, symbols: usize, caption: String) -> Frame {
        let run = &self.0;
        let cursor = run.after(symbols);
        let tree = diagram(run, cursor.encoder.places());
        self.both_ends([tree.clone(), tree], None, cursor.tally, caption)
            .asking(sending::question(run, symbols))
            .with_below([tape(run, symbols, None, start)])
    }

    fn in_transit(&self, position: usize, phase: usize) -> Frame {
        let run = &self.0;
        let before = run.after(position);
        let mut sender = before.clone();
        let sent = run.advance(&mut sender);
        // The receiver is really given nothing but the bits.
        let mut receiver = Decoder::from(before.encoder.clone());
        let received = receiver
            .receive(&sent.digits(), &mut 0)
            .expect("the sender's bits are a whole symbol");

        let symbol =
            run.alphabet()
                .letters()
                .mention(if phase == 1 { received } else { sent.letter });
        let digits = sent.to_string();
        let bits = digits.len();
        let caption = match (phase, sent.literal) {
            (0, Some(_)) => tr!(channel_send_new, symbol, bits, digits),
            (0, None) => tr!(channel_send_seen, symbol, bits, digits),
            (1, Some(_)) => tr!(
                channel_receive_new,
                symbol,
                bits = sent.path.len,
                path = sent.path.to_string()
            ),
            (1, None) => tr!(channel_receive_seen, symbol, bits, digits),
            _ => tr!(channel_update, symbol),
        };
        if phase == 2 {
            let trees = [sender.encoder.places(), receiver.places()]
                .map(|places| diagram_at(run, places, received));
            return self
                .both_ends(trees, None, sender.tally, caption)
                .asking(sending::question(run, position + 1));
        }

        let places = before.encoder.places();
        let tree = diagram(run, places);
        let mut traced = tree.clone();
        traced.trace(NodeId::new(
            places.place_of(sent.letter).unwrap_or(places.count() - 1),
        ));
        let (trees, holder) = if phase == 0 {
            ([traced, tree], Pane::First)
        } else {
            ([tree, traced], Pane::Second)
        };
        let token = (bits > 0).then_some(Token {
            text: digits,
            holder,
        });
        self.both_ends(trees, token, sender.tally, caption)
    }
}

impl Story for SenderReceiver {
    fn last(&self) -> usize {
        start(&self.0.total())
    }

    fn frame(&self, step: usize) -> Frame {
        let run = &self.0;
        if step == 0 {
            return self.between_symbols(0, tr!(channel_opening));
        }
        if step == self.last() {
            return self.between_symbols(run.len(), sending::summary(run));
        }
        let position = (step - 1) / STEPS_PER_SYMBOL;
        let phase = (step - 1) % STEPS_PER_SYMBOL;
        self.in_transit(position, phase)
            .at_line(phase + 1)
            .with_below([tape(run, position, Some(SentPart::All), start)])
            .with_position(sending::place(run, position))
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        Some(skip_evenly(step, direction, STEPS_PER_SYMBOL))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(transmissions(&self.0, self.symbols_sent(step)?))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(step.div_ceil(STEPS_PER_SYMBOL).min(self.0.len()))
    }
}
