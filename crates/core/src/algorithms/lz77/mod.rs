//! LZ77 and LZSS, whose tokens copy from a window of the latest symbols.

mod gzip;
mod parameters;
mod scheme;
mod steps;
mod tape;
mod window;

pub(crate) use gzip::copies_of_block;

use crate::algorithms::lz;
use crate::coder::{AlgorithmEntry, AnswerKey, Job, Menus, Outcome, Practice};
use crate::error::Result;
use crate::i18n::tr;
use crate::note::Example;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use window::Window;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    parameters: parameters::ALL,
    ..lz::entry(Algorithm::new("lz77"), |job| Box::pin(run_lz77(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: parameters::controls,
    examples,
};

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_lz77(job))),
    ..Practice::NONE
};

fn window(job: Job) -> Window {
    Window(parameters::rules(&job.scenario.rules))
}

async fn run(job: Job<'_>) -> Result<Outcome> {
    lz::run(window(job), job.input.message.counts().clone(), job).await
}

async fn answer_key(job: Job<'_>) -> Result<AnswerKey> {
    lz::answer_key(window(job), job.input.message.counts().clone(), job).await
}

on_demand!(coders: async fn run_lz77(job: Job<'a>) -> Outcome = run);
on_demand!(coders: async fn solve_lz77(job: Job<'a>) -> AnswerKey = answer_key);

fn examples() -> Vec<Example> {
    vec![Example {
        title: "LZ77".into(),
        point: tr!(example_lz77_point),
        link: "algo=lz77&text=cabracadabrarrarrad&window=7&ahead=6".into(),
    }]
}
