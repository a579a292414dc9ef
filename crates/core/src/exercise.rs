//! What an exercise is made of.

use crate::story::{Block, CodewordTable, Diagram};
use huffscope_codes::NodeId;

/// The answer that names no node.
pub(crate) const NO_NODE: &str = "none";

/// Whether an answer is right, and if not, why.
pub(crate) type Judge = Box<dyn Fn(&str) -> Result<(), String>>;

pub(crate) struct Question {
    pub(crate) prompt: String,
    pub(crate) hint: String,
    /// One right answer.
    pub(crate) answer: String,
    /// What to say when that is shown.
    pub(crate) explanation: String,
    pub(crate) judge: Judge,
    pub(crate) reply: Reply,
}

pub(crate) enum Reply {
    Typed,
    /// A button for each of these answers.
    OneOf(Vec<String>),
    /// A click on one of `nodes` gives its number, and a button labelled `none` gives [`NO_NODE`].
    Click {
        nodes: Vec<NodeId>,
        none: Option<String>,
    },
}

/// The state of an exercise after some right answers.
#[derive(Default)]
pub(crate) struct ExerciseState {
    pub(crate) diagram: Option<Diagram>,
    pub(crate) table: Option<CodewordTable>,
    /// What stands above the stage.
    pub(crate) above: Vec<Block>,
    /// `None` at the end.
    pub(crate) question: Option<Question>,
}

impl ExerciseState {
    pub(crate) fn asking(diagram: Diagram, question: Question) -> Self {
        Self {
            diagram: Some(diagram),
            question: Some(question),
            ..Self::default()
        }
    }

    pub(crate) fn finished(diagram: Diagram, table: CodewordTable) -> Self {
        Self {
            diagram: Some(diagram),
            table: Some(table),
            ..Self::default()
        }
    }
}

pub(crate) trait Exercise {
    /// How many there are, however they are answered.
    fn questions(&self) -> usize;

    /// Each of `answers` was right for the question before it.
    fn after(&self, answers: &[String]) -> ExerciseState;
}

/// The node that an answer names, if it is one of `nodes`.
pub(crate) fn chosen(answer: &str, nodes: &[NodeId]) -> Option<NodeId> {
    nodes
        .iter()
        .copied()
        .find(|node| answer.parse() == Ok(node.index()))
}

/// Digits as typed, without the spaces and plus signs that group them.
pub(crate) fn bare(answer: &str) -> String {
    answer
        .chars()
        .filter(|&c| !c.is_whitespace() && c != '+')
        .map(|c| c.to_ascii_lowercase())
        .collect()
}
