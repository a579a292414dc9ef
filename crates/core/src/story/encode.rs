//! The Encode view of a static code: each symbol, its path, and its digits joining the output.

use super::block::Block;
use super::diagram::Diagram;
use super::frame::Frame;
use super::statistics::Statistic;
use super::tape::{Group, Piece, Sending, Standing, Tape};
use super::telling::{Direction, Story, skip_evenly};
use crate::words::{SourceWords, grouped, say};
use huffscope_codes::{Code, Pace, Spelling, SymbolId, Unit, fixed};
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;

/// Find, follow and write.
const STEPS_A_SYMBOL: usize = 3;
/// Totals are kept for every so many symbols.
const INTERVAL: usize = 1 << 13;

#[derive(Clone, Copy, Default)]
struct Totals {
    digits: u64,
    /// Of the text.
    bytes: u64,
}

fn number(value: u64) -> String {
    grouped(&value.to_string())
}

pub(crate) struct Encode {
    code: Code,
    message: Spelling,
    /// By symbol, what it adds to the totals.
    sizes: Vec<Totals>,
    is_ascii: bool,
    checkpoints: Vec<Totals>,
}

impl Encode {
    pub(crate) async fn new(code: Code, message: Spelling, pace: &Pace) -> Self {
        let pace = pace.during(say!(working_encoding));
        let source = code.source();
        let bytes = |symbol| {
            if Some(symbol) == source.end() {
                0
            } else if source.unit() == Unit::Bytes {
                1
            } else {
                source.name(symbol).len()
            }
        };
        let size = |symbol| Totals {
            digits: code.length(symbol) as u64,
            bytes: bytes(symbol) as u64,
        };
        // A byte past ASCII has a name that is ASCII, and longer than the byte.
        let is_ascii = |&symbol: &SymbolId| {
            Some(symbol) == source.end()
                || source.name(symbol).is_ascii() && bytes(symbol) == source.name(symbol).len()
        };
        let mut story = Self {
            sizes: source.symbols().map(size).collect(),
            is_ascii: message.distinct().iter().all(is_ascii),
            checkpoints: vec![Totals::default()],
            code,
            message,
        };
        for end in (INTERVAL..=story.message.len()).step_by(INTERVAL) {
            story.checkpoints.push(story.totals(end));
            pace.rest(end, story.message.len()).await;
        }
        story
    }

    /// After so many symbols.
    fn totals(&self, sent: usize) -> Totals {
        let checkpoint = (sent / INTERVAL).min(self.checkpoints.len() - 1);
        let mut totals = self.checkpoints[checkpoint];
        for position in checkpoint * INTERVAL..sent {
            let size = self.sizes[self.message.get(position)];
            totals.digits += size.digits;
            totals.bytes += size.bytes;
        }
        totals
    }

    fn sent(&self, step: usize) -> usize {
        (step / STEPS_A_SYMBOL).min(self.message.len())
    }

    fn fixed_digits(&self, sent: usize) -> String {
        number(sent as u64 * fixed::length(self.code.source().len(), self.code.radix()) as u64)
    }

    fn statistics(&self, sent: usize, totals: Totals) -> Vec<Statistic> {
        // Words leave out the spaces between them, which ASCII would send.
        let spaces = if self.code.source().unit() == Unit::Words {
            sent.saturating_sub(1)
        } else {
            0
        };
        let bytes = totals.bytes + spaces as u64;
        let mut statistics = vec![
            Statistic::new(
                number(totals.digits),
                say!(statistic_written, radix = self.code.radix()),
            ),
            Statistic::new(self.fixed_digits(sent), say!(statistic_fixed)),
        ];
        if self.is_ascii {
            statistics.push(Statistic::new(
                number(7 * bytes),
                say!(statistic_7_bit_ascii),
            ));
            statistics.push(Statistic::new(
                number(8 * bytes),
                say!(statistic_8_bit_ascii),
            ));
        } else {
            statistics.push(Statistic::new(
                number(8 * bytes),
                say!(statistic_8_bit_bytes),
            ));
        }
        statistics
    }

    fn tape(&self, in_hand: Option<usize>, sent: usize) -> Tape {
        let group = |position: usize| {
            let symbol = self.message.get(position);
            let sending = if position < sent {
                Sending::Path
            } else {
                Sending::Unsent
            };
            Group {
                head: self.code.source().label(symbol),
                symbol: Some(symbol),
                standing: Standing::of(position, in_hand, sent),
                pieces: vec![Piece::digits(&self.code.codeword(symbol), sending)],
                step: Some(STEPS_A_SYMBOL * position + 1),
            }
        };
        Tape::around(
            say!(encode_tape),
            in_hand.unwrap_or(sent),
            self.message.len(),
            |window| window.map(group).collect(),
        )
    }

    fn symbol_frame(&self, id: SymbolId, phase: usize, totals: Totals) -> Frame {
        let code = &self.code;
        let symbol = code.source().mention(id);
        let codeword = clipped(&code.codeword(id), 100);
        let mut diagram = Diagram::of(code);
        if phase == 0 {
            diagram.tone(code.leaf(id), Tone::Active);
            return Frame::finished(code, diagram, say!(encode_find, symbol))
                .asking(say!(encode_question, symbol));
        }
        diagram.trace(code.leaf(id));
        let caption = match phase {
            1 => say!(encode_follow, symbol, codeword),
            _ => say!(
                encode_write,
                codeword,
                digits = totals.digits,
                radix = code.radix()
            ),
        };
        Frame::finished(code, diagram, caption)
    }
}

impl Story for Encode {
    fn last(&self) -> usize {
        STEPS_A_SYMBOL * self.message.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let code = &self.code;
        let symbols = self.message.len();
        let sent = self.sent(step);
        let totals = self.totals(sent);
        let in_hand = (1..self.last())
            .contains(&step)
            .then(|| (step - 1) / STEPS_A_SYMBOL);
        let at_rest = |caption| Frame::finished(code, Diagram::of(code), caption);
        let frame = match in_hand {
            Some(position) => {
                let phase = (step - 1) % STEPS_A_SYMBOL;
                self.symbol_frame(self.message.get(position), phase, totals)
                    .at_line(phase + 1)
            }
            None if step == 0 => at_rest(say!(encode_opening, symbols)).at_line(0),
            None => at_rest(say!(
                encode_summary,
                cost = number(totals.digits),
                radix = code.radix(),
                fixed = self.fixed_digits(sent)
            )),
        };
        frame
            .with_statistics(self.statistics(sent, totals))
            .with_procedure(say!(encode_procedure))
            .with_below([Block::Tape(self.tape(in_hand, sent))])
            .with_position(
                in_hand.map(|position| say!(place_in_message, number = position + 1, symbols)),
            )
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        Some(skip_evenly(step, direction, STEPS_A_SYMBOL))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(self.sent(step))
    }
}
