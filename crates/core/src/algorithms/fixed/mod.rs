//! The fixed-length code, which numbers the symbols.

mod checker;
mod steps;

use crate::coder::{AlgorithmEntry, Job, Menus, Outcome, Practice, RadixRule, prefix_code};
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::{Algorithm, Scenario};
use crate::story::construction::OpeningSteps;
use std::rc::Rc;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    radix: RadixRule::Any,

    ..AlgorithmEntry::prefix_code(Algorithm::new("fixed"), |job| Box::pin(run_fixed(job)))
};

pub(super) static MENUS: Menus = Menus::NONE;

pub(super) static PRACTICE: Practice = Practice {
    code_checker: Some(&checker::FixedChecker),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    let Scenario { rules, by_hand, .. } = job.scenario;
    let steps = steps::FixedSteps::new(OpeningSteps::new(job.input), rules.radix, &by_hand.row)?;
    prefix_code::outcome(Rc::new(steps), job).await
}

on_demand!(trees: async fn run_fixed(job: Job<'a>) -> Outcome = run);
