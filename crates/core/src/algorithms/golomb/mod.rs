//! Golomb's codes, with the Rice codes and the unary code among them.

use crate::algorithms::integers;
use crate::coder::{
    AlgorithmEntry, AnswerKey, Job, Menus, Outcome, Parameter, Practice, numbers_with, or_automatic,
};
use crate::error::Result;
use crate::i18n::tr;
use crate::note::Example;
use crate::on_demand::on_demand;
use crate::scenario::{Algorithm, Bounded, Keyword, keywords};
use huffscope_codes::integers::{IntegerCode, best_golomb};
use std::num::NonZeroU32;

keywords!(
    /// The digit that the quotient repeats.
    enum UnaryDigit named "unary" { One = "1", Zero = "0", }
);

/// `None` for the best.
static M: Parameter<Option<Bounded<1_000_000_000, 1>>> = Parameter::new(
    "m",
    || tr!(golomb_m),
    |&current| {
        or_automatic(
            tr!(golomb_m_best),
            numbers_with((1..=20).chain((5..=10).map(|power| 1 << power)), current),
        )
    },
);
static UNARY: Parameter<UnaryDigit> = Parameter::new(
    "unary",
    || tr!(golomb_quotient),
    |_| {
        vec![
            (UnaryDigit::One, tr!(golomb_ones)),
            (UnaryDigit::Zero, tr!(golomb_zeros)),
        ]
    },
);

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    parameters: &[M.in_link(), UNARY.in_link()],
    ..integers::entry(Algorithm::new("golomb"), |job| Box::pin(run_golomb(job)))
};

pub(super) static MENUS: Menus = Menus {
    controls: |context| vec![M.control(context.rules), UNARY.control(context.rules)],
    examples,
};

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_golomb(job))),
    ..Practice::NONE
};

fn code(job: Job) -> Result<IntegerCode> {
    let rules = &job.scenario.rules;
    let m = match M.get(rules).and_then(|m| NonZeroU32::new(m.get() as u32)) {
        Some(m) => m,
        None => best_golomb(&integers::weighted_numbers(job.input, 0)?),
    };
    Ok(IntegerCode::Golomb {
        m,
        unary_digit: (UNARY.get(rules) == UnaryDigit::One).into(),
    })
}

async fn run(job: Job<'_>) -> Result<Outcome> {
    let mut outcome = integers::run(code(job)?, job).await?;
    let is_guessed = job.input.source.is_empty() && M.get(&job.scenario.rules).is_none();
    outcome
        .notes
        .extend(is_guessed.then(|| tr!(golomb_guessed).into()));
    Ok(outcome)
}

async fn answer_key(job: Job<'_>) -> Result<AnswerKey> {
    integers::answer_key(code(job)?, job).await
}

on_demand!(coders: async fn run_golomb(job: Job<'a>) -> Outcome = run);
on_demand!(async fn solve_golomb(job: Job<'a>) -> AnswerKey = answer_key);

fn examples() -> Vec<Example> {
    vec![Example {
        title: tr!(example_golomb),
        point: tr!(example_golomb_point),
        link: "algo=golomb&m=5&text=3+8+0+10+2+6+1".into(),
    }]
}
