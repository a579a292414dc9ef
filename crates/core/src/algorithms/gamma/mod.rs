//! Elias's gamma code, which gives a number's length in unary and then its binary digits.

use crate::algorithms::integers;
use crate::coder::{AlgorithmEntry, AnswerKey, Job, Menus, Outcome, Practice};
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use huffscope_codes::integers::IntegerCode;

pub(super) static ENTRY: AlgorithmEntry = integers::entry(Algorithm::new("gamma"), |job| {
    Box::pin(run_gamma(IntegerCode::Gamma, job))
});

pub(super) static MENUS: Menus = Menus::NONE;

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_gamma(IntegerCode::Gamma, job))),
    ..Practice::NONE
};

on_demand!(coders: async fn run_gamma(code: IntegerCode, job: Job<'a>) -> Outcome = integers::run);
on_demand!(async fn solve_gamma(code: IntegerCode, job: Job<'a>) -> AnswerKey = integers::answer_key);
