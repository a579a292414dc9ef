//! The stretch of a text in which values and words take turns in one pattern.

use std::ops::Range;

/// A value with the words on either side of it, each by its index among the tokens.
pub(super) struct Piece {
    pub(super) before: Vec<usize>,
    pub(super) value: usize,
    pub(super) after: Vec<usize>,
}

/// Pieces in a row that have the same number of words before their values, and after. The first may have more
/// before it and the last more after, which are then not part of the list.
#[derive(Clone, Copy)]
pub(super) struct Run<'a> {
    pub(super) pieces: &'a [Piece],
    pub(super) before: usize,
    pub(super) after: usize,
}

impl Run<'_> {
    /// The index of each piece's word number `slot`.
    pub(super) fn words(&self, slot: usize) -> impl Iterator<Item = usize> {
        self.pieces
            .iter()
            .map(move |piece| match slot.checked_sub(self.before) {
                Some(slot) => piece.after[slot],
                None => piece.before[piece.before.len() - self.before + slot],
            })
    }

    /// The indexes of its tokens.
    pub(super) fn span(&self) -> Range<usize> {
        let (first, last) = (&self.pieces[0], &self.pieces[self.pieces.len() - 1]);
        let start = first
            .before
            .get(first.before.len() - self.before)
            .unwrap_or(&first.value);
        *start..last.after[..self.after].last().unwrap_or(&last.value) + 1
    }
}

/// The longest run in `pieces`, among which nothing else stands.
pub(super) fn longest_run(pieces: &[Piece]) -> Option<Run<'_>> {
    let shape = |pair: &[Piece]| {
        let (before, after) = (pair[1].before.len(), pair[0].after.len());
        (pair[0].before.len() >= before && pair[1].after.len() >= after).then_some((before, after))
    };
    let shapes: Vec<_> = pieces.windows(2).map(shape).collect();
    let mut start = 0;
    let runs = shapes.chunk_by(|one, next| one == next).filter_map(|same| {
        start += same.len();
        let (before, after) = same[0]?;
        Some(Run {
            pieces: &pieces[start - same.len()..=start],
            before,
            after,
        })
    });
    let alone = match pieces {
        [only] if only.before.len() + only.after.len() <= 1 => Some(Run {
            pieces,
            before: only.before.len(),
            after: only.after.len(),
        }),
        _ => None,
    };
    runs.chain(alone).max_by_key(|run| run.pieces.len())
}
