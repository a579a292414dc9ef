//! The textbook's method as steps: a line for each symbol, and then the tag and its bits.

use super::message::{Baselines, ModelledMessage};
use super::{digits, lines};
use crate::i18n::{SourceText, count, rounded, separator, tr};
use crate::story::{Block, Card, Frame, Picture, Statistic, StepTable, Story};
use huffscope_codes::arithmetic::{Fraction, Interval, Tag};
use huffscope_codes::spell;
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_formats::text::clipped;
use huffscope_scene::{Figure, IntervalLine, Intervals, Shape, Tone};
use std::rc::Rc;

const MAX_LINES: usize = 5;
const MAX_BITS_IN_CAPTION: usize = 40;
/// A point is placed on a line to one part in so many.
const RESOLUTION: u128 = 10_000;

pub(super) enum Direction {
    Encoding(Tag),
    /// With the number that was received.
    Decoding(Fraction),
}

pub(super) struct ExactSteps {
    pub(super) message: ModelledMessage,
    /// Before the first symbol, and after each.
    pub(super) intervals: Vec<Interval>,
    direction: Direction,
    /// Those that are sent.
    pub(super) bits: Vec<u8>,
}

impl ExactSteps {
    pub(super) fn new(message: ModelledMessage, direction: Direction) -> Self {
        let mut intervals = vec![Interval::unit()];
        for (position, symbol) in message.symbols.symbols().enumerate() {
            intervals.push(intervals[position].narrowed(&message.model, symbol));
        }
        let bits = match direction {
            Direction::Encoding(tag) if message.len() > 0 => intervals[message.len()].bits(tag),
            _ => Vec::new(),
        };
        Self {
            message,
            intervals,
            direction,
            bits,
        }
    }

    fn ends(&self, line: usize) -> [String; 2] {
        let interval = &self.intervals[line];
        [interval.low(), interval.high()].map(|end| digits::short(&end, interval))
    }

    /// An interval as a caption writes it.
    pub(super) fn written(&self, line: usize) -> String {
        format!("[{})", self.ends(line).join(separator()))
    }

    /// The number that is marked at a step.
    fn point(&self, step: usize) -> Option<Fraction> {
        match (&self.direction, step.checked_sub(self.message.len() + 1)?) {
            (Direction::Encoding(Tag::Midpoint), 0) => {
                Some(self.intervals[self.message.len()].midpoint())
            }
            _ => Some(Fraction::of_bits(&self.bits)),
        }
    }

    fn line(&self, line: usize, step: usize) -> IntervalLine {
        let (message, interval) = (&self.message, &self.intervals[line]);
        let mut drawn = if line == message.len() && line > 0 {
            let whole = lines::part(line, 0, Shape::Internal, tr!(arithmetic_node_final));
            let tone = if step > line {
                Tone::Active
            } else {
                Tone::Plain
            };
            IntervalLine {
                number: line,
                ends: self.ends(line),
                parts: vec![(0.0..1.0, Figure { tone, ..whole })],
                ..IntervalLine::default()
            }
        } else {
            let tone = if line + 1 == step {
                Tone::Active
            } else {
                Tone::Tied
            };
            lines::divided(
                message,
                line,
                self.ends(line),
                (line < step).then(|| (message.symbols.get(line), tone)),
            )
        };
        let point = match &self.direction {
            Direction::Decoding(tag) => {
                Some(tag.clone()).filter(|_| line + 1 >= step.min(message.len()))
            }
            Direction::Encoding(_) => self.point(step).filter(|_| line == message.len()),
        };
        let label = |point| {
            if line == step.min(message.len()) {
                digits::short(point, interval)
            } else {
                String::new()
            }
        };
        drawn.points.extend(point.as_ref().and_then(|point| {
            Some((
                interval.position(point, RESOLUTION)? as f32 / RESOLUTION as f32,
                label(point),
            ))
        }));
        drawn
    }

    pub(super) fn picture(&self, step: usize) -> Picture {
        let (last, length) = (step.min(self.message.len()), self.message.len());
        let labels = [1, length / 2, length]
            .into_iter()
            .chain(last.saturating_sub(MAX_LINES)..=last)
            .flat_map(|line| self.ends(line.min(length)));
        Picture::Other(Rc::new(Intervals {
            lines: ((last + 1).saturating_sub(MAX_LINES)..=last)
                .map(|line| self.line(line, step))
                .collect(),
            room_for: MAX_LINES.min(length + 1),
            longest_label: labels
                .max_by_key(|label| label.chars().count())
                .unwrap_or_default(),
        }))
    }

