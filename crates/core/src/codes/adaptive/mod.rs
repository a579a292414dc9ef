//! Adaptive Huffman coding: sender and receiver grow the same tree as the message goes by.
//!
//! Nodes stand in *places*, counted from the root at 0, so over m letters place p has the textbook number
//! 2m − 1 − p. Siblings are pairs: pair k is places 2k + 1 (right, digit 1) and 2k + 2 (left, digit 0).

pub(crate) mod alphabet;
mod fgk;
pub(crate) mod receiver;
pub(crate) mod run;
mod vitter;

use crate::scenario::Algorithm;
use crate::source::{SymbolId, Weight};
use crate::tree::{NodeId, Tree};
use fgk::Fgk;
use vitter::Vitter;

const UNSEEN: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Leaf(u32),
    /// Not yet transmitted: the leaf of weight 0 that stands for every unseen letter.
    Nyt,
    /// With the pair of places that its children stand in.
    Internal(u32),
}

/// One move in sending a symbol and updating the tree. The observer sees the tree after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Path(usize),
    Literal,
    /// NYT has split; this is the new leaf.
    Split(usize),
    /// The last unseen letter has taken NYT's node.
    Claim(usize),
    Leader {
        place: usize,
        leader: usize,
    },
    Swap {
        from: usize,
        to: usize,
    },
    /// No swap: the node leads its block.
    Leads(usize),
    /// No swap: only the node's parent is above it in its block.
    UnderLeader(usize),
    Slide {
        from: usize,
        to: usize,
    },
    NoSlide(usize),
    Increment(usize),
    /// On to the parent of the place `from`.
    Climb {
        from: usize,
        to: usize,
    },
    /// This sibling of NYT waits until its ancestors are done.
    Defer(usize),
    Resume(usize),
}

/// A tree as it stands.
pub(crate) trait Places {
    fn len(&self) -> usize;
    fn at(&self, place: usize) -> (Item, u32);
    /// `None` for a letter not yet seen.
    fn place_of(&self, letter: SymbolId) -> Option<usize>;
    fn parent(&self, place: usize) -> usize;

    /// By place.
    fn all(&self) -> Vec<(Item, u32)> {
        (0..self.len()).map(|place| self.at(place)).collect()
    }

    /// A tree whose node ids are the places.
    fn snapshot(&self) -> Tree {
        let (items, mut tree) = (self.all(), Tree::with_capacity(self.len()));
        for &(item, weight) in &items {
            tree.leaf(
                Weight::from(weight),
                if let Item::Leaf(letter) = item {
                    Some(letter as SymbolId)
                } else {
                    None
                },
            );
        }
        for (place, &(item, _)) in items.iter().enumerate() {
            if let Item::Internal(pair) = item {
                tree.adopt(
                    NodeId::new(place),
                    &[0, 1].map(|digit| NodeId::new(child(pair, digit))),
                );
            }
        }
        tree
    }
}

fn child(pair: u32, digit: u8) -> usize {
    2 * pair as usize + 2 - usize::from(digit)
}

/// Up to 64 bits, the last in the lowest place. A path fits, since depth 64 takes over 2^32 symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    pub(crate) value: u64,
    pub(crate) len: usize,
}

impl Bits {
    pub(crate) fn digits(self) -> Vec<u8> {
        (0..self.len)
            .rev()
            .map(|place| (self.value >> place & 1) as u8)
            .collect()
    }

    pub(crate) fn text(self) -> String {
        crate::tree::spell(&self.digits())
    }
}

/// What is sent for one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sent {
    pub(crate) letter: SymbolId,
    pub(crate) path: Bits,
    /// The fixed code, if the letter is new.
    pub(crate) literal: Option<Bits>,
}

impl Sent {
    pub(crate) fn literal_text(&self) -> String {
        self.literal.unwrap_or_default().text()
    }

    pub(crate) fn text(&self) -> String {
        self.path.text() + &self.literal_text()
    }
}

#[derive(Clone)]
pub(crate) enum Coder {
    Fgk(Fgk),
    Vitter(Vitter),
}

/// The path to send, gathered on the update's own way up, so that most symbols climb the tree only once.
#[derive(Default)]
struct Trail {
    path: Bits,
    is_whole: bool,
}

impl Trail {
    /// Notes the edge above `place`.
    #[inline]
    fn pass(&mut self, place: usize) {
        if !self.is_whole {
            self.path.value |= (place as u64 & 1) << self.path.len;
            self.path.len += 1;
        }
    }

    /// Notes the rest of the way from `place`, before the tree changes.
    #[inline]
    fn finish(&mut self, tree: &impl Places, mut place: usize) {
        while place > 0 && !self.is_whole {
            self.pass(place);
            place = tree.parent(place);
        }
        self.is_whole = true;
    }
}

trait Update: Places + Sized {
    fn letters(&self) -> usize;
    fn update(
        &mut self,
        letter: SymbolId,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    );

    #[inline]
    fn send(&mut self, letter: SymbolId, observe: &mut impl FnMut(Move, &dyn Places)) -> Sent {
        let seen = self.place_of(letter);
        // NYT is always in the last place.
        let place = seen.unwrap_or(self.len() - 1);
        observe(Move::Path(place), self);
        let mut trail = Trail::default();
        let literal = seen
            .is_none()
            .then(|| alphabet::literal(self.letters(), letter));
        if literal.is_some() {
            trail.finish(self, place);
            observe(Move::Literal, self);
        }
        self.update(letter, &mut trail, observe);
        Sent {
            letter,
            path: trail.path,
            literal,
        }
    }
}

impl Coder {
    pub(crate) fn new(algorithm: Algorithm, letters: usize) -> Self {
        if algorithm == Algorithm::Vitter {
            Self::Vitter(Vitter::new(letters))
        } else {
            Self::Fgk(Fgk::new(letters))
        }
    }

    pub(crate) fn places(&self) -> &dyn Places {
        match self {
            Self::Fgk(tree) => tree,
            Self::Vitter(tree) => tree,
        }
    }

    /// Sends a letter and updates the tree. With an observer that does nothing, this is the fast path.
    #[inline]
    pub(crate) fn send(
        &mut self,
        letter: SymbolId,
        mut observe: impl FnMut(Move, &dyn Places),
    ) -> Sent {
        match self {
            Self::Fgk(tree) => tree.send(letter, &mut observe),
            Self::Vitter(tree) => tree.send(letter, &mut observe),
        }
    }

    /// As [`Self::send`], compiled once for all the observers that draw.
    pub(crate) fn watch(
        &mut self,
        letter: SymbolId,
        observe: &mut dyn FnMut(Move, &dyn Places),
    ) -> Sent {
        self.send(letter, observe)
    }
}

/// What is known of each block, a run of nodes of equal weight. Keeping these spares the search for a leader.
#[derive(Clone)]
struct Blocks<T> {
    all: Vec<T>,
    free: Vec<u32>,
}

impl<T> Blocks<T> {
    /// With block 0 for NYT.
    fn new(nyt: T) -> Self {
        Self {
            all: vec![nyt],
            free: Vec::new(),
        }
    }

    #[inline]
    fn add(&mut self, block: T) -> u32 {
        if let Some(id) = self.free.pop() {
            self.all[id as usize] = block;
            return id;
        }
        self.all.push(block);
        self.all.len() as u32 - 1
    }
}
