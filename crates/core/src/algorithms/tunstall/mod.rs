//! Tunstall codes, in which phrases of different lengths get codewords of one length.

mod build;
mod checker;
mod coder;
mod parsing;
mod phrases;

use crate::coder::{
    AlgorithmEntry, AnswerKey, InputKind, Job, MenuGroup, Menus, Outcome, OutputKind, Practice,
    check_message_size,
};
use crate::i18n::tr;
use crate::note::Example;
use crate::on_demand::on_demand;
use crate::scenario::{Algorithm, Format, View, generate};
use phrases::WIDTH;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    group: MenuGroup::Beyond,
    input: InputKind::Weights,
    output: OutputKind::Digits,
    views: &[
        View::Build,
        View::Encode,
        View::Decode,
        View::Compare,
        View::Practice,
        View::Worksheet,
        View::Assignment,
    ],
    exports: &[
        Format::Json,
        Format::Csv,
        Format::Markdown,
        Format::Latex,
        Format::StepsCsv,
        Format::StepsMarkdown,
        Format::StepsLatex,
        Format::Svg,
        Format::Png,
        Format::Tikz,
        Format::Handout,
        Format::Slides,
        Format::Worksheet,
        Format::Scorm,
    ],
    parameters: &[WIDTH.in_link()],
    check_file_size: check_message_size,
    problem: Some(|rng, size| generate::tenths(rng, size, [7, 10, 14])),
    ..AlgorithmEntry::message_coder(Algorithm::new("tunstall"), |job| {
        Box::pin(run_tunstall(job))
    })
};

pub(super) static MENUS: Menus = Menus {
    controls: |context| vec![WIDTH.control(context.rules)],
    examples,
};

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_tunstall(job))),
    ..Practice::NONE
};

on_demand!(coders: async fn run_tunstall(job: Job<'a>) -> Outcome = coder::run);
on_demand!(coders: async fn solve_tunstall(job: Job<'a>) -> AnswerKey = checker::answer_key);

fn examples() -> Vec<Example> {
    vec![Example {
        title: tr!(example_tunstall),
        point: tr!(example_tunstall_point),
        link: "algo=tunstall&weights=A:.6,B:.3,C:.1&text=AAABAABAACAB".into(),
    }]
}