    /// On the page its numbers are short, and in a file they have all their digits.
    fn table(&self, is_for_page: bool) -> StepTable<'_> {
        let columns = [
            Content::Symbol.headed(tr!(column_symbol)),
            Content::Number.headed(tr!(arithmetic_low)),
            Content::Number.headed(tr!(arithmetic_high)),
            Content::Number.headed(tr!(arithmetic_width)),
        ];
        StepTable::new(columns, move |position| {
            let interval = &self.intervals[position + 1];
            let ([low, high], width) = match is_for_page {
                true => (self.ends(position + 1), digits::width(interval)),
                false => (
                    [interval.low(), interval.high()].map(|end| digits::decimal(&end, interval)),
                    digits::decimal(&interval.width(), interval),
                ),
            };
            vec![
                self.message
                    .source
                    .name(self.message.symbols.get(position))
                    .into(),
                low,
                high,
                width,
            ]
        })
    }

    fn narrowing(&self, step: usize) -> String {
        let (source, symbol) = (&self.message.source, self.message.symbols.get(step - 1));
        let (probability, symbol, interval) = (
            source.probability(source.weight(symbol)),
            source.mention(symbol),
            self.written(step),
        );
        match &self.direction {
            Direction::Encoding(_) => tr!(arithmetic_narrow, symbol, probability, interval),
            Direction::Decoding(tag) => tr!(
                arithmetic_locate,
                tag = digits::short(tag, &self.intervals[step]),
                symbol,
                interval
            ),
        }
    }

    /// With its line of the procedure.
    fn caption(&self, step: usize) -> (String, Option<usize>) {
        let (symbols, interval) = (self.message.len(), &self.intervals[self.message.len()]);
        let (bits, codeword) = (
            self.bits.len(),
            clipped(&spell(&self.bits), MAX_BITS_IN_CAPTION),
        );
        let tag = || {
            self.point(step)
                .map(|point| digits::short(&point, interval))
                .unwrap_or_default()
        };
        match &self.direction {
            Direction::Encoding(_) if step == 0 => (tr!(arithmetic_opening), Some(0)),
            Direction::Decoding(tag) if step == 0 => (
                tr!(
                    arithmetic_decode_opening,
                    tag = digits::short(tag, &self.intervals[0])
                ),
                Some(0),
            ),
            _ if step <= symbols => (self.narrowing(step), Some(2)),
            Direction::Decoding(_) => (tr!(arithmetic_decoded, symbols), None),
            Direction::Encoding(Tag::Midpoint) if step < self.last() => (
                tr!(
                    arithmetic_midpoint,
                    tag = tag(),
                    width = digits::width(interval),
                    bits
                ),
                Some(3),
            ),
            Direction::Encoding(Tag::Shortest) if step < self.last() => {
                (tr!(arithmetic_shortest, tag = tag(), codeword), Some(3))
            }
            Direction::Encoding(_) => (
                tr!(
                    arithmetic_summary,
                    codeword,
                    bits,
                    information = rounded(interval.information(), 2)
                ),
                Some(4),
            ),
        }
    }
}

impl Story for ExactSteps {
    fn last(&self) -> usize {
        self.message.len()
            + if matches!(self.direction, Direction::Encoding(_)) {
                2
            } else {
                1
            }
    }

    fn frame(&self, step: usize) -> Frame {
        let (symbols, done) = (self.message.len(), step.min(self.message.len()));
        let (caption, line) = self.caption(step);
        let mut statistics = Vec::from(
            (0..done)
                .fold(Baselines::default(), |sum, position| {
                    self.message.add(sum, position)
                })
                .statistics(),
        );
        let mut blocks = vec![self.table(true).latest(done, step == done)];
        blocks.extend(
            self.ends(done)
                .iter()
                .any(|end| end.starts_with('…'))
                .then(|| Block::Text(tr!(arithmetic_digits_left_out))),
        );
        let card = Card::new(tr!(arithmetic_intervals), blocks);
        let position = (1..=symbols)
            .contains(&step)
            .then(|| tr!(place_in_message, number = step, symbols));
        let frame = Frame::new(self.picture(step), caption)
            .with_cards([card])
            .with_position(position);
        let frame = line.into_iter().fold(frame, Frame::at_line);
        if let Direction::Decoding(_) = self.direction {
            return frame
                .with_procedure(tr!(arithmetic_decode_procedure))
                .with_decoded(self.message.start(done))
                .asking((step < symbols).then(|| tr!(decode_question)));
        }
        statistics.insert(
            0,
            Statistic::new(
                if step > symbols {
                    count(self.bits.len())
                } else {
                    "–".into()
                },
                tr!(statistic_bits_sent),
            ),
        );
        let all_bits = (step == self.last() && self.bits.len() > MAX_BITS_IN_CAPTION).then(|| {
            Card::new(
                tr!(bits),
                vec![Block::Text(
                    Vec::from_iter(self.bits.chunks(8).map(spell)).join(" "),
                )],
            )
        });
        frame
            .with_procedure(tr!(arithmetic_procedure))
            .with_statistics(statistics)
            .with_cards(all_bits)
            .asking((step < symbols).then(|| tr!(arithmetic_question)))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(self.table(false).sheet(step.min(self.message.len())))
    }
}
