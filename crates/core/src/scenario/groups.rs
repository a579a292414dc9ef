//! The parts of a scenario. What goes stale together stands together.

use super::keyword::Keyword;
use super::language::Language;
use super::options::{
    Algorithm, Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task,
    Theme, Tied, View,
};
use super::sample::Sample;
use super::typed::{Document, Typed};
use huffscope_codes::adaptive::Standard;
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::huffman::{Book, Heap, Left, Merged, Pick, Rules, Ties, Zero};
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

/// How the input becomes a code.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeRules {
    pub algorithm: Algorithm,
    pub radix: Radix,
    pub book: Book,
    pub overrides: Overrides,
    pub heap: Option<Heap>,
    pub fano: fano::Rules,
    pub max_length: Option<usize>,
    pub is_canonical: bool,
    pub(super) alphabet: Option<Typed>,
    pub own_code: OwnCode,
}

/// Where Huffman's rules differ from the book's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Overrides {
    pub ties: Option<Ties>,
    pub merged: Option<Merged>,
    pub left: Option<Left>,
    pub zero: Option<Zero>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AlphabetChoice {
    Standard(Standard),
    Listed(Typed),
}

impl CodeRules {
    /// The book's rules, with each override.
    pub fn huffman(&self) -> Rules {
        let book = self.book.rules();
        Rules {
            ties: self.overrides.ties.unwrap_or(book.ties),
            merged: self.overrides.merged.unwrap_or(book.merged),
            left: self.overrides.left.unwrap_or(book.left),
            zero: self.overrides.zero.unwrap_or(book.zero),
            heap: self.heap,
        }
    }

    /// The book, unless an override departs from it.
    pub fn followed_book(&self) -> Option<Book> {
        (self.huffman() == self.book.rules()).then_some(self.book)
    }

    /// Most constructions are binary whatever the link says.
    pub fn radix_in_force(&self) -> Radix {
        match self.algorithm {
            Algorithm::Fano => self.fano.parts.radix(),
            algorithm if algorithm.has_radix() => self.radix,
            _ => Radix::BINARY,
        }
    }

    /// `None` for the first that fits.
    pub fn alphabet(&self) -> Option<AlphabetChoice> {
        let typed = self.alphabet.as_ref()?;
        let standard = Standard::all().find(|standard| standard.key() == &**typed);
        Some(standard.map_or_else(
            || AlphabetChoice::Listed(typed.clone()),
            AlphabetChoice::Standard,
        ))
    }

    /// The same rules for another algorithm, with its own codewords.
    pub(crate) fn under(&self, algorithm: Algorithm) -> Self {
        Self {
            algorithm,
            is_canonical: false,
            ..self.clone()
        }
    }

    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    pub(crate) fn of_rival(&self, rival: Rival) -> Self {
        match rival {
            Rival::Algorithm(algorithm) => self.under(algorithm),
            Rival::Book(book) => self
                .under(Algorithm::Huffman)
                .by_book(book, Overrides::default()),
        }
    }

    pub(crate) fn by_book(self, book: Book, overrides: Overrides) -> Self {
        Self {
            book,
            overrides,
            heap: None,
            ..self
        }
    }

    pub(crate) fn in_binary(self) -> Self {
        Self {
            radix: Radix::BINARY,
            fano: fano::Rules {
                parts: fano::Parts::Two,
                ..self.fano
            },
            ..self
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
    pub(super) codewords: Option<Typed>,
    pub(super) tree: Option<Typed>,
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
