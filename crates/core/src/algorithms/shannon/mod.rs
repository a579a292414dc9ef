//! Shannon's code of 1948, whose codewords are the binary expansions of cumulative probabilities.

mod checker;
mod steps;

use crate::coder::{AlgorithmEntry, Job, Menus, Outcome, Practice, prefix_code};
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use crate::story::construction::OpeningSteps;
use std::rc::Rc;

pub(super) static ENTRY: AlgorithmEntry =
    AlgorithmEntry::prefix_code(Algorithm::new("shannon"), |job| Box::pin(run_shannon(job)));

pub(super) static MENUS: Menus = Menus::NONE;

pub(super) static PRACTICE: Practice = Practice {
    code_checker: Some(&checker::ShannonChecker),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    let steps = steps::ShannonSteps::new(OpeningSteps::new(job.input), &job.scenario.by_hand.row)?;
    prefix_code::outcome(Rc::new(steps), job).await
}

on_demand!(trees: async fn run_shannon(job: Job<'a>) -> Outcome = run);
