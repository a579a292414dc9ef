//! Decoding bits or a decimal tag. A number stands for messages of every length, so the length has to be known.

use super::exact::{Direction, ExactSteps};
use super::message::ModelledMessage;
use super::method::{ArithmeticCoder, Method};
use super::parameters::{self, MAX_EXACT_LENGTH, REGISTER};
use super::registers::RegisterSteps;
use crate::coder::{Coder, DecodeOutcome, Job};
use crate::error::{Error, Result, decoding_error};
use crate::i18n::tr;
use crate::limits;
use crate::note::{Choice, ChoiceOption, Note};
use crate::scenario::{Bounded, Edit, InputEdit, UserText, ViewEdit};
use crate::story::{AmendedStory, Block, Frame, Panel, Story};
use huffscope_codes::arithmetic::{Bits, Decoder, Fraction, Interval, MAX_REGISTER};
use huffscope_codes::{Pace, Radix, Spelling, SymbolId};
use huffscope_formats::digits;
use huffscope_formats::symbol::excerpt;
use std::rc::Rc;

/// The exact method needs no more for its longest message.
const MAX_TAG_LENGTH: usize = 50_000;
const MAX_DECODED_LENGTH: usize = 1_000_000;
const MAX_LENGTH_OFFERED: usize = 40;

/// What has been typed to be decoded.
pub(super) enum Received {
    Bits(Vec<u8>),
    Tag(Fraction),
}

impl Received {
    pub(super) fn read(text: &str, message: &ModelledMessage) -> Result<Self> {
        if !text.contains(['.', ',', '/']) {
            let digits = digits::read(text, Radix::BINARY, Default::default());
            return decoding_error(None, &digits, Radix::BINARY, &message.source)
                .map_or(Ok(Self::Bits(digits.values)), Err);
        }
        let number = text
            .split_whitespace()
            .collect::<String>()
            .replace(',', ".");
        let tag = (number.len() <= MAX_TAG_LENGTH)
            .then(|| Fraction::read(&number))
            .flatten()
            .filter(Fraction::is_proper);
        tag.map(Self::Tag)
            .ok_or_else(|| Error::new(tr!(arithmetic_bad_tag, typed = excerpt(text))))
    }

    pub(super) fn fraction(self) -> Fraction {
        match self {
            Self::Bits(bits) => Fraction::of_bits(&bits[..bits.len().min(MAX_TAG_LENGTH)]),
            Self::Tag(tag) => tag,
        }
    }

    pub(super) fn bits(self) -> Result<Bits> {
        match self {
            Self::Bits(bits) => Ok(bits.into_iter().collect()),
            Self::Tag(_) => Err(Error::new(tr!(arithmetic_needs_bits))),
        }
    }
}

/// Takes `next` until the end symbol, or until there are `most` symbols.
async fn take(
    message: &ModelledMessage,
    most: usize,
    pace: &Pace,
    mut next: impl FnMut() -> Option<SymbolId>,
) -> Vec<SymbolId> {
    let (pace, mut symbols) = (pace.during(tr!(working_decoding)), Vec::new());
    while symbols.len() < most
        && (symbols.is_empty() || symbols.last().copied() != message.source.end())
        && let Some(symbol) = next()
    {
        symbols.push(symbol);
        if symbols.len().is_multiple_of(64) {
            pace.rest(symbols.len(), most).await;
        }
    }
    symbols
}

/// The symbols and their story. Without a `length`, it stops at the end symbol or at a limit.
async fn decoded(
    coder: &ArithmeticCoder,
    received: Received,
    length: Option<usize>,
    job: Job<'_>,
) -> Result<(Vec<SymbolId>, Rc<dyn Story>)> {
    let message @ ModelledMessage { source, model, .. } = coder.message();
    let modelled = |symbols: &[SymbolId]| {
        Result::<_>::Ok(ModelledMessage::new(
            source,
            Spelling::new(symbols, source)?,
        ))
    };
    let sent_length = if job.scenario.view_options.bits.is_some() {
        length.unwrap_or(message.len())
    } else {
        message.len()
    };
    if let Some(width) = parameters::register(&job.scenario.rules, model, sent_length)? {
        let bits = received.bits()?;
        let mut decoder = Decoder::new(model, width, &bits).expect("the width has been checked");
        let symbols = take(
            message,
            length.unwrap_or(MAX_DECODED_LENGTH),
            job.pace,
            || (length.is_some() || !decoder.is_exhausted()).then(|| decoder.decode()),
        )
        .await;
        let story = RegisterSteps::new(modelled(&symbols)?, width, Some(bits), job.pace).await;
        return Ok((symbols, Rc::new(story)));
    }
    let (tag, mut interval) = (received.fraction(), Interval::unit());
    let next = || {
        let symbol = interval.symbol_at(model, &tag)?;
        interval = interval.narrowed(model, symbol);
        Some(symbol)
    };
    let symbols = take(
        message,
        length.unwrap_or(MAX_EXACT_LENGTH).min(MAX_EXACT_LENGTH),
        job.pace,
        next,
    )
    .await;
    let story = ExactSteps::new(modelled(&symbols)?, Direction::Decoding(tag));
    Ok((symbols, Rc::new(story)))
}

