//! The choices that Huffman's algorithm leaves open.

use crate::source::SymbolId;
use crate::tree::NodeId;
use crate::{limits, sort};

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
    /// The one that holds the symbol listed first, as when a tree is drawn over a fixed column of symbols.
    Listed,
}

/// A library's priority queue, which the leaves enter as they are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heap {
    /// Java's `PriorityQueue`.
    Java,
    /// Python's `heapq`, with `heappush` for each leaf.
    Heappush,
    /// Python's `heapq`, with `heapify` for the list of leaves.
    Heapify,
    /// `std::priority_queue` in libstdc++.
    Cpp,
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

/// The choices that change the codewords, and never the cost. The default is [`Book::Clrs`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each field's type says what it is")]
pub struct Rules {
    pub ties: Ties,
    pub merged: Merged,
    pub left: Left,
    pub zero: Zero,
    /// It settles ties in place of `ties` and `merged`.
    pub heap: Option<Heap>,
}

impl Rules {
    /// Puts the trees of a join, which are in the order taken, in the order of their digits. `earliest` gives the
    /// first symbol that a tree holds, and `None` for a dummy.
    pub fn arrange(self, trees: &mut [NodeId], earliest: impl Fn(NodeId) -> Option<SymbolId>) {
        match self.left {
            Left::Lighter => {}
            Left::Heavier => trees.reverse(),
            Left::Listed => trees.copy_from_slice(&sort::by_key(trees, |tree| {
                earliest(tree).unwrap_or(limits::SYMBOLS) as u128
            })),
        }
        if self.zero == Zero::Right {
            trees.reverse();
        }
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
            heap: None,
        }
    }
}
