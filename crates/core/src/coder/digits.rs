//! Encoding and decoding for the coders whose output is digits, which may be packed into bytes.

use super::run::{Coder, DecodeOutcome, Job};
use crate::error::{Error, Result, decoding_error};
use crate::i18n::tr;
use crate::limits;
use crate::scenario::{Algorithm, UserText, View};
use crate::story::decode::{DecodedDigits, ReceivedMessage};
use crate::story::{Story, packing};
use huffscope_codes::analysis::readings::Readings;
use huffscope_codes::{Decoding, Pace, Source, SymbolId};
use huffscope_formats::digits;
use huffscope_formats::digits::Digits;
use std::rc::Rc;

/// What digits stand for.
pub(crate) enum Interpretation {
    One(Decoding),
    /// In a code that is not prefix-free.
    Any(Readings),
}

impl Interpretation {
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

    async fn read(&self, digits: &[u8], pace: &Pace) -> Interpretation;

    /// The story of the Decode view. `reception` adds the digits to a decoding.
    async fn decoding_story(
        &self,
        meaning: Interpretation,
        received_message: impl FnOnce(Decoding) -> ReceivedMessage,
        job: Job<'_>,
    ) -> Result<Rc<dyn Story>>;
}

/// Adds the choice to see the bytes to the story of encoding a message in binary.
pub(crate) fn with_bytes(story: Rc<dyn Story>, coder: &dyn Coder, job: Job) -> Rc<dyn Story> {
    match coder
        .output()
        .filter(|_| coder.radix().is_binary() && job.input.has_message())
    {
        Some(codewords) => packing::add_to_encoding(
            story,
            codewords,
            job.input.message.len(),
            job.scenario.view_options.packing,
        ),
        None => story,
    }
}

/// Stops at an end symbol. In the last of some bytes, digits that make no symbol are taken as padding.
async fn meaning(coder: &impl DigitCoder, digits: &Digits, pace: &Pace) -> Interpretation {
    match coder.read(&digits.values, pace).await {
        Interpretation::One(decoding) => {
            let mut decoding = decoding.until(coder.symbols().end());
            let left_over = digits.values.len() - decoding.start(decoding.symbols.len());
            decoding
                .fault
                .take_if(|_| digits.are_bytes && left_over < 8);
            Interpretation::One(decoding)
        }
        readings => readings,
    }
}

/// Why `meaning` does not account for all of `digits`.
fn error(coder: &impl DigitCoder, digits: &Digits, meaning: &Interpretation) -> Option<Error> {
    let describe = |fault| decoding_error(fault, digits, coder.radix(), coder.symbols());
    match meaning {
        Interpretation::One(decoding) => describe(decoding.fault),
        Interpretation::Any(Readings { covered, .. }) => describe(None).or_else(|| {
            (*covered < digits.values.len())
                .then(|| Error::new(tr!(digits_no_reading, position = covered + 1)))
        }),
    }
}

/// What the message's own digits decode to, if those typed are the same but for a few flips.
async fn original(
    coder: &impl DigitCoder,
    sent: Digits,
    typed: &Digits,
    pace: &Pace,
) -> Option<DecodedDigits> {
    let digits = Some(sent).filter(|sent| ReceivedMessage::is_flipped(sent, typed))?;
    match meaning(coder, &digits, pace).await {
        Interpretation::One(decoding) => Some(DecodedDigits { digits, decoding }),
        Interpretation::Any(_) => None,
    }
}

/// Decodes the typed digits, or else the start of the message's own.
pub(crate) async fn decode(coder: &impl DigitCoder, job: Job<'_>) -> Result<DecodeOutcome> {
    let Job {
        scenario,
        input,
        pace,
    } = job;
    let typed = &scenario.view_options.bits;
    let packing = scenario
        .view_options
        .packing
        .filter(|_| coder.radix().is_binary());
    let order = packing.unwrap_or_default();
    let read = |text: &str| digits::read(text, coder.radix(), order);
    let sent = <dyn Coder>::output_start(coder).unwrap_or_default();
    let unpadded = read(&sent);
    let in_bytes = || digits::as_bytes(&unpadded.values, order);
    let text: UserText = match typed {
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
            Interpretation::One(_) => None,
            Interpretation::Any(readings) => readings.first.last().cloned(),
        },
        error: error(coder, &digits, &meaning),
        story: None,
        notes: Vec::from_iter(
            is_cut.then(|| tr!(decode_only_the_start, symbols = limits::SHORT_MESSAGE).into()),
        ),
    };
    if scenario.view_options.view != View::Decode {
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
    let received_message = |decoding| ReceivedMessage {
        source: coder.symbols().clone(),
        radix: coder.radix(),
        received: DecodedDigits { digits, decoding },
        original,
        padding,
    };
    let story = coder.decoding_story(meaning, received_message, job).await?;
    // A typed code would have no codeword for an end symbol.
    let may_add_end = padding.is_some()
        && !scenario.input.has_end
        && scenario.rules.algorithm != Algorithm::CUSTOM;
    outcome.story = Some(if are_bytes {
        packing::add_to_decoding(story, order, may_add_end)
    } else {
        story
    });
    Ok(outcome)
}
