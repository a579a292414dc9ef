//! Vitter's Algorithm Λ (1987): a leaf swaps with the leader of its block; then each node up to the root
//! slides past the next block if it would otherwise get out of order, and gains 1.
//!
//! Sliding never changes the order of the leaves among themselves, or of the internal nodes. So each kind
//! has its own ranking, internal node k is the parent of pair k, and a node's place is its rank plus the
//! number of the other kind ahead of its block. A slide changes two such numbers, however long the block.

use super::places::{Item, Move, Places};
use super::update::{Blocks, Trail, UNSEEN, Update};
use crate::source::SymbolId;

const LEAF: usize = 0;
const INTERNAL: usize = 1;

#[derive(Clone, Copy, Default)]
struct Block {
    weight: u32,
    /// A rank.
    leader: u32,
    /// How many nodes of the other kind stand before the block.
    ahead: u32,
}

#[derive(Clone, Copy, Default)]
struct Node {
    block: u32,
    /// A node that has a block to itself can gain 1 where it stands, for as long as it stays under this weight. The
    /// nodes before it only get heavier, so that holds until one joins it or slides past it. It is 0 from then on.
    ceiling: u32,
    /// Known only while it has a ceiling.
    place: u32,
}

impl Node {
    fn of(block: u32) -> Self {
        Self {
            block,
            ..Self::default()
        }
    }
}

#[derive(Clone)]
pub(super) struct Vitter {
    /// By kind and rank.
    ranks: [Vec<Node>; 2],
    /// By rank. NYT's is the last, and has none.
    letter_at: Vec<u32>,
    /// By letter.
    rank_of: Vec<u32>,
    blocks: Blocks<Block>,
}

impl Vitter {
    pub(super) fn new(letters: usize) -> Self {
        Self {
            ranks: [vec![Node::of(0)], Vec::new()],
            letter_at: Vec::new(),
            rank_of: vec![UNSEEN; letters],
            blocks: Blocks::new(Block::default()),
        }
    }

    #[inline]
    fn block(&self, kind: usize, rank: usize) -> Block {
        self.blocks.all[self.ranks[kind][rank].block as usize]
    }

    #[inline]
    fn place(&self, kind: usize, rank: usize) -> usize {
        rank + self.block(kind, rank).ahead as usize
    }

    fn node(&self, kind: usize, rank: usize) -> (Item, u32) {
        let item = match (kind, self.letter_at.get(rank)) {
            (LEAF, Some(&letter)) => Item::Leaf(letter),
            (LEAF, None) => Item::Nyt,
            _ => Item::Internal(rank as u32),
        };
        (item, self.block(kind, rank).weight)
    }

    fn has_nyt(&self) -> bool {
        self.letter_at.len() < self.rank_of.len()
    }

    #[cold]
    fn admit(&mut self, letter: SymbolId, observe: &mut impl FnMut(Move, &dyn Places)) -> usize {
        let rank = self.letter_at.len();
        self.letter_at.push(letter as u32);
        self.rank_of[letter] = rank as u32;
        if !self.has_nyt() {
            observe(Move::Claim(2 * rank), self);
            return rank;
        }
        let weightless = self.ranks[LEAF][rank];
        self.ranks[LEAF].push(weightless);
        self.blocks.all[weightless.block as usize].ahead += 1;
        let parent = self.blocks.add(Block {
            weight: 0,
            leader: rank as u32,
            ahead: rank as u32,
        });
        self.ranks[INTERNAL].push(Node::of(parent));
        observe(Move::Split(2 * rank + 1), self);
        rank
    }

    #[inline]
    fn lead(
        &mut self,
        rank: usize,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    ) -> usize {
        let block = self.block(LEAF, rank);
        let leader = block.leader as usize;
        let [from, to] = [rank, leader].map(|rank| rank + block.ahead as usize);
        observe(
            Move::Leader {
                place: from,
                leader: to,
            },
            self,
        );
        if leader == rank {
            observe(Move::Leads(from), self);
            return rank;
        }
        trail.finish(self, from);
        self.letter_at.swap(rank, leader);
        for rank in [rank, leader] {
            self.rank_of[self.letter_at[rank] as usize] = rank as u32;
        }
        observe(Move::Swap { from, to }, self);
        leader
    }

    /// For the leader of a block. Returns the place whose parent has gained weight: a leaf's new one, but
    /// an internal node's old one, which a heavier leaf has moved into.
    #[inline(always)]
    fn slide_and_increment(
        &mut self,
        kind: usize,
        rank: usize,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    ) -> usize {
        let node = self.ranks[kind][rank];
        if self.blocks.all[node.block as usize].weight + 1 >= node.ceiling {
            return self.reorder_and_increment(kind, rank, trail, observe);
        }
        // In a long text nearly every node is this far from the next.
        let place = node.place as usize;
        if place > 0 {
            trail.pass(place);
            observe(Move::NoSlide(place), self);
        }
        self.blocks.all[node.block as usize].weight += 1;
        observe(Move::Increment(place), self);
        place
    }

