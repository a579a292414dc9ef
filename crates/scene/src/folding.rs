//! Which nodes of a large forest get drawn: its top, the way to the action, and what was opened.

use crate::id::Id;
use std::ops::Range;

/// A large forest is opened from the top until this many nodes show.
const OVERVIEW: usize = 15;
/// Of a long row, so many show at its start and at its end, and to either side of the action.
const ROW_START: usize = 16;
const ROW_END: usize = 2;
const AROUND_ACTION: usize = 2;
/// The action is followed in at most so many places of a row.
const MAX_PLACES: usize = 18;

/// Trees whose nodes are numbered from 0. Only the nodes that get drawn are asked about.
pub trait Hierarchy {
    /// One more than the highest number.
    fn node_count(&self) -> usize;

    /// Whether the trees under the roots have more than so many nodes.
    fn is_larger_than(&self, nodes: usize) -> bool;

    /// Left to right.
    fn roots(&self) -> Vec<usize>;

    /// Left to right.
    fn children(&self, node: usize) -> Vec<usize>;

    /// Returns `None` for a root.
    fn parent(&self, node: usize) -> Option<usize>;

    /// The id that the node keeps from one scene to the next.
    fn id(&self, node: usize) -> Id;
}

/// A place in the drawing.
#[derive(Clone, Debug)]
pub struct Slot {
    /// The node's number in the hierarchy.
    pub node: usize,
    /// The root's is 0.
    pub depth: usize,
    /// An index of another slot.
    pub parent: Option<usize>,
    /// Indices of other slots.
    pub children: Range<usize>,
    /// Whether it has children that are not drawn.
    pub is_folded: bool,
    /// If not 0, the slot stands for so many siblings, from `node` on.
    pub left_out: usize,
}

struct Folder {
    is_whole: bool,
    /// By node: whether it is the action or above it.
    leads_to_action: Vec<bool>,
    slots: Vec<Slot>,
}

impl Folder {
    fn add_row(&mut self, row: &[usize], parent: Option<usize>, depth: usize) {
        let places: Vec<usize> = (0..row.len())
            .filter(|&at| self.leads_to_action[row[at]])
            .take(MAX_PLACES)
            .collect();
        for (at, &node) in row.iter().enumerate() {
            let is_kept = self.is_whole
                || at < ROW_START
                || at + ROW_END >= row.len()
                || places
                    .iter()
                    .any(|place| place.abs_diff(at) <= AROUND_ACTION);
            match self.slots.last_mut() {
                Some(gap) if gap.left_out > 0 && !is_kept => gap.left_out += 1,
                _ => self.slots.push(Slot {
                    node,
                    depth,
                    parent,
                    children: 0..0,
                    is_folded: false,
                    left_out: usize::from(!is_kept),
                }),
            }
        }
    }
}

/// The slots to draw, level by level and left to right: all of a forest of up to `most` nodes, and else about
/// that many. `opened` are the subtrees that the viewer has unfolded, the latest last.
pub fn fold(forest: &impl Hierarchy, action: &[usize], opened: &[Id], most: usize) -> Vec<Slot> {
    let is_whole = !forest.is_larger_than(most);
    let mut leads_to_action = vec![false; forest.node_count()];
    let mut is_above_action = leads_to_action.clone();
    for &node in action.iter().filter(|_| !is_whole) {
        leads_to_action[node] = true;
        for above in std::iter::successors(forest.parent(node), |&node| forest.parent(node)) {
            leads_to_action[above] = true;
            is_above_action[above] = true;
        }
    }

    let mut folder = Folder {
        is_whole,
        leads_to_action,
        slots: Vec::new(),
    };
    folder.add_row(&forest.roots(), None, 0);
    let mut index = 0;
    while let Some(&Slot {
        node,
        depth,
        parent,
        left_out,
        ..
    }) = folder.slots.get(index)
    {
        let children = if left_out == 0 {
            forest.children(node)
        } else {
            Vec::new()
        };
        let is_under_latest = parent
            .is_some_and(|parent| opened.last() == Some(&forest.id(folder.slots[parent].node)));
        let is_asked_for =
            is_above_action[node] || is_under_latest || opened.contains(&forest.id(node));
        let allowed = if is_asked_for { most } else { OVERVIEW };
        let first = folder.slots.len();
        if is_whole || first < allowed {
            folder.add_row(&children, Some(index), depth + 1);
            folder.slots[index].children = first..folder.slots.len();
        } else {
            folder.slots[index].is_folded = !children.is_empty();
        }
        index += 1;
    }
    folder.slots
}
