//! The coder of a scheme.

use super::steps::TokenSteps;
use super::tokens::{Role, Scheme, Tokens};
use crate::coder::measures::Measures;
use crate::coder::{BoxFuture, Coder, DecodeOutcome, Job, Outcome, check_message_size};
use crate::error::Result;
use crate::i18n::tr;
use crate::scenario::UserText;
use crate::story::Story;
use huffscope_codes::Source;
use huffscope_formats::json::Value;
use huffscope_formats::lz_tokens::Shape;
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

pub(super) struct TokenCoder<S> {
    pub(super) story: Rc<TokenSteps<S>>,
    counts: Source,
}

impl<S: Scheme> TokenCoder<S> {
    /// `source` has every symbol of the message.
    pub(super) async fn new(scheme: S, source: Source, job: Job<'_>) -> Result<Rc<Self>> {
        let message = &job.input.message;
        check_message_size(message.size())?;
        let spelling = message.spelled_in(&source)?;
        let tokens = Tokens::encode(scheme, source, &spelling, job.pace).await;
        Ok(Rc::new(Self {
            story: Rc::new(TokenSteps::new(tokens, Role::Sender, false, job.pace).await),
            counts: message.counts().clone(),
        }))
    }

    fn tokens(&self) -> &Tokens<S> {
        &self.story.tokens
    }
}

pub(crate) async fn run<S: Scheme>(scheme: S, source: Source, job: Job<'_>) -> Result<Outcome> {
    let coder = TokenCoder::new(scheme, source, job).await?;
    let story: Rc<dyn Story> = coder.story.clone();
    Ok(Outcome {
        coder: Some(coder),
        story: job.input.has_message().then_some(story),
        ..Outcome::default()
    })
}

impl<S: Scheme> Coder for TokenCoder<S> {
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        let piece = |token| {
            format!(
                "{}{}",
                if token == 0 { "" } else { " " },
                self.tokens().text(token)
            )
        };
        Some(Box::new((0..self.tokens().len()).map(piece)))
    }

    fn cost(&self) -> Option<String> {
        Some(S::bits(self.tokens(), self.tokens().len()).to_string())
    }

    fn steps(&self) -> Sheet<'_> {
        S::table(self.tokens()).sheet(self.tokens().len())
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome> {
        Box::pin(async move {
            let (typed, first) = (
                job.scenario.view_options.tokens.clone(),
                self.tokens().decodable(),
            );
            let note = (typed.is_none() && first < self.tokens().len())
                .then(|| tr!(rle_only_the_start, tokens = first).into());
            let text: UserText = typed.unwrap_or_else(|| {
                String::from_iter(self.output().into_iter().flatten().take(first)).into()
            });
            let (tokens, error) = self.tokens().decode(&text);
            Ok(DecodeOutcome {
                text,
                source: tokens.source.clone(),
                symbols: tokens.symbols(0..tokens.message_len()).collect(),
                last_reading: None,
                story: Some(Rc::new(
                    TokenSteps::new(tokens, Role::Receiver, error.is_some(), job.pace).await,
                )),
                error,
                notes: Vec::from_iter(note),
            })
        })
    }

    fn measures(&self, naming_bits: usize) -> Option<Measures> {
        let tokens = self.tokens();
        let overhead = if S::needs_symbols(tokens) {
            naming_bits
        } else {
            0
        };
        Some(Measures::of_message(
            Some(S::bits(tokens, tokens.len())),
            None,
            &self.counts,
            overhead,
        ))
    }

    fn json_fields(&self) -> Vec<(&'static str, Value)> {
        let tokens = self.tokens();
        let value = |token: usize| {
            let numbers = S::numbers(tokens, token);
            let name = Value::Text(tokens.name(token).unwrap_or_default().into());
            let fields = numbers.iter().copied().map(Value::Number);
            match tokens.scheme.shape() {
                Shape::Number(_) => Value::Number(numbers[0]),
                Shape::LiteralOrPair if numbers.is_empty() => name,
                Shape::LiteralOrPair => Value::List(fields.collect()),
                Shape::NumbersAndSymbol(_) => Value::List(fields.chain([name]).collect()),
            }
        };
        vec![(
            "tokens",
            Value::List((0..tokens.len()).map(value).collect()),
        )]
    }
}
