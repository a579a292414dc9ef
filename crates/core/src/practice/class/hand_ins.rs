//! Hand-in links, each marked again from its attempts.

use super::columns::{self, Columns};
use super::graded::{GradedClass, GradedRow, Outcome};
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::note::Note;
use crate::practice::attempt::Attempt;
use crate::practice::{ProblemSet, assignment};
use crate::scenario::{ClassFile, Scenario, View};
use huffscope_codes::Pace;
use huffscope_formats::class::{Record, Table, is_blank};
use huffscope_formats::text::normalize;
use std::collections::BTreeMap;

pub(super) fn has_link(text: &str) -> bool {
    text.contains("view=assignment")
}

/// The link in a cell, which may have words around it.
fn read_link(cell: &str) -> Result<Scenario> {
    let link = cell
        .split(|c: char| c.is_whitespace() || "<>\"".contains(c))
        .find(|word| has_link(word));
    let link = link.ok_or_else(|| Error::new(tr!(class_no_link)))?;
    match Scenario::from_link(link.split_once('#').map_or(link, |(_, fragment)| fragment)) {
        (_, Some(problem)) => Err(problem.into()),
        (scenario, None) if scenario.view_options.view == View::Assignment => Ok(scenario),
        _ => Err(Error::new(tr!(class_no_link))),
    }
}

/// What the links of one assignment have in common.
fn assignment_key(scenario: &Scenario) -> String {
    let mut assignment = scenario.assignment();
    assignment.view_options.language = None;
    assignment.view_options.problems.seed = Some(ProblemSet::of(scenario).seed());
    assignment.presentation.theme = None;
    assignment.to_link()
}

/// A file of bare links is read by lines, since a link may have commas in it.
fn read_table(text: &str) -> Table {
    let is_bare = |line: &str| {
        !line
            .split('#')
            .next()
            .unwrap_or_default()
            .contains([',', ';', '\t'])
            || line.starts_with("view=")
    };
    let mut lines = Table::of_lines(text);
    if !text.lines().all(is_bare) {
        return Table::read(text).unwrap_or(lines);
    }
    if lines
        .records
        .first()
        .is_some_and(|first| !first.cell(0).contains('='))
    {
        lines.headings = vec![lines.records.remove(0).cell(0).into()];
    }
    lines
}

async fn mark(scenario: &Scenario, is_usual: bool, pace: &Pace) -> Result<Outcome> {
    let (_, score) =
        assignment::frame(ProblemSet::of(scenario), &scenario.view_options, pace).await?;
    let tries = scenario
        .view_options
        .position
        .tries
        .as_deref()
        .unwrap_or_default();
    let count = tries
        .lines()
        .filter(|line| Attempt::read(line) == Attempt::Right)
        .count();
    let remarks = [
        (!is_usual).then(|| tr!(class_unusual_assignment)),
        (!score.is_complete()).then(|| {
            tr!(
                class_unfinished,
                answered = score.answered,
                questions = score.questions
            )
        }),
        (count > 0).then(|| tr!(class_unchecked, count)),
    ];
    let remarks = remarks
        .into_iter()
        .flatten()
        .reduce(|first, second| tr!(two_sentences, first, second));
    Ok(Outcome::Scored(score, remarks.unwrap_or_default()))
}

/// With `given_out`, a link to any other assignment gets no score. Without it, one that differs from most is flagged.
pub(crate) async fn grade_hand_ins(
    file: &ClassFile,
    given_out: Option<&Scenario>,
    pace: &Pace,
) -> Result<GradedClass> {
    let mut table = read_table(&normalize(columns::text(file)?));
    let columns = Columns::find(&mut table, file, has_link)?;
    let read = |record: &Record| match table.answer(record, columns.answer) {
        _ if record.has_bad_quote => Some(Err(Error::new(tr!(
            grade_bad_quote,
            line = record.line.to_string()
        )))),
        cell => (!is_blank(&cell)).then(|| read_link(&cell)),
    };
    let pace = &pace.during(tr!(working_class));
    let total = table.records.len();
    // Links are read twice, so that they are not all unpacked at once.
    let mut counts = BTreeMap::new();
    for record in &table.records {
        pace.rest(0, total).await;
        if let Some(Ok(scenario)) = read(record) {
            *counts.entry(assignment_key(&scenario)).or_insert(0) += 1;
        }
    }
    let commonest = counts
        .iter()
        .max_by_key(|&(_, &count)| count)
        .map(|(key, _)| key.clone());
    let expected = given_out
        .map(assignment_key)
        .or(commonest)
        .unwrap_or_default();

    let mut rows = Vec::new();
    for (record, mut student) in table.records.iter().zip(columns.identities(&table)) {
        pace.rest(rows.len(), total).await;
        let (outcome, link) = match read(record) {
            None => (Ok(Outcome::NoAnswer), None),
            Some(Err(error)) => (Err(error), None),
            Some(Ok(scenario)) => {
                let in_link = &scenario.view_options.student;
                if student.key.is_empty() {
                    student.key = in_link
                        .id
                        .as_deref()
                        .or(in_link.name.as_deref())
                        .unwrap_or_default()
                        .into();
                    student.name = in_link.name.as_deref().unwrap_or_default().into();
                    student.login = in_link.id.as_deref().unwrap_or_default().into();
                }
                let outcome = match assignment_key(&scenario) == expected {
                    false if given_out.is_some() => Err(Error::new(tr!(class_other_assignment))),
                    is_usual => mark(&scenario, is_usual, pace).await,
                };
                (outcome, Some(scenario.to_link()))
            }
        };
        let outcome = outcome.unwrap_or_else(|error| Outcome::Unreadable(error.to_string()));
        rows.push(GradedRow {
            student,
            outcome,
            link,
        });
    }
    let mut class = GradedClass::new(table, columns, rows);
    class.is_of_hand_ins = true;
    if counts.keys().any(|key| *key != expected) {
        class
            .notes
            .push(Note::warning(tr!(class_mixed_assignments)));
    }
    Ok(class)
}
