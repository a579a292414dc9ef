//! FGK (Faller, Gallager and Knuth): from the leaf to the root, swap the node with the highest-numbered
//! node of its weight other than its parent, then add 1.

use super::places::{Item, Move, Places};
use super::update::{Blocks, Trail, UNSEEN, Update};
use crate::source::SymbolId;

#[derive(Clone)]
pub(super) struct Fgk {
    /// By place.
    items: Vec<Item>,
    /// By place. Between updates they never rise: the sibling property.
    weights: Vec<u32>,
    /// By place.
    block_at: Vec<u32>,
    /// The place of each block's leader.
    leaders: Blocks<u32>,
    /// By pair.
    parents: Vec<u32>,
    /// By letter.
    leaves: Vec<u32>,
}

impl Fgk {
    pub(super) fn new(letters: usize) -> Self {
        Self {
            items: vec![Item::Nyt],
            weights: vec![0],
            block_at: vec![0],
            leaders: Blocks::new(0),
            parents: Vec::new(),
            leaves: vec![UNSEEN; letters],
        }
    }

    fn put(&mut self, place: usize, item: Item) {
        self.items[place] = item;
        match item {
            Item::Leaf(letter) => self.leaves[letter as usize] = place as u32,
            Item::Internal(pair) => self.parents[pair as usize] = place as u32,
            Item::Nyt => {}
        }
    }

    #[cold]
    fn admit(&mut self, letter: SymbolId, observe: &mut impl FnMut(Move, &dyn Places)) -> usize {
        let nyt = self.count() - 1;
        let pair = self.parents.len();
        if pair + 1 == self.leaves.len() {
            self.put(nyt, Item::Leaf(letter as u32));
            observe(Move::Claim(nyt), self);
            return nyt;
        }
        for _ in 0..2 {
            self.items.push(Item::Nyt);
            self.weights.push(0);
            self.block_at.push(self.block_at[nyt]);
        }
        self.parents.push(0);
        self.put(nyt, Item::Internal(pair as u32));
        self.put(nyt + 1, Item::Leaf(letter as u32));
        observe(Move::Split(nyt + 1), self);
        nyt + 1
    }

    /// Whether the node has a block to itself, and still will with 1 more. In a long text nearly all do.
    #[inline]
    fn is_alone(&self, place: usize) -> bool {
        matches!(self.weights.get(place - 1..place + 2), Some(&[above, own, below]) if above > own + 1 && below < own)
    }

    /// Takes the leader out of its block, and puts it in the block `into`, or else in one of its own.
    fn leave(&mut self, place: usize, into: Option<u32>) {
        let id = self.block_at[place];
        if self.block_at.get(place + 1) == Some(&id) {
            self.leaders.all[id as usize] += 1;
            self.block_at[place] = into.unwrap_or_else(|| self.leaders.add(place as u32));
        } else if let Some(into) = into {
            self.leaders.free.push(id);
            self.block_at[place] = into;
        }
    }

    /// Moves the leader of a block to the block of the next weight.
    fn promote(&mut self, place: usize) {
        let joins = place > 0 && self.weights[place - 1] == self.weights[place] + 1;
        self.leave(place, joins.then(|| self.block_at[place - 1]));
    }

    /// Readies a node that is not alone to gain 1, and returns where it then stands.
    #[cold]
    fn lead(
        &mut self,
        place: usize,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    ) -> usize {
        // A child that is ahead of its parent has changed blocks for both of them, below.
        if self
            .weights
            .get(place + 1)
            .is_some_and(|&below| below > self.weights[place])
        {
            observe(
                Move::Leader {
                    place,
                    leader: place,
                },
                self,
            );
            observe(Move::Leads(place), self);
            return place;
        }
        let leader = self.leaders.all[self.block_at[place] as usize] as usize;
        observe(Move::Leader { place, leader }, self);
        if leader == place {
            observe(Move::Leads(place), self);
        } else if leader == self.parent(place) {
            // The sibling is NYT, and the parent is in the very next place, so the two change blocks together.
            observe(Move::UnderLeader(place), self);
            self.promote(leader);
            self.leave(place, Some(self.block_at[leader]));
            return place;
        } else {
            trail.finish(self, place);
            let lower = self.items[place];
            self.put(place, self.items[leader]);
            self.put(leader, lower);
            observe(
                Move::Swap {
                    from: place,
                    to: leader,
                },
                self,
            );
        }
        self.promote(leader);
        leader
    }
}

impl Update for Fgk {
    fn letters(&self) -> usize {
        self.leaves.len()
    }

    #[inline(always)]
    fn update(
        &mut self,
        letter: SymbolId,
        trail: &mut Trail,
        observe: &mut impl FnMut(Move, &dyn Places),
    ) {
        let mut place = self
            .place_of(letter)
            .unwrap_or_else(|| self.admit(letter, observe));
        while place > 0 {
            if self.is_alone(place) {
                observe(
                    Move::Leader {
                        place,
                        leader: place,
                    },
                    self,
                );
                observe(Move::Leads(place), self);
            } else {
                place = self.lead(place, trail, observe);
            }
            trail.pass(place);
            self.weights[place] += 1;
            observe(Move::Increment(place), self);
            let parent = self.parent(place);
            observe(
                Move::Climb {
                    from: place,
                    to: parent,
                },
                self,
            );
            place = parent;
        }
        if self.weights.get(1) == Some(&self.weights[0]) {
            self.promote(0);
        }
        self.weights[0] += 1;
        observe(Move::Increment(0), self);
    }
}

impl Places for Fgk {
    fn count(&self) -> usize {
        self.items.len()
    }

    fn at(&self, place: usize) -> (Item, u32) {
        (self.items[place], self.weights[place])
    }

    #[inline]
    fn place_of(&self, letter: SymbolId) -> Option<usize> {
        (self.leaves[letter] != UNSEEN).then_some(self.leaves[letter] as usize)
    }

    #[inline]
    fn parent(&self, place: usize) -> usize {
        self.parents[(place - 1) / 2] as usize
    }
}
