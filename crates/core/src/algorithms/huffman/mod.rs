//! Huffman's algorithm: merge the lightest trees until one is left, and then read off the codewords.

mod checker;
mod exercise;
mod heap;
mod parameters;
mod phase;
mod reduction;
mod steps;
mod ties;
mod totals;

pub(crate) use checker::settings_for;
pub(crate) use parameters::HuffmanSettings;

use crate::coder::{
    AlgorithmEntry, Job, MenuGroup, Menus, Outcome, Practice, RadixRule, prefix_code,
};
use crate::error::Result;
use crate::scenario::{Algorithm, Task};
use crate::story::construction::OpeningSteps;
use std::rc::Rc;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    group: MenuGroup::Main,
    part: None,
    exercises: &[
        Task::Tree,
        Task::Encode,
        Task::Decode,
        Task::Cost,
        Task::Preorder,
        Task::Complete,
        Task::Which,
        Task::Check,
    ],
    parameters: parameters::ALL,
    radix: RadixRule::Any,
    rules_label: parameters::label,
    compared_with: Algorithm::FANO,
    ..AlgorithmEntry::prefix_code(Algorithm::HUFFMAN, |job| Box::pin(run(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: parameters::controls,
    ..Menus::NONE
};

pub(super) static PRACTICE: Practice = Practice {
    code_checker: Some(&checker::HuffmanChecker),
    exercise: Some(|_, job| Box::pin(exercise::new(job))),
    ..Practice::NONE
};

async fn run(job: Job<'_>) -> Result<Outcome> {
    let steps = steps::HuffmanSteps::new(
        OpeningSteps::new(job.input),
        &job.scenario.rules,
        &job.scenario.by_hand,
    )?;
    prefix_code::outcome(Rc::new(steps), job).await
}
