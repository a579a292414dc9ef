//! A change to the scenario. Every control on the page makes one or a few.

use super::groups::{ByHand, CodeRules, Notation};
use super::language::Language;
use super::options::{
    Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task, Tied, View,
};
use super::state::Scenario;
use super::typed::{Document, Typed};
use crate::scenario::{Algorithm, ParameterValue};
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::huffman::Pick;
use huffscope_codes::{Radix, SymbolId, Unit, fano};
use huffscope_formats::bytes::BitOrder;
use std::sync::Arc;

/// One variant for each part of the scenario. Where a value is optional, `None` restores the default.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Replaces the whole scenario, but keeps the language and the embed's options.
    Open(Box<Scenario>),
    /// The same, for one of Huffscope's own links.
    OpenLink(String),
    Input(InputEdit),
    Rules(RulesEdit),
    ByHand(ByHandEdit),
    View(ViewEdit),
    Problems(ProblemsEdit),
    Position(PositionEdit),
    Presentation(PresentationEdit),
}

/// A change to the message or the weights.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InputEdit {
    Text(Option<Typed>),
    File(Arc<Document>),
    Weights(Option<Typed>),
    Column(Option<Typed>),
    Unit(Unit),
    Order(Order),
    EndSymbol(bool),
    /// Shows a compressed file's own codes, or else takes its bytes as the message.
    LookInside(bool),
    ZipEntry(usize),
    FileTable(usize),
}

/// A change to how the input is coded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RulesEdit {
    All(Box<CodeRules>),
    Algorithm(Algorithm),
    /// Sets some parameters of any algorithm.
    Parameters(Vec<ParameterValue>),
    Radix(Radix),
    Canonical(bool),
    OwnCode(Notation, Typed),
}

/// A choice about one tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ByHandEdit {
    All(ByHand),
    Cuts(Vec<fano::Place>),
    Picks(Vec<Pick>),
    Flips(Vec<usize>),
    Letter(SymbolId),
}

/// A change of view, or of a view's own options.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ViewEdit {
    Open(View),
    Language(Language),
    Layout(Option<Layout>),
    Bits(Option<Typed>),
    Tokens(Option<Typed>),
    Packing(Option<BitOrder>),
    DecodeByTable(bool),
    Storyboard(bool),
    Experiment(Experiment),
    Structure(Structure),
    Rival(Rival),
    Task(Task),
    Answer(Typed),
    Match(Option<Typed>),
    Name(Typed),
}

/// A change to how problems are generated.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProblemsEdit {
    Seed(u64),
    Size(Size),
    Tied(Tied),
    Kinds(Vec<Kind>),
    ProblemCount(Bounded<12, 4>),
    Versions(Bounded<8, 1>),
}

/// A move within one story.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PositionEdit {
    Step(usize),
    LastStep,
    Moves(Vec<usize>),
    Tries(Option<Typed>),
}

/// A change to how the lesson is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PresentationEdit {
    Detail(Option<Detail>),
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
    pub fn offer(self, label: String) -> Offer {
        Offer::new(label, [self])
    }

    pub fn is_step(&self) -> bool {
        matches!(
            self,
            Self::Position(PositionEdit::Step(_) | PositionEdit::LastStep)
        )
    }
}
