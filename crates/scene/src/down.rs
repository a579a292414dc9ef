//! Trees that hang from their roots.

use crate::folding::Slot;
use crate::id::MarkKind;
use crate::measure::{NODE_HEIGHT, Room, SMALL_TEXT, Style, text_width};
use crate::scene::{Edge, Figure, Mark, ONE_LINE, Scene};
use crate::sketch::{Divider, Sketch, SketchNode};
use crate::tidy::{Extent, Footprint, Tidy};

const LEVEL_HEIGHT: f32 = 76.0;
const COMPACT_LEVEL_HEIGHT: f32 = 68.0;
const LEAST_GAP: f32 = 10.0;
const LEAST_DENSE_GAP: f32 = 2.5;
const WIDEST_GAP: f32 = 56.0;
/// A compact tree is short of height, so it may make more use of the width.
const WIDEST_COMPACT_GAP: f32 = 120.0;
/// What a dense edge needs above its child, for its digit.
const EDGE_ROOM: f32 = 15.0;
const UNLABELLED_EDGE_ROOM: f32 = 8.0;
/// A dense node can be this much narrower if its edge has no digit.
const DIGIT_ROOM: f32 = 4.0;
const LINE: f32 = 17.0;
const LEAF_CLEARANCE: f32 = 3.0;

/// A figure with the marks that go with it, all placed from its centre.
struct Cluster {
    figure: Figure,
    marks: Vec<Mark>,
    extent: Extent,
    /// From its top to the bottom of what is under it.
    height: f32,
}

impl Cluster {
    fn new(figure: Figure) -> Self {
        Self {
            extent: Extent::around(0.0, figure.width),
            height: figure.height,
            marks: Vec::new(),
            figure,
        }
    }

    fn add(&mut self, mark: Mark) {
        self.extent = self
            .extent
            .union(Extent::around(mark.x, mark.area().width()));
        self.marks.push(mark);
    }

    fn write_under(&mut self, kind: MarkKind, text: &str) {
        let gap = if self.figure.style == Style::Roomy {
            4.0
        } else {
            1.0
        };
        self.add(Mark::new(
            kind,
            0.0,
            self.height - self.figure.height / 2.0 + gap + LINE / 2.0,
            text,
        ));
        self.height += gap + LINE;
    }

    fn write_beside(&mut self, kind: MarkKind, text: &str) {
        let x = self.extent.right + 2.0 + text_width(text, SMALL_TEXT) / 2.0;
        self.add(Mark::new(
            kind,
            x,
            if self.figure.style == Style::Roomy {
                -9.0
            } else {
                0.0
            },
            text,
        ));
    }
}

fn clusters(sketch: &Sketch, style: Style) -> Vec<Cluster> {
    let is_dense = style == Style::Dense;
    let cluster = |(node, slot): (&SketchNode, &Slot)| {
        let mut figure = node.figure.clone();
        figure.fit(style);
        let id = figure.id;
        if is_dense && node.digit == Some(Edge::UNLABELLED) {
            figure.width -= DIGIT_ROOM;
        }
        let mut cluster = Cluster::new(figure);

        match &node.number {
            Some(number) if is_dense && slot.children.is_empty() => {
                cluster.write_under(MarkKind::Number(slot.node), number)
            }
            Some(number) => cluster.write_beside(MarkKind::Number(slot.node), number),
            None => {}
        }
        match &node.note {
            Some(note) if slot.children.is_empty() => cluster.write_under(MarkKind::Note(id), note),
            Some(note) => cluster.write_beside(MarkKind::Note(id), note),
            None => {}
        }
        cluster
    };
    let mut clusters: Vec<Cluster> = sketch
        .nodes
        .iter()
        .zip(&sketch.slots)
        .map(cluster)
        .collect();
    for (slot, divider) in sketch.placed_dividers() {
        // The labels of neighbouring dividers must not touch.
        let width = divider
            .labels
            .iter()
            .map(|label| text_width(label, SMALL_TEXT))
            .fold(0.0, f32::max);
        for cluster in &mut clusters[slot..=slot + 1] {
            cluster.extent = cluster.extent.union(Extent::around(0.0, width));
            cluster.height = cluster.figure.height + 2.0 * LINE + 10.0;
        }
    }
    clusters
}

