//! Many students' answers to one problem.

use crate::checker::Grade;
use crate::error::{Error, Result};
use crate::i18n::{plain, tr};
use crate::lesson::Lesson;
use crate::lesson::prepare::check_view;
use crate::parsed_input::ParsedInput;
use crate::scenario::{Edit, Scenario, Task, View, ViewEdit};
use huffscope_codes::{Pace, finish};
use huffscope_formats::roster;
use huffscope_formats::roster::{RosterError, RowFault};
use huffscope_formats::sheet::csv::Csv;
use huffscope_formats::sheet::{Content, Sheet};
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

    fn scenario(&self, answer: &str) -> Scenario {
        self.problem
            .edited(&[Edit::View(ViewEdit::Answer(answer.into()))])
    }

    /// The fragment that shows the answer being checked.
    pub fn link(&self, answer: &str) -> String {
        Lesson::of_input(self.parsed_input.clone())
            .portable(&self.scenario(answer))
            .to_link()
    }

    /// Fails if the answer cannot be read.
    pub fn grade(&self, answer: &str) -> Result<Grade> {
        let lesson = finish(Lesson::prepare(
            &self.scenario(answer),
            Some(self.parsed_input.clone()),
            &Pace::default(),
        ))?;
        lesson.grade.ok_or_else(|| Error::new(tr!(grade_no_answer)))
    }

    fn row(&self, row: roster::Row, page: &str) -> Vec<String> {
        let link = row
            .answer
            .as_ref()
            .map(|answer| format!("{page}#{}", self.link(answer)))
            .unwrap_or_default();
        let answer = row.answer.map_err(|RowFault::BadQuote| {
            Error::new(tr!(grade_bad_quote, line = row.line.to_string()))
        });
        match answer.and_then(|answer| self.grade(&answer)) {
            Ok(grade) => vec![
                row.student,
                grade.verdict.heading(),
                grade.cost.unwrap_or_default(),
                link,
                plain(&grade.explanation),
            ],
            Err(error) => vec![
                row.student,
                tr!(grade_error),
                String::new(),
                link,
                error.to_string(),
            ],
        }
    }

    /// From a CSV with the columns `student` and `answer` to one with the grades. Links start with `page`.
    pub fn grade_all(&self, table: &str, page: &str) -> Result<String> {
        let rows = roster::read(table)
            .map_err(|RosterError::NoColumn(column)| Error::new(tr!(grade_no_column, column)))?;
        let columns = [
            Content::Prose.headed("student"),
            Content::Prose.headed("verdict"),
            Content::Number.headed("cost"),
            Content::Prose.headed("link"),
            Content::Prose.headed("explanation"),
        ];
        Ok(finish(
            Sheet::new(columns, rows.into_iter().map(|row| self.row(row, page)))
                .write(&Csv, &Pace::default()),
        ))
    }
}
