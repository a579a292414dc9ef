//! A change to the scenario. Every control on the page makes one or a few.

use super::algorithm::Algorithm;
use super::class::{ClassFile, Rubric};
use super::groups::{CodeNotation, CodeRules, ManualChoices};
use super::language::Language;
use super::options::{
    BlockSize, Bounded, ComparisonTarget, EditedList, Experiment, Format, Layout, MessageLength,
    PagePart, ProblemKind, ProblemSize, StepDetail, SymbolOrder, Task, TieOption, Version, View,
};
use super::parameters::ParameterValue;
use super::state::Scenario;
use super::typed::{Document, UserText};
use crate::scenario::options::ComparisonMode;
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
    /// Changes the message or the weights.
    Input(InputEdit),
    /// Changes how they are coded.
    Rules(RulesEdit),
    /// Changes a choice about one tree.
    ByHand(ByHandEdit),
    /// Changes the view or its options.
    View(ViewEdit),
    /// Changes how problems are generated.
    Problems(ProblemsEdit),
    /// Moves within the story.
    Position(PositionEdit),
    /// Changes how the lesson is shown.
    Presentation(PresentationEdit),
}

/// A change to the message or the weights.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InputEdit {
    /// Sets the message, and closes any file.
    Text(Option<UserText>),
    /// Makes a file the message.
    File(Arc<Document>),
    /// Sets the weights, or counts the message again.
    Weights(Option<UserText>),
    /// Chooses the column of a table of weights.
    Column(Option<UserText>),
    /// Chooses what one symbol is.
    Unit(Unit),
    /// Makes blocks of so many characters the symbols.
    Block(BlockSize),
    /// Chooses how the symbols are listed.
    Order(SymbolOrder),
    /// Adds an end symbol, or removes it.
    EndSymbol(bool),
    /// Shows a compressed file's own codes, or else takes its bytes as the message.
    ShowFileCodes(bool),
    /// Chooses an entry of a ZIP file.
    ZipEntry(usize),
    /// Chooses one of a compressed file's codes.
    FileTable(usize),
}

/// A change to how the input is coded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RulesEdit {
    /// Replaces all the rules.
    All(Box<CodeRules>),
    /// Chooses the algorithm.
    Algorithm(Algorithm),
    /// Sets some parameters of any algorithm.
    Parameters(Vec<ParameterValue>),
    /// Sets the radix.
    Radix(Radix),
    /// Turns canonical codewords on or off.
    Canonical(bool),
    /// Sets the typed code.
    TypedCode(CodeNotation, UserText),
}

/// A choice about one tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ByHandEdit {
    /// Replaces all the choices.
    All(ManualChoices),
    /// Settles ties between Shannon–Fano's cuts.
    Cuts(Vec<fano::Place>),
    /// Settles ties between Huffman's trees.
    Picks(Vec<Pick>),
    /// Reverses the children of these nodes.
    Flips(Vec<usize>),
    /// Chooses the letter whose fixed code is explained.
    Letter(SymbolId),
}

/// A change of view, or of a view's own options.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ViewEdit {
    /// Goes to a view.
    Open(View),
    /// Sets the language.
    Language(Language),
    /// Sets how trees are drawn.
    Layout(Option<Layout>),
    /// Sets the digits to decode.
    Bits(Option<UserText>),
    /// Sets the tokens to decode.
    Tokens(Option<UserText>),
    /// Sets the length of a message that is not given.
    MessageLength(MessageLength),
    /// Sets how bits are packed into bytes.
    Packing(Option<BitOrder>),
    /// Decodes by a lookup table, or by the tree.
    DecodeByTable(bool),
    /// Shows an adaptive code's trees side by side, or one at a time.
    Storyboard(bool),
    /// Chooses an experiment of Why it works.
    Experiment(Experiment),
    /// Chooses the data structure whose running time is shown.
    Structure(Structure),
    /// Chooses the other side of a comparison.
    CompareWith(ComparisonTarget),
    /// Switches between all algorithms and two trees.
    ComparisonMode(ComparisonMode),
    /// Chooses an exercise.
    Task(Task),
    /// Sets the answer to be checked.
    Answer(UserText),
    /// Opens a class's answers, or closes them.
    Class(Option<ClassFile>),
    /// Sets the book's code to be matched.
    Match(Option<UserText>),
    /// Sets the student's name.
    Name(UserText),
    /// Chooses the version of an assignment.
    Version(Version),
}

/// A change to how problems are generated.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProblemsEdit {
    /// Sets the seed.
    Seed(u64),
    /// Sets their size.
    Size(ProblemSize),
    /// Sets whether they have ties.
    Tied(TieOption),
    /// Chooses the kinds of problem on a worksheet.
    Kinds(Vec<ProblemKind>),
    /// Sets the number of problems.
    ProblemCount(Bounded<12, 4>),
    /// Sets the number of versions.
    Versions(Bounded<8, 1>),
}

/// A move within one story.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PositionEdit {
    /// Goes to a step.
    Step(usize),
    /// Goes to the last step, whatever its number.
    LastStep,
    /// Sets the clicks made in an experiment.
    Moves(Vec<usize>),
    /// Sets the attempts at an exercise.
    Tries(Option<UserText>),
}

/// A change to how the lesson is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PresentationEdit {
    /// Chooses the steps that the player stops at.
    Detail(Option<StepDetail>),
    /// Opens the Export panel at a format, or closes it.
    Export(Option<Format>),
    /// Opens a list as a table, or closes that.
    EditAsTable(Option<EditedList>),
    /// Chooses the parts of an embedded or presented page.
    Show(Vec<PagePart>),
    /// Starts or stops presenting.
    Present(bool),
    /// Sets whether playing pauses for predictions.
    AskFirst(bool),
    /// Sets how a class's verdicts become points.
    Rubric(Rubric),
}

/// Edits with the words for their button.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    /// The text on the button.
    pub label: String,
    /// What a click does, in order.
    pub edits: Vec<Edit>,
}

impl Action {
    /// A button that makes `edits`.
    pub fn new(label: String, edits: impl Into<Vec<Edit>>) -> Self {
        Self {
            label,
            edits: edits.into(),
        }
    }
}

impl Edit {
    /// A button that makes this one edit.
    pub fn action(self, label: String) -> Action {
        Action::new(label, [self])
    }

    /// Whether it only moves to another step.
    pub fn is_step(&self) -> bool {
        matches!(
            self,
            Self::Position(PositionEdit::Step(_) | PositionEdit::LastStep)
        )
    }
}
