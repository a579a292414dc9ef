//! A tape is the visible part of a long row: of symbols with their digits, or of blocks with their nodes.

use huffscope_codes::SymbolId;
use huffscope_formats::text::clipped;
use std::ops::Range;

/// This many groups of a message are on show.
const WIDTH: usize = 40;

/// `most` of `total` things, around number `at`.
pub(crate) fn window(at: usize, total: usize, most: usize) -> Range<usize> {
    let start = at.saturating_sub(most / 2).min(total.saturating_sub(most));
    start..total.min(start + most)
}

/// The visible part of a long row of groups.
#[derive(Clone, Default)]
pub struct Tape {
    /// It is written above the row.
    pub label: String,
    /// The groups that are visible.
    pub groups: Vec<TapeGroup>,
    /// How many groups lie outside the window, on each side.
    pub before: usize,
    /// The same, after the window.
    pub after: usize,
    /// The group to keep in view, counted from the start of the whole row, if none is current.
    pub followed: Option<usize>,
}

impl Tape {
    /// A window around group `at` of `total`.
    pub(crate) fn around(
        label: String,
        at: usize,
        total: usize,
        groups: impl FnOnce(Range<usize>) -> Vec<TapeGroup>,
    ) -> Self {
        let window = window(at, total, WIDTH);
        Self {
            label,
            before: window.start,
            after: total - window.end,
            followed: Some(at.min(total.saturating_sub(1))),
            groups: groups(window),
        }
    }
}

/// A symbol with its digits, or a block with its nodes.
#[derive(Clone, Default, PartialEq)]
pub struct TapeGroup {
    /// It is written above the items.
    pub head: String,
    /// The symbol that pointing at it highlights.
    pub symbol: Option<SymbolId>,
    /// How it is highlighted.
    pub state: GroupState,
    /// From left to right.
    pub pieces: Vec<TapeItem>,
    /// The step that a click goes to.
    pub step: Option<usize>,
}

impl TapeGroup {
    /// A byte under its value in hex, with its bits as they are written: the highest at the left. `sending` is given
    /// the power of two that a bit stands for.
    pub(crate) fn byte(value: u8, sending: impl Fn(usize) -> OutputState) -> Self {
        let bit =
            |place: usize| TapeItem::digits(&(value >> place & 1).to_string(), sending(place));
        Self {
            head: format!("{value:02X}"),
            pieces: (0..8).rev().map(bit).collect(),
            ..Self::default()
        }
    }

    /// Cells that belong together.
    pub(crate) fn block(pieces: Vec<TapeItem>) -> Self {
        Self {
            state: GroupState::Block,
            pieces,
            ..Self::default()
        }
    }
}

/// How a group of a tape is highlighted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum GroupState {
    /// It has been encoded or decoded.
    #[default]
    Done,
    /// This step is about it.
    Current,
    /// It is still to come.
    Waiting,
    /// It was decoded wrongly.
    Wrong,
    /// Digits that make no symbol yet.
    Rest,
    /// It is a block of nodes.
    Block,
}

impl GroupState {
    /// Of group `index`, while this many are done and one may be current.
    pub(crate) fn of(index: usize, current: Option<usize>, done: usize) -> Self {
        if Some(index) == current {
            Self::Current
        } else if index < done {
            Self::Done
        } else {
            Self::Waiting
        }
    }
}

/// One item of a group.
#[derive(Clone, PartialEq)]
pub enum TapeItem {
    /// Some digits that belong together.
    Digits {
        /// The digits.
        text: String,
        /// What they are for.
        sending: OutputState,
    },
    /// One digit, which a click flips.
    Digit {
        /// The digit.
        digit: char,
        /// Its position in all the digits.
        index: usize,
        /// How it is highlighted.
        state: DigitState,
    },
    /// A node, with its number under it.
    Cell {
        /// Its name and weight.
        text: String,
        /// Its number or index.
        number: usize,
        /// How it is highlighted.
        state: CellState,
    },
}

/// What some digits of the output are for, or how far they have got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputState {
    /// A codeword, or a path in the tree.
    Path,
    /// The fixed code of a new letter.
    Literal,
    /// They are not sent yet, and only keep their room.
    Unsent,
    /// They fill the last byte.
    Padding,
    /// Of a file's bits, those being read and those still to come.
    Current,
    /// A file's bits that are still to be read.
    Waiting,
}

/// How a digit that is being decoded is highlighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DigitState {
    /// It has been read.
    Read,
    /// It has been read as part of a fixed code.
    Literal,
    /// This step reads it.
    Current,
    /// It differs from the digit that was sent.
    Flipped,
    /// It is still to be read.
    Waiting,
    /// It only fills the last byte.
    Padding,
}

/// How a node in a tape is highlighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellState {
    /// An internal node.
    Plain,
    /// A leaf.
    Leaf,
    /// This step is about it.
    Current,
    /// It is being compared with the current one.
    Tied,
}

impl TapeItem {
    pub(crate) fn digits(text: &str, sending: OutputState) -> Self {
        Self::Digits {
            text: clipped(text, 100),
            sending,
        }
    }

    pub(crate) fn cell(name: &str, weight: &str, number: usize, state: CellState) -> Self {
        // Isolated, so that a right-to-left name leaves the weight where it is.
        Self::Cell {
            text: format!("\u{2068}{name}\u{2069} {weight}"),
            number,
            state,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_is_centred_until_it_meets_an_end() {
        assert_eq!(
            [0, 50, 99].map(|at| window(at, 100, 10)),
            [0..10, 45..55, 90..100]
        );
        assert_eq!(window(2, 3, 10), 0..3);
    }
}
