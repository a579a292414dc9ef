//! The arithmetic coder of one input.

use super::method::{ArithmeticCoder, Method};
use super::parameters::{MAX_EXACT_LENGTH, REGISTER, TAG};
use super::{decode, why};
use crate::coder::measures::{Measures, number_bits};
use crate::coder::{BoxFuture, Coder, DecodeOutcome, Job, Outcome, needs_message, prefix_code};
use crate::error::Result;
use crate::i18n::tr;
use crate::story::{Block, Frame, Story};
use huffscope_codes::arithmetic::Tag;
use huffscope_formats::json::Value;
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

pub(super) async fn run(job: Job<'_>) -> Result<Outcome> {
    let (coder, rules) = (ArithmeticCoder::new(job).await?, &job.scenario.rules);
    let story = match &coder.method {
        Method::Exact(steps) if !job.input.has_message() => {
            let offer = needs_message::error(rules.algorithm, &job.input.source)
                .fixes()
                .to_vec();
            Rc::new(
                Frame::new(steps.picture(0), tr!(arithmetic_needs_message))
                    .with_below([Block::Actions(offer)]),
            )
        }
        _ => coder.story(),
    };
    let is_in_registers = matches!(coder.method, Method::Registers(_));
    let notes = [
        prefix_code::spelling(job.input, &job.input.source).1,
        (is_in_registers && REGISTER.get(rules).is_none())
            .then(|| tr!(arithmetic_takes_over, symbols = MAX_EXACT_LENGTH)),
        (is_in_registers && TAG.get(rules) != Tag::default()).then(|| tr!(arithmetic_tag_unused)),
    ];
    Ok(Outcome {
        coder: Some(Rc::new(coder)),
        story: Some(story),
        notes: notes.into_iter().flatten().map(Into::into).collect(),
        ..Outcome::default()
    })
}

impl Coder for ArithmeticCoder {
    /// In pieces that are long enough for a short message's bits to be given whole.
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        const PIECE: usize = 64;
        let piece = |start: usize| {
            (start..self.len().min(start + PIECE))
                .map(|position| char::from(b'0' + self.bit(position)))
                .collect()
        };
        Some(Box::new((0..self.len()).step_by(PIECE).map(piece)))
    }

    fn cost(&self) -> Option<String> {
        (self.message().len() > 0).then(|| self.len().to_string())
    }

    fn steps(&self) -> Sheet<'_> {
        let sheet = match &self.method {
            Method::Exact(steps) => steps.steps(usize::MAX),
            Method::Registers(steps) => steps.steps(usize::MAX),
        };
        sheet.expect("both stories have a table")
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome> {
        Box::pin(decode::decode(self, job))
    }

    fn why(&self) -> Option<Frame> {
        Some(why::frame(&self.message().source))
    }

    /// The receiver needs each symbol with its weight, and the message's length unless the weights or an end symbol give that.
    fn measures(&self, naming_bits: usize) -> Option<Measures> {
        let (source, symbols) = (&self.message().source, self.message().len());
        let weights: usize = source
            .weights()
            .iter()
            .map(|&weight| number_bits(weight))
            .sum();
        let length = if self.is_counted || source.end().is_some() {
            0
        } else {
            number_bits(symbols as u128)
        };
        let average = self.is_counted.then(|| self.len() as f64 / symbols as f64);
        (symbols > 0).then(|| {
            Measures::of_message(
                Some(self.len()),
                average,
                source,
                naming_bits + weights + length,
            )
        })
    }

    fn json_fields(&self) -> Vec<(&'static str, Value)> {
        let Method::Exact(steps) = &self.method else {
            return Vec::new();
        };
        let interval = &steps.intervals[steps.message.len()];
        vec![(
            "interval",
            Value::List(
                [interval.low(), interval.high()]
                    .map(|end| Value::Text(end.to_string()))
                    .into(),
            ),
        )]
    }
}
