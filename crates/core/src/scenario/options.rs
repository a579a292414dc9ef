//! The values that a scenario's options can have.

use super::algorithm::Algorithm;
use super::keyword::{Keyword, keywords};
use huffscope_codes::Unit;
use huffscope_codes::adaptive::Standard;
use huffscope_codes::analysis::work::Structure;
use huffscope_codes::completion::Prefer;
use huffscope_codes::fano::{First, Parts, Where};
use huffscope_codes::huffman::{Book, Heap, Left, Merged, Ties, Zero};
use huffscope_formats::bytes::BitOrder;
use std::ops::RangeInclusive;

keywords!(impl Unit named "unit" {
    Chars = "chars",
    Bytes = "bytes",
    Words = "words",
    Pairs = "pairs",
    Triples = "triples",
});

keywords!(impl Book named "book" {
    Clrs = "clrs",
    BirdWadler = "bird-wadler",
    Sayood = "sayood",
    CoverThomas = "cover-thomas",
});

keywords!(impl Ties named "ties" { First = "first", Last = "last", });
keywords!(impl Merged named "merged" { After = "after", Before = "before", });
keywords!(impl Left named "left" { Lighter = "lighter", Heavier = "heavier",
    Listed = "listed",
});

keywords!(impl Heap named "heap" {
    Java = "java",
    Heappush = "heappush",
    Heapify = "heapify",
    Cpp = "cpp",
});

keywords!(impl Where named "cut" {
    Closest = "closest",
    ClosestLate = "closest-late",
    Half = "half",
});

keywords!(impl First named "first" {
    Zero = "0",
    One = "1",
});

keywords!(impl Parts named "parts" {
    Two = "2",
    Three = "3",
    Four = "4",
});
keywords!(impl Prefer named "prefer" { Low = "low", High = "high", });
keywords!(impl BitOrder named "packing" { HighestFirst = "msb", LowestFirst = "lsb", });
keywords!(impl Zero named "zero" { Left = "left", Right = "right", });
keywords!(impl Structure named "structure" { Scan = "scan", Heap = "heap", Queues = "queues", });

keywords!(impl Standard named "alphabet" {
    Lowercase = "a-z",
    Uppercase = "A-Z",
    BothCases = "A-Za-z",
    Ascii = "ascii",
    Bytes = "bytes",
});

keywords!(
    /// How the symbols are listed.
    enum SymbolOrder named "order" { Input = "input", Alphabetical = "alphabetical", }
);

keywords!(
    /// A tab of the page.
    enum View named "view" {
        Build = "build",
        Encode = "encode",
        Decode = "decode",
        Compare = "compare",
        Why = "why",
        Practice = "practice",
        Worksheet = "worksheet",
        Assignment = "assignment",
    }
);

impl View {
    /// Whether its problems come from a seed, and not from the input.
    pub fn is_problem_set(self) -> bool {
        matches!(self, Self::Worksheet | Self::Assignment)
    }
}

keywords!(
    /// What Compare shows.
    enum ComparisonMode named "comparison_mode" {
        All = "all",
        Trees = "trees",
    }
);

keywords!(
    /// The list that is being edited as a table.
    enum EditedList named "edited_list" {
        Weights = "weights",
        Code = "code",
    }
);

keywords!(
    /// The colour scheme.
    enum Theme named "theme" {
        Light = "light",
        Dark = "dark",
    }
);

keywords!(
    /// An export format.
    enum Format named "format" {
        Preorder = "preorder",
        Json = "json",
        Csv = "csv",
        Markdown = "markdown",
        Latex = "latex",
        StepsCsv = "steps-csv",
        StepsMarkdown = "steps-markdown",
        StepsLatex = "steps-latex",
        Svg = "svg",
        Png = "png",
        Tikz = "tikz",
        Dot = "dot",
        Haskell = "haskell",
        Bits = "bits",
        Hex = "hex",
        Gzip = "gzip",
        Handout = "handout",
        Slides = "slides",
        Worksheet = "worksheet",
        Scorm = "scorm",
    }
);

impl Format {
    /// Whether it is of a worksheet's problems, and not of a code.
    pub fn is_of_problems(self) -> bool {
        matches!(self, Self::Worksheet | Self::Scorm)
    }
    /// Whether it has a picture for each step.
    pub fn is_storyboard(self) -> bool {
        matches!(self, Self::Handout | Self::Slides)
    }
}

keywords!(
    /// An experiment of Why it works.
    enum Experiment named "experiment" {
        Count = "count",
        Full = "full",
        Exchange = "exchange",
        Induction = "induction",
        Bound = "bound",
        Work = "work",
    }
);

keywords!(
    /// An exercise of Practice.
    enum Task named "task" {
        Tree = "tree",
        Cuts = "cuts",
        Encode = "encode",
        Decode = "decode",
        Cost = "cost",
        Preorder = "preorder",
        Complete = "complete",
        Which = "which",
        Literal = "literal",
        Fgk = "fgk",
        Vitter = "vitter",
        Check = "check",
    }
);

