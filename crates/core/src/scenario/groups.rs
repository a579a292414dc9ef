//! The parts of a scenario. What goes stale together stands together.

use super::language::Language;
use super::options::{
    Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task, Theme, Tied,
    View,
};
use super::sample::Sample;
use super::typed::{Document, Typed};
use crate::scenario::{Algorithm, ParameterValues};
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::huffman::Pick;
use huffscope_codes::{Radix, SymbolId, Turn, Unit, fano};
use huffscope_formats::bytes::BitOrder;
use huffscope_scene::Style;
use std::sync::Arc;

/// The message and the weights.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    pub text: Option<Typed>,
    /// It stands in for `text`.
    pub file: Option<Arc<Document>>,
    /// Without them, the message is counted.
    pub weights: Option<Typed>,
    /// The heading or the number of the column that gives the weights, where they are a table.
    pub column: Option<Typed>,
    pub unit: Unit,
    pub order: Order,
    /// Whether the link was made from a file that was too long to go in it.
    pub lacks_file: bool,
    /// Whether an end symbol follows the message.
    pub has_end: bool,
    /// It stands for `file`.
    pub sample: Option<Sample>,
    pub look: Look,
}

/// Which of a compressed file's own codes gives the symbols and their weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    /// If not, the file is a message of bytes.
    pub is_inside: bool,
    /// Of a ZIP file; `None` for the first that has codes.
    pub entry: Option<usize>,
    pub table: usize,
}

/// How the input is coded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeRules {
    pub algorithm: Algorithm,
    pub parameters: ParameterValues,
    /// Only for the algorithms that work in any radix.
    pub radix: Radix,
    pub is_canonical: bool,
    pub own_code: OwnCode,
}

impl CodeRules {
    /// The same rules for another algorithm, without canonical codewords.
    pub(crate) fn under(&self, algorithm: Algorithm) -> Self {
        Self {
            algorithm,
            is_canonical: false,
            ..self.clone()
        }
    }
}

/// A way to type a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Codewords,
    Lengths,
    Tree,
}

/// A typed code. The page gives it in one notation, but a link can have several.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OwnCode {
    pub(crate) codewords: Option<Typed>,
    pub(crate) tree: Option<Typed>,
    pub(crate) lengths: Option<Typed>,
}

impl OwnCode {
    pub(crate) fn new(notation: Notation, text: Typed) -> Self {
        let none = Self::default();
        match notation {
            Notation::Codewords => Self {
                codewords: Some(text),
                ..none
            },
            Notation::Lengths => Self {
                lengths: Some(text),
                ..none
            },
            Notation::Tree => Self {
                tree: Some(text),
                ..none
            },
        }
    }

    /// The one that counts.
    pub fn given(&self) -> Option<(Notation, &Typed)> {
        match (&self.codewords, &self.tree, &self.lengths) {
            (Some(codewords), _, _) => Some((Notation::Codewords, codewords)),
            (_, Some(tree), lengths) if lengths.is_none() || !tree.trim().is_empty() => {
                Some((Notation::Tree, tree))
            }
            (_, _, lengths) => Some((Notation::Lengths, lengths.as_ref()?)),
        }
    }

    pub(crate) fn is_tree(&self) -> bool {
        matches!(self.given(), Some((Notation::Tree, _)))
    }

    pub fn is_empty(&self) -> bool {
        self.given().is_none_or(|(_, text)| text.is_empty())
    }
}

/// Choices about one tree, which mean nothing on another.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ByHand {
    pub picks: Vec<Pick>,
    /// The numbers of the nodes whose children are reversed.
    pub flips: Vec<usize>,
    /// The nodes whose children have any other order.
    pub turns: Vec<Turn>,
    /// The symbols that go before their equals in the sorted row, or that a fixed-length code numbers first.
    pub row: Vec<SymbolId>,
    pub cuts: Vec<fano::Place>,
    /// The letter whose fixed code is worked out.
    pub letter: Option<SymbolId>,
}

impl ByHand {
    pub fn changes_codewords(&self) -> bool {
        self.longest_list() > 0
    }

    pub(crate) fn longest_list(&self) -> usize {
        [
            self.picks.len(),
            self.flips.len(),
            self.turns.len(),
            self.row.len(),
            self.cuts.len(),
        ]
        .into_iter()
        .fold(0, usize::max)
    }

    pub(crate) fn fano(&self) -> fano::ByHand {
        fano::ByHand {
            first: self.row.clone(),
            places: self.cuts.clone(),
        }
    }
}

/// Which story is told about the code.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Viewing {
    pub view: View,
    /// `None` for the reader's own on the page, and for English in an export.
    pub language: Option<Language>,
    /// `None` for whichever tree fits.
    pub layout: Option<Layout>,
    /// To decode, if not the message's own.
    pub bits: Option<Typed>,
    /// The same for an algorithm whose output is tokens.
    pub tokens: Option<Typed>,
    /// How the bits go into bytes, if they do.
    pub packing: Option<BitOrder>,
    pub decodes_by_table: bool,
    pub shows_storyboard: bool,
    pub experiment: Experiment,
    pub structure: Structure,
    pub rival: Option<Rival>,
    pub task: Option<Task>,
    /// A student's code, to be checked.
    pub answer: Option<Typed>,
    /// A book's code, whose rules are to be found.
    pub to_match: Option<Typed>,
    pub problems: Problems,
    pub worksheet: Worksheet,
    pub student: Student,
    pub position: Position,
}

impl Viewing {
    /// The styles that the stage may draw trees in, the best first. A picture file takes the first.
    pub fn styles(&self) -> &'static [Style] {
        match self.layout {
            Some(Layout::Down) => &[Style::Roomy, Style::Dense],
            Some(Layout::Sideways) => &[Style::Sideways],
            Some(Layout::Columns) | None => &[Style::Roomy, Style::Dense, Style::Sideways],
        }
    }
}

/// How problems are generated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Problems {
    pub seed: Option<u64>,
    pub size: Size,
    pub tied: Tied,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Worksheet {
    pub kinds: Option<Vec<Kind>>,
    pub count: Bounded<12, 4>,
    pub versions: Bounded<8, 1>,
    pub key: Option<bool>,
}

impl Worksheet {
    pub fn has_key(&self) -> bool {
        self.key.unwrap_or(true)
    }
}

/// Who is doing an assignment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Student {
    /// It gives them numbers of their own.
    pub id: Option<Typed>,
    pub name: Option<Typed>,
    /// Whether the work has been handed in, finished or not.
    pub shows_summary: bool,
}

/// How far one story has been followed, which means nothing in another.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// `None` for the last.
    pub step: Option<usize>,
    /// What was clicked in an experiment.
    pub moves: Vec<usize>,
    /// The attempts at an exercise, one on each line.
    pub tries: Option<Typed>,
}

/// How a lesson is shown, which changes nothing in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Presentation {
    pub export: Option<Format>,
    pub is_embedded: bool,
    pub parts: Vec<Part>,
    pub autoplays: bool,
    /// `None` for the system's.
    pub theme: Option<Theme>,
    /// Without it, Play goes by changes and the step buttons by every step.
    pub detail: Option<Detail>,
    pub is_presenting: bool,
    /// Whether playing stops before each decision.
    pub asks_first: bool,
}
