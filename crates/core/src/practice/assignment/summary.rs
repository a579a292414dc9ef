//! The score, with each attempt at each question.

use super::gradebook::Mark;
use crate::exercise::{Reply, chosen};
use crate::practice::attempt::Attempt;
use crate::practice::replay::{Asked, Replay};
use crate::scenario::{Kind, Student};
use crate::story::{Block, Frame, Grid, Picture};
use crate::words::{bold, name_of, rounded, say};
use huffscope_formats::symbol::excerpt;

/// Of a question's attempts, so many of the first are listed, and the last.
const MOST_LISTED: usize = 100;

/// A problem, as far as it has been done.
pub(super) struct Worked<'a> {
    pub(super) kind: Kind,
    pub(super) statement: String,
    pub(super) questions: usize,
    pub(super) replay: Replay<'a>,
}

/// A row for each problem.
pub(super) fn overview(problems: &[Worked], current: Option<usize>) -> Block {
    let mut grid = Grid::new(
        say!(sheet_problems),
        [say!(column_problem), say!(column_right_at_once)],
    )
    .with_words_from(0);
    for (index, problem) in problems.iter().enumerate() {
        let right = say!(
            assignment_share,
            right = problem.replay.right_at_once(),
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
    Block::Grid(grid)
}

/// A click is told by what was clicked.
fn given(asked: &Asked, answer: &str) -> String {
    let reply = asked
        .stage
        .question
        .as_ref()
        .map(|question| &question.reply);
    let (Some(Reply::Click { nodes, none }), Some(diagram)) = (reply, &asked.stage.diagram) else {
        return excerpt(answer);
    };
    match chosen(answer, nodes) {
        Some(node) => diagram.forest.number(node).map_or_else(
            || diagram.forest.name(node),
            |number| say!(attempt_node, number),
        ),
        None => none.clone().unwrap_or_else(|| excerpt(answer)),
    }
}

fn row(asked: &Asked, is_answered: bool) -> Vec<String> {
    let told = |(index, attempt): (usize, &Attempt)| match *attempt {
        Attempt::Answer(answer) if is_answered && index + 1 == asked.attempts.len() => {
            format!("✓\u{a0}{}", bold(&given(asked, answer)))
        }
        Attempt::Answer(answer) => format!("✗\u{a0}{}", bold(&given(asked, answer))),
        Attempt::Hint => say!(exercise_hint),
        Attempt::Show => say!(exercise_show),
        Attempt::Right => say!(attempt_right),
        Attempt::Missed | Attempt::Next => say!(attempt_missed),
    };
    let mut all = asked.attempts.iter().enumerate();
    let mut attempts: Vec<String> = all.by_ref().take(MOST_LISTED).map(told).collect();
    let last = all.next_back().map(told);
    attempts.extend((all.len() > 0).then(|| say!(list_more, more = all.len())));
    attempts.extend(last);
    vec![
        asked
            .stage
            .question
            .as_ref()
            .map(|question| question.prompt.clone())
            .unwrap_or_default(),
        attempts.join(", "),
    ]
}

fn section(
    number: usize,
    Worked {
        statement, replay, ..
    }: &Worked,
) -> Block {
    let mut grid = Grid::new(
        say!(attempts_at, number),
        [say!(column_question), say!(column_attempts)],
    )
    .with_words_from(0);
    for asked in &replay.answered {
        grid.push(row(asked, true), !asked.is_right_at_once());
    }
    if !replay.current.attempts.is_empty() {
        grid.push(row(&replay.current, false), true);
    }
    let attempts = if grid.rows.is_empty() {
        Block::Text(say!(attempts_none))
    } else {
        Block::Grid(grid)
    };
    Block::Section(vec![
        Block::Text(say!(sheet_problem, number, statement)),
        attempts,
    ])
}

pub(super) fn frame(seed: u64, student: &Student, problems: &[Worked], mark: &Mark) -> Frame {
    let mut page = vec![Block::Heading(say!(
        assignment_title,
        seed = seed.to_string()
    ))];
    let names: Vec<String> = [&student.name, &student.id]
        .into_iter()
        .flatten()
        .filter(|name| !name.is_empty())
        .map(|name| bold(&excerpt(name)))
        .collect();
    page.extend(
        (!names.is_empty())
            .then(|| Block::Text(say!(assignment_student, student = names.join(", ")))),
    );
    page.push(overview(problems, None));
    page.extend(
        problems
            .iter()
            .enumerate()
            .map(|(index, problem)| section(index + 1, problem)),
    );
    let (right, questions, score) = (
        mark.right_at_once,
        mark.questions,
        rounded(mark.percentage(), 0),
    );
    let caption = match mark.is_complete() {
        true => say!(assignment_finished, right, questions, score),
        false => say!(
            assignment_unfinished,
            right,
            questions,
            score,
            answered = mark.answered
        ),
    };
    Frame::new(Picture::Nothing, caption).with_above([Block::Page(page)])
}
