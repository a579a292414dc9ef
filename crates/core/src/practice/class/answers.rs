//! Many students' answers to one problem.

use super::columns::{self, Columns};
use super::graded::{GradedClass, GradedRow, Outcome};
use crate::checker::Verdict;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::limits;
use crate::note::Note;
use crate::practice::check::Grader;
use crate::scenario::{ClassFile, Edit, Scenario, ViewEdit};
use huffscope_formats::class::{Table, is_blank};
use huffscope_formats::text::normalize;
use std::collections::BTreeMap;

fn outcome(answer: &str, grader: &mut Grader) -> Outcome {
    if is_blank(answer) {
        return Outcome::NoAnswer;
    }
    if answer.len() > limits::TYPED {
        return Outcome::Unreadable(tr!(input_too_long));
    }
    match grader.grade(answer) {
        Ok(grade) => Outcome::Graded(grade),
        Err(error) => Outcome::Unreadable(error.to_string()),
    }
}

/// `job` has the problem in Check my answer, and `portable` is its scenario as a link carries it.
pub(crate) async fn grade_answers(
    file: &ClassFile,
    job: Job<'_>,
    portable: &Scenario,
) -> Result<GradedClass> {
    if job.input.source.is_empty() {
        return Err(Error::new(tr!(class_needs_problem)));
    }
    let mut table = Table::read(&normalize(columns::text(file)?))
        .ok_or_else(|| Error::new(tr!(class_no_table)))?;
    let fits = |cell: &str| matches!(outcome(cell, &mut Grader::new(job)), Outcome::Graded(grade) if grade.verdict != Verdict::WrongSymbols);
    let columns = Columns::find(&mut table, file, fits)?;
    columns.require_student(&table, file)?;

    let pace = job.pace.during(tr!(working_class));
    // In a large class many answers are the same.
    let mut known: BTreeMap<String, (Outcome, Option<String>)> = BTreeMap::new();
    let mut grader = Grader::new(job);
    let mut rows = Vec::new();
    for (record, student) in table.records.iter().zip(columns.identities(&table)) {
        pace.rest(rows.len(), table.records.len()).await;
        let (outcome, link) = if record.has_bad_quote {
            (
                Outcome::Unreadable(tr!(grade_bad_quote, line = record.line.to_string())),
                None,
            )
        } else {
            let grade = |answer: &String| {
                let link = portable
                    .edited(&[Edit::View(ViewEdit::Answer(answer.as_str().into()))])
                    .to_link();
                (outcome(answer, &mut grader), Some(link))
            };
            known
                .entry(table.answer(record, columns.answer))
                .or_insert_with_key(grade)
                .clone()
        };
        rows.push(GradedRow {
            student,
            outcome,
            link,
        });
    }
    let mut class = GradedClass::new(table, columns, rows);
    let is_given =
        |row: &&GradedRow| !matches!(row.outcome, Outcome::NoAnswer | Outcome::Unreadable(_));
    let given = class.rows.iter().filter(is_given).count();
    if given > 1 && class.count(Verdict::WrongSymbols.kind()) == given {
        class.notes.push(Note::warning(tr!(class_other_problem)));
    }
    Ok(class)
}
