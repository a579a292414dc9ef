//! Grades many answers to one problem.

use super::frame::{check, judged};
use crate::checker::{AnswerCase, Checked, Grade, Verdict};
use crate::coder::Job;
use crate::error::Result;
use huffscope_codes::finish;
use std::collections::BTreeMap;

pub(in crate::practice) struct Grader<'a> {
    job: Job<'a>,
    /// By radix and codewords. Finding the rules that build a correct code is slow, and students write the same code in
    /// many ways.
    correct: BTreeMap<(usize, Vec<String>), Checked>,
}

impl<'a> Grader<'a> {
    pub(in crate::practice) fn new(job: Job<'a>) -> Self {
        Self {
            job,
            correct: BTreeMap::new(),
        }
    }

    /// Fails if the answer cannot be read.
    pub(in crate::practice) fn grade(&mut self, typed: &str) -> Result<Grade> {
        let mut judge = |case: &AnswerCase| {
            let code = (case.code().radix().get(), case.code().codewords());
            if let Some(checked) = self.correct.get(&code) {
                return Ok(checked.clone());
            }
            let checked = judged(case, typed)?;
            if checked.grade.verdict == Verdict::Correct {
                self.correct.insert(code, checked.clone());
            }
            Ok(checked)
        };
        Ok(finish(check(typed, self.job, &mut judge))?.grade)
    }
}
