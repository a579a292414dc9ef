//! What a frame shows around the stage, as data for the page to draw.

use super::diagram::Diagram;
use super::tape::Tape;
use crate::i18n::name_of;
use crate::note::Choice;
use crate::scenario::{Action, Edit, Keyword, UserText};
use huffscope_scene::Element;
use std::ops::Range;

/// A piece of content above, below or beside the stage.
#[derive(Clone)]
pub enum Block {
    /// A paragraph.
    Text(String),
    /// A heading.
    Heading(String),
    /// A table.
    DataTable(DataTable),
    /// A row of symbols with their digits.
    Tape(Tape),
    /// A chart, as SVG.
    Chart(Element),
    /// A progress bar.
    Progress {
        /// The text above it.
        label: String,
        /// How much is done.
        done: usize,
        /// How much there is to do.
        total: usize,
    },
    /// A tree for print.
    Tree(Box<Diagram>),
    /// Pictures side by side, each with its caption.
    Gallery(Vec<(Element, String)>),
    /// A row of buttons.
    Actions(Vec<Action>),
    /// A named row of buttons, each with whether it is on.
    Switches(String, Vec<(Action, bool)>),
    /// A drop-down list.
    Choice(Choice<Edit>),
    /// The box for an answer that is to be checked, with an example of one.
    AnswerToCheck(String),
    /// A box for the answer to a question, and the attempts that it will be added to.
    Reply(UserText),
    /// Shown on request, under this summary.
    Details(String, Vec<Block>),
    /// Side by side.
    Row(Vec<Block>),
    /// Kept together in print.
    Section(Vec<Block>),
    /// Starts a new sheet of paper.
    Page(Vec<Block>),
    /// Room to draw in, this many lines high.
    Space(usize),
}

impl Block {
    /// One button for each value of an option.
    pub(crate) fn switches<K: Keyword>(label: String, current: K, edit: fn(K) -> Edit) -> Self {
        let switch = |value: K| (edit(value).action(name_of(value)), value == current);
        Self::Switches(label, K::all().map(switch).collect())
    }
}

/// A titled group of blocks beside the stage.
#[derive(Clone)]
pub struct Card {
    /// Its heading.
    pub title: String,
    /// From top to bottom.
    pub blocks: Vec<Block>,
}

impl Card {
    pub(crate) fn new(title: String, blocks: Vec<Block>) -> Self {
        Self { title, blocks }
    }
}

/// A small table of text.
#[derive(Clone, Default)]
pub struct DataTable {
    /// For screen readers.
    pub name: String,
    /// The headings of its columns.
    pub header: Vec<String>,
    /// A cell may have bold spans.
    pub rows: Vec<Vec<String>>,
    /// The numbers of the rows that are lit.
    pub lit: Vec<usize>,
    /// The first column that has words in it. Those before have symbols and digits, which are not for translation.
    pub words_from: Option<usize>,
    /// The columns of numbers, which are aligned on the right.
    pub numeric: Range<usize>,
}

impl DataTable {
    pub(crate) fn new(name: String, header: impl Into<Vec<String>>) -> Self {
        Self {
            name,
            header: header.into(),
            ..Self::default()
        }
    }

    pub(crate) fn with_words_from(self, column: usize) -> Self {
        Self {
            words_from: Some(column),
            ..self
        }
    }

    pub(crate) fn with_numbers(self, numeric: Range<usize>) -> Self {
        Self { numeric, ..self }
    }

    pub(crate) fn push(&mut self, row: Vec<String>, is_lit: bool) {
        if is_lit {
            self.lit.push(self.rows.len());
        }
        self.rows.push(row);
    }
}
