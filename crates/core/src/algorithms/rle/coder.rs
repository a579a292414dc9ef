//! The run-length coder.

use super::decode::{self, MAX_DECODED_SIZE, TokenSteps};
use super::encode::{RunSteps, SymbolSteps, sheet};
use super::parameters::Widths;
use super::runs::Runs;
use crate::coder::{BoxFuture, Coder, DecodeOutcome, Job, Outcome, check_message_size};
use crate::error::Result;
use crate::i18n::tr;
use crate::limits;
use crate::note::Note;
use crate::scenario::UserText;
use crate::story::Story;
use huffscope_codes::rle::{self, Token};
use huffscope_formats::json::Value;
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

struct RunLengthCoder(Rc<Runs>);

pub(super) async fn run(job: Job<'_>) -> Result<Outcome> {
    let message = &job.input.message;
    check_message_size(message.size())?;
    let widths = Widths::new(&job.scenario.rules, message.counts().len())?;
    let pace = job.pace.during(tr!(working_encoding));
    let mut runs = Runs::new(message.counts().clone(), widths);
    let symbols = (0..message.len()).map(|position| message.get(position));
    for token in rle::encode(symbols, widths.max_count()) {
        runs.push(token);
        if runs.len().is_multiple_of(1024) {
            pace.rest(runs.message_len(), message.len()).await;
        }
    }
    let runs = Rc::new(runs);
    let story: Rc<dyn Story> = Rc::new(RunSteps(runs.clone()));
    Ok(Outcome {
        coder: Some(Rc::new(RunLengthCoder(runs))),
        story: job.input.has_message().then_some(story),
        ..Outcome::default()
    })
}

impl RunLengthCoder {
    /// The first tokens, no more than can be decoded again, and a note if that is not all of them.
    fn first_tokens(&self) -> (UserText, Option<Note>) {
        let runs = &self.0;
        let (mut text, mut size) = (String::new(), 0);
        for (run, piece) in self.output().into_iter().flatten().enumerate() {
            let token = runs.token(run);
            size += token
                .count
                .saturating_mul(runs.source.name(token.symbol).len())
                .min(MAX_DECODED_SIZE + 1);
            if run == limits::SHORT_MESSAGE || size > MAX_DECODED_SIZE {
                return (
                    text.into(),
                    Some(tr!(rle_only_the_start, tokens = run).into()),
                );
            }
            text += &piece;
        }
        (text.into(), None)
    }
}

impl Coder for RunLengthCoder {
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        let piece =
            |(run, token)| format!("{}{}", if run == 0 { "" } else { " " }, self.0.text(token));
        Some(Box::new(self.0.tokens().enumerate().map(piece)))
    }

    fn cost(&self) -> Option<String> {
        Some((self.0.len() * self.0.widths.token()).to_string())
    }

    fn steps(&self) -> Sheet<'_> {
        sheet(&self.0, self.0.len())
    }

    fn encode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, Option<Rc<dyn Story>>> {
        let story: Rc<dyn Story> = Rc::new(SymbolSteps(self.0.clone()));
        Box::pin(async move { Ok(job.input.has_message().then_some(story)) })
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome> {
        Box::pin(async move {
            let (text, note) = match &job.scenario.view_options.tokens {
                Some(typed) => (typed.clone(), None),
                None => self.first_tokens(),
            };
            let (runs, error) = decode::read(&text, &self.0.source, self.0.widths);
            Ok(DecodeOutcome {
                text,
                source: runs.source.clone(),
                symbols: rle::decode(runs.tokens()).collect(),
                last_reading: None,
                story: Some(Rc::new(TokenSteps {
                    runs,
                    is_stopped: error.is_some(),
                })),
                error,
                notes: Vec::from_iter(note),
            })
        })
    }

    fn json_fields(&self) -> Vec<(&'static str, Value)> {
        let pair = |token: Token| {
            Value::List(vec![
                Value::Number(token.count),
                Value::Text(self.0.source.name(token.symbol).into()),
            ])
        };
        vec![("tokens", Value::List(self.0.tokens().map(pair).collect()))]
    }
}
