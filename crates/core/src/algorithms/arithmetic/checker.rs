//! Judges bits, a tag, or the interval after each symbol, and names the first wrong step.

use super::decode::Received;
use super::digits;
use super::exact::ExactSteps;
use super::method::{ArithmeticCoder, Method};
use super::parameters::TAG;
use super::registers::RegisterSteps;
use crate::checker::Verdict;
use crate::coder::{AnswerKey, Coder, Job, Mistake};
use crate::error::{Error, Result};
use crate::i18n::{SourceText, tr};
use crate::scenario::Keyword;
use huffscope_codes::arithmetic::{Decoder, Fraction, Interval};
use huffscope_formats::symbol::excerpt;
use huffscope_formats::text::clipped;
use huffscope_formats::weights;
use std::rc::Rc;

const MAX_NUMBER_LENGTH: usize = 1000;
const MAX_WEIGHTS_LENGTH: usize = 400;

/// A typed number with its decimal places.
type TypedNumber = (Fraction, usize);

/// `0.3, 0.8` or `0,3; 0,8`.
fn read_interval(text: &str) -> Result<[TypedNumber; 2]> {
    let plain = if text.contains(';') {
        text.replace(',', ".")
    } else {
        text.into()
    };
    let read = |number: &str| {
        let number = Some(number.trim_end_matches(['…', '.']))
            .filter(|number| number.len() <= MAX_NUMBER_LENGTH)?;
        Some((
            Fraction::read(number)?,
            number.split_once('.').map_or(0, |(_, places)| places.len()),
        ))
    };
    let numbers: Option<Vec<TypedNumber>> = plain
        .split(|c: char| c == ',' || c == ';' || c.is_whitespace())
        .filter(|number| !number.is_empty())
        .take(3)
        .map(read)
        .collect();
    numbers
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or_else(|| Error::new(tr!(arithmetic_bad_interval, typed = excerpt(text))))
}

/// A rounded end is right if it has the digits that tell the two ends apart.
fn is_right(typed: &[TypedNumber; 2], interval: &Interval) -> bool {
    typed
        .iter()
        .zip([interval.low(), interval.high()])
        .all(|((number, places), end)| {
            *number == end || *places >= digits::places(interval) && number.is_near(&end, *places)
        })
}

fn judge_exact(steps: &ExactSteps, answer: &str) -> Result<Option<Mistake>> {
    let (message, length) = (&steps.message, steps.message.len());
    let symbol = |step: usize| message.source.mention(message.symbols.get(step - 1));
    let mistake = |step: usize, explanation| {
        Ok(Some(Mistake {
            verdict: Verdict::WrongAtStep(step),
            explanation,
            step,
        }))
    };
    // What stands before each bracket, such as a symbol, is a label. What follows the last is the tag.
    let (mut typed, mut rest) = (Vec::new(), answer);
    while let Some((_, opened)) = rest.split_once(['[', '('])
        && typed.len() <= length + 1
    {
        let inside;
        (inside, rest) = opened.split_once([']', ')', '[']).unwrap_or((opened, ""));
        typed.push(read_interval(inside)?);
    }
    let starts_at_unit = typed.len() > length && is_right(&typed[0], &steps.intervals[0]);
    let first = match typed.len() {
        _ if starts_at_unit => 0,
        1 => length,
        _ => 1,
    };
    for (interval, step) in typed.iter().zip(first..) {
        match steps.intervals.get(step) {
            None => return mistake(step, tr!(output_too_long)),
            Some(right) if !is_right(interval, right) => {
                return mistake(
                    step,
                    tr!(
                        arithmetic_wrong_interval,
                        symbol = symbol(step),
                        interval = steps.written(step)
                    ),
                );
            }
            Some(_) => {}
        }
    }
    let missing = first + typed.len();
    if !typed.is_empty() && missing <= length {
        return mistake(missing, tr!(output_missing, right = steps.written(missing)));
    }
    let tag = rest.trim_start_matches(|c: char| !c.is_ascii_digit() && c != '.' && c != '-');
    if !typed.is_empty() && !tag.contains(|c: char| c.is_ascii_digit()) {
        return Ok(None);
    }
    let tag = Received::read(if tag.is_empty() { rest } else { tag }, message)?.fraction();
    match steps
        .intervals
        .partition_point(|interval| interval.position(&tag, 1).is_some())
    {
        step if step > length => Ok(None),
        step => mistake(
            step,
            tr!(
                arithmetic_outside,
                tag = digits::short(&tag, &steps.intervals[step]),
                symbol = symbol(step),
                interval = steps.written(step)
            ),
        ),
    }
}

fn judge_registers(steps: &RegisterSteps, answer: &str) -> Result<Option<Mistake>> {
    let message = steps.message();
    let bits = Received::read(answer, message)?.bits()?;
    let mut decoder =
        Decoder::new(&message.model, steps.width(), &bits).expect("the width has been checked");
    let wrong = message
        .symbols
        .symbols()
        .map(|right| (decoder.decode(), right))
        .enumerate()
        .find(|(_, (given, right))| given != right);
    Ok(wrong.map(|(position, (given, right))| Mistake {
        verdict: Verdict::WrongAtSymbol(position + 1),
        explanation: tr!(
            arithmetic_decodes_to,
            given = message.source.mention(given),
            right = message.source.mention(right)
        ),
        step: steps.step_of(position),
    }))
}

pub(super) async fn answer_key(job: Job<'_>) -> Result<AnswerKey> {
    AnswerKey::need_message(job)?;
    let coder = Rc::new(ArithmeticCoder::new(job).await?);
    let weights = clipped(&weights::write(&job.input.source, ", "), MAX_WEIGHTS_LENGTH);
    let second = match &coder.method {
        Method::Exact(_) => tr!(
            arithmetic_tag_rule,
            tag = TAG.get(&job.scenario.rules).key()
        ),
        Method::Registers(steps) => tr!(arithmetic_register_rule, bits = steps.width()),
    };
    Ok(AnswerKey {
        coder: coder.clone(),
        story: coder.story(),
        first_step: 1,
        conventions: tr!(
            two_sentences,
            first = tr!(arithmetic_conventions, weights),
            second
        ),
        answer: <dyn Coder>::output_start(&*coder).unwrap_or_default(),
        judge: Box::new(move |answer| match &coder.method {
            Method::Exact(steps) => judge_exact(steps, answer),
            Method::Registers(steps) => judge_registers(steps, answer),
        }),
    })
}
