//! The parts of a scenario. Fields that an edit resets together are in one struct.

use super::algorithm::Algorithm;
use super::class::{ClassFile, Rubric};
use super::language::Language;
use super::options::{
    BlockSize, Bounded, ComparisonTarget, EditedList, Experiment, Format, Layout, MessageLength,
    PagePart, ProblemKind, ProblemSize, StepDetail, SymbolOrder, Task, Theme, TieOption, Version,
    View,
};
use super::parameters::ParameterValues;
use super::sample::Sample;
use super::typed::{Document, UserText};
use crate::scenario::options::ComparisonMode;
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::huffman::Pick;
use huffscope_codes::{Radix, SymbolId, Turn, Unit, fano};
use huffscope_formats::bytes::BitOrder;
use huffscope_scene::Style;
use std::sync::Arc;

/// The message and the weights.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    /// The message, as it was typed.
    pub text: Option<UserText>,
    /// It stands in for `text`.
    pub file: Option<Arc<Document>>,
    /// Without them, the message is counted.
    pub weights: Option<UserText>,
    /// The heading or the number of the column that gives the weights, where they are a table.
    pub column: Option<UserText>,
    /// What one symbol of the message is.
    pub unit: Unit,
    /// Above 1, it takes the place of the size that `unit` gives.
    pub block: BlockSize,
    /// How the symbols are listed.
    pub order: SymbolOrder,
    /// Whether the link was made from a file that was too long to go in it.
    pub lacks_file: bool,
    /// Whether an end symbol follows the message.
    pub has_end: bool,
    /// Whether a text that is a list of whole numbers is read as those numbers. It follows from the algorithm.
    pub takes_numbers: bool,
    /// It stands for `file`.
    pub sample: Option<Sample>,
    /// Which code of a compressed file is shown.
    pub file_selection: FileSelection,
}

impl Input {
    /// How many characters, or symbols of the weight list, make one symbol.
    pub fn block_size(&self) -> usize {
        match self.block.get() {
            1 => self.unit.block_size(),
            size => size,
        }
    }
}

/// Which of a compressed file's own codes gives the symbols and their weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FileSelection {
    /// If not, the file is a message of bytes.
    pub shows_codes: bool,
    /// Of a ZIP file; `None` for the first that has codes.
    pub entry: Option<usize>,
    /// The index of the code, among the file's tables.
    pub table: usize,
}

/// How the input is coded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeRules {
    /// Which algorithm codes it.
    pub algorithm: Algorithm,
    /// The algorithms' own parameters.
    pub parameters: ParameterValues,
    /// Only for the algorithms that work in any radix.
    pub radix: Radix,
    /// Whether the codewords are replaced by canonical ones of the same lengths.
    pub is_canonical: bool,
    /// The code for "Your own code".
    pub typed_code: TypedCode,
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
pub enum CodeNotation {
    /// A codeword for each symbol.
    Codewords,
    /// A length for each symbol.
    Lengths,
    /// A pre-order string or a Haskell tree.
    Tree,
}

/// A typed code. The page gives it in one notation, but a link can have several.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TypedCode {
    pub(crate) codewords: Option<UserText>,
    pub(crate) tree: Option<UserText>,
    pub(crate) lengths: Option<UserText>,
}

impl TypedCode {
    pub(crate) fn new(notation: CodeNotation, text: UserText) -> Self {
        let none = Self::default();
        match notation {
            CodeNotation::Codewords => Self {
                codewords: Some(text),
                ..none
            },
            CodeNotation::Lengths => Self {
                lengths: Some(text),
                ..none
            },
            CodeNotation::Tree => Self {
                tree: Some(text),
                ..none
            },
        }
    }

    /// The notation that is used, where a link has several.
    pub fn given(&self) -> Option<(CodeNotation, &UserText)> {
        match (&self.codewords, &self.tree, &self.lengths) {
            (Some(codewords), _, _) => Some((CodeNotation::Codewords, codewords)),
            (_, Some(tree), lengths) if lengths.is_none() || !tree.trim().is_empty() => {
                Some((CodeNotation::Tree, tree))
            }
            (_, _, lengths) => Some((CodeNotation::Lengths, lengths.as_ref()?)),
        }
    }

    pub(crate) fn is_tree(&self) -> bool {
        matches!(self.given(), Some((CodeNotation::Tree, _)))
    }

    /// Whether nothing has been typed.
    pub fn is_empty(&self) -> bool {
        self.given().is_none_or(|(_, text)| text.is_empty())
    }
}

