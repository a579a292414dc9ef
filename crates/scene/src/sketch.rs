//! Trees as a scene: a figure for each slot, and the marks around them.

use crate::arrow::arrow;
use crate::folding::Slot;
use crate::id::MarkKind;
use crate::measure::{SMALL_TEXT, text_width};
use crate::scene::{Edge, Figure, Mark, Scene};
use crate::tidy::{self, Extent};

const LEVEL_HEIGHT: f32 = 76.0;
const COMPACT_LEVEL_HEIGHT: f32 = 68.0;
const LEAST_GAP: f32 = 10.0;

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
    /// Written under a leaf, and beside any other node.
    pub note: Option<String>,
}

/// A line between two neighbours, with labels under it.
#[derive(Clone, Debug)]
pub struct Divider {
    /// The node to its left.
    pub after: usize,
    pub labels: [String; 2],
    pub is_chosen: bool,
}

/// A labelled arc between two nodes.
#[derive(Clone, Debug)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// Everything about a drawing of trees but where it goes. Nodes are named by their numbers in the hierarchy,
/// and what refers to one that has no slot is left out.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    pub slots: Vec<Slot>,
    /// One for each slot.
    pub nodes: Vec<SketchNode>,
    pub dividers: Vec<Divider>,
    pub arrow: Option<Arrow>,
    pub title: Option<String>,
    /// Where the action is, the most important first.
    pub focus: Vec<usize>,
    /// Whether the levels are closer together than usual.
    pub is_compact: bool,
}

/// The number and the note of a node, placed from its centre, and how far it then reaches.
fn labels(node: &SketchNode, slot: &Slot) -> (Vec<Mark>, Extent) {
    let half = node.figure.width / 2.0;
    let mut extent = Extent {
        left: -half,
        right: half,
    };
    let mut marks = Vec::new();
    let labels = [
        (MarkKind::Number(slot.node), &node.number),
        (MarkKind::Note(node.figure.id), &node.note),
    ];
    for (kind, text) in labels {
        let Some(text) = text else { continue };
        let width = text_width(text, SMALL_TEXT);
        let mark = match kind {
            MarkKind::Note(_) if slot.children.is_empty() => Mark::new(kind, 0.0, 35.0, text),
            _ => Mark::new(kind, extent.right + 3.0 + width / 2.0, -9.0, text),
        };
        extent = extent.union(Extent {
            left: mark.x - width / 2.0,
            right: mark.x + width / 2.0,
        });
        marks.push(mark);
    }
    (marks, extent)
}

impl Sketch {
    /// Spreads out to at most `room`, and takes more only if it must.
    pub fn lay_out(mut self, room: f32) -> Scene {
        let mut nodes = std::mem::take(&mut self.nodes);
        nodes.iter_mut().for_each(|node| node.figure.fit_width());
        let (marks, extents): (Vec<_>, Vec<_>) = nodes
            .iter()
            .zip(&self.slots)
            .map(|(node, slot)| labels(node, slot))
            .unzip();
        let xs = tidy::spread(&self.slots, &extents, self.least_gap(), room);
        let level_height = if self.is_compact {
            COMPACT_LEVEL_HEIGHT
        } else {
            LEVEL_HEIGHT
        };

        let mut scene = Scene::default();
        for (index, (node, marks)) in nodes.into_iter().zip(marks).enumerate() {
            let Slot { parent, depth, .. } = self.slots[index];
            let x = xs[index];
            let y = depth as f32 * level_height;
            scene.figures.push(Figure {
                x,
                y,
                parent,
                ..node.figure
            });
            scene.marks.extend(marks.into_iter().map(|mark| Mark {
                x: x + mark.x,
                y: y + mark.y,
                ..mark
            }));
            if let Some(parent) = parent {
                scene.edges.push(Edge {
                    parent,
                    child: index,
                    digit: node.digit,
                    is_lit: node.is_lit,
                    fade: 0.0,
                });
            }
        }
        scene.focus = self
            .focus
            .iter()
            .filter_map(|&node| self.slot_of(node))
            .collect();
        self.annotate(&mut scene);
        scene
    }

    fn slot_of(&self, node: usize) -> Option<usize> {
        self.slots
            .iter()
            .position(|slot| slot.node == node && slot.left_out == 0)
    }

    /// Wide enough that the labels of neighbouring dividers do not touch.
    fn least_gap(&self) -> f32 {
        let labels = self.dividers.iter().flat_map(|divider| &divider.labels);
        labels
            .map(|label| text_width(label, SMALL_TEXT) - 30.0)
            .fold(LEAST_GAP, f32::max)
    }

    fn annotate(&self, scene: &mut Scene) {
        for divider in &self.dividers {
            let neighbours = self
                .slot_of(divider.after)
                .and_then(|index| scene.figures.get(index..index + 2));
            if let Some([left, right]) = neighbours {
                scene.marks.extend(divider.marks(left, right));
            }
        }
        if let Some(Arrow { from, to, label }) = &self.arrow
            && let (Some(from), Some(to)) = (self.slot_of(*from), self.slot_of(*to))
        {
            scene.marks.push(arrow(scene, from, to, label));
        }
        if let Some(title) = &self.title {
            let x = scene.figures.first().map_or(0.0, |root| root.x);
            scene
                .marks
                .push(Mark::new(MarkKind::Title(0), x, -42.0, title));
        }
    }
}

impl Divider {
    fn marks(&self, left: &Figure, right: &Figure) -> [Mark; 3] {
        let x = (left.area().right + right.area().left) / 2.0;
        let part = |number: usize, below: f32, text: &str| Mark {
            is_chosen: self.is_chosen,
            ..Mark::new(MarkKind::Divider(left.id, number), x, left.y + below, text)
        };
        let line = Mark {
            path: "M0-20V28".into(),
            ..part(0, 0.0, "")
        };
        [
            line,
            part(1, 40.0, &self.labels[0]),
            part(2, 58.0, &self.labels[1]),
        ]
    }
}
