//! LZ78, whose token is a known phrase and the symbol after it.

use crate::algorithms::lz;
use crate::algorithms::lz::dictionary::Dictionary;
use crate::algorithms::lz::dictionary::parameters::{CODE_BITS, FULL, WIDTHS};
use crate::coder::{AlgorithmEntry, AnswerKey, Job, Menus, Outcome, Practice};
use crate::error::Result;
use crate::i18n::tr;
use crate::note::Example;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    parameters: &[CODE_BITS.in_link(), WIDTHS.in_link(), FULL.in_link()],
    ..lz::entry(Algorithm::new("lz78"), |job| Box::pin(run_lz78(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: lz::dictionary::parameters::controls,
    examples,
};

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_lz78(job))),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    lz::run(
        Dictionary::new(&job.scenario.rules, None)?,
        job.input.message.counts().clone(),
        job,
    )
    .await
}

async fn answer_key(job: Job<'_>) -> Result<AnswerKey> {
    lz::answer_key(
        Dictionary::new(&job.scenario.rules, None)?,
        job.input.message.counts().clone(),
        job,
    )
    .await
}

on_demand!(coders: async fn run_lz78(job: Job<'a>) -> Outcome = run);
on_demand!(coders: async fn solve_lz78(job: Job<'a>) -> AnswerKey = answer_key);

fn examples() -> Vec<Example> {
    vec![Example {
        title: "LZ78".into(),
        point: tr!(example_lz78_point),
        link: "algo=lz78&text=cabracadabrarrarrad".into(),
    }]
}
