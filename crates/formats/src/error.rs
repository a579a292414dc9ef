//! What could not be read or written, and where. Places are counted from 1, as people count them.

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
    AmbiguousNumber(Box<AmbiguousNumber>),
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Entry(usize),
    Row(usize),
    Column(usize),
}

/// What a list gives for each symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueKind {
    Weight,
    Codeword,
    Length,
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
    MissingValue(ValueKind),
    Number(NumberFault),
    NotDigits(Radix),
    CodewordTooLong,
    BadLength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberFault {
    NotANumber,
    Negative,
    ZeroDenominator,
    /// Too large or too fine to be kept exactly.
    PastLimit,
    MixedSeparators,
}

impl From<NumberFault> for EntryFault {
    fn from(fault: NumberFault) -> Self {
        Self::Number(fault)
    }
}

/// A number such as `1,234`, with the weight list under each of its readings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AmbiguousNumber {
    pub place: Place,
    pub number: String,
    pub as_thousands: String,
    pub as_decimals: String,
}

impl From<AmbiguousNumber> for Error {
    fn from(number: AmbiguousNumber) -> Self {
        Self::AmbiguousNumber(Box::new(number))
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
