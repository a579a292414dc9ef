//! What FGK and Vitter share. They differ only in how the tree is updated.

mod alphabet;
mod channel;
mod checker;
mod coder;
mod exercises;
mod moves;
mod numbered;
mod parameters;
mod receive;
mod sending;
mod storyboard;
mod strip;
mod update;

pub(crate) use alphabet::for_message;
pub(crate) use checker::check;

pub(crate) use exercises::exercise;
pub(crate) use numbered::diagram;
pub(crate) use parameters::{ALPHABET, AlphabetChoice, alphabet_controls, controls};

use crate::coder::{AlgorithmEntry, BoxFuture, InputKind, Job, MenuGroup, Outcome};
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use huffscope_codes::adaptive::Method;

pub(crate) const fn entry(
    algorithm: Algorithm,
    run: fn(Job<'_>) -> BoxFuture<'_, Outcome>,
) -> AlgorithmEntry {
    AlgorithmEntry {
        group: MenuGroup::Main,
        input: InputKind::Message,
        has_prefix_code: false,
        parameters: parameters::ALL,
        rules_label: parameters::label,
        check_file_size: sending::check_size,
        ..AlgorithmEntry::prefix_code(algorithm, run)
    }
}

on_demand!(trees: pub(crate) async fn run(method: Method, job: Job<'a>) -> Outcome = coder::run);
