//! What a frame shows around the stage, as data for the page to draw.

use crate::scenario::{Edit, Keyword, Offer};
use crate::scene::{Element, Forest};
use crate::source::SymbolId;
use std::ops::Range;

#[derive(Clone)]
pub enum Block {
    /// With bold spans, as in a caption.
    Text(String),
    Heading(String),
    Grid(Grid),
    Tape(Tape),
    Chart(Element),
    /// A tree for print.
    Tree(Forest),
    /// Pictures side by side, each with its caption.
    Gallery(Vec<(Element, String)>),
    Offers(Vec<Offer>),
    /// A named row of buttons, each with whether it is on.
    Switches(&'static str, Vec<(Offer, bool)>),
    Choice(Choice),
    /// A box that edits a key of the scenario: its label, the key and an example.
    Field(&'static str, &'static str, &'static str),
    /// A box for an answer, and the attempts that it will be added to.
    Answer(String),
    /// Shown on request.
    Details(&'static str, Vec<Block>),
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
    pub(crate) fn switches<K: Keyword>(label: &'static str, key: &'static str, current: K) -> Self {
        let switch = |&(value, keyword, name): &(K, &str, &str)| {
            (Edit::set(key, keyword).offer(name), value == current)
        };
        Self::Switches(label, K::ALL.iter().map(switch).collect())
    }
}

#[derive(Clone)]
pub struct Card {
    pub title: String,
    pub blocks: Vec<Block>,
}

impl Card {
    pub(crate) fn new(title: impl Into<String>, blocks: Vec<Block>) -> Self {
        Self {
            title: title.into(),
            blocks,
        }
    }
}

/// A drop-down list for one key of the scenario.
#[derive(Clone)]
pub struct Choice {
    pub label: &'static str,
    pub key: &'static str,
    /// Each value with its name.
    pub options: Vec<(String, String)>,
    pub value: String,
}

impl Choice {
    pub fn of<K: Keyword>(label: &'static str, key: &'static str, current: K) -> Self {
        let options = K::ALL
            .iter()
            .map(|&(_, keyword, name)| (keyword.into(), name.into()))
            .collect();
        Self {
            label,
            key,
            options,
            value: current.key().into(),
        }
    }

    pub fn numbers(
        label: &'static str,
        key: &'static str,
        range: Range<usize>,
        current: usize,
    ) -> Self {
        Self {
            label,
            key,
            options: range
                .map(|number| (number.to_string(), number.to_string()))
                .collect(),
            value: current.to_string(),
        }
    }
}

#[derive(Clone, Default)]
pub struct Grid {
    pub name: &'static str,
    pub header: Vec<String>,
    /// A cell may have bold spans. The first of a row is its heading.
    pub rows: Vec<Vec<String>>,
    pub lit: Vec<usize>,
}

impl Grid {
    pub(crate) fn new(name: &'static str, header: &[&str]) -> Self {
        Self {
            name,
            header: header.iter().map(|&cell| cell.into()).collect(),
            ..Self::default()
        }
    }

    pub(crate) fn push(&mut self, row: Vec<String>, lit: bool) {
        self.lit.extend(lit.then_some(self.rows.len()));
        self.rows.push(row);
    }
}

/// A window on a long row of groups: symbols with their digits, or blocks with their nodes.
#[derive(Clone, Default)]
pub struct Tape {
    pub label: String,
    pub groups: Vec<Group>,
    /// How many groups lie outside the window, on each side.
    pub before: usize,
    pub after: usize,
}

impl Tape {
    /// `most` of `total` things, around number `at`.
    pub(crate) fn window(at: usize, total: usize, most: usize) -> Range<usize> {
        let start = at.saturating_sub(most / 2).min(total.saturating_sub(most));
        start..total.min(start + most)
    }

    /// A window around group `at` of `total`.
    pub(crate) fn around(
        label: &str,
        at: usize,
        total: usize,
        groups: impl FnOnce(Range<usize>) -> Vec<Group>,
    ) -> Block {
        let window = Self::window(at, total, 40);
        Block::Tape(Self {
            label: label.into(),
            before: window.start,
            after: total - window.end,
            groups: groups(window),
        })
    }
}

#[derive(Clone, Default)]
pub struct Group {
    pub head: String,
    pub symbol: Option<SymbolId>,
    /// `current`, `waiting`, `wrong` or nothing.
    pub class: &'static str,
    pub pieces: Vec<Piece>,
    /// The step that a click goes to.
    pub step: Option<usize>,
}

impl Group {
    /// The class of group `index` while group `at` is being worked on.
    pub(crate) fn standing(index: usize, at: Option<usize>, done: usize) -> &'static str {
        if Some(index) == at {
            "current"
        } else if index < done {
            ""
        } else {
            "waiting"
        }
    }
}

#[derive(Clone, Default)]
pub struct Piece {
    pub text: String,
    /// Written under it.
    pub foot: String,
    pub class: &'static str,
    /// For a digit that a click flips: its index.
    pub flips: Option<usize>,
}

impl Piece {
    pub(crate) fn new(text: &str, class: &'static str) -> Self {
        Self {
            text: crate::wording::clipped(text, 100),
            class,
            ..Self::default()
        }
    }
}
