//! Distinct strings, numbered as they come. They share one buffer, so 65,536 of them still fit a processor's cache.

use super::SymbolId;
use hashbrown::HashTable;
use std::hash::{BuildHasher, RandomState};

#[derive(Clone, Debug, Default)]
pub(super) struct Names {
    text: String,
    /// By id, where the name ends in `text`.
    ends: Vec<u32>,
    ids: HashTable<u32>,
    hasher: RandomState,
}

fn slice<'a>(text: &'a str, ends: &[u32], id: SymbolId) -> &'a str {
    &text[id.checked_sub(1).map_or(0, |before| ends[before]) as usize..ends[id] as usize]
}

impl Names {
    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn get(&self, id: SymbolId) -> &str {
        slice(&self.text, &self.ends, id)
    }

    pub(super) fn id(&self, name: &str) -> Option<SymbolId> {
        self.ids
            .find(self.hasher.hash_one(name), |&id| {
                self.get(id as SymbolId) == name
            })
            .map(|&id| id as SymbolId)
    }

    /// `name` must be new.
    pub(super) fn push(&mut self, name: &str) {
        let Self {
            text,
            ends,
            ids,
            hasher,
        } = self;
        text.push_str(name);
        ends.push(text.len() as u32);
        let hash = |&id: &u32| hasher.hash_one(slice(text, ends, id as SymbolId));
        ids.insert_unique(hasher.hash_one(name), ends.len() as u32 - 1, hash);
    }
}
