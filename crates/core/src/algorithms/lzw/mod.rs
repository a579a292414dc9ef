//! LZW, whose dictionary starts with every single symbol, so that a token is only a number.

mod parameters;

use crate::algorithms::adaptive::{self, AlphabetChoice};
use crate::algorithms::lz;
use crate::algorithms::lz::dictionary::{Dictionary, Letters};
use crate::coder::{AlgorithmEntry, AnswerKey, Job, Menus, Outcome, Practice};
use crate::error::Result;
use crate::i18n::tr;
use crate::note::{Example, Note};
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use huffscope_codes::Source;
use huffscope_codes::adaptive::Standard;
use parameters::{END_CODE, HEX, START};

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    parameters: parameters::ALL,
    ..lz::entry(Algorithm::new("lzw"), |job| Box::pin(run_lzw(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: parameters::controls,
    examples,
};

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_lzw(job))),
    ..Practice::NONE
};

/// Tokens that come with neither a message nor an alphabet are taken to start from the bytes.
fn is_guessed(job: Job) -> bool {
    !job.input.has_message() && AlphabetChoice::of(&job.scenario.rules).is_none()
}

/// The scheme, and the symbols of its first dictionary.
async fn dictionary(job: Job<'_>) -> Result<(Dictionary, Source)> {
    let (rules, message) = (&job.scenario.rules, &job.input.message);
    let choice = AlphabetChoice::of(rules)
        .or(is_guessed(job).then_some(AlphabetChoice::Standard(Standard::Bytes)));
    let are_standard = matches!(choice, Some(AlphabetChoice::Standard(_)));
    let source = match choice {
        Some(_) => adaptive::for_message(choice, message, job.pace)
            .await?
            .0
            .letters()
            .clone(),
        None => message.counts().alphabetical(),
    };
    let start = START.get(rules);
    let letters = Letters {
        numbers: start..start.saturating_add(source.len()),
        has_end_code: END_CODE.get(rules),
        is_hex: HEX.get(rules),
        are_standard,
    };
    Ok((Dictionary::new(rules, Some(letters))?, source))
}

async fn run(job: Job<'_>) -> Result<Outcome> {
    let (dictionary, source) = dictionary(job).await?;
    let mut outcome = lz::run(dictionary, source, job).await?;
    outcome
        .notes
        .extend(is_guessed(job).then(|| Note::from(tr!(lzw_guessed_alphabet))));
    Ok(outcome)
}

async fn answer_key(job: Job<'_>) -> Result<AnswerKey> {
    let (dictionary, source) = dictionary(job).await?;
    lz::answer_key(dictionary, source, job).await
}

on_demand!(coders: async fn run_lzw(job: Job<'a>) -> Outcome = run);
on_demand!(coders: async fn solve_lzw(job: Job<'a>) -> AnswerKey = answer_key);

fn examples() -> Vec<Example> {
    vec![Example {
        title: "LZW".into(),
        point: tr!(example_lzw_point),
        link: "algo=lzw&text=ABABABA&view=decode&step=4".into(),
    }]
}
