//! Your own code: one that the user has typed, or that a compressed file holds.

mod file_code;
mod read;
mod steps;

use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{
    AlgorithmEntry, Control, InputKind, Job, Outcome, Practice, RadixRule, RulesContext,
};
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    input: InputKind::Code,
    is_on_demand: true,
    radix: RadixRule::Any,
    controls: Some(controls),
    ..AlgorithmEntry::prefix_code(Algorithm::CUSTOM, |job| Box::pin(run_custom(job)))
};

pub(super) static PRACTICE: Practice = Practice::NONE;

/// A typed tree needs to know on which side the digit 0 is.
fn controls(context: &RulesContext) -> Vec<Control> {
    Vec::from_iter(
        context
            .rules
            .typed_code
            .is_tree()
            .then(|| HuffmanSettings::of(context.rules).zero_control()),
    )
}

async fn run(job: Job<'_>) -> Result<Outcome> {
    if job.scenario.shows_code_of_file() {
        file_code::run(job).await
    } else {
        read::run(job).await
    }
}

on_demand!(async fn run_custom(job: Job<'a>) -> Outcome = run);
