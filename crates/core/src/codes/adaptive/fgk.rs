//! FGK (Faller, Gallager and Knuth): from the leaf to the root, swap the node with the highest-numbered
//! node of its weight other than its parent, then add 1.

use super::{Block, Blocks, Item, Move, Places, Trail, UNSEEN, Update};
use crate::source::SymbolId;

#[derive(Clone, Copy)]
struct Place {
    item: Item,
    weight: u32,
    block: u32,
}

#[derive(Clone)]
pub(crate) struct Fgk {
    /// Weights never rise along it, between updates: the sibling property.
    places: Vec<Place>,
    /// By pair.
    parents: Vec<u32>,
    /// By letter.
    leaves: Vec<u32>,
    blocks: Blocks,
}

impl Fgk {
    pub(super) fn new(letters: usize) -> Self {
        let places = vec![Place { item: Item::Nyt, weight: 0, block: 0 }];
        Self { places, parents: Vec::new(), leaves: vec![UNSEEN; letters], blocks: Blocks::new() }
    }

    fn put(&mut self, place: usize, item: Item) {
        self.places[place].item = item;
        match item {
            Item::Leaf(letter) => self.leaves[letter as usize] = place as u32,
            Item::Internal(pair) => self.parents[pair as usize] = place as u32,
            Item::Nyt => {}
        }
    }

    #[cold]
    fn admit(&mut self, letter: SymbolId, observe: &mut impl FnMut(Move, &dyn Places)) -> usize {
        let (nyt, pair) = (self.places.len() - 1, self.parents.len());
        if pair + 1 == self.leaves.len() {
            self.put(nyt, Item::Leaf(letter as u32));
            observe(Move::Claim(nyt), self);
            return nyt;
        }
        self.places.extend([self.places[nyt]; 2]);
        self.parents.push(0);
        self.put(nyt, Item::Internal(pair as u32));
        self.put(nyt + 1, Item::Leaf(letter as u32));
        observe(Move::Split(nyt + 1), self);
        nyt + 1
    }

    /// Moves the leader of a block to the block of the next weight.
    #[inline]
    fn promote(&mut self, place: usize) {
        let id = self.places[place].block;
        let weight = self.blocks.all[id as usize].weight + 1;
        let has_followers = self.places.get(place + 1).is_some_and(|next| next.block == id);
        let above = place.checked_sub(1).map(|above| self.places[above].block);
        match above.filter(|&above| self.blocks.all[above as usize].weight == weight) {
            Some(above) => self.places[place].block = above,
            None if has_followers => {
                self.places[place].block = self.blocks.add(Block { weight, leader: place as u32, ahead: 0 })
            }
            None => return self.blocks.all[id as usize].weight = weight,
        }
        if has_followers { self.blocks.all[id as usize].leader += 1 } else { self.blocks.free.push(id) }
    }
}

impl Update for Fgk {
    fn letters(&self) -> usize {
        self.leaves.len()
    }

    #[inline]
    fn update(&mut self, letter: SymbolId, trail: &mut Trail, observe: &mut impl FnMut(Move, &dyn Places)) {
        let mut place = self.place_of(letter).unwrap_or_else(|| self.admit(letter, observe));
        let mut promoted = false;
        while place > 0 {
            let leader =
                if promoted { place } else { self.blocks.all[self.places[place].block as usize].leader as usize };
            observe(Move::Leader { place, leader }, self);
            if leader == place {
                observe(Move::Leads(place), self);
                if !std::mem::take(&mut promoted) {
                    self.promote(place);
                }
            } else if leader == self.parent(place) {
                // The sibling is NYT, and the parent is in the very next place, so the two change blocks together.
                observe(Move::UnderLeader(place), self);
                self.promote(leader);
                self.promote(place);
                promoted = true;
            } else {
                trail.finish(self, place);
                let (lower, upper) = (self.places[place].item, self.places[leader].item);
                self.put(place, upper);
                self.put(leader, lower);
                observe(Move::Swap { from: place, to: leader }, self);
                place = leader;
                self.promote(place);
            }
            trail.pass(place);
            self.places[place].weight += 1;
            observe(Move::Increment(place), self);
            let parent = self.parent(place);
            observe(Move::Climb { from: place, to: parent }, self);
            place = parent;
        }
        if !promoted {
            self.promote(0);
        }
        self.places[0].weight += 1;
        observe(Move::Increment(0), self);
    }
}

impl Places for Fgk {
    fn len(&self) -> usize {
        self.places.len()
    }

    fn at(&self, place: usize) -> (Item, u32) {
        (self.places[place].item, self.places[place].weight)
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
