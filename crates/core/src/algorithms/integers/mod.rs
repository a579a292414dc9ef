//! What the codes for whole numbers share: Golomb's, and Elias's gamma and delta.

mod checker;
mod numbers;
mod steps;

pub(super) use checker::answer_key;
pub(super) use numbers::weighted_numbers;

use crate::coder::{AlgorithmEntry, BoxFuture, Job, MenuGroup, Outcome};
use crate::on_demand::Part;
use crate::scenario::{Algorithm, Task, View, generate};
pub(super) use steps::run;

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
