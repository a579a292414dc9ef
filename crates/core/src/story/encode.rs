//! The Encode view of a static code: each symbol, its path, and its digits joining the output.

use super::{Frame, Group, Piece, Story, Tape, digit_noun, digits_noun, finished};
use crate::codes::{Code, fixed};
use crate::pace::Pace;
use crate::scene::{Forest, Tone};
use crate::source::message::Spelling;
use crate::wording::{bold, clipped, count, counted, grouped};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "for each symbol of the message:",
    "  find its leaf",
    "  follow the path from the root",
    "  write down the path's digits",
];
const STEPS: usize = 3;
const INTERVAL: usize = 1 << 13;

/// Digits written, and bytes of text read.
type Totals = (u64, u64);

pub(crate) struct Encode {
    code: Rc<Code>,
    message: Spelling,
    /// By symbol, its size in bytes.
    sizes: Vec<u64>,
    is_ascii: bool,
    /// Before every `INTERVAL`th symbol.
    checkpoints: Vec<Totals>,
}

impl Encode {
    pub(crate) async fn new(code: Rc<Code>, message: Spelling, pace: &Pace) -> Self {
        let source = &code.source;
        let size = |symbol: usize| {
            if source.unit == crate::scenario::Unit::Bytes {
                1
            } else {
                source.name(symbol).len() as u64
            }
        };
        let is_ascii = message.ids.iter().all(|&symbol| {
            source.name(symbol).is_ascii() && size(symbol) == source.name(symbol).len() as u64
        });
        let mut story = Self {
            sizes: (0..source.len()).map(size).collect(),
            is_ascii,
            checkpoints: vec![(0, 0)],
            code,
            message,
        };
        for end in (INTERVAL..=story.message.len()).step_by(INTERVAL) {
            let totals = story.add(
                story.checkpoints[story.checkpoints.len() - 1],
                end - INTERVAL,
                end,
            );
            story.checkpoints.push(totals);
            pace.rest("Encoding", end, story.message.len()).await;
        }
        story
    }

    fn add(&self, totals: Totals, start: usize, end: usize) -> Totals {
        let symbols = (start..end).map(|index| self.message.get(index));
        symbols.fold(totals, |(digits, bytes), symbol| {
            (
                digits + self.code.lengths[symbol] as u64,
                bytes + self.sizes[symbol],
            )
        })
    }

    fn sent(&self, step: usize) -> usize {
        (step / STEPS).min(self.message.len())
    }
}

impl Story for Encode {
    fn last(&self) -> usize {
        STEPS * self.message.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let (code, total, sent) = (&self.code, self.message.len(), self.sent(step));
        let (digits, bytes) = self.add(
            self.checkpoints[sent / INTERVAL],
            sent / INTERVAL * INTERVAL,
            sent,
        );
        // Words leave out the spaces between them, which ASCII would send.
        let bytes = bytes
            + if code.source.unit == crate::scenario::Unit::Words {
                sent.saturating_sub(1) as u64
            } else {
                0
            };
        let number = |value: u64| grouped(&value.to_string());
        let fixed = number(sent as u64 * fixed::length(code.source.len(), code.radix) as u64);
        let at = step
            .checked_sub(1)
            .map(|step| step / STEPS)
            .filter(|&index| index < total);
        let mut forest = Forest::of(code);
        let (caption, line, question) =
            match at.map(|index| (self.message.get(index), (step - 1) % STEPS)) {
                None if step == 0 => (
                    format!(
                        "Encode the message, all {} of it, one symbol at a time.",
                        bold(&counted(total, "symbol"))
                    ),
                    Some(0),
                    None,
                ),
                None => (
                    format!(
                        "The message takes {} {}, where a fixed-length code takes {fixed}.",
                        bold(&number(digits)),
                        digits_noun(code.radix)
                    ),
                    None,
                    None,
                ),
                Some((symbol, phase)) => {
                    let (leaf, name, word) = (
                        code.leaves[symbol],
                        code.source.mention(symbol),
                        bold(&clipped(&code.codeword(symbol), 100)),
                    );
                    if phase == 0 {
                        forest.tone(leaf, Tone::Active)
                    } else {
                        forest.trace(leaf)
                    }
                    let caption = match phase {
                        0 => format!("The next symbol is {name}: find its leaf."),
                        1 => format!("The path from the root to {name} reads {word}."),
                        _ => format!(
                            "Write down {word}, which makes {} {}{} so far.",
                            number(digits),
                            digit_noun(code.radix),
                            if digits == 1 { "" } else { "s" }
                        ),
                    };
                    (
                        caption,
                        Some(phase + 1),
                        (phase == 0).then(|| format!("Which digits stand for {name}?")),
                    )
                }
            };
        let group = |index: usize| {
            let symbol = self.message.get(index);
            let pieces = vec![Piece::new(
                &code.codeword(symbol),
                if index < sent { "path" } else { "unsent" },
            )];
            Group {
                head: code.source.label(symbol),
                symbol: Some(symbol),
                class: Group::standing(index, at, sent),
                pieces,
                step: Some(STEPS * index + 1),
            }
        };
        let tape = Tape::around("Message and output", at.unwrap_or(sent), total, |window| {
            window.map(group).collect()
        });
        let mut figures = vec![
            (
                number(digits),
                format!("{} written", digits_noun(code.radix)),
            ),
            (fixed, "fixed-length".into()),
        ];
        figures.extend(
            self.is_ascii
                .then(|| (number(7 * bytes), "bits in 7-bit ASCII".into())),
        );
        figures.push((
            number(8 * bytes),
            if self.is_ascii {
                "bits in 8-bit ASCII"
            } else {
                "bits as 8-bit bytes"
            }
            .into(),
        ));
        let place = at.map(|index| format!("Symbol {} of {}", count(index + 1), count(total)));
        Frame {
            below: vec![tape],
            figures,
            procedure: PROCEDURE,
            line,
            question,
            place,
            ..finished(code, forest, caption)
        }
    }

    fn skip(&self, step: usize, forward: bool) -> Option<usize> {
        Some(skip(step, forward, STEPS))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(self.sent(step))
    }
}

/// For a story with an opening step and then `steps` for each symbol.
pub(super) fn skip(step: usize, forward: bool, steps: usize) -> usize {
    if forward {
        step.div_ceil(steps) * steps + 1
    } else {
        step.checked_sub(2)
            .map_or(0, |step| step / steps * steps + 1)
    }
}
