//! What a frame shows around the stage, as data for the page to draw.

use super::diagram::Diagram;
use super::tape::Tape;
use crate::note::Choice;
use crate::scenario::{Edit, Keyword, Offer, Typed};
use crate::words::name_of;
use huffscope_scene::Element;

#[derive(Clone)]
pub enum Block {
    Text(String),
    Heading(String),
    Grid(Grid),
    Tape(Tape),
    Chart(Element),
    Progress {
        label: String,
        done: usize,
        total: usize,
    },
    /// A tree for print.
    Tree(Box<Diagram>),
    /// Pictures side by side, each with its caption.
    Gallery(Vec<(Element, String)>),
    Offers(Vec<Offer>),
    /// A named row of buttons, each with whether it is on.
    Switches(String, Vec<(Offer, bool)>),
    Choice(Choice<Edit>),
    /// The box for an answer that is to be checked, with an example of one.
    AnswerToCheck(String),
    /// A box for the answer to a question, and the attempts that it will be added to.
    Reply(Typed),
    /// Shown on request, under this summary.
    Details(String, Vec<Block>),
    /// Side by side.
    Row(Vec<Block>),
    /// Kept together in print.
    Section(Vec<Block>),
    /// Starts a new sheet of paper.
    Page(Vec<Block>),
    /// Room to draw in, so many lines high.
    Space(usize),
}

impl Block {
    /// One button for each value of an option.
    pub(crate) fn switches<K: Keyword>(label: String, current: K, edit: fn(K) -> Edit) -> Self {
        let switch = |value: K| (edit(value).offer(name_of(value)), value == current);
        Self::Switches(label, K::all().map(switch).collect())
    }
}

#[derive(Clone)]
pub struct Card {
    pub title: String,
    pub blocks: Vec<Block>,
}

impl Card {
    pub(crate) fn new(title: String, blocks: Vec<Block>) -> Self {
        Self { title, blocks }
    }
}

#[derive(Clone, Default)]
pub struct Grid {
    /// For screen readers.
    pub name: String,
    pub header: Vec<String>,
    /// A cell may have bold spans.
    pub rows: Vec<Vec<String>>,
    /// The numbers of the rows that are lit.
    pub lit: Vec<usize>,
    /// The first column that has words in it. Those before have symbols and digits, which are not for translation.
    pub words_from: Option<usize>,
}

impl Grid {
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

    pub(crate) fn push(&mut self, row: Vec<String>, is_lit: bool) {
        if is_lit {
            self.lit.push(self.rows.len());
        }
        self.rows.push(row);
    }
}
