//! Shannon–Fano coding: sort the symbols, and cut the list into parts of nearly equal weight.

mod checker;
mod exercise;
mod parameters;
mod rounds;
mod steps;

use crate::coder::{
    AlgorithmEntry, Job, MenuGroup, Menus, Outcome, Practice, RadixRule, prefix_code,
};
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::{Algorithm, Scenario, Task};
use crate::story::construction::OpeningSteps;
use std::rc::Rc;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    group: MenuGroup::Main,
    exercises: &[
        Task::Cuts,
        Task::Encode,
        Task::Decode,
        Task::Cost,
        Task::Preorder,
        Task::Check,
    ],
    parameters: parameters::ALL,
    radix: RadixRule::Parameter {
        get: parameters::radix,
        set: parameters::set_radix,
    },
    ..AlgorithmEntry::prefix_code(Algorithm::FANO, |job| Box::pin(run_fano(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: parameters::controls,
    ..Menus::NONE
};

pub(super) static PRACTICE: Practice = Practice {
    code_checker: Some(&checker::FanoChecker),
    exercise: Some(|_, job| Box::pin(exercise::new(job))),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    let Scenario { rules, by_hand, .. } = job.scenario;
    let steps = steps::FanoSteps::new(
        OpeningSteps::new(job.input),
        parameters::get(rules),
        by_hand,
    )?;
    let mut outcome = prefix_code::outcome(Rc::new(steps), job).await?;
    outcome.notes.extend(parameters::unused_radix(rules));
    Ok(outcome)
}

on_demand!(trees: async fn run_fano(job: Job<'a>) -> Outcome = run);
