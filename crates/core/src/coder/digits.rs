//! Encoding and decoding for the coders whose output is digits, which may be packed into bytes.

use super::run::{Coder, DecodeOutcome, Job};
use crate::error::{Error, Result, decoding_error};
use crate::limits;
use crate::scenario::{Algorithm, Typed, View};
use crate::story::decode::{Received, Reception};
use crate::story::{Story, packing};
use crate::words::say;
use huffscope_codes::analysis::readings::Readings;
use huffscope_codes::{Decoding, Pace, Source, SymbolId};
use huffscope_formats::digits::{self, Digits};
use std::rc::Rc;

/// What digits stand for.
pub(crate) enum Meaning {
    One(Decoding),
    /// In a code that is not prefix-free.
    Any(Readings),
}

impl Meaning {
    /// The first reading, as far as it goes.
    pub(crate) fn symbols(&self) -> &[SymbolId] {
        match self {
            Self::One(decoding) => &decoding.symbols,
            Self::Any(readings) => &readings.first[0],
        }
    }
}

pub(crate) trait DigitCoder: Coder + Sized {
    /// Every symbol that digits can stand for.
    fn symbols(&self) -> &Source;

    async fn read(&self, digits: &[u8], pace: &Pace) -> Meaning;

    /// The story of the Decode view. `reception` adds the digits to a decoding.
    async fn decoding_story(
        &self,
        meaning: Meaning,
        reception: impl FnOnce(Decoding) -> Reception,
        job: Job<'_>,
    ) -> Result<Rc<dyn Story>>;
}

/// Adds the choice to see the bytes to the story of encoding a message in binary.
pub(crate) fn with_bytes(story: Rc<dyn Story>, coder: &dyn Coder, job: Job) -> Rc<dyn Story> {
    match coder
        .output()
        .filter(|_| coder.radix().is_binary() && job.input.has_message())
    {
        Some(codewords) => packing::beside_encoding(
            story,
            codewords,
            job.input.message.len(),
            job.scenario.viewing.packing,
        ),
        None => story,
    }
}

/// Stops at an end symbol. In the last of some bytes, digits that make no symbol are taken as padding.
async fn meaning(coder: &impl DigitCoder, digits: &Digits, pace: &Pace) -> Meaning {
    match coder.read(&digits.values, pace).await {
        Meaning::One(decoding) => {
            let mut decoding = decoding.until(coder.symbols().end());
            let left_over = digits.values.len() - decoding.start(decoding.symbols.len());
            decoding
                .fault
                .take_if(|_| digits.are_bytes && left_over < 8);
            Meaning::One(decoding)
        }
        readings => readings,
    }
}

/// Why `meaning` does not account for all of `digits`.
fn error(coder: &impl DigitCoder, digits: &Digits, meaning: &Meaning) -> Option<Error> {
    let describe = |fault| decoding_error(fault, digits, coder.radix(), coder.symbols());
    match meaning {
        Meaning::One(decoding) => describe(decoding.fault),
        Meaning::Any(Readings { covered, .. }) => describe(None).or_else(|| {
            (*covered < digits.values.len())
                .then(|| Error::new(say!(digits_no_reading, position = covered + 1)))
        }),
    }
}

/// What the message's own digits decode to, if those typed are the same but for a few flips.
async fn original(
    coder: &impl DigitCoder,
    sent: Digits,
    typed: &Digits,
    pace: &Pace,
) -> Option<Received> {
    let digits = Some(sent).filter(|sent| Reception::is_flipped(sent, typed))?;
    match meaning(coder, &digits, pace).await {
        Meaning::One(decoding) => Some(Received { digits, decoding }),
        Meaning::Any(_) => None,
    }
}

/// Decodes the typed digits, or else the start of the message's own.
pub(crate) async fn decode(coder: &impl DigitCoder, job: Job<'_>) -> Result<DecodeOutcome> {
    let Job {
        scenario,
        input,
        pace,
    } = job;
    let typed = &scenario.viewing.bits;
    let packing = scenario
        .viewing
        .packing
        .filter(|_| coder.radix().is_binary());
    let order = packing.unwrap_or_default();
    let read = |text: &str| digits::read(text, coder.radix(), order);
    let sent = <dyn Coder>::output_start(coder).unwrap_or_default();
    let unpadded = read(&sent);
    let in_bytes = || digits::as_bytes(&unpadded.values, order);
    let text: Typed = match typed {
        Some(typed) => typed.clone(),
        None if packing.is_some() && !sent.is_empty() => in_bytes().into(),
        None => sent.into(),
    };
    let is_cut = typed.is_none() && input.message.len() > limits::SHORT_MESSAGE;
    let digits = read(&text);
    let meaning = meaning(coder, &digits, pace).await;
    let mut outcome = DecodeOutcome {
        text,
        source: coder.symbols().clone(),
        symbols: meaning.symbols().to_vec(),
        last_reading: match &meaning {
            Meaning::One(_) => None,
            Meaning::Any(readings) => readings.first.last().cloned(),
        },
        error: error(coder, &digits, &meaning),
        story: None,
        notes: Vec::from_iter(
            is_cut.then(|| say!(decode_only_the_start, symbols = limits::SHORT_MESSAGE).into()),
        ),
    };
    if scenario.viewing.view != View::Decode {
        return Ok(outcome);
    }

    let (are_bytes, length) = (digits.are_bytes, unpadded.values.len());
    let sent = if are_bytes {
        read(&in_bytes())
    } else {
        unpadded
    };
    let padding = (are_bytes && sent.values == digits.values).then_some(length);
    let original = original(coder, sent, &digits, pace).await;
    let reception = |decoding| Reception {
        source: coder.symbols().clone(),
        radix: coder.radix(),
        received: Received { digits, decoding },
        original,
        padding,
    };
    let story = coder.decoding_story(meaning, reception, job).await?;
    // A typed code would have no codeword for an end symbol.
    let may_add_end = padding.is_some()
        && !scenario.input.has_end
        && scenario.rules.algorithm != Algorithm::CUSTOM;
    outcome.story = Some(if are_bytes {
        packing::beside_decoding(story, order, may_add_end)
    } else {
        story
    });
    Ok(outcome)
}
