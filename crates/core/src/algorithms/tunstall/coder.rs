//! The Tunstall coder of one input.

use super::build::SplitSteps;
use super::parsing::PhraseSteps;
use super::phrases::Phrases;
use crate::coder::measures::{Measures, number_bits};
use crate::coder::{
    BoxFuture, Coder, DecodeOutcome, Job, Outcome, check_message_size, prefix_code,
};
use crate::error::{Error, Result, decoding_error};
use crate::i18n::tr;
use crate::limits;
use crate::scenario::{Bounded, UserText};
use crate::story::{CodewordTable, Story};
use huffscope_codes::{Radix, spell};
use huffscope_formats::digits;
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

/// In bytes. A codeword can stand for thousands of symbols.
const MAX_DECODED_SIZE: usize = limits::TYPED;

pub(super) struct TunstallCoder {
    pub(super) parsed: Rc<PhraseSteps>,
    /// Whether the weights are the message's own counts.
    is_counted: bool,
}

impl TunstallCoder {
    pub(super) async fn new(job: Job<'_>) -> Result<Self> {
        check_message_size(job.input.message.size())?;
        let phrases = Phrases::new(&job.input.source, &job.scenario.rules)?;
        let message = prefix_code::spelling(job.input, &phrases.source).0?;
        Ok(Self {
            parsed: Rc::new(PhraseSteps::encoding(&phrases, &message, job.pace).await),
            is_counted: job.input.is_counted(),
        })
    }

    fn bits(&self) -> usize {
        self.parsed.leaves.len() * self.parsed.phrases.width
    }

    fn decoded(&self, job: Job) -> DecodeOutcome {
        let (phrases, options) = (&self.parsed.phrases, &job.scenario.view_options);
        let own = <dyn Coder>::output_start(self).unwrap_or_default();
        let text: UserText = options.bits.clone().unwrap_or_else(|| own.as_str().into());
        let digits = digits::read(&text, Radix::BINARY, Default::default());
        // Only the length tells what filled up the last phrase.
        let is_own = spell(&digits.values) == own && own.len() == self.bits();
        let length = options
            .message_length
            .map(Bounded::get)
            .or(is_own.then(|| self.parsed.message_len()));
        let limit = MAX_DECODED_SIZE
            / phrases
                .source
                .symbols()
                .map(|symbol| phrases.source.name(symbol).len())
                .max()
                .unwrap_or(1);
        let leaf = |bits: &[u8]| {
            phrases
                .code
                .leaves()
                .get(
                    bits.iter()
                        .fold(0, |number, &bit| 2 * number + usize::from(bit)),
                )
                .copied()
        };
        let steps = PhraseSteps::decoding(
            phrases,
            digits.values.chunks_exact(phrases.width).map_while(leaf),
            length.unwrap_or(limit).min(limit),
        );
        let symbols = Vec::from_iter(steps.symbols(steps.leaves.len()));
        let (position, rest) = (
            steps.leaves.len() * phrases.width + 1,
            &digits.values[steps.leaves.len() * phrases.width..],
        );
        let error = match rest.get(..phrases.width) {
            _ if symbols.len() == limit => Some(Error::new(tr!(lz_decoded_too_long))),
            _ if Some(symbols.len()) == length
                || symbols
                    .last()
                    .is_some_and(|&last| Some(last) == phrases.source.end()) =>
            {
                None
            }
            Some(bits) => Some(Error::new(tr!(
                tunstall_unused,
                position,
                codeword = spell(bits)
            ))),
            None => decoding_error(None, &digits, Radix::BINARY, &phrases.source).or((!rest
                .is_empty())
            .then(|| Error::new(tr!(tunstall_ends_inside, position, bits = phrases.width)))),
        };
        let is_cut = options.bits.is_none() && own.len() < self.bits();
        let notes = Vec::from_iter(
            is_cut.then(|| tr!(decode_only_the_start, symbols = symbols.len()).into()),
        );
        DecodeOutcome {
            text,
            source: phrases.source.clone(),
            symbols,
            last_reading: None,
            error,
            story: Some(Rc::new(steps)),
            notes,
        }
    }
}

pub(super) async fn run(job: Job<'_>) -> Result<Outcome> {
    let coder = TunstallCoder::new(job).await?;
    let matched = prefix_code::spelling(job.input, &job.input.source).1;
    Ok(Outcome {
        story: Some(Rc::new(SplitSteps(coder.parsed.phrases.clone()))),
        coder: Some(Rc::new(coder)),
        notes: Vec::from_iter(matched.map(Into::into)),
        ..Outcome::default()
    })
}

impl Coder for TunstallCoder {
    fn output(&self) -> Option<Box<dyn Iterator<Item = String> + '_>> {
        Some(Box::new(
            (0..self.parsed.leaves.len()).map(|index| self.parsed.codeword(index)),
        ))
    }

    fn cost(&self) -> Option<String> {
        (self.bits() > 0).then(|| self.bits().to_string())
    }

    fn steps(&self) -> Sheet<'_> {
        self.parsed.table().sheet(self.parsed.leaves.len())
    }

    fn encode<'a>(&'a self, _: Job<'a>) -> BoxFuture<'a, Option<Rc<dyn Story>>> {
        let story: Rc<dyn Story> = self.parsed.clone();
        Box::pin(async { Ok(Some(story)) })
    }

    fn decode<'a>(&'a self, job: Job<'a>) -> BoxFuture<'a, DecodeOutcome> {
        Box::pin(async move { Ok(self.decoded(job)) })
    }

    fn codewords(&self) -> Option<CodewordTable> {
        Some(self.parsed.phrases.table(None))
    }

    /// The receiver needs the symbols, a bit for each node of the tree, and the message's length.
    fn measures(&self, naming_bits: usize) -> Option<Measures> {
        let (phrases, symbols) = (&self.parsed.phrases, self.parsed.message_len());
        let overhead = naming_bits
            + 1
            + phrases.code.splits().len() * phrases.source.len()
            + if symbols > 0 {
                number_bits(symbols as u128)
            } else {
                0
            };
        let average = if self.is_counted {
            self.bits() as f64 / symbols as f64
        } else {
            phrases.rate()
        };
        Some(Measures::of_message(
            (symbols > 0).then(|| self.bits()),
            Some(average),
            &phrases.source,
            overhead,
        ))
    }
}
