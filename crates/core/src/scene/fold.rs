//! Which nodes of a large forest get drawn: its top, the way to the action, and what was opened.

use super::Forest;
use crate::tree::NodeId;
use std::ops::Range;

/// A forest up to this size is drawn whole.
pub(super) const MOST_NODES: usize = 400;
/// A larger one is opened from the top until this many show.
const OVERVIEW: usize = 15;

pub(super) struct Slot {
    pub(super) node: NodeId,
    pub(super) depth: usize,
    /// Indices of other slots.
    pub(super) parent: Option<usize>,
    pub(super) children: Range<usize>,
    pub(super) folded: bool,
    /// If not 0, the slot stands for so many siblings, from `node` on.
    pub(super) left_out: usize,
}

/// Level by level, left to right.
pub(super) fn visible(forest: &Forest, opened: &[u32], most: usize) -> Vec<Slot> {
    let tree = &forest.tree;
    let whole = forest
        .roots
        .iter()
        .flat_map(|&root| tree.preorder(root))
        .nth(most)
        .is_none();
    let mut wanted = vec![false; tree.len()];
    let mut above_wanted = wanted.clone();
    let action = forest
        .tones
        .iter()
        .map(|&(node, _)| node)
        .take(18)
        .chain(forest.dividers.iter().map(|divider| divider.after));
    for node in action.filter(|_| !whole) {
        tree.lineage(node)
            .for_each(|node| wanted[node.index()] = true);
        tree.lineage(node)
            .skip(1)
            .for_each(|node| above_wanted[node.index()] = true);
    }

    let mut slots = Vec::new();
    let add = |slots: &mut Vec<Slot>, row: &[NodeId], parent: Option<usize>, depth: usize| {
        let centres: Vec<usize> = (0..row.len())
            .filter(|&at| wanted[row[at].index()])
            .take(18)
            .collect();
        let kept = |at: usize| {
            whole
                || at < 16
                || at + 2 >= row.len()
                || centres.iter().any(|centre| centre.abs_diff(at) < 3)
        };
        for (at, &node) in row.iter().enumerate() {
            match slots.last_mut() {
                Some(Slot {
                    left_out: left_out @ 1..,
                    ..
                }) if !kept(at) => *left_out += 1,
                _ => slots.push(Slot {
                    node,
                    depth,
                    parent,
                    children: 0..0,
                    folded: false,
                    left_out: usize::from(!kept(at)),
                }),
            }
        }
    };
    add(&mut slots, &forest.roots, None, 0);
    let mut index = 0;
    while let Some(&Slot {
        node,
        depth,
        parent,
        left_out,
        ..
    }) = slots.get(index)
    {
        let children = if left_out == 0 {
            forest.children(node)
        } else {
            Vec::new()
        };
        let just_opened =
            parent.is_some_and(|up| opened.last() == Some(&forest.id(slots[up].node)));
        let asked = above_wanted[node.index()] || just_opened || opened.contains(&forest.id(node));
        if whole || slots.len() < if asked { most } else { OVERVIEW } {
            let first = slots.len();
            add(&mut slots, &children, Some(index), depth + 1);
            slots[index].children = first..slots.len();
        } else {
            slots[index].folded = !children.is_empty();
        }
        index += 1;
    }
    slots
}
