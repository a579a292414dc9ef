//! The score, with each attempt at each question.

use super::score::Score;
use crate::exercise::{Reply, chosen};
use crate::i18n::{bold, name_of, rounded, tr};
use crate::practice::attempt::Attempt;
use crate::practice::replay::{AskedQuestion, Replay};
use crate::scenario::{ProblemKind, Student, Version};
use crate::story::{Block, DataTable, Frame, Picture};
use huffscope_formats::symbol::excerpt;

/// Of a question's attempts, this many of the first are listed, and the last.
const MAX_LISTED: usize = 100;

/// A problem, as far as it has been done.
pub(super) struct ProblemState<'a> {
    pub(super) kind: ProblemKind,
    pub(super) statement: String,
    pub(super) questions: usize,
    pub(super) replay: Replay<'a>,
}

pub(super) fn title(seed: u64, student: &Student) -> String {
    let seed = seed.to_string();
    match student.version == Version::default() {
        true => tr!(assignment_title, seed),
        false => tr!(
            assignment_title_of_version,
            seed,
            version = student.version.letter()
        ),
    }
}

/// A row for each problem.
pub(super) fn overview(problems: &[ProblemState], current: Option<usize>) -> Block {
    let mut grid = DataTable::new(
        tr!(sheet_problems),
        [tr!(column_problem), tr!(column_right_at_once)],
    )
    .with_numbers(1..2)
    .with_words_from(0);
    for (index, problem) in problems.iter().enumerate() {
        let right = tr!(
            assignment_share,
            right = problem.replay.right_first_time(),
            questions = problem.questions
        );
        let is_begun = !problem.replay.answered.is_empty();
        grid.push(
            vec![
                format!("{}. {}", index + 1, name_of(problem.kind)),
                if is_begun { right } else { "–".into() },
            ],
            current == Some(index),
        );
    }
    Block::DataTable(grid)
}

/// A click is told by what was clicked.
fn given(asked: &AskedQuestion, answer: &str) -> String {
    let reply = asked
        .state
        .question
        .as_ref()
        .map(|question| &question.reply);
    let (Some(Reply::Click { nodes, none }), Some(diagram)) = (reply, &asked.state.diagram) else {
        return excerpt(answer);
    };
    match chosen(answer, nodes) {
        Some(node) => diagram.forest.number(node).map_or_else(
            || diagram.forest.name(node),
            |number| tr!(attempt_node, number),
        ),
        None => none.clone().unwrap_or_else(|| excerpt(answer)),
    }
}

fn row(asked: &AskedQuestion, is_answered: bool) -> Vec<String> {
    let told = |(index, attempt): (usize, &Attempt)| match *attempt {
        Attempt::Answer(answer) if is_answered && index + 1 == asked.attempts.len() => {
            format!("✓\u{a0}{}", bold(&given(asked, answer)))
        }
        Attempt::Answer(answer) => format!("✗\u{a0}{}", bold(&given(asked, answer))),
        Attempt::Hint => tr!(exercise_hint),
        Attempt::Show => tr!(exercise_show),
        Attempt::Right => tr!(attempt_right),
        Attempt::Missed | Attempt::Next => tr!(attempt_missed),
    };
    let mut all = asked.attempts.iter().enumerate();
    let mut attempts: Vec<String> = all.by_ref().take(MAX_LISTED).map(told).collect();
    let last = all.next_back().map(told);
    attempts.extend((all.len() > 0).then(|| tr!(list_more, more = all.len())));
    attempts.extend(last);
    vec![
        asked
            .state
            .question
            .as_ref()
            .map(|question| question.prompt.clone())
            .unwrap_or_default(),
        attempts.join(", "),
    ]
}

fn section(
    number: usize,
    ProblemState {
        statement, replay, ..
    }: &ProblemState,
) -> Block {
    let mut grid = DataTable::new(
        tr!(attempts_at, number),
        [tr!(column_question), tr!(column_attempts)],
    )
    .with_words_from(0);
    for asked in &replay.answered {
        grid.push(row(asked, true), !asked.is_right_first_time());
    }
    if !replay.current.attempts.is_empty() {
        grid.push(row(&replay.current, false), true);
    }
    let attempts = if grid.rows.is_empty() {
        Block::Text(tr!(attempts_none))
    } else {
        Block::DataTable(grid)
    };
    Block::Section(vec![
        Block::Text(tr!(sheet_problem, number, statement)),
        attempts,
    ])
}

pub(super) fn frame(
    seed: u64,
    student: &Student,
    problems: &[ProblemState],
    score: &Score,
) -> Frame {
    let mut page = vec![Block::Heading(title(seed, student))];
    let names: Vec<String> = [&student.name, &student.id]
        .into_iter()
        .flatten()
        .filter(|name| !name.is_empty())
        .map(|name| bold(&excerpt(name)))
        .collect();
    page.extend(
        (!names.is_empty())
            .then(|| Block::Text(tr!(assignment_student, student = names.join(", ")))),
    );
    page.push(overview(problems, None));
    page.extend(
        problems
            .iter()
            .enumerate()
            .map(|(index, problem)| section(index + 1, problem)),
    );
    let (right, questions, percentage) = (
        score.right_first_time,
        score.questions,
        rounded(score.percentage(), 0),
    );
    let caption = match score.is_complete() {
        true => tr!(assignment_finished, right, questions, score = percentage),
        false => tr!(
            assignment_unfinished,
            right,
            questions,
            score = percentage,
            answered = score.answered
        ),
    };
    Frame::new(Picture::Nothing, caption).with_above([Block::Page(page)])
}
