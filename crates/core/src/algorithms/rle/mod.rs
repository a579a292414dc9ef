//! Run-length coding. It has no code tree: its output is tokens, each a count and a symbol.

mod coder;
mod decode;
mod encode;
mod notation;
mod parameters;
mod runs;

use crate::coder::{AlgorithmEntry, Job, Menus, Outcome, Practice};
use crate::i18n::tr;
use crate::note::Example;
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    parameters: &[
        parameters::COUNT_BITS.in_link(),
        parameters::SYMBOL_BITS.in_link(),
    ],
    check_file_size: crate::coder::check_message_size,
    ..AlgorithmEntry::token_coder(Algorithm::new("rle"), |job| Box::pin(run_rle(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: |context| {
        vec![
            parameters::COUNT_BITS.control(context.rules),
            parameters::SYMBOL_BITS.control(context.rules),
        ]
    },
    examples,
};

pub(super) static PRACTICE: Practice = Practice::NONE;

on_demand!(coders: async fn run_rle(job: Job<'a>) -> Outcome = coder::run);

fn examples() -> Vec<Example> {
    vec![Example {
        title: tr!(example_rle),
        point: tr!(example_rle_point),
        link: "algo=rle&text=WWWWWWBBBWWWWWWWWWBWWWW".into(),
    }]
}
