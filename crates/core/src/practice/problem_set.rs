//! A problem set: the teacher's options and the problems that they generate, for worksheets and assignments.

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::InputKind;
use crate::scenario::generate::{Purpose, SeededRng};
use crate::scenario::{
    Algorithm, CodeRules, Input, ProblemKind, ProblemOptions, Scenario, Worksheet, generate,
};
use huffscope_codes::Radix;
use huffscope_formats::weights;

const USUAL_KINDS: &[ProblemKind] = &[
    ProblemKind::Huffman,
    ProblemKind::Encode,
    ProblemKind::Fano,
    ProblemKind::Fgk,
];

#[derive(Clone, Copy)]
pub(crate) struct ProblemSet<'a> {
    pub(crate) worksheet: &'a Worksheet,
    pub(crate) problems: ProblemOptions,
    /// Only Huffman's tie rules are taken from these.
    pub(crate) rules: &'a CodeRules,
}

/// The input and the rules of one generated problem.
pub(super) struct GeneratedProblem {
    pub(super) kind: ProblemKind,
    pub(super) input: Input,
    pub(super) rules: CodeRules,
}

fn input(algorithm: Algorithm, problems: ProblemOptions, rng: &mut SeededRng) -> Input {
    if let Some(problem) = algorithms::entry(algorithm).problem {
        return problem(rng, problems.size);
    }
    if algorithms::entry(algorithm).input == InputKind::Message {
        return Input {
            text: Some(generate::adaptive_message(rng, problems.size).into()),
            ..Input::default()
        };
    }
    let purpose = if algorithm == Algorithm::FANO {
        Purpose::Fano
    } else {
        Purpose::Huffman(Radix::BINARY)
    };
    let source = generate::weights(rng, problems, purpose);
    Input {
        text: Some(generate::message(rng, &source, problems.size).into()),
        weights: Some(weights::write(&source, ", ").into()),
        ..Input::default()
    }
}

impl<'a> ProblemSet<'a> {
    pub(crate) fn of(scenario: &'a Scenario) -> Self {
        Self {
            worksheet: &scenario.view_options.worksheet,
            problems: scenario.view_options.problems,
            rules: &scenario.rules,
        }
    }

    pub(super) fn kinds(&self) -> &[ProblemKind] {
        self.worksheet
            .kinds
            .as_deref()
            .filter(|kinds| !kinds.is_empty())
            .unwrap_or(USUAL_KINDS)
    }

    pub(crate) fn seed(&self) -> u64 {
        self.problems.seed.unwrap_or(1)
    }

    pub(super) fn rules_for(&self, algorithm: Algorithm) -> CodeRules {
        HuffmanSettings::of(self.rules)
            .without_heap()
            .rules_for(algorithm)
    }

    /// The problems of one version, counted from 0.
    pub(super) fn generated(&self, version: usize) -> impl Iterator<Item = GeneratedProblem> {
        let generate_one = move |(index, &kind): (usize, &ProblemKind)| {
            let algorithm = kind.algorithm();
            // A stream for each problem, so that asking for more problems leaves the earlier ones as they were.
            let mut rng = SeededRng::new(self.seed(), (1 + 100 * version + index) as u64);
            GeneratedProblem {
                kind,
                input: input(algorithm, self.problems, &mut rng),
                rules: self.rules_for(algorithm),
            }
        };
        self.kinds()
            .iter()
            .cycle()
            .take(self.worksheet.count.get())
            .enumerate()
            .map(generate_one)
    }
}