/// As far apart as the deepest cluster allows.
fn dense_level_height(sketch: &Sketch, clusters: &[Cluster], room: Room) -> f32 {
    let height = room.height
        - if sketch.title.is_some() {
            2.0 * ONE_LINE
        } else {
            0.0
        };
    let below_the_top = sketch
        .slots
        .iter()
        .zip(clusters)
        .filter(|(slot, _)| slot.depth > 0);
    let most =
        below_the_top.map(|(slot, cluster)| (height - cluster.height - 1.0) / slot.depth as f32);
    // A trie has two lines of text in its internal nodes too.
    let parents = sketch
        .slots
        .iter()
        .zip(clusters)
        .filter(|(slot, _)| !slot.children.is_empty());
    let least = parents
        .map(|(_, cluster)| cluster.figure.height + UNLABELLED_EDGE_ROOM)
        .fold(ONE_LINE + EDGE_ROOM, f32::max);
    most.fold(COMPACT_LEVEL_HEIGHT, f32::min).max(least)
}

fn divider_marks(divider: &Divider, left: &Figure, right: &Figure) -> [Mark; 3] {
    let x = (left.area().right + right.area().left) / 2.0;
    let half = left.height / 2.0;
    let part = |number: usize, below: f32, text: &str| Mark {
        is_chosen: divider.is_chosen,
        ..Mark::new(MarkKind::Divider(left.id, number), x, left.y + below, text)
    };
    let line = Mark {
        path: format!("M0 {}V{}", 2.0 - half, half + 6.0),
        ..part(0, 0.0, "")
    };
    [
        line,
        part(1, half + LINE, &divider.labels[0]),
        part(2, half + 2.0 * LINE, &divider.labels[1]),
    ]
}

pub(crate) fn lay_out(sketch: &Sketch, style: Style, room: Room) -> Scene {
    let clusters = clusters(sketch, style);
    let (level_height, gap) = match style {
        Style::Dense => (dense_level_height(sketch, &clusters, room), LEAST_DENSE_GAP),
        _ if sketch.is_compact => (COMPACT_LEVEL_HEIGHT, LEAST_GAP),
        _ => (LEVEL_HEIGHT, LEAST_GAP),
    };
    // A leaf keeps the space just under it clear, so that no digit seems to belong to it.
    let footprint = |(cluster, slot): (&Cluster, &Slot)| Footprint {
        extent: cluster.extent,
        height: if slot.children.is_empty() {
            cluster.height + LEAF_CLEARANCE
        } else {
            cluster.figure.height
        },
    };
    let tidy = Tidy {
        slots: &sketch.slots,
        footprints: clusters.iter().zip(&sketch.slots).map(footprint).collect(),
        level_height,
        style,
    };
    let widest_gap = if sketch.is_compact {
        WIDEST_COMPACT_GAP
    } else {
        WIDEST_GAP
    };
    let xs = tidy.spread(gap..widest_gap, room.width);

    let (mut figures, mut marks) = (Vec::new(), Vec::new());
    for ((cluster, slot), x) in clusters.into_iter().zip(&sketch.slots).zip(xs) {
        // The boxes of one level are flush at the top.
        let y = slot.depth as f32 * level_height + (cluster.figure.height - NODE_HEIGHT) / 2.0;
        marks.extend(cluster.marks.into_iter().map(|mark| Mark {
            x: x + mark.x,
            y: y + mark.y,
            ..mark
        }));
        figures.push(Figure {
            x,
            y,
            ..cluster.figure
        });
    }
    for (slot, divider) in sketch.placed_dividers() {
        marks.extend(divider_marks(divider, &figures[slot], &figures[slot + 1]));
    }
    sketch.scene(figures, marks)
}
