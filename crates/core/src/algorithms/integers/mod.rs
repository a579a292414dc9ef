//! What the codes for whole numbers share: Golomb's, and Elias's gamma and delta.

mod checker;
mod numbers;
mod steps;

pub(super) use checker::answer_key;
pub(super) use numbers::weighted_numbers;

use crate::coder::{AlgorithmEntry, BoxFuture, Job, MenuGroup, Outcome, prefix_code};
use crate::error::Result;
use crate::on_demand::Part;
use crate::scenario::{Algorithm, Task, View, generate};
use huffscope_codes::integers::IntegerCode;
use numbers::NumberedSymbols;
use steps::IntegerSteps;

pub(super) const fn entry(
    algorithm: Algorithm,
    run: fn(Job<'_>) -> BoxFuture<'_, Outcome>,
) -> AlgorithmEntry {
    AlgorithmEntry {
        group: MenuGroup::Integers,
        views: &[
            View::Build,
            View::Encode,
            View::Decode,
            View::Compare,
            View::Practice,
            View::Worksheet,
            View::Assignment,
        ],
        exercises: &[Task::Encode, Task::Decode, Task::Check],
        part: Some(Part::Coders),
        takes_numbers: true,
        problem: Some(generate::numbers),
        ..AlgorithmEntry::prefix_code(algorithm, run)
    }
}

pub(super) async fn run(code: IntegerCode, job: Job<'_>) -> Result<Outcome> {
    prefix_code::outcome(
        Box::new(IntegerSteps::new(NumberedSymbols::new(code, job)?)?),
        job,
    )
    .await
}
