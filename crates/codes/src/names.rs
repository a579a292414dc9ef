//! Distinct strings, numbered as they come. They share one buffer, so 65,536 of them still fit a processor's cache.

use hashbrown::HashTable;
use std::hash::{BuildHasher, RandomState};

#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    text: String,
    /// By id, where the name ends in `text`.
    ends: Vec<u32>,
    ids: HashTable<u32>,
    hasher: RandomState,
}

fn slice<'a>(text: &'a str, ends: &[u32], id: usize) -> &'a str {
    &text[id.checked_sub(1).map_or(0, |before| ends[before]) as usize..ends[id] as usize]
}

impl Names {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn get(&self, id: usize) -> &str {
        slice(&self.text, &self.ends, id)
    }

    pub(crate) fn id(&self, name: &str) -> Option<usize> {
        self.ids
            .find(self.hasher.hash_one(name), |&id| {
                self.get(id as usize) == name
            })
            .map(|&id| id as usize)
    }

    /// `name` must be new.
    pub(crate) fn push(&mut self, name: &str) {
        let Self {
            text,
            ends,
            ids,
            hasher,
        } = self;
        text.push_str(name);
        ends.push(text.len() as u32);
        let hash = |&id: &u32| hasher.hash_one(slice(text, ends, id as usize));
        ids.insert_unique(hasher.hash_one(name), ends.len() as u32 - 1, hash);
    }
}
