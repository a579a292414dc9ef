//! What Check my answer shows around the rows of a class.

use super::columns::{self, with_answers_in, with_students_in};
use super::graded::{GradedClass, Outcome};
use crate::i18n::{count, tr};
use crate::note::{Choice, ChoiceOption};
use crate::practice::controls;
use crate::scenario::{ClassFile, Edit, Task, VerdictKind, ViewEdit};
use crate::story::{Block, Card, DataTable, Frame, Picture};
use std::cmp::Reverse;
use std::collections::BTreeMap;

const MAX_MISTAKES: usize = 5;
/// A wider file has only this many columns to choose from.
const MAX_COLUMNS: usize = 200;

fn column_choice(
    class: &GradedClass,
    label: String,
    chosen: usize,
    choose: impl Fn(usize) -> Edit,
) -> Block {
    let option = |column: usize| ChoiceOption {
        key: (column + 1).to_string(),
        name: columns::name(&class.table, column),
        is_chosen: column == chosen,
        effect: choose(column),
    };
    let options = (0..class.table.headings.len().min(MAX_COLUMNS))
        .map(option)
        .collect();
    Block::Choice(Choice { label, options })
}

/// Answers with the same explanation have made the same mistake.
fn commonest_mistakes(class: &GradedClass) -> Option<Card> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for row in &class.rows {
        if let Outcome::Graded(grade) = &row.outcome
            && grade.verdict.kind() != VerdictKind::Correct
        {
            *counts.entry(&grade.explanation).or_default() += 1;
        }
    }
    let mut mistakes = Vec::from_iter(counts);
    mistakes.sort_by_key(|&(_, students)| Reverse(students));
    let mut table = DataTable::new(
        tr!(class_mistakes),
        [tr!(column_students), tr!(column_mistake)],
    )
    .with_numbers(0..1)
    .with_words_from(1);
    for (explanation, students) in mistakes.into_iter().take(MAX_MISTAKES) {
        table.push(vec![count(students), explanation.into()], false);
    }
    (!table.rows.is_empty()).then(|| Card::new(tr!(class_mistakes), vec![Block::DataTable(table)]))
}

fn caption(class: &GradedClass) -> String {
    let rows = class.rows.len();
    if class.is_of_hand_ins {
        let finished = class
            .rows
            .iter()
            .filter(|row| matches!(&row.outcome, Outcome::Scored(score, _) if score.is_complete()));
        return tr!(class_hand_ins_caption, finished = finished.count(), rows);
    }
    tr!(
        class_caption,
        correct = class.count(VerdictKind::Correct),
        rows
    )
}

pub(crate) fn frame(file: &ClassFile, class: &GradedClass) -> Frame {
    let mut row = vec![controls::tasks(Task::Check)];
    let student = class.columns.student.first();
    row.extend(student.map(|&student| {
        column_choice(class, tr!(class_student_column), student, |column| {
            with_students_in(file, column)
        })
    }));
    row.push(column_choice(
        class,
        tr!(class_answer_column),
        class.columns.answer,
        |column| with_answers_in(file, column),
    ));
    row.push(Block::Actions(vec![
        Edit::View(ViewEdit::Class(None)).action(tr!(class_close)),
    ]));
    Frame::new(Picture::Nothing, caption(class))
        .with_above([Block::Row(row)])
        .with_cards(commonest_mistakes(class))
}
