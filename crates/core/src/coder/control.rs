//! The controls of the Rules panel, as data for the page to draw.

use super::run::Coder;
use crate::material::Material;
use crate::note::Choice;
use crate::scenario::{CodeRules, Edit, Offer, Typed};

pub enum Control {
    Choice(Choice<Vec<Edit>>),
    /// One labelled list whose alternatives stand under headings.
    GroupedChoice(String, Vec<Choice<Vec<Edit>>>),
    Checkbox {
        label: String,
        is_on: bool,
        edit: fn(bool) -> Edit,
    },
    TextBox {
        id: &'static str,
        label: String,
        text: Typed,
        placeholder: String,
        edit: fn(Typed) -> Edit,
    },
    /// The box into which a book's codewords are pasted.
    MatchMyBook,
    Button(Offer),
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
    pub(crate) input: Option<&'a Material>,
    pub(crate) coder: Option<&'a dyn Coder>,
}
