//! From the attempts so far to the frame that asks the next question.

use super::attempt::{Attempt, answer};
use crate::exercise::{Exercise, ExerciseState, NO_NODE, Reply};
use crate::i18n::tr;
use crate::scenario::UserText;
use crate::story::{Block, Diagram, Frame, Picture};
use huffscope_codes::NodeId;
use std::rc::Rc;

const MAX_TRIES: usize = 1000;

/// A question that has been attempted.
pub(super) struct AskedQuestion<'a> {
    pub(super) state: ExerciseState,
    /// Only the last of them can have ended it.
    pub(super) attempts: Vec<Attempt<'a>>,
}

impl AskedQuestion<'_> {
    pub(super) fn is_right_first_time(&self) -> bool {
        matches!(self.attempts[..], [Attempt::Answer(_) | Attempt::Right])
    }
}

/// An exercise after some attempts.
pub(super) struct Replay<'a> {
    pub(super) answered: Vec<AskedQuestion<'a>>,
    /// The current question, or the end.
    pub(super) current: AskedQuestion<'a>,
    feedback: String,
}

/// The ways to reply, of which clicks go into the diagram.
fn controls(reply: Reply, tries: UserText, diagram: Option<&mut Diagram>) -> Block {
    let mut actions = vec![
        Attempt::Hint.added_to(&tries).action(tr!(exercise_hint)),
        Attempt::Show.added_to(&tries).action(tr!(exercise_show)),
    ];
    let (nodes, none) = match reply {
        Reply::Click { nodes, none } => (nodes, none),
        Reply::Typed => return Block::Row(vec![Block::Reply(tries), Block::Actions(actions)]),
        Reply::OneOf(options) => {
            let buttons = options
                .into_iter()
                .map(|option| answer(&tries, &option).action(option));
            return Block::Row(vec![
                Block::Actions(buttons.collect()),
                Block::Actions(actions),
            ]);
        }
    };
    if let Some(label) = none {
        actions.insert(0, answer(&tries, NO_NODE).action(label));
    }
    let choose = move |node: NodeId| {
        nodes
            .contains(&node)
            .then(|| answer(&tries, &node.index().to_string()).action(tr!(exercise_choose)))
    };
    diagram
        .expect("a question about nodes has a picture")
        .actions = Some(Rc::new(choose));
    Block::Row(vec![Block::Actions(actions)])
}

impl<'a> Replay<'a> {
    /// Takes attempts until the exercise ends, or they do.
    pub(super) fn of(
        exercise: &dyn Exercise,
        attempts: &mut dyn Iterator<Item = Attempt<'a>>,
    ) -> Self {
        let mut accepted = Vec::new();
        let ask = |accepted: &[String]| AskedQuestion {
            state: exercise.after(accepted),
            attempts: Vec::new(),
        };
        let mut replay = Self {
            answered: Vec::new(),
            current: ask(&accepted),
            feedback: String::new(),
        };
        while let Some(question) = &replay.current.state.question
            && let Some(attempt) = attempts.next()
        {
            let (feedback, answer) = attempt.judge(question);
            replay.feedback = feedback;
            replay.current.attempts.push(attempt);
            if let Some(answer) = answer {
                accepted.push(answer);
                replay
                    .answered
                    .push(std::mem::replace(&mut replay.current, ask(&accepted)));
            }
        }
        replay
    }

    pub(super) fn is_finished(&self) -> bool {
        self.current.state.question.is_none()
    }

    pub(super) fn right_first_time(&self) -> usize {
        self.answered
            .iter()
            .filter(|asked| asked.is_right_first_time())
            .count()
    }

    /// `tries` are those that the next attempt is added to.
    pub(super) fn frame(self, tries: UserText) -> Frame {
        let finished = tr!(
            exercise_finished,
            right = self.right_first_time(),
            questions = self.answered.len()
        );
        let ExerciseState {
            mut diagram,
            table,
            above,
            question,
        } = self.current.state;
        let (caption, below) = match question {
            Some(question) => (
                question.prompt,
                vec![controls(question.reply, tries, diagram.as_mut())],
            ),
            None => (finished, Vec::new()),
        };
        Frame::new(diagram.map_or(Picture::Nothing, Picture::from), caption)
            .with_above(above)
            .with_below(below)
            .with_table(table)
            .with_verdict(self.feedback)
    }
}

pub(super) fn frame(exercise: &dyn Exercise, tries: UserText) -> Frame {
    Replay::of(
        exercise,
        &mut tries.lines().take(MAX_TRIES).map(Attempt::read),
    )
    .frame(tries.clone())
}
