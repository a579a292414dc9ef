//! A window on a long row of groups: symbols with their digits, or blocks with their nodes.

use huffscope_codes::SymbolId;
use huffscope_formats::text::clipped;
use std::ops::Range;

/// So many groups of a message are on show.
const WIDTH: usize = 40;

/// `most` of `total` things, around number `at`.
pub(crate) fn window(at: usize, total: usize, most: usize) -> Range<usize> {
    let start = at.saturating_sub(most / 2).min(total.saturating_sub(most));
    start..total.min(start + most)
}

#[derive(Clone, Default)]
pub struct Tape {
    pub label: String,
    pub groups: Vec<Group>,
    /// How many groups lie outside the window, on each side.
    pub before: usize,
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
        groups: impl FnOnce(Range<usize>) -> Vec<Group>,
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

#[derive(Clone, Default, PartialEq)]
pub struct Group {
    pub head: String,
    pub symbol: Option<SymbolId>,
    pub standing: Standing,
    pub pieces: Vec<Piece>,
    /// The step that a click goes to.
    pub step: Option<usize>,
}

impl Group {
    /// A byte under its value in hex, with its bits as they are written: the highest at the left. `sending` is given
    /// the power of two that a bit stands for.
    pub(crate) fn byte(value: u8, sending: impl Fn(usize) -> Sending) -> Self {
        let bit = |place: usize| Piece::digits(&(value >> place & 1).to_string(), sending(place));
        Self {
            head: format!("{value:02X}"),
            pieces: (0..8).rev().map(bit).collect(),
            ..Self::default()
        }
    }

    /// Cells that belong together.
    pub(crate) fn block(pieces: Vec<Piece>) -> Self {
        Self {
            standing: Standing::Block,
            pieces,
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Standing {
    #[default]
    Done,
    Current,
    Waiting,
    Wrong,
    /// Digits that make no symbol yet.
    Rest,
    Block,
}

impl Standing {
    /// Of group `index`, while so many are done and one may be in hand.
    pub(crate) fn of(index: usize, in_hand: Option<usize>, done: usize) -> Self {
        if Some(index) == in_hand {
            Self::Current
        } else if index < done {
            Self::Done
        } else {
            Self::Waiting
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Piece {
    Digits {
        text: String,
        sending: Sending,
    },
    /// One digit, which a click flips.
    Digit {
        digit: char,
        index: usize,
        state: DigitState,
    },
    /// A node, with its number under it.
    Cell {
        text: String,
        number: usize,
        state: CellState,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sending {
    Path,
    Literal,
    Unsent,
    Padding,
    /// Of a file's bits, those being read and those still to come.
    Current,
    Waiting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DigitState {
    Read,
    Literal,
    Current,
    Flipped,
    Waiting,
    Padding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellState {
    Plain,
    Leaf,
    Current,
    Tied,
}

impl Piece {
    pub(crate) fn digits(text: &str, sending: Sending) -> Self {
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
