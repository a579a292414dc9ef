//! The optimal code with a limit on the length of a codeword, by package-merge.

mod checker;
mod parameters;
mod steps;

pub(crate) use parameters::MAX_LENGTH;

use crate::coder::{AlgorithmEntry, Job, Menus, Outcome, Practice, prefix_code};
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use crate::story::construction::OpeningSteps;
use std::rc::Rc;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    parameters: &[parameters::MAX_LENGTH.in_link()],
    ..AlgorithmEntry::prefix_code(Algorithm::LIMITED, |job| Box::pin(run_limited(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: |context| vec![parameters::MAX_LENGTH.control(context.rules)],
    ..Menus::NONE
};

pub(super) static PRACTICE: Practice = Practice {
    code_checker: Some(&checker::LimitedChecker),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    let limit = parameters::MAX_LENGTH.get(&job.scenario.rules);
    let steps =
        steps::PackageMergeSteps::new(OpeningSteps::new(job.input), limit, job.pace).await?;
    prefix_code::outcome(Rc::new(steps), job).await
}

on_demand!(trees: async fn run_limited(job: Job<'a>) -> Outcome = run);
