//! What FGK and Vitter share.

use super::bits::{Bits, Sent, fixed_code};
use super::places::{Move, Places};
use crate::source::SymbolId;

/// In a table by letter, marks one that has no leaf yet.
pub(super) const UNSEEN: u32 = u32::MAX;

/// The path to send, gathered on the update's own way up, so that most symbols climb the tree only once.
#[derive(Default)]
pub(super) struct Trail {
    path: Bits,
    is_whole: bool,
}

impl Trail {
    /// Notes the edge above `place`.
    #[inline]
    pub(super) fn pass(&mut self, place: usize) {
        if !self.is_whole {
            self.path.value |= (place as u64 & 1) << self.path.len;
            self.path.len += 1;
        }
    }

    /// Notes the rest of the way from `place`, before the tree changes.
    #[inline]
    pub(super) fn finish(&mut self, tree: &impl Places, mut place: usize) {
        while place > 0 && !self.is_whole {
            self.pass(place);
            place = tree.parent(place);
        }
        self.is_whole = true;
    }
}

pub(super) trait Update: Places + Sized {
    fn letters(&self) -> usize;

    fn update(
        &mut self,
        letter: SymbolId,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    );

    #[inline]
    fn send(&mut self, letter: SymbolId, observe: &mut impl FnMut(Move, &dyn Places)) -> Sent {
        let Some(place) = self.place_of(letter) else {
            return self.send_new(letter, observe);
        };
        observe(Move::Path(place), self);
        let mut trail = Trail::default();
        self.update(letter, &mut trail, observe);
        Sent {
            letter,
            path: trail.path,
            literal: None,
        }
    }

    /// The path to NYT, and then the letter's fixed code.
    #[cold]
    fn send_new(&mut self, letter: SymbolId, observe: &mut impl FnMut(Move, &dyn Places)) -> Sent {
        let (nyt, mut trail) = (self.count() - 1, Trail::default());
        observe(Move::Path(nyt), self);
        trail.finish(self, nyt);
        observe(Move::Literal, self);
        self.update(letter, &mut trail, observe);
        let literal = Some(fixed_code(self.letters(), letter));
        Sent {
            letter,
            path: trail.path,
            literal,
        }
    }
}

/// What is known of each block, a run of nodes of equal weight. Keeping these spares the search for a leader.
#[derive(Clone)]
pub(super) struct Blocks<T> {
    pub(super) all: Vec<T>,
    pub(super) free: Vec<u32>,
}

impl<T> Blocks<T> {
    /// With block 0 for NYT.
    pub(super) fn new(nyt: T) -> Self {
        Self {
            all: vec![nyt],
            free: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, block: T) -> u32 {
        if let Some(id) = self.free.pop() {
            self.all[id as usize] = block;
            return id;
        }
        self.all.push(block);
        self.all.len() as u32 - 1
    }
}
