//! The result of an import.

use crate::error::Result;
use crate::note::Note;
use crate::scenario::{Algorithm, CodeNotation, Edit, InputEdit, RulesEdit};
use huffscope_codes::Radix;
use huffscope_formats::listing::Column;

/// What an opened or pasted text is taken as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    /// A message.
    Text,
    /// A list or a table of weights.
    Weights,
    /// A list or a table of codewords.
    Code,
    /// A pre-order string or a Haskell tree.
    Tree,
    /// Huffscope's own JSON.
    Export,
    /// A class's answers or hand-in links.
    Class,
}

/// What the user has said about how to take a text.
#[derive(Clone, Debug, Default)]
pub struct ImportOptions {
    /// `None` for whatever it seems to be.
    pub taken: Option<ImportKind>,
    /// The key of a table's column.
    pub column: Option<String>,
    /// The name of a workbook's sheet. `None` for the first that has a table.
    pub sheet: Option<String>,
    /// Whether it may be a class's answers.
    pub allows_class: bool,
}

/// What an opened or pasted text turned out to be.
#[derive(Clone)]
pub struct Import {
    /// What it was taken as.
    pub taken: ImportKind,
    /// What to do with it, unless it was taken as text.
    pub edits: Result<Vec<Edit>>,
    /// How it was read, and what was left out.
    pub note: Option<String>,
    /// A doubt about how it was read, unless the list that it leads to raises the same one.
    pub warning: Option<Note>,
    /// The name of the sheet that was read.
    pub sheet: Option<String>,
    /// The columns that could give the weights, if there are several.
    pub columns: Vec<Column>,
    /// What else it could be taken as.
    pub others: Vec<ImportKind>,
}

impl Import {
    pub(super) fn new(taken: ImportKind, edits: Result<Vec<Edit>>) -> Self {
        Self {
            taken,
            edits,
            note: None,
            warning: None,
            sheet: None,
            columns: Vec::new(),
            others: Vec::from_iter((taken != ImportKind::Text).then_some(ImportKind::Text)),
        }
    }

    pub(super) fn text() -> Self {
        Self::new(ImportKind::Text, Ok(Vec::new()))
    }
}

/// The edits that show a binary code on its own.
pub(super) fn typed_code(notation: CodeNotation, text: &str) -> Vec<Edit> {
    vec![
        Edit::Rules(RulesEdit::Algorithm(Algorithm::CUSTOM)),
        Edit::Rules(RulesEdit::TypedCode(notation, text.into())),
        Edit::Input(InputEdit::Text(None)),
        Edit::Input(InputEdit::Weights(None)),
        Edit::Rules(RulesEdit::Radix(Radix::BINARY)),
    ]
}
