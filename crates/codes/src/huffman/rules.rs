//! The choices that Huffman's algorithm leaves open.

/// Of symbols of equal weight, which is taken first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ties {
    /// The one listed first.
    #[default]
    First,
    /// The one listed last.
    Last,
}

/// Where a new tree goes among trees of its weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Merged {
    /// After them, which gives the code of minimum variance.
    #[default]
    After,
    /// Before them.
    Before,
}

/// Which of the joined trees is drawn on the left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Left {
    /// The one taken first.
    #[default]
    Lighter,
    /// The one taken last.
    Heavier,
}

/// On which side the digit 0 is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Zero {
    /// Digits rise from left to right.
    #[default]
    Left,
    /// Digits rise from right to left.
    Right,
}

/// Four choices that change the codewords, and never the cost. The default is [`Book::Clrs`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each field's type says what it is")]
pub struct Rules {
    pub ties: Ties,
    pub merged: Merged,
    pub left: Left,
    pub zero: Zero,
}

impl Rules {
    /// Whether the tree that is taken first gets the digit 0, rather than the highest digit.
    pub fn lightest_gets_zero(self) -> bool {
        matches!(
            (self.left, self.zero),
            (Left::Lighter, Zero::Left) | (Left::Heavier, Zero::Right)
        )
    }
}

/// A textbook. Its rules give the codewords of its worked example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Book {
    /// Cormen, Leiserson, Rivest and Stein, *Introduction to Algorithms*.
    #[default]
    Clrs,
    /// Bird and Wadler, *Introduction to Functional Programming*.
    BirdWadler,
    /// Sayood, *Introduction to Data Compression*.
    Sayood,
    /// Cover and Thomas, *Elements of Information Theory*.
    CoverThomas,
}

impl Book {
    /// The choices that the book makes.
    pub fn rules(self) -> Rules {
        let (ties, merged, left, zero) = match self {
            Self::Clrs => (Ties::First, Merged::After, Left::Lighter, Zero::Left),
            Self::BirdWadler => (Ties::First, Merged::Before, Left::Lighter, Zero::Right),
            Self::Sayood => (Ties::Last, Merged::Before, Left::Heavier, Zero::Left),
            Self::CoverThomas => (Ties::Last, Merged::After, Left::Heavier, Zero::Left),
        };
        Rules {
            ties,
            merged,
            left,
            zero,
        }
    }
}
