//! Elias's delta code, which gives a number's length in the gamma code and then its binary digits.

use crate::algorithms::integers;
use crate::coder::{AlgorithmEntry, AnswerKey, Job, Menus, Outcome, Practice};
use crate::on_demand::on_demand;
use crate::scenario::Algorithm;
use huffscope_codes::integers::IntegerCode;

pub(super) static ENTRY: AlgorithmEntry = integers::entry(Algorithm::new("delta"), |job| {
    Box::pin(run_delta(IntegerCode::Delta, job))
});

pub(super) static MENUS: Menus = Menus::NONE;

pub(super) static PRACTICE: Practice = Practice {
    answer_key: Some(|job| Box::pin(solve_delta(IntegerCode::Delta, job))),
    ..Practice::NONE
};

on_demand!(coders: async fn run_delta(code: IntegerCode, job: Job<'a>) -> Outcome = integers::run);
on_demand!(async fn solve_delta(code: IntegerCode, job: Job<'a>) -> AnswerKey = integers::answer_key);
