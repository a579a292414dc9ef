//! Your own code: one that the user has typed, or that a compressed file holds.

mod completion;
mod could_be_huffman;
mod file_code;
mod names;
mod parameters;
mod read;
mod steps;

use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{
    AlgorithmEntry, Control, InputKind, Job, Menus, Outcome, Practice, RadixRule, RulesContext,
};
use crate::error::Result;
use crate::on_demand::{Part, on_demand};
use crate::scenario::{Algorithm, CodeNotation, CodeRules};
use huffscope_formats::list;
use huffscope_formats::listing::Listing;
use huffscope_formats::text::normalize;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    input: InputKind::Code,
    part: Some(Part::Rest),
    radix: RadixRule::Any,
    parameters: parameters::ALL,
    ..AlgorithmEntry::prefix_code(Algorithm::CUSTOM, |job| Box::pin(run_custom(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls,
    ..Menus::NONE
};

pub(super) static PRACTICE: Practice = Practice::NONE;

/// `None` unless the typed code has codewords that are to be found.
fn incomplete(rules: &CodeRules) -> Option<huffscope_formats::error::Result<Listing>> {
    let (_, text) = rules
        .typed_code
        .given()
        .filter(|&(notation, _)| notation == CodeNotation::Codewords)?;
    list::incomplete(&normalize(text), rules.radix)
}

fn controls(&RulesContext { rules, .. }: &RulesContext) -> Vec<Control> {
    if incomplete(rules).is_some() {
        return parameters::controls(rules).into();
    }
    // A typed tree needs to know on which side the digit 0 is.
    Vec::from_iter(
        rules
            .typed_code
            .is_tree()
            .then(|| HuffmanSettings::of(rules).zero_control()),
    )
}

async fn run(job: Job<'_>) -> Result<Outcome> {
    if job.scenario.shows_code_of_file() {
        file_code::run(job).await
    } else if let Some(listing) = incomplete(&job.scenario.rules) {
        completion::run(listing?, job).await
    } else {
        read::run(job).await
    }
}

on_demand!(async fn run_custom(job: Job<'a>) -> Outcome = run);
