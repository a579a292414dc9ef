//! The controls of the Rules panel, as data for the page to draw.

use super::run::Coder;
use crate::note::Choice;
use crate::parsed_input::ParsedInput;
use crate::scenario::{Action, CodeRules, Edit, UserText};

/// One control of the Rules panel.
pub enum Control {
    /// A drop-down list.
    Choice(Choice<Vec<Edit>>),
    /// One labelled list whose options stand under headings.
    GroupedChoice(String, Vec<Choice<Vec<Edit>>>),
    /// A checkbox.
    Checkbox {
        /// The text beside it.
        label: String,
        /// Whether it is checked.
        is_on: bool,
        /// Makes the edit for its new state.
        edit: fn(bool) -> Edit,
    },
    /// A box for free text.
    TextBox {
        /// The id of its element.
        id: &'static str,
        /// The text beside it.
        label: String,
        /// What it holds.
        text: UserText,
        /// What it shows while it is empty.
        placeholder: String,
        /// Makes the edit for its new text.
        edit: fn(UserText) -> Edit,
    },
    /// The box into which a book's codewords are pasted.
    MatchMyBook,
    /// A button.
    Button(Action),
    /// An explanation of the control before it.
    Note(String),
}

impl From<Choice<Edit>> for Control {
    fn from(choice: Choice<Edit>) -> Self {
        Self::Choice(choice.map(|edit| vec![edit]))
    }
}

/// What an algorithm's controls may depend on.
pub(crate) struct RulesContext<'a> {
    pub(crate) rules: &'a CodeRules,
    /// That of the lesson on show.
    pub(crate) input: Option<&'a ParsedInput>,
    pub(crate) coder: Option<&'a dyn Coder>,
}
