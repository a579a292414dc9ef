//! What could not be read or written, and where. Places are counted from 1, as people count them.

pub use crate::number::NumberFault;
use crate::values::Values;
use huffscope_codes::Radix;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// In one entry of a list or one line of a table, which is quoted.
    Entry {
        place: Place,
        typed: String,
        fault: EntryFault,
    },
    UnclosedQuote {
        position: usize,
        rest: String,
    },
    /// A bracket, and the start of what follows it.
    Bracket {
        position: usize,
        rest: String,
        fault: BracketFault,
    },
    /// Two lists that belong together, each by its start and its length.
    UnequalLists([(String, usize); 2]),
    /// A table of symbols that has no column of these.
    NoColumn(Values),
    /// Every length is 0.
    NoSymbolUsed,
    Question(Box<Question>),
    Tree {
        position: usize,
        fault: TreeFault,
    },
    TreeWithoutSymbols,
    /// The notation has symbols only on leaves.
    SymbolOnInternalNode {
        name: String,
    },
    /// The notation is for binary trees.
    NotBinary(Radix),
    TooWideForTex,
    Json {
        reason: String,
    },
    JsonVersion(u32),
    Codes(huffscope_codes::Error),
}

impl From<huffscope_codes::Error> for Error {
    fn from(error: huffscope_codes::Error) -> Self {
        Self::Codes(error)
    }
}

impl Error {
    pub fn is_question(&self) -> bool {
        matches!(self, Self::Question(_))
    }

    /// With its place counted from the start of `before`, which stood in front of what was read.
    pub(crate) fn after(mut self, before: &str) -> Self {
        match &mut self {
            Self::Entry {
                place: Place::Row(row),
                ..
            } => *row += before.matches('\n').count(),
            Self::UnclosedQuote { position, .. } | Self::Bracket { position, .. } => {
                *position += before.chars().count()
            }
            _ => {}
        }
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BracketFault {
    Unclosed,
    Unopened,
    TooDeep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Entry(usize),
    Row(usize),
    Column(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum EntryFault {
    EmptySymbol,
    /// There is a separator where the symbol should be.
    SeparatorForSymbol,
    /// A table's cell is empty.
    MissingSymbol,
    /// The cell is empty in a row that is no total either, so its symbol may be a space.
    BlankSymbol,
    Repeated {
        name: String,
        first: usize,
    },
    MissingValue(Values),
    /// In prose, it does not follow the pattern of the other entries.
    UnlikeTheOthers,
    Number(NumberFault),
    NotDigits(Radix),
    CodewordTooLong,
    BadLength,
}

impl From<NumberFault> for EntryFault {
    fn from(fault: NumberFault) -> Self {
        Self::Number(fault)
    }
}

/// What can be read in several ways, with the plain list for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub doubt: Doubt,
    pub readings: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// One such as `1,234`. It is read as thousands, and then as a decimal.
    Number { place: Place, number: String },
    /// Whether commas between digits separate numbers, or are decimal marks.
    Commas,
    /// Which of two lists of numbers has the symbols.
    Symbols,
    /// Which of several columns has the values.
    Column,
}

impl From<Question> for Error {
    fn from(question: Question) -> Self {
        Self::Question(Box::new(question))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TreeFault {
    /// With the start of what stands there instead, unless the text ends.
    Expected(TreePart, Option<String>),
    TooDeep,
    EmptySymbol,
    Repeated {
        name: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreePart {
    Radix,
    Node,
    Constructor,
    Weight,
    QuotedSymbol,
    Closing(char),
    PreorderEscape,
    HaskellEscape,
    End,
}
