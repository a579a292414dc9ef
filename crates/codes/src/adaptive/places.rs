//! An adaptive tree as an observer sees it.

use crate::source::{SymbolId, Weight};
use crate::tree::{NodeId, Tree};

/// What stands in a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// The leaf of this letter.
    Leaf(u32),
    /// Not yet transmitted: the leaf of weight 0 that stands for every unseen letter.
    Nyt,
    /// A node whose children stand in this pair of places.
    Internal(u32),
}

/// One move in sending a symbol and updating the tree. Its numbers are places, and the observer sees the
/// tree after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the variants say what their places are")]
pub enum Move {
    /// The path to this leaf, or to NYT, is sent.
    Path(usize),
    /// The new letter's fixed code is sent.
    Literal,
    /// NYT has split; this is the new leaf.
    Split(usize),
    /// The last unseen letter has taken NYT's node.
    Claim(usize),
    /// The leader of the node's block is found.
    Leader { place: usize, leader: usize },
    /// The node has swapped with its leader.
    Swap { from: usize, to: usize },
    /// No swap: the node leads its block.
    Leads(usize),
    /// No swap: only the node's parent is above it in its block.
    UnderLeader(usize),
    /// The node has slid past a block.
    Slide { from: usize, to: usize },
    /// There is no block for it to slide past.
    NoSlide(usize),
    /// The node has gained 1.
    Increment(usize),
    /// On to the parent of the place `from`.
    Climb { from: usize, to: usize },
    /// This sibling of NYT waits until its ancestors are done.
    Defer(usize),
    /// Back to the leaf that waited.
    Resume(usize),
}

/// A tree as it stands.
pub trait Places {
    /// The number of places. NYT, while there is one, is in the last.
    fn count(&self) -> usize;

    /// What stands in a place, and its weight.
    fn at(&self, place: usize) -> (Item, u32);

    /// `None` for a letter not yet seen.
    fn place_of(&self, letter: SymbolId) -> Option<usize>;

    /// The place above one that is not the root's.
    fn parent(&self, place: usize) -> usize;

    /// [`Self::at`] for every place.
    fn all(&self) -> Vec<(Item, u32)> {
        (0..self.count()).map(|place| self.at(place)).collect()
    }

    /// A tree whose node ids are the places.
    fn snapshot(&self) -> Tree {
        let items = self.all();
        let mut tree = Tree::with_capacity(items.len());
        for &(item, weight) in &items {
            let letter = match item {
                Item::Leaf(letter) => Some(letter as SymbolId),
                Item::Nyt | Item::Internal(_) => None,
            };
            tree.add_leaf(Weight::from(weight), letter);
        }
        for (place, &(item, _)) in items.iter().enumerate() {
            if let Item::Internal(pair) = item {
                tree.adopt(
                    NodeId::new(place),
                    &[0, 1].map(|bit| NodeId::new(child(pair, bit))),
                );
            }
        }
        tree
    }
}

/// The place of a pair that `bit` leads to.
pub(super) fn child(pair: u32, bit: u8) -> usize {
    2 * pair as usize + 2 - usize::from(bit)
}
