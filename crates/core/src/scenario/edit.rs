//! A change to the scenario. Every control on the page makes one or a few.

use super::groups::{AlphabetChoice, ByHand, CodeRules, Notation};
use super::language::Language;
use super::options::{
    Algorithm, Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task,
    Tied, View,
};
use super::state::Scenario;
use super::typed::{Document, Typed};
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::huffman::{Book, Heap, Left, Merged, Pick, Ties, Zero};
use huffscope_codes::{Radix, SymbolId, Unit, fano};
use huffscope_formats::bytes::BitOrder;
use std::sync::Arc;

/// Where a value is optional, `None` restores the default.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Starts afresh, though in the same language, and an embedded page stays one.
    Open(Box<Scenario>),

    Text(Option<Typed>),
    File(Arc<Document>),
    Weights(Option<Typed>),
    Column(Option<Typed>),
    Unit(Unit),
    Order(Order),
    EndSymbol(bool),
    /// At a compressed file's codes, or else at its bytes.
    LookInside(bool),
    Entry(usize),
    Table(usize),

    Algorithm(Algorithm),
    Radix(Radix),
    /// All of them at once.
    Rules(Box<CodeRules>),
    Book(Book),
    Heap(Heap),
    Fano(fano::Rules),
    Ties(Ties),
    Merged(Merged),
    Left(Left),
    Zero(Zero),
    MaxLength(Option<usize>),
    Canonical(bool),
    Alphabet(Option<AlphabetChoice>),
    OwnCode(Notation, Typed),

    /// All of them at once.
    ByHand(ByHand),
    Cuts(Vec<fano::Place>),
    Picks(Vec<Pick>),
    Flips(Vec<usize>),
    Letter(SymbolId),

    View(View),
    Language(Language),
    Layout(Option<Layout>),
    Detail(Option<Detail>),
    Bits(Option<Typed>),
    Packing(Option<BitOrder>),
    DecodeByTable(bool),
    Storyboard(bool),
    Experiment(Experiment),
    Structure(Structure),
    Rival(Rival),
    Task(Task),
    Answer(Typed),
    Match(Option<Typed>),
    Seed(u64),
    Size(Size),
    Tied(Tied),
    Kinds(Vec<Kind>),
    ProblemCount(Bounded<12, 4>),
    Versions(Bounded<8, 1>),

    Name(Typed),
    Step(usize),
    LastStep,
    Moves(Vec<usize>),
    Tries(Option<Typed>),

    Export(Option<Format>),
    Show(Vec<Part>),
    Present(bool),
    AskFirst(bool),
}

/// Edits with the words for their button.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub label: String,
    pub edits: Vec<Edit>,
}

impl Offer {
    pub fn new(label: String, edits: impl Into<Vec<Edit>>) -> Self {
        Self {
            label,
            edits: edits.into(),
        }
    }
}

impl Edit {
    /// Opens one of Huffscope's own links.
    pub fn open(link: &str) -> Self {
        Self::Open(Box::new(Scenario::from_link(link).0))
    }

    pub fn offer(self, label: String) -> Offer {
        Offer::new(label, [self])
    }

    pub fn is_step(&self) -> bool {
        matches!(self, Self::Step(_) | Self::LastStep)
    }
}
