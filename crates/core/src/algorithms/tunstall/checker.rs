//! Judges the bits of a message, or the list of phrases.

use super::coder::TunstallCoder;
use super::parsing::PhraseSteps;
use super::phrases::Phrases;
use crate::checker::Verdict;
use crate::coder::{AnswerKey, Job, Mistake, first_wrong_codeword};
use crate::error::{Error, Result};
use crate::i18n::{SourceText, tr};
use crate::limits;
use crate::story::Story;
use huffscope_formats::symbol::{excerpt, unspelled};
use huffscope_formats::text::{clipped, normalize};
use huffscope_formats::weights;
use std::collections::BTreeSet;
use std::rc::Rc;

const MAX_WEIGHTS_LENGTH: usize = 400;

fn judge_bits(parsed: &PhraseSteps, answer: &str) -> Result<Option<Mistake>> {
    let wrong = first_wrong_codeword(
        answer,
        (0..parsed.leaves.len()).map(|index| parsed.codeword(index)),
    )?;
    Ok(wrong.map(|index| Mistake {
        verdict: Verdict::WrongAtStep(index + 1),
        explanation: if index < parsed.leaves.len() {
            parsed.caption_of(index)
        } else {
            tr!(output_too_long)
        },
        step: parsed.last().min(index + 1),
    }))
}

/// The phrases may come in any order, and any codeword after a colon or an equals sign is the student's to choose.
fn judge_phrases(phrases: &Phrases, answer: &str) -> Option<Mistake> {
    let answer = normalize(answer).replace(": ", ":").replace(" = ", "=");
    let items = answer
        .split(|c: char| c.is_whitespace() || c == ',' || c == ';')
        .filter(|item| !item.is_empty());
    let typed = BTreeSet::from_iter(
        items.map(|item| unspelled(item.split([':', '=']).next().unwrap_or(item))),
    );
    let mistake = |step: usize, explanation| {
        Some(Mistake {
            verdict: Verdict::WrongAtStep(step),
            explanation,
            step: 0,
        })
    };
    let splits = phrases.code.splits();
    let text = |node| {
        phrases.text(node).replace(
            ' ',
            if phrases.source.has_long_names() {
                ""
            } else {
                " "
            },
        )
    };
    if let Some(step) = (1..splits.len()).find(|&step| typed.contains(&text(splits[step]))) {
        return mistake(
            step,
            tr!(tunstall_not_split, phrase = phrases.label(splits[step])),
        );
    }
    let mut leaves = phrases.code.leaves().to_vec();
    leaves.sort();
    if let Some(&leaf) = leaves.iter().find(|&&leaf| !typed.contains(&text(leaf))) {
        return mistake(
            ((leaf - 1) / phrases.source.len()).max(1),
            tr!(output_missing, right = phrases.label(leaf)),
        );
    }
    let right = BTreeSet::from_iter(leaves.into_iter().map(text));
    mistake(
        splits.len(),
        tr!(
            tunstall_no_leaf,
            phrase = excerpt(typed.difference(&right).next()?)
        ),
    )
}

pub(super) async fn answer_key(job: Job<'_>) -> Result<AnswerKey> {
    let coder = TunstallCoder::new(job).await?;
    let (parsed, has_message) = (coder.parsed.clone(), job.input.has_message());
    let (source, bits) = (&parsed.phrases.source, parsed.phrases.width);
    let has_digit_symbols = source
        .symbols()
        .any(|symbol| matches!(source.name(symbol), "0" | "1"));
    Ok(AnswerKey {
        coder: Rc::new(coder),
        story: parsed.clone(),
        first_step: 1,
        conventions: tr!(
            tunstall_conventions,
            bits,
            weights = clipped(&weights::write(source, ", "), MAX_WEIGHTS_LENGTH),
            symbol = source.mention(0)
        ),
        answer: Vec::from_iter(
            (0..parsed.leaves.len().min(limits::EXERCISE_MESSAGE))
                .map(|index| parsed.codeword(index)),
        )
        .join(" "),
        judge: Box::new(move |answer| {
            match answer
                .chars()
                .all(|c| c.is_whitespace() || "01,;|".contains(c))
            {
                true if has_message => judge_bits(&parsed, answer),
                true if !has_digit_symbols => Err(Error::new(tr!(tunstall_bits_need_message))),
                _ => Ok(judge_phrases(&parsed.phrases, answer)),
            }
        }),
    })
}
