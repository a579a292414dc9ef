//! What an import comes to.

use crate::error::Result;
use crate::scenario::{Algorithm, Edit, InputEdit, Notation, RulesEdit};
use huffscope_codes::Radix;
use huffscope_formats::listing::Column;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Taken {
    Text,
    Weights,
    Code,
    Tree,
    Export,
}

/// What the user has said about how to take a text.
#[derive(Clone, Debug, Default)]
pub struct Wanted {
    pub taken: Option<Taken>,
    /// The key of a table's column.
    pub column: Option<String>,
}

pub struct Import {
    pub taken: Taken,
    /// What to do with it, unless it was taken as text.
    pub edits: Result<Vec<Edit>>,
    /// How it was read, and what was left out.
    pub note: Option<String>,
    /// The columns that could give the weights, if there are several.
    pub columns: Vec<Column>,
    /// What else it could be taken as.
    pub others: Vec<Taken>,
}

impl Import {
    pub(super) fn new(taken: Taken, edits: Result<Vec<Edit>>) -> Self {
        let other = if taken == Taken::Text {
            Taken::Weights
        } else {
            Taken::Text
        };
        Self {
            taken,
            edits,
            note: None,
            columns: Vec::new(),
            others: vec![other],
        }
    }

    pub(super) fn text() -> Self {
        Self::new(Taken::Text, Ok(Vec::new()))
    }
}

/// The edits that show a binary code on its own.
pub(super) fn own_code(notation: Notation, text: &str) -> Vec<Edit> {
    vec![
        Edit::Rules(RulesEdit::Algorithm(Algorithm::CUSTOM)),
        Edit::Rules(RulesEdit::OwnCode(notation, text.into())),
        Edit::Input(InputEdit::Text(None)),
        Edit::Input(InputEdit::Weights(None)),
        Edit::Rules(RulesEdit::Radix(Radix::BINARY)),
    ]
}
