//! What each step of the integer coder shows.

use super::run::{Run, State};
use crate::algorithms::arithmetic::lines;
use crate::algorithms::arithmetic::message::ModelledMessage;
use crate::i18n::{SourceText, count, rounded, superscript, tr};
use crate::story::{Block, Card, Direction, Frame, Picture, Statistic, StepTable, Story};
use huffscope_codes::Pace;
use huffscope_codes::arithmetic::{Bits, Registers, Rescaling};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::text::clipped;
use huffscope_scene::{Figure, IntervalLine, Intervals, Shape, Tone};
use std::ops::Range;
use std::rc::Rc;

/// A wider register is shown in hex.
const MAX_BINARY_WIDTH: usize = 10;
const MAX_BITS_SHOWN: usize = 40;

pub(crate) struct RegisterSteps {
    run: Run,
    /// The bits that are being decoded. The receiver's registers go through the same values as the sender's.
    received: Option<Bits>,
}

fn written(value: u64, width: usize) -> String {
    if width <= MAX_BINARY_WIDTH {
        format!("{value:0width$b}")
    } else {
        format!("{value:0digits$X}", digits = width.div_ceil(4))
    }
}

fn ends(
    Registers {
        width, low, high, ..
    }: Registers,
) -> [String; 2] {
    [low, high].map(|end| written(end, width))
}

fn key(rescaling: Rescaling) -> &'static str {
    match rescaling {
        Rescaling::LowerHalf => "E1",
        Rescaling::UpperHalf => "E2",
        Rescaling::MiddleHalf => "E3",
    }
}

impl RegisterSteps {
    pub(crate) async fn new(
        message: ModelledMessage,
        width: usize,
        received: Option<Bits>,
        pace: &Pace,
    ) -> Self {
        Self {
            run: Run::new(message, width, pace).await,
            received,
        }
    }

    pub(crate) fn message(&self) -> &ModelledMessage {
        &self.run.message
    }

    pub(crate) fn bits(&self) -> &Bits {
        &self.run.bits
    }

    pub(crate) fn width(&self) -> usize {
        self.run.end().registers.width
    }

    pub(crate) fn step_of(&self, position: usize) -> usize {
        self.run.step_of(position)
    }

    fn state(&self, step: usize) -> State {
        self.run
            .from(step.min(self.last() - 1))
            .next()
            .expect("each step before the last has a state")
    }

    /// The last few of some bits of the output.
    fn spelled(&self, positions: Range<usize>) -> String {
        let start = positions
            .start
            .max(positions.end.saturating_sub(MAX_BITS_SHOWN));
        let digits =
            (start..positions.end).map(|position| char::from(b'0' + self.run.bits.get(position)));
        (start > positions.start)
            .then_some('…')
            .into_iter()
            .chain(digits)
            .collect()
    }

    /// The receiver's register. Each E₃ has flipped its first bit.
    fn tag(&self, state: &State) -> Option<u64> {
        let (bits, Registers { width, pending, .. }) = (self.received.as_ref()?, state.registers);
        let tag = (0..width).fold(0, |tag, place| {
            2 * tag + u64::from(bits.get(state.shifts() + place))
        });
        Some(tag ^ u64::from(pending > 0) << (width - 1))
    }

    fn picture(&self, state: &State) -> Picture {
        let registers @ Registers {
            width, low, high, ..
        } = state.registers;
        let share = |value: u64| (value as f64 / (1u64 << width) as f64) as f32;
        let part = |index, values: Range<u64>, shape, tone, description| {
            (!values.is_empty()).then(|| {
                (
                    share(values.start)..share(values.end),
                    Figure {
                        tone,
                        ..lines::part(0, index, shape, description)
                    },
                )
            })
        };
        let parts = [
            part(
                0,
                0..low,
                Shape::Blank,
                Tone::Plain,
                tr!(arithmetic_node_outside),
            ),
            part(
                1,
                low..high + 1,
                Shape::Leaf,
                Tone::Active,
                tr!(arithmetic_node_interval),
            ),
            part(
                2,
                high + 1..1 << width,
                Shape::Blank,
                Tone::Plain,
                tr!(arithmetic_node_outside),
            ),
        ];
        let whole = IntervalLine {
            number: 0,
            ends: ["0".into(), format!("2{}−1", superscript(width))],
            parts: parts.into_iter().flatten().collect(),
            opened: Some(usize::from(low > 0)),
            points: vec![(0.25, "¼".into()), (0.5, "½".into()), (0.75, "¾".into())],
        };
        let mut divided = lines::divided(&self.run.message, 1, ends(registers), None);
        divided.points.extend(self.tag(state).map(|tag| {
            (
                ((tag - low) as f64 / (high - low + 1) as f64) as f32,
                written(tag, width),
            )
        }));
        Picture::Other(Rc::new(Intervals {
            lines: vec![whole, divided],
            room_for: 2,
            longest_label: written(0, width),
        }))
    }