fn length_choice(chosen: Option<usize>, usual: String) -> Block {
    let option = |length: Option<usize>| ChoiceOption {
        key: length.map(|length| length.to_string()).unwrap_or_default(),
        name: length.map_or_else(|| usual.clone(), |length| length.to_string()),
        is_chosen: length == chosen,
        effect: Edit::View(ViewEdit::MessageLength(length.and_then(Bounded::new))),
    };
    let lengths =
        (1..=MAX_LENGTH_OFFERED).chain(chosen.filter(|&length| length > MAX_LENGTH_OFFERED));
    Block::Choice(Choice {
        label: tr!(arithmetic_length),
        options: [None]
            .into_iter()
            .chain(lengths.map(Some))
            .map(option)
            .collect(),
    })
}

/// The error if the end symbol was waited for and did not come.
fn missing_end(coder: &ArithmeticCoder, symbols: &[SymbolId], job: Job) -> Option<Error> {
    (symbols.last().copied() != coder.message().source.end()).then(|| {
        let error = Error::new(tr!(arithmetic_no_end, symbols = symbols.len()));
        let is_exact =
            matches!(coder.method, Method::Exact(_)) && REGISTER.get(&job.scenario.rules).is_none();
        if is_exact {
            error.with_fix(
                tr!(arithmetic_register_of, bits = MAX_REGISTER),
                [REGISTER.edit(&Bounded::new(MAX_REGISTER))],
            )
        } else {
            error
        }
    })
}

pub(super) async fn decode(coder: &ArithmeticCoder, job: Job<'_>) -> Result<DecodeOutcome> {
    let (options, message) = (&job.scenario.view_options, coder.message());
    let text: UserText = options
        .bits
        .clone()
        .unwrap_or_else(|| <dyn Coder>::output_start(coder).unwrap_or_default().into());
    let (chosen, has_end) = (
        options.message_length.map(Bounded::get),
        message.source.end().is_some(),
    );
    let is_cut = options.bits.is_none() && message.len() > limits::SHORT_MESSAGE;
    let length = match chosen.or((!has_end).then_some(message.len())) {
        length if is_cut => Some(length.unwrap_or(usize::MAX).min(limits::SHORT_MESSAGE)),
        length => length,
    };
    let usual = match message.len() {
        _ if has_end => tr!(arithmetic_until_end),
        0 => "–".into(),
        symbols => tr!(arithmetic_as_the_text, symbols),
    };
    let choice = length_choice(chosen, usual);
    let prompt = |caption| {
        Some(
            Rc::new(Frame::prompt(caption, Vec::new()).with_above([choice.clone()]))
                as Rc<dyn Story>,
        )
    };
    let mut outcome = DecodeOutcome {
        text: text.clone(),
        source: message.source.clone(),
        symbols: Vec::new(),
        last_reading: None,
        error: None,
        story: prompt(tr!(arithmetic_decode_nothing)),
        notes: Vec::new(),
    };
    if text.trim().is_empty() {
        return Ok(outcome);
    }

    let result = match (Received::read(&text, message), length) {
        (Err(error), _) => Err(error),
        (_, Some(0)) => Err(Error::new(tr!(arithmetic_needs_length)).with_fix(
            tr!(rules_end_symbol),
            [Edit::Input(InputEdit::EndSymbol(true))],
        )),
        (_, Some(length)) if length > MAX_DECODED_LENGTH => Err(Error::new(tr!(
            arithmetic_too_long,
            most = MAX_DECODED_LENGTH
        ))),
        (Ok(received), _) => decoded(coder, received, length, job).await,
    };
    let (symbols, story) = match result {
        Ok(decoded) => decoded,
        Err(error) => {
            return Ok(DecodeOutcome {
                error: Some(error),
                ..outcome
            });
        }
    };
    outcome.error = missing_end(coder, &symbols, job).filter(|_| length.is_none());
    outcome
        .notes
        .extend(is_cut.then(|| tr!(arithmetic_only_the_start, symbols = symbols.len()).into()));
    let may_be_binary = text.trim().strip_prefix("0.").is_some_and(|digits| {
        digits.len() > 3 && digits.contains('1') && digits.chars().all(|c| c == '0' || c == '1')
    });
    outcome.notes.extend(may_be_binary.then(|| Note {
        actions: vec![
                Edit::View(ViewEdit::Bits(Some(text.trim()[2..].into())))
                    .action(tr!(arithmetic_as_bits)),
            ],
        ..Note::warning(tr!(arithmetic_read_as_decimal))
    }));
    let amend = move |_, frame: &mut Frame| frame.panels.push(Panel::Above(choice.clone()));
    Ok(DecodeOutcome {
        symbols,
        story: Some(Rc::new(AmendedStory { story, amend })),
        ..outcome
    })
}
