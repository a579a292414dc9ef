//! Arithmetic coding, which turns a whole message into one number: in exact fractions, or in the registers of a program.

mod checker;
mod coder;
mod decode;
mod digits;
mod exact;
mod lines;
mod message;
mod method;
mod parameters;
mod registers;
mod why;

use crate::coder::{
    AlgorithmEntry, AnswerKey, InputKind, Job, MenuGroup, Menus, Outcome, OutputKind, Practice,
    check_message_size,
};
use crate::i18n::tr;
use crate::note::Example;
use crate::on_demand::on_demand;
use crate::scenario::{Algorithm, View, generate};

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    group: MenuGroup::Beyond,
    input: InputKind::Weights,
    output: OutputKind::Digits,
    views: &[
        View::Build,
        View::Decode,
        View::Compare,
        View::Why,
        View::Practice,
        View::Worksheet,
        View::Assignment,
    ],
    parameters: parameters::ALL,
    check_file_size: check_message_size,
    problem: Some(|rng, size| generate::tenths(rng, size, [3, 4, 5])),
    ..AlgorithmEntry::message_coder(Algorithm::new("arithmetic"), |job| {
        Box::pin(run_arithmetic(job))
    })
};

pub(super) static MENUS: Menus = Menus {
    controls: parameters::controls,
    examples,
};

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_arithmetic(job))),
    ..Practice::NONE
};

on_demand!(coders: async fn run_arithmetic(job: Job<'a>) -> Outcome = coder::run);
on_demand!(coders: async fn solve_arithmetic(job: Job<'a>) -> AnswerKey = checker::answer_key);

fn examples() -> Vec<Example> {
    vec![
        Example {
            title: tr!(example_arithmetic),
            point: tr!(example_arithmetic_point),
            link: "algo=arithmetic&weights=A:.3,B:.5,C:.2&text=BACB".into(),
        },
        Example {
            title: tr!(example_under_a_bit),
            point: tr!(example_under_a_bit_point),
            link: "algo=arithmetic&weights=A:.9,B:.1&text=AAAABAAAAAAAAABAAAAA&view=why".into(),
        },
    ]
}
