//! The Encode view of a static code: each symbol, its path, and its digits joining the output.

use super::block::Block;
use super::diagram::Diagram;
use super::frame::Frame;
use super::interface::{Direction, Story, skip_evenly};
use super::statistics::Statistic;
use super::tape::{GroupState, OutputState, Tape, TapeGroup, TapeItem};
use crate::i18n::{SourceText, format_number, tr};
use huffscope_codes::{Code, Pace, Spelling, SymbolId, Unit, fixed};
use huffscope_formats::text::clipped;
use huffscope_scene::Tone;

/// Find, follow and write.
const STEPS_PER_SYMBOL: usize = 3;
/// Totals are kept for every this many symbols.
const INTERVAL: usize = 1 << 13;

#[derive(Clone, Copy, Default)]
struct Totals {
    digits: u64,
    /// Of the text.
    bytes: u64,
}

fn number(value: u64) -> String {
    format_number(&value.to_string())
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
        let pace = pace.during(tr!(working_encoding));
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

    /// After this many symbols.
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
        (step / STEPS_PER_SYMBOL).min(self.message.len())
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
                tr!(statistic_written, radix = self.code.radix()),
            ),
            Statistic::new(
                self.fixed_digits(sent),
                tr!(statistic_fixed, radix = self.code.radix()),
            ),
        ];
        if self.is_ascii {
            statistics.push(Statistic::new(
                number(7 * bytes),
                tr!(statistic_7_bit_ascii),
            ));
            statistics.push(Statistic::new(
                number(8 * bytes),
                tr!(statistic_8_bit_ascii),
            ));
        } else {
            statistics.push(Statistic::new(
                number(8 * bytes),
                tr!(statistic_8_bit_bytes),
            ));
        }
        statistics
    }

    fn tape(&self, current: Option<usize>, sent: usize) -> Tape {
        let group = |position: usize| {
            let symbol = self.message.get(position);
            let sending = if position < sent {
                OutputState::Path
            } else {
                OutputState::Unsent
            };
            TapeGroup {
                head: self.code.source().label(symbol),
                symbol: Some(symbol),
                state: GroupState::of(position, current, sent),
                pieces: vec![TapeItem::digits(&self.code.codeword(symbol), sending)],
                step: Some(STEPS_PER_SYMBOL * position + 1),
            }
        };
        Tape::around(
            tr!(encode_tape),
            current.unwrap_or(sent),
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
            return Frame::finished(code, diagram, tr!(encode_find, symbol))
                .asking(tr!(encode_question, symbol));
        }
        diagram.trace(code.leaf(id));
        let caption = match phase {
            1 => tr!(encode_follow, symbol, codeword),
            _ => tr!(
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
        STEPS_PER_SYMBOL * self.message.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let code = &self.code;
        let symbols = self.message.len();
        let sent = self.sent(step);
        let totals = self.totals(sent);
        let current = (1..self.last())
            .contains(&step)
            .then(|| (step - 1) / STEPS_PER_SYMBOL);
        let at_rest = |caption| Frame::finished(code, Diagram::of(code), caption);
        let frame = match current {
            Some(position) => {
                let phase = (step - 1) % STEPS_PER_SYMBOL;
                self.symbol_frame(self.message.get(position), phase, totals)
                    .at_line(phase + 1)
            }
            None if step == 0 => at_rest(tr!(encode_opening, symbols)).at_line(0),
            None => at_rest(tr!(
                encode_summary,
                cost = number(totals.digits),
                radix = code.radix(),
                fixed = self.fixed_digits(sent)
            )),
        };
        frame
            .with_statistics(self.statistics(sent, totals))
            .with_procedure(tr!(encode_procedure))
            .with_below([Block::Tape(self.tape(current, sent))])
            .with_position(
                current.map(|position| tr!(place_in_message, number = position + 1, symbols)),
            )
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        Some(skip_evenly(step, direction, STEPS_PER_SYMBOL))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(self.sent(step))
    }
}
