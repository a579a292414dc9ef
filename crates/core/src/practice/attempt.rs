//! What a student does at a question, and how a link's `tries` spell that.

use crate::exercise::Question;
use crate::i18n::tr;
use crate::scenario::{Edit, PositionEdit};
use std::fmt;

/// One line of the link's `tries`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Attempt<'a> {
    Hint,
    Show,
    Answer(&'a str),
    /// A course system has no room for what was typed. It keeps only that an answer was right,
    Right,
    /// or that the question was not right the first time.
    Missed,
    /// On to an assignment's next problem.
    Next,
}

impl<'a> Attempt<'a> {
    pub(super) fn read(line: &'a str) -> Self {
        match line {
            "?" => Self::Hint,
            "!" => Self::Show,
            "+" => Self::Right,
            "-" => Self::Missed,
            ">" => Self::Next,
            _ => Self::Answer(line.strip_prefix('=').unwrap_or(line).trim()),
        }
    }

    pub(super) fn added_to(self, tries: &str) -> Edit {
        Edit::Position(PositionEdit::Tries(Some(format!("{tries}{self}\n").into())))
    }

    /// What to say to it, and the answer to go on with if it ends the question.
    pub(super) fn judge(self, question: &Question) -> (String, Option<String>) {
        match self {
            Self::Hint => (tr!(feedback_hint, hint = question.hint), None),
            Self::Show => (
                tr!(feedback_shown, explanation = question.explanation),
                Some(question.answer.clone()),
            ),
            Self::Answer(answer) => match (question.judge)(answer) {
                Ok(()) => (tr!(feedback_right), Some(answer.into())),
                Err(reason) => (tr!(feedback_wrong, reason), None),
            },
            Self::Right => (tr!(feedback_right), Some(question.answer.clone())),
            Self::Missed | Self::Next => (String::new(), None),
        }
    }
}

impl fmt::Display for Attempt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Hint => f.write_str("?"),
            Self::Show => f.write_str("!"),
            Self::Right => f.write_str("+"),
            Self::Missed => f.write_str("-"),
            Self::Next => f.write_str(">"),
            // Marked, so that an answer cannot be taken for one of the others.
            Self::Answer(answer) => write!(f, "={}", answer.replace('\n', " ")),
        }
    }
}

/// The edit that adds an answer to the attempts so far.
pub fn answer(tries: &str, answer: &str) -> Edit {
    Attempt::Answer(answer).added_to(tries)
}