    fn table(&self) -> StepTable<'_> {
        let columns = [
            Content::Symbol.headed(tr!(arithmetic_column_action)),
            Content::Digits.headed(tr!(arithmetic_low)),
            Content::Digits.headed(tr!(arithmetic_high)),
            Content::Digits.headed(tr!(lz_column_output)),
            Content::Number.headed(tr!(arithmetic_column_pending)),
        ];
        StepTable::of_rows(columns, |first| {
            let message = &self.run.message;
            let row = |(before, state): (State, State)| {
                let action = state.rescaling.map_or_else(
                    || message.source.name(message.symbols.get(before.symbols)),
                    |rescaling| key(rescaling),
                );
                let [low, high] = ends(state.registers);
                vec![
                    action.into(),
                    low,
                    high,
                    self.spelled(before.sent..state.sent),
                    state.registers.pending.to_string(),
                ]
            };
            Box::new(
                self.run
                    .from(first)
                    .zip(self.run.from(first).skip(1))
                    .map(row),
            )
        })
    }

    /// With its line of the procedure.
    fn caption(&self, step: usize, state: &State) -> (String, Option<usize>) {
        let (message, [low, high]) = (&self.run.message, ends(state.registers));
        let (bits, pending) = (self.run.bits.len(), state.registers.pending);
        let symbol = || {
            message
                .source
                .mention(message.symbols.get(state.symbols - 1))
        };
        match (
            self.tag(state).map(|tag| written(tag, self.width())),
            state.rescaling,
        ) {
            (None, _) if step == 0 => (
                tr!(registers_opening, bits = self.width(), low, high),
                Some(0),
            ),
            (Some(tag), _) if step == 0 => (
                tr!(registers_decode_opening, bits = self.width(), tag),
                Some(0),
            ),
            (None, _) if step == self.last() => (
                tr!(
                    registers_summary,
                    ending = self.spelled(state.sent..bits),
                    bits,
                    information = rounded(state.baselines.information, 2)
                ),
                Some(5),
            ),
            (Some(_), _) if step == self.last() => {
                (tr!(arithmetic_decoded, symbols = message.len()), None)
            }
            (None, None) => (tr!(registers_narrow, symbol = symbol(), low, high), Some(1)),
            (Some(tag), None) => (
                tr!(registers_locate, tag, symbol = symbol(), low, high),
                Some(1),
            ),
            (None, Some(Rescaling::MiddleHalf)) => (tr!(registers_middle, pending), Some(4)),
            (None, Some(rescaling)) => {
                let sent = self.spelled(self.state(step - 1).sent..state.sent);
                let first = tr!(
                    registers_half,
                    half = key(rescaling),
                    sent = clipped(&sent, MAX_BITS_SHOWN)
                );
                let caption = if sent.len() > 1 {
                    tr!(two_sentences, first, second = tr!(registers_pending_follow))
                } else {
                    first
                };
                (
                    caption,
                    Some(2 + usize::from(rescaling == Rescaling::UpperHalf)),
                )
            }
            (Some(tag), Some(rescaling)) => {
                (tr!(registers_shift, half = key(rescaling), tag), Some(2))
            }
        }
    }
}

impl Story for RegisterSteps {
    fn last(&self) -> usize {
        self.run.end().step() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let (state, symbols) = (self.state(step), self.run.message.len());
        let (caption, line) = self.caption(step, &state);
        let frame = line
            .into_iter()
            .fold(Frame::new(self.picture(&state), caption), Frame::at_line)
            .with_cards([Card::new(
                tr!(registers_title, bits = self.width()),
                vec![self.table().latest(state.step(), step < self.last())],
            )])
            .with_position(
                (1..self.last())
                    .contains(&step)
                    .then(|| tr!(place_in_message, number = state.symbols, symbols)),
            );
        if self.received.is_some() {
            return frame
                .with_procedure(tr!(registers_decode_procedure))
                .with_decoded(self.run.message.start(state.symbols));
        }
        let sent = if step == self.last() {
            self.run.bits.len()
        } else {
            state.sent
        };
        let statistics = [Statistic::new(count(sent), tr!(statistic_bits_sent))]
            .into_iter()
            .chain(state.baselines.statistics());
        frame
            .with_procedure(tr!(registers_procedure))
            .with_statistics(statistics.collect())
            .with_below([Block::Text(tr!(
                registers_sent,
                bits = if sent == 0 {
                    "–".into()
                } else {
                    self.spelled(0..sent)
                }
            ))])
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        Some(match direction {
            Direction::Forward => self.step_of(self.state(step).symbols),
            Direction::Back => self
                .state(step.saturating_sub(1))
                .symbols
                .checked_sub(1)
                .map_or(0, |position| self.step_of(position)),
        })
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(self.table().sheet(step.min(self.last() - 1)))
    }
}
