//! Many students' answers to one problem.

use crate::error::{Error, Result};
use crate::lesson::Lesson;
use crate::material::Material;
use crate::scenario::{Edit, Scenario, Task, View};
use crate::words::{plain, say, spans};
use huffscope_codes::{Pace, finish};
use huffscope_formats::roster::{self, RosterError, RowFault};
use huffscope_formats::sheet::csv::Csv;
use huffscope_formats::sheet::{Content, Sheet};
use std::rc::Rc;

pub struct Grade {
    pub is_correct: bool,
    /// The words that the verdict begins with, such as "Not optimal".
    pub heading: String,
    pub verdict: String,
    pub cost: Option<String>,
}

pub struct Grader {
    problem: Scenario,
    material: Rc<Material>,
}

impl Grader {
    /// Fails if there is no problem to answer.
    pub fn new(problem: &Scenario) -> Result<Self> {
        let lesson = finish(Lesson::prepare(
            &problem.edited(&[Edit::View(View::Build)]),
            None,
            &Pace::default(),
        ))?;
        if lesson.material.source.is_empty() {
            return Err(Error::new(say!(link_without_symbols)));
        }
        let problem = problem.edited(&[Edit::Task(Task::Check), Edit::View(View::Practice)]);
        Ok(Self {
            problem,
            material: lesson.material(),
        })
    }

    fn scenario(&self, answer: &str) -> Scenario {
        self.problem.edited(&[Edit::Answer(answer.into())])
    }

    /// The fragment that shows the answer being checked.
    pub fn link(&self, answer: &str) -> String {
        Lesson::of_material(self.material.clone())
            .portable(&self.scenario(answer))
            .to_link()
    }

    /// Fails if the answer cannot be read.
    pub fn grade(&self, answer: &str) -> Result<Grade> {
        let frame = finish(Lesson::prepare(
            &self.scenario(answer),
            Some(self.material.clone()),
            &Pace::default(),
        ))?
        .frame(0);
        let verdict = frame
            .verdict
            .ok_or_else(|| Error::new(say!(grade_no_answer)))?;
        let heading = spans(&verdict)
            .find(|span| span.is_bold)
            .map(|span| span.text.into())
            .unwrap_or_default();
        Ok(Grade {
            is_correct: frame.is_correct,
            heading,
            verdict: plain(&verdict),
            cost: frame.answer_cost,
        })
    }

    fn row(&self, row: roster::Row, page: &str) -> Vec<String> {
        let link = row
            .answer
            .as_ref()
            .map(|answer| format!("{page}#{}", self.link(answer)))
            .unwrap_or_default();
        let answer = row.answer.map_err(|RowFault::BadQuote| {
            Error::new(say!(grade_bad_quote, line = row.line.to_string()))
        });
        match answer.and_then(|answer| self.grade(&answer)) {
            Ok(grade) => vec![
                row.student,
                grade.heading,
                grade.cost.unwrap_or_default(),
                link,
                grade.verdict,
            ],
            Err(error) => vec![
                row.student,
                say!(grade_error),
                String::new(),
                link,
                error.to_string(),
            ],
        }
    }

    /// From a CSV with the columns `student` and `answer` to one with the grades. Links start with `page`.
    pub fn grade_all(&self, table: &str, page: &str) -> Result<String> {
        let rows = roster::read(table)
            .map_err(|RosterError::NoColumn(column)| Error::new(say!(grade_no_column, column)))?;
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
