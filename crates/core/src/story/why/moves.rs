//! The clicks of a student who handles the tree.

use crate::scenario::{Action, Edit, PositionEdit};

/// Each is replayed for every step.
pub(super) const MAX_MOVES: usize = 200;

/// A click after the moves `made`. It replaces whatever came next.
pub(super) fn after_click(made: &[usize], clicked: usize, label: String) -> Action {
    let moves = [made, &[clicked]].concat();
    let step = moves.len();
    Action::new(
        label,
        [
            Edit::Position(PositionEdit::Moves(moves)),
            Edit::Position(PositionEdit::Step(step)),
        ],
    )
}