    /// The weight of the lightest node before a block's leader.
    fn lightest_before(&self, kind: usize, rank: usize) -> u32 {
        let last_of = |kind, count: usize| {
            count
                .checked_sub(1)
                .map_or(u32::MAX, |last| self.block(kind, last).weight)
        };
        last_of(kind, rank).min(last_of(1 - kind, self.block(kind, rank).ahead as usize))
    }

    /// `slide_and_increment` for a node that may have to leave its block, slide, or join the next block.
    #[inline(never)]
    fn reorder_and_increment(
        &mut self,
        kind: usize,
        rank: usize,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    ) -> usize {
        let mut id = self.ranks[kind][rank].block;
        let block = self.blocks.all[id as usize];
        if self.ranks[kind]
            .get(rank + 1)
            .is_some_and(|next| next.block == id)
        {
            self.blocks.all[id as usize].leader += 1;
            id = self.blocks.add(block);
            self.ranks[kind][rank] = Node::of(id);
        }
        let from = rank + block.ahead as usize;
        let mut to = from;
        let next = block
            .ahead
            .checked_sub(1)
            .map(|last| self.ranks[1 - kind][last as usize].block as usize);
        if let Some(next) =
            next.filter(|&next| self.blocks.all[next].weight == block.weight + kind as u32)
        {
            trail.finish(self, from);
            self.blocks.all[next].ahead += 1;
            // The nodes that it passed have moved. Only one that is alone in its block has a ceiling to lose.
            self.ranks[1 - kind][block.ahead as usize - 1].ceiling = 0;
            self.blocks.all[id as usize].ahead = self.blocks.all[next].leader;
            to = self.place(kind, rank);
            observe(Move::Slide { from, to }, self);
        } else if from > 0 {
            trail.pass(from);
            observe(Move::NoSlide(from), self);
        }
        if rank > 0 && self.block(kind, rank - 1).weight == block.weight + 1 {
            self.ranks[kind][rank - 1].ceiling = 0;
            self.ranks[kind][rank] = self.ranks[kind][rank - 1];
            self.blocks.free.push(id);
        } else {
            self.blocks.all[id as usize].weight += 1;
            self.ranks[kind][rank] = Node {
                block: id,
                ceiling: self.lightest_before(kind, rank),
                place: to as u32,
            };
        }
        observe(Move::Increment(to), self);
        if kind == LEAF { to } else { from }
    }
}

impl Update for Vitter {
    fn letters(&self) -> usize {
        self.rank_of.len()
    }

    #[inline(always)]
    fn update(
        &mut self,
        letter: SymbolId,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    ) {
        let leaf = match self.rank_of[letter] {
            UNSEEN => self.admit(letter, observe),
            rank => self.lead(rank as usize, trail, observe),
        };
        // NYT's sibling weighs as much as their parent, and would slide past it if it went first.
        // Only the last leaf can be that sibling, which is quicker to rule out than by its place.
        let is_last = leaf + 1 == self.letter_at.len();
        let waits = is_last && self.has_nyt() && self.place(LEAF, leaf) + 2 == self.count();
        let mut place = if waits {
            let place = self.place(LEAF, leaf);
            trail.finish(self, place);
            place
        } else {
            self.slide_and_increment(LEAF, leaf, trail, observe)
        };
        let mut is_deferred = waits;
        while place > 0 {
            if is_deferred {
                observe(Move::Defer(place), self);
            } else {
                let to = self.parent(place);
                observe(Move::Climb { from: place, to }, self);
            }
            place = self.slide_and_increment(INTERNAL, (place - 1) / 2, trail, observe);
            is_deferred = false;
        }
        if waits {
            observe(Move::Resume(self.place(LEAF, leaf)), self);
            self.slide_and_increment(LEAF, leaf, trail, observe);
        }
    }
}

impl Places for Vitter {
    fn count(&self) -> usize {
        self.ranks[LEAF].len() + self.ranks[INTERNAL].len()
    }

    fn at(&self, place: usize) -> (Item, u32) {
        // A binary search for the number of leaves before the place.
        let mut low = 0;
        let mut high = self.ranks[LEAF].len() - 1;
        while low < high {
            let middle = (low + high) / 2;
            if self.place(LEAF, middle) < place {
                low = middle + 1
            } else {
                high = middle
            }
        }
        if self.place(LEAF, low) == place {
            self.node(LEAF, low)
        } else {
            self.node(INTERNAL, place - low)
        }
    }

    fn all(&self) -> Vec<(Item, u32)> {
        let mut all = vec![(Item::Nyt, 0); self.count()];
        for kind in [LEAF, INTERNAL] {
            (0..self.ranks[kind].len())
                .for_each(|rank| all[self.place(kind, rank)] = self.node(kind, rank));
        }
        all
    }

    #[inline]
    fn place_of(&self, letter: SymbolId) -> Option<usize> {
        (self.rank_of[letter] != UNSEEN).then(|| self.place(LEAF, self.rank_of[letter] as usize))
    }

    #[inline]
    fn parent(&self, place: usize) -> usize {
        self.place(INTERNAL, (place - 1) / 2)
    }
}
