//! Grading without the page: one answer, a class's answers, or its hand-in links.

use crate::checker::Grade;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::lesson::Lesson;
use crate::lesson::prepare::check_view;
use crate::parsed_input::ParsedInput;
use crate::practice::class::{self, GradedClass};
use crate::scenario::{ClassFile, Edit, Scenario, Task, View, ViewEdit};
use huffscope_codes::{Pace, finish};
use std::rc::Rc;

/// Checks many answers to one problem, whose input is read only once.
pub struct Grader {
    problem: Scenario,
    parsed_input: Rc<ParsedInput>,
}

impl Grader {
    /// Fails if there is no problem to answer.
    pub fn new(problem: &Scenario) -> Result<Self> {
        let lesson = finish(Lesson::prepare(
            &problem.edited(&[Edit::View(ViewEdit::Open(View::Build))]),
            None,
            &Pace::default(),
        ))?;
        if lesson.parsed_input.source.is_empty() {
            return Err(Error::new(tr!(link_without_symbols)));
        }
        let problem = problem.edited(&[
            Edit::View(ViewEdit::Task(Task::Check)),
            Edit::View(ViewEdit::Open(View::Practice)),
        ]);
        // An algorithm without a checker is refused here, and not once for each answer.
        check_view(&problem)?;
        Ok(Self {
            problem,
            parsed_input: lesson.parsed_input(),
        })
    }

    /// Fails if the answer cannot be read.
    pub fn grade(&self, answer: &str) -> Result<Grade> {
        let scenario = self
            .problem
            .edited(&[Edit::View(ViewEdit::Answer(answer.into()))]);
        let lesson = finish(Lesson::prepare(
            &scenario,
            Some(self.parsed_input.clone()),
            &Pace::default(),
        ))?;
        lesson.grade.ok_or_else(|| Error::new(tr!(grade_no_answer)))
    }

    /// Fails if the file is no table, or its columns cannot be told.
    pub fn grade_class(&self, file: &ClassFile) -> Result<GradedClass> {
        let job = Job {
            scenario: &self.problem,
            input: &self.parsed_input,
            pace: &Pace::default(),
        };
        let portable = Lesson::of_input(self.parsed_input.clone()).portable(&self.problem);
        finish(class::grade_answers(file, job, &portable))
    }
}

/// Marks a file of hand-in links. If `scenario` is an assignment or its worksheet, a link to another gets no score.
pub fn grade_hand_ins(file: &ClassFile, scenario: &Scenario) -> Result<GradedClass> {
    let given_out = Some(scenario).filter(|scenario| scenario.view_options.view.is_problem_set());
    finish(class::grade_hand_ins(file, given_out, &Pace::default()))
}
