//! What could not be read or written, and where. Places are counted from 1, as people count them.

pub use crate::number::NumberFault;
use crate::values::Values;
use huffscope_codes::Radix;
use std::fmt;

/// The result of reading or writing.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a text could not be read, or a tree could not be written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Error {
    /// In one entry of a list or one line of a table, which is quoted.
    #[error("{place}, {typed:?}: {fault}")]
    Entry {
        place: Place,
        typed: String,
        fault: EntryFault,
    },
    #[error("the quote at character {position}, {rest}, is never closed")]
    UnclosedQuote { position: usize, rest: String },
    /// A bracket, and the start of what follows it.
    #[error("the bracket at character {position}, {rest}, {fault}")]
    Bracket {
        position: usize,
        rest: String,
        fault: BracketFault,
    },
    /// Two lists that belong together, each by its start and its length.
    #[error("the list {:?} has {} items, but {:?} has {}", .0[0].0, .0[0].1, .0[1].0, .0[1].1)]
    UnequalLists([(String, usize); 2]),
    /// A table of symbols that has no column of these.
    #[error("the table has no column of {0}")]
    NoColumn(Values),
    /// Every length is 0.
    #[error("every length is 0, so no symbol is used")]
    NoSymbolUsed,
    #[error("{}", .0.doubt)]
    Question(Box<Question>),
    #[error("position {position} of the tree: {fault}")]
    Tree { position: usize, fault: TreeFault },
    #[error("the tree has no symbol on any leaf")]
    TreeWithoutSymbols,
    /// The notation has symbols only on leaves.
    #[error("{name:?} is on an internal node, and this notation has symbols only on leaves")]
    SymbolOnInternalNode { name: String },
    /// The notation is for binary trees.
    #[error("this notation is for binary trees, and the tree has radix {0}")]
    NotBinary(Radix),
    #[error("the tree is larger than TeX can measure")]
    TooWideForTex,
    #[error("the JSON cannot be read: {reason}")]
    Json { reason: String },
    #[error("the JSON has version {0}, and only version 1 can be read")]
    JsonVersion(u32),
    #[error(transparent)]
    Codes(huffscope_codes::Error),
}

impl From<huffscope_codes::Error> for Error {
    fn from(error: huffscope_codes::Error) -> Self {
        Self::Codes(error)
    }
}

impl Error {
    /// Whether the input can be read in several ways, so that the user has to choose.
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

/// What is wrong with a bracket.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum BracketFault {
    #[error("is never closed")]
    Unclosed,
    #[error("closes nothing")]
    Unopened,
    #[error("is nested too deeply")]
    TooDeep,
}

/// Where in a list or a table something is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The entry of a list.
    Entry(usize),
    /// The row of a table.
    Row(usize),
    /// The column of a table.
    Column(usize),
}

/// What is wrong with one entry of a list.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum EntryFault {
    #[error("the symbol is empty")]
    EmptySymbol,
    /// There is a separator where the symbol should be.
    #[error("there is a separator where the symbol should be")]
    SeparatorForSymbol,
    /// A table's cell is empty.
    #[error("the symbol is missing")]
    MissingSymbol,
    /// The cell is empty in a row that is no total either, so its symbol may be a space.
    #[error("the symbol is missing, or is a space without quotes")]
    BlankSymbol,
    #[error("{name:?} is given twice, first as entry {first}")]
    Repeated { name: String, first: usize },
    #[error("its value is missing from the {0}")]
    MissingValue(Values),
    /// In prose, it does not follow the pattern of the other entries.
    #[error("it is not written like the other entries")]
    UnlikeTheOthers,
    #[error("{0}")]
    Number(NumberFault),
    #[error("a codeword may have only the digits of radix {0}")]
    NotDigits(Radix),
    #[error("the codeword is longer than the limit")]
    CodewordTooLong,
    #[error("a length is a whole number up to the limit on a codeword")]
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
    /// What is ambiguous.
    pub doubt: Doubt,
    /// Each way to read it, as a plain list.
    pub readings: Vec<String>,
}

/// What makes a list ambiguous.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Doubt {
    /// One such as `1,234`. It is read as thousands, and then as a decimal.
    #[error("{place}: {number} could be a whole number or a decimal")]
    Number { place: Place, number: String },
    /// Whether commas between digits separate numbers, or are decimal marks.
    #[error("the commas could separate numbers or be decimal marks")]
    Commas,
    /// Which of two lists of numbers has the symbols.
    #[error("either list of numbers could be the symbols")]
    Symbols,
    /// Which of several columns has the values.
    #[error("more than one column fits")]
    Column,
}

impl From<Question> for Error {
    fn from(question: Question) -> Self {
        Self::Question(Box::new(question))
    }
}

/// What is wrong at one position of a typed tree.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum TreeFault {
    /// With the start of what stands there instead, unless the text ends.
    #[error("expected {}, but {}", .0, .1.as_ref().map_or("the text ends".into(), |found| format!("found {found:?}")))]
    Expected(TreePart, Option<String>),
    #[error("it is nested deeper than the limit")]
    TooDeep,
    #[error("the symbol is empty")]
    EmptySymbol,
    #[error("{name:?} is on two leaves")]
    Repeated { name: String },
}

/// What the reader of a tree can expect next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreePart {
    /// The radix that starts a pre-order string.
    Radix,
    /// A symbol, `*` or `$`.
    Node,
    /// A Haskell constructor, such as `Node` or `Tip`.
    Constructor,
    /// A node's weight.
    Weight,
    /// A symbol in quotes.
    QuotedSymbol,
    /// This closing bracket or quote.
    Closing(char),
    /// An escape sequence of a pre-order string.
    PreorderEscape,
    /// An escape sequence of Haskell.
    HaskellEscape,
    /// The end of the text.
    End,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Entry(number) => write!(f, "entry {number}"),
            Self::Row(number) => write!(f, "row {number}"),
            Self::Column(number) => write!(f, "column {number}"),
        }
    }
}

impl fmt::Display for TreePart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Radix => "a radix",
            Self::Node => "a node",
            Self::Constructor => "a constructor",
            Self::Weight => "a weight",
            Self::QuotedSymbol => "a symbol in quotes",
            Self::Closing(mark) => return write!(f, "a closing {mark}"),
            Self::PreorderEscape | Self::HaskellEscape => "an escape sequence",
            Self::End => "the end",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use huffscope_codes::{Pace, finish};

    #[test]
    fn an_error_can_be_boxed_and_names_its_place_and_cause() {
        let error = finish(crate::weights::read(
            "a:1, b:2, c:-2",
            None,
            &Pace::default(),
        ))
        .err()
        .unwrap();
        let error: Box<dyn std::error::Error + Send + Sync> = error.into();
        assert_eq!(
            error.to_string(),
            r#"entry 3, "c:-2": a weight cannot be negative"#
        );
        let error = Error::Tree {
            position: 4,
            fault: TreeFault::Expected(TreePart::Node, None),
        };
        assert_eq!(
            error.to_string(),
            "position 4 of the tree: expected a node, but the text ends"
        );
    }
}