impl Task {
    pub(crate) fn is_adaptive(self) -> bool {
        matches!(self, Self::Literal | Self::Fgk | Self::Vitter)
    }

    pub(crate) fn needs_message(self) -> bool {
        self.is_adaptive() || matches!(self, Self::Encode | Self::Decode)
    }
}

keywords!(
    /// Of a generated problem.
    enum ProblemSize named "size" { Medium = "medium", Small = "small", Large = "large", }
);

keywords!(
    /// Whether a generated problem has ties.
    enum TieOption named "tied" { Any = "any", Never = "none", Always = "some", }
);

keywords!(
    /// Of a worksheet's problem.
    enum ProblemKind named "kind" {
        Huffman = "huffman",
        Fano = "fano",
        Encode = "encode",
        Decode = "decode",
        Fgk = "fgk",
        Vitter = "vitter",
        Complete = "complete",
        Which = "which",
        Arithmetic = "arithmetic",
        Golomb = "golomb",
        Gamma = "gamma",
        Delta = "delta",
        Tunstall = "tunstall",
        Lz77 = "lz77",
        Lz77Decode = "lz77-decode",
        Lz78 = "lz78",
        Lz78Decode = "lz78-decode",
        Lzw = "lzw",
        LzwDecode = "lzw-decode",
    }
);

impl ProblemKind {
    /// The algorithm that it is about.
    pub(crate) fn algorithm(self) -> Algorithm {
        match self {
            Self::Encode | Self::Decode | Self::Complete | Self::Which => Algorithm::HUFFMAN,
            _ => Algorithm::new(self.key().trim_end_matches("-decode")),
        }
    }

    /// The exercise that sets it.
    pub(crate) fn task(self) -> Task {
        match self {
            Self::Huffman => Task::Tree,
            Self::Fano => Task::Cuts,
            Self::Encode
            | Self::Arithmetic
            | Self::Golomb
            | Self::Gamma
            | Self::Delta
            | Self::Tunstall
            | Self::Lz77
            | Self::Lz78
            | Self::Lzw => Task::Encode,
            Self::Decode | Self::Lz77Decode | Self::Lz78Decode | Self::LzwDecode => Task::Decode,
            Self::Fgk => Task::Fgk,
            Self::Vitter => Task::Vitter,
            Self::Complete => Task::Complete,
            Self::Which => Task::Which,
        }
    }
}

/// One version of a worksheet, counted from 0. A link has its letter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Version(pub(crate) usize);

impl Version {
    const LETTERS: [&str; 8] = ["A", "B", "C", "D", "E", "F", "G", "H"];

    pub(crate) fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::LETTERS.len()).map(Self)
    }

    pub(crate) fn letter(self) -> &'static str {
        Self::LETTERS[self.0]
    }
}

impl std::fmt::Display for Version {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.letter())
    }
}

keywords!(
    /// What an embedded page shows besides the stage, the caption and the player.
    enum PagePart named "part" { Input = "input", Table = "table", Procedure = "procedure", }
);

keywords!(
    /// How trees are drawn.
    enum Layout named "layout" {
        Down = "down",
        Sideways = "sideways",
        Columns = "columns",
    }
);

keywords!(
    /// Which steps Play and the step buttons stop at.
    enum StepDetail named "detail" {
        All = "all",
        Changes = "changes",
        Symbols = "symbols",
    }
);

/// The other side of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ComparisonTarget {
    /// An algorithm, under the current rules.
    Algorithm(Algorithm),
    /// Huffman's algorithm by that book's rules.
    Book(Book),
}

impl ComparisonTarget {
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Algorithm(algorithm) => algorithm.key(),
            Self::Book(book) => book.key(),
        }
    }
}

/// A whole number from 1 to `MAX`, which is `DEFAULT` unless chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounded<const MAX: usize, const DEFAULT: usize>(usize);

impl<const MAX: usize, const DEFAULT: usize> Bounded<MAX, DEFAULT> {
    pub(crate) const RANGE: RangeInclusive<usize> = 1..=MAX;

    /// `None` outside the range.
    pub fn new(number: usize) -> Option<Self> {
        Self::RANGE.contains(&number).then_some(Self(number))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Self::RANGE.map(Self)
    }

    /// The number.
    pub fn get(self) -> usize {
        self.0
    }
}

impl<const MAX: usize, const DEFAULT: usize> Default for Bounded<MAX, DEFAULT> {
    fn default() -> Self {
        Self(DEFAULT)
    }
}

impl<const MAX: usize, const DEFAULT: usize> std::fmt::Display for Bounded<MAX, DEFAULT> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

/// How many symbols make a block.
pub type BlockSize = Bounded<64, 1>;

/// The number of symbols in a message that is not given.
pub type MessageLength = Option<Bounded<1_000_000_000, 1>>;
