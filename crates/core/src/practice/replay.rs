//! From the attempts so far to the frame that asks the next question.

use super::exercise::{Exercise, NO_NODE, Question, Reply};
use crate::scenario::{Edit, Typed};
use crate::story::{Block, Diagram, Frame, Picture};
use crate::words::say;
use huffscope_codes::NodeId;
use std::rc::Rc;

const MOST_TRIES: usize = 1000;

/// One line of the link's `tries`.
enum Attempt<'a> {
    Hint,
    Show,
    Answer(&'a str),
}

impl<'a> Attempt<'a> {
    fn read(line: &'a str) -> Self {
        match line {
            "?" => Self::Hint,
            "!" => Self::Show,
            _ => Self::Answer(line.strip_prefix('=').unwrap_or(line).trim()),
        }
    }

    fn added_to(&self, tries: &str) -> Edit {
        let line = match self {
            Self::Hint => "?".into(),
            Self::Show => "!".into(),
            // Marked, so that an answer cannot be taken for one of the others.
            Self::Answer(answer) => format!("={}", answer.replace('\n', " ")),
        };
        Edit::Tries(Some(format!("{tries}{line}\n").into()))
    }

    /// What to say to it, and the answer to go on with if it ends the question.
    fn judge(&self, question: &Question) -> (String, Option<String>) {
        match *self {
            Self::Hint => (say!(feedback_hint, hint = question.hint), None),
            Self::Show => (
                say!(feedback_shown, explanation = question.explanation),
                Some(question.answer.clone()),
            ),
            Self::Answer(answer) => match (question.judge)(answer) {
                Ok(()) => (say!(feedback_right), Some(answer.into())),
                Err(reason) => (say!(feedback_wrong, reason), None),
            },
        }
    }
}

/// The edit that adds an answer to the attempts so far.
pub fn answer(tries: &str, answer: &str) -> Edit {
    Attempt::Answer(answer).added_to(tries)
}

/// The ways to reply, of which clicks go into the diagram.
fn controls(reply: Reply, tries: Typed, diagram: Option<&mut Diagram>) -> Block {
    let mut offers = vec![
        Attempt::Hint.added_to(&tries).offer(say!(exercise_hint)),
        Attempt::Show.added_to(&tries).offer(say!(exercise_show)),
    ];
    let Reply::Click { nodes, none } = reply else {
        return Block::Row(vec![Block::Reply(tries), Block::Offers(offers)]);
    };
    if let Some(label) = none {
        offers.insert(0, answer(&tries, NO_NODE).offer(label));
    }
    let choose = move |node: NodeId| {
        nodes
            .contains(&node)
            .then(|| answer(&tries, &node.index().to_string()).offer(say!(exercise_choose)))
    };
    diagram
        .expect("a question about nodes has a picture")
        .offers = Some(Rc::new(choose));
    Block::Row(vec![Block::Offers(offers)])
}

pub(super) fn frame(exercise: &dyn Exercise, tries: Typed) -> Frame {
    let mut accepted = Vec::new();
    let mut stage = exercise.after(&accepted);
    let mut feedback = String::new();
    let mut right_at_once: usize = 0;
    let mut is_first_try = true;
    for attempt in tries.lines().take(MOST_TRIES).map(Attempt::read) {
        let Some(question) = &stage.question else {
            break;
        };
        let (response, answer) = attempt.judge(question);
        feedback = response;
        let Some(answer) = answer else {
            is_first_try = false;
            continue;
        };
        if is_first_try && matches!(attempt, Attempt::Answer(_)) {
            right_at_once += 1;
        }
        is_first_try = true;
        accepted.push(answer);
        stage = exercise.after(&accepted);
    }

    let mut frame = Frame {
        table: stage.table,
        verdict: Some(feedback),
        ..Frame::default()
    };
    match stage.question {
        Some(question) => {
            frame.caption = question.prompt;
            frame.below = vec![controls(question.reply, tries, stage.diagram.as_mut())];
        }
        None => {
            frame.caption = say!(
                exercise_finished,
                right = right_at_once,
                questions = accepted.len()
            )
        }
    }
    Frame {
        picture: stage.diagram.map_or(Picture::Nothing, Picture::from),
        ..frame
    }
}