/// The user's choices about one tree. They are reset when the tree changes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ManualChoices {
    /// The trees that win ties in Huffman's algorithm.
    pub picks: Vec<Pick>,
    /// The numbers of the nodes whose children are reversed.
    pub flips: Vec<usize>,
    /// The nodes whose children have any other order.
    pub turns: Vec<Turn>,
    /// The symbols that go before their equals in the sorted row, or that a fixed-length code numbers first.
    pub row: Vec<SymbolId>,
    /// The places that win ties between Shannon–Fano's cuts.
    pub cuts: Vec<fano::Place>,
    /// The letter whose fixed code is worked out.
    pub letter: Option<SymbolId>,
}

impl ManualChoices {
    /// Whether any choice can change a codeword.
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

/// Which view is shown, and its options.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ViewOptions {
    /// The selected tab.
    pub view: View,
    /// `None` for the reader's own on the page, and for English in an export.
    pub language: Option<Language>,
    /// `None` for whichever tree fits.
    pub layout: Option<Layout>,
    /// To decode, if not the message's own.
    pub bits: Option<UserText>,
    /// The same for an algorithm whose output is tokens.
    pub tokens: Option<UserText>,
    /// The length of a message whose expected size is asked for.
    pub message_length: MessageLength,
    /// How the bits go into bytes, if they do.
    pub packing: Option<BitOrder>,
    /// Whether a canonical code is decoded by a lookup table.
    pub decodes_by_table: bool,
    /// Whether an adaptive code's trees stand side by side.
    pub shows_storyboard: bool,
    /// The experiment of Why it works.
    pub experiment: Experiment,
    /// The data structure of the experiment on running time.
    pub structure: Structure,
    /// `None` for the algorithm's usual counterpart.
    pub compare_with: Option<ComparisonTarget>,
    /// `None` for two trees if the other is named or both are adaptive, and else for all algorithms.
    pub comparison_mode: Option<ComparisonMode>,
    /// `None` for the algorithm's first exercise.
    pub task: Option<Task>,
    /// A student's code, to be checked.
    pub answer: Option<UserText>,
    /// A class's answers, which are checked in its place.
    pub class: Option<ClassFile>,
    /// A book's code, whose rules are to be found.
    pub to_match: Option<UserText>,
    /// How problems are generated.
    pub problems: ProblemOptions,
    /// What a worksheet or an assignment holds.
    pub worksheet: Worksheet,
    /// Who is doing an assignment.
    pub student: Student,
    /// The step, and the clicks or attempts so far.
    pub position: Position,
}

impl ViewOptions {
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
pub struct ProblemOptions {
    /// `None` to use the user's own input.
    pub seed: Option<u64>,
    /// How many symbols a problem has.
    pub size: ProblemSize,
    /// Whether a problem has ties.
    pub tied: TieOption,
}

/// What a worksheet or an assignment holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Worksheet {
    /// `None` for the usual kinds.
    pub kinds: Option<Vec<ProblemKind>>,
    /// The number of problems.
    pub count: Bounded<12, 4>,
    /// The number of versions, each with other numbers.
    pub versions: Bounded<8, 1>,
    /// Whether the answer key follows. `None` means that it does.
    pub key: Option<bool>,
}

impl Worksheet {
    /// Whether the answer key follows the sheets.
    pub fn has_key(&self) -> bool {
        self.key.unwrap_or(true)
    }
}

/// Who is doing an assignment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Student {
    /// It gives them numbers of their own.
    pub id: Option<UserText>,
    /// A random number for each attempt in a course system, which gives other problems.
    pub attempt: Option<u64>,
    /// The version of the worksheet that they do.
    pub version: Version,
    /// As the student typed it, or the course system gave it.
    pub name: Option<UserText>,
    /// Whether the work has been handed in, finished or not.
    pub shows_summary: bool,
}

/// The position within one story. It is reset when the story changes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// `None` for the last.
    pub step: Option<usize>,
    /// What was clicked in an experiment.
    pub moves: Vec<usize>,
    /// The attempts at an exercise, one on each line.
    pub tries: Option<UserText>,
}

/// How a lesson is shown, which changes nothing in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Presentation {
    /// The format that the Export panel shows, if it is open.
    pub export: Option<Format>,
    /// The list that is open as a table.
    pub edited_list: Option<EditedList>,
    /// Whether the page is embedded in another.
    pub is_embedded: bool,
    /// What an embedded or presented page shows besides the stage.
    pub parts: Vec<PagePart>,
    /// Whether it starts playing when it opens.
    pub autoplays: bool,
    /// `None` for the system's.
    pub theme: Option<Theme>,
    /// Without it, Play goes by changes and the step buttons by every step.
    pub detail: Option<StepDetail>,
    /// Whether it fills the screen for a projector.
    pub is_presenting: bool,
    /// Whether playing stops before each decision.
    pub asks_first: bool,
    /// How a class's verdicts become points.
    pub rubric: Rubric,
}
