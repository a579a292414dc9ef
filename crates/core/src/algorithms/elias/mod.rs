//! The Shannon–Fano–Elias code, whose codewords are the binary expansions of the midpoints of intervals.

mod checker;
mod steps;

use crate::coder::{AlgorithmEntry, Job, Menus, Outcome, Practice, prefix_code};
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use crate::story::construction::OpeningSteps;
use std::rc::Rc;

pub(super) static ENTRY: AlgorithmEntry =
    AlgorithmEntry::prefix_code(Algorithm::new("elias"), |job| Box::pin(run_elias(job)));

pub(super) static MENUS: Menus = Menus::NONE;

pub(super) static PRACTICE: Practice = Practice {
    code_checker: Some(&checker::EliasChecker),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    let mut opening = OpeningSteps::new(job.input);
    opening.source = opening.source.listed_from(&job.scenario.by_hand.row);
    let steps = steps::EliasSteps::new(opening)?;
    prefix_code::outcome(Rc::new(steps), job).await
}

on_demand!(trees: async fn run_elias(job: Job<'a>) -> Outcome = run);
