//! From the attempts so far to the frame that asks the next question.

use super::attempt::{Attempt, answer};
use crate::exercise::{Exercise, NO_NODE, Reply, Stage};
use crate::scenario::Typed;
use crate::story::{Block, Diagram, Frame, Picture};
use crate::words::say;
use huffscope_codes::NodeId;
use std::rc::Rc;

const MOST_TRIES: usize = 1000;

/// A question that has been attempted.
pub(super) struct Asked<'a> {
    pub(super) stage: Stage,
    /// Only the last of them can have ended it.
    pub(super) attempts: Vec<Attempt<'a>>,
}

impl Asked<'_> {
    pub(super) fn is_right_at_once(&self) -> bool {
        matches!(self.attempts[..], [Attempt::Answer(_) | Attempt::Right])
    }
}

/// An exercise after some attempts.
pub(super) struct Replay<'a> {
    pub(super) answered: Vec<Asked<'a>>,
    /// The question in hand, or the end.
    pub(super) current: Asked<'a>,
    feedback: String,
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

impl<'a> Replay<'a> {
    /// Takes attempts until the exercise ends, or they do.
    pub(super) fn of(
        exercise: &dyn Exercise,
        attempts: &mut dyn Iterator<Item = Attempt<'a>>,
    ) -> Self {
        let mut accepted = Vec::new();
        let ask = |accepted: &[String]| Asked {
            stage: exercise.after(accepted),
            attempts: Vec::new(),
        };
        let mut replay = Self {
            answered: Vec::new(),
            current: ask(&accepted),
            feedback: String::new(),
        };
        while let Some(question) = &replay.current.stage.question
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
        self.current.stage.question.is_none()
    }

    pub(super) fn right_at_once(&self) -> usize {
        self.answered
            .iter()
            .filter(|asked| asked.is_right_at_once())
            .count()
    }

    /// `tries` are those that the next attempt is added to.
    pub(super) fn frame(self, tries: Typed) -> Frame {
        let finished = say!(
            exercise_finished,
            right = self.right_at_once(),
            questions = self.answered.len()
        );
        let Stage {
            mut diagram,
            table,
            question,
        } = self.current.stage;
        let (caption, below) = match question {
            Some(question) => (
                question.prompt,
                vec![controls(question.reply, tries, diagram.as_mut())],
            ),
            None => (finished, Vec::new()),
        };
        Frame::new(diagram.map_or(Picture::Nothing, Picture::from), caption)
            .with_below(below)
            .with_table(table)
            .with_verdict(self.feedback)
    }
}

pub(super) fn frame(exercise: &dyn Exercise, tries: Typed) -> Frame {
    Replay::of(
        exercise,
        &mut tries.lines().take(MOST_TRIES).map(Attempt::read),
    )
    .frame(tries.clone())
}
