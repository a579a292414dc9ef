//! Trees before they are laid out: a figure for each slot, and the marks around them.

use crate::folding::Slot;
use crate::scene::{Edge, Figure, Mark, Scene};

/// What to draw in one slot.
#[derive(Clone, Debug, Default)]
pub struct SketchNode {
    /// Its place and its width are left to the layout.
    pub figure: Figure,
    /// On the edge from its parent.
    pub digit: Option<u8>,
    /// Whether that edge is lit.
    pub is_lit: bool,
    /// Written beside it.
    pub number: Option<String>,
    /// Written by it.
    pub note: Option<String>,
}

/// A line between two neighbours, with a label for each side.
#[derive(Clone, Debug)]
pub struct Divider {
    /// The node to its left.
    pub after: usize,
    /// For the left side and for the right.
    pub labels: [String; 2],
    /// Whether it is highlighted.
    pub is_chosen: bool,
}

/// A labelled arc between two nodes.
#[derive(Clone, Debug)]
pub struct Arrow {
    /// The node where it starts.
    pub from: usize,
    /// The node where it ends.
    pub to: usize,
    /// It is written on the arc.
    pub label: String,
}

/// Everything about a drawing of trees but where it goes. Nodes are named by their numbers in the hierarchy,
/// and what refers to one that has no slot is left out.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    /// The nodes that are drawn, level by level.
    pub slots: Vec<Slot>,
    /// One for each slot.
    pub nodes: Vec<SketchNode>,
    /// The lines between neighbours.
    pub dividers: Vec<Divider>,
    /// An arc between two nodes.
    pub arrow: Option<Arrow>,
    /// It is written above the trees.
    pub title: Option<String>,
    /// Where the action is, the most important first.
    pub focus: Vec<usize>,
    /// Whether the levels are closer together than usual.
    pub is_compact: bool,
}

impl Sketch {
    pub(crate) fn slot_of(&self, node: usize) -> Option<usize> {
        self.slots
            .iter()
            .position(|slot| slot.node == node && slot.left_out == 0)
    }

    /// Each divider with the slot before it. The slot after it is the next one.
    pub(crate) fn placed_dividers(&self) -> impl Iterator<Item = (usize, &Divider)> {
        let placed = self
            .dividers
            .iter()
            .filter_map(|divider| Some((self.slot_of(divider.after)?, divider)));
        placed.filter(|(slot, _)| slot + 1 < self.slots.len())
    }

    /// The scene of `figures`, one for each slot and in its place, with its edges and its focus.
    pub(crate) fn scene(&self, mut figures: Vec<Figure>, marks: Vec<Mark>) -> Scene {
        let mut edges = Vec::new();
        for (child, (slot, node)) in self.slots.iter().zip(&self.nodes).enumerate() {
            figures[child].parent = slot.parent;
            edges.extend(slot.parent.map(|parent| Edge {
                parent,
                child,
                digit: node.digit,
                is_lit: node.is_lit,
                fade: 0.0,
            }));
        }
        let focus = self
            .focus
            .iter()
            .filter_map(|&node| self.slot_of(node))
            .collect();
        Scene {
            figures,
            edges,
            marks,
            focus,
        }
    }
}
