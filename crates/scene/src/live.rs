//! A scene as live SVG, which can be walked and pointed at, and is redrawn on every frame of a glide.

use crate::area::Area;
use crate::draw::{self, line, view_box};
use crate::element::{Element, point};
use crate::id::{Id, Key, MarkKind};
use crate::scene::{Figure, Scene};

/// No label reaches further than this from its anchor.
const REACH: f32 = 300.0;

/// How the page is being used. A picture file has none of this.
#[derive(Clone, Copy)]
pub struct Interaction {
    /// The subject that is being pointed at.
    pub pointed: Option<usize>,
    /// The figure that the Tab key stops at.
    pub cursor: Option<Id>,
}

impl Interaction {
    fn points_at(self, figure: &Figure) -> bool {
        self.pointed.is_some() && figure.subject == self.pointed
    }
}

/// A scene and the part of it that the camera shows.
#[derive(Clone, Copy)]
pub struct Shot<'a> {
    /// The whole scene.
    pub scene: &'a Scene,
    /// The part of it that is in view.
    pub view: Area,
}

impl Shot<'_> {
    fn has_edge(self, index: usize) -> bool {
        let edge = &self.scene.edges[index];
        let area = |end: usize| self.scene.figures[end].area();
        area(edge.parent).union(area(edge.child)).meets(self.view)
    }

    fn has_mark(self, index: usize) -> bool {
        let mark = &self.scene.marks[index];
        matches!(
            mark.id.kind,
            MarkKind::Arrow(_) | MarkKind::Rule(..) | MarkKind::Brace(_) | MarkKind::Pointer(_)
        ) || Area::around(mark.x, mark.y, 2.0 * REACH, 80.0).meets(self.view)
    }

    /// Whether a figure is just as it was in `before`.
    fn stays(self, index: usize, before: Shot) -> bool {
        let pose = |figure: &Figure| (figure.x, figure.y, figure.width, figure.fade);
        pose(&before.scene.figures[index]) == pose(&self.scene.figures[index])
    }

    fn edges(self, interaction: Interaction, before: Option<Shot>) -> Vec<Element> {
        let scene = self.scene;
        let mut leads_to_pointed = vec![false; scene.figures.len()];
        for pointed in
            (0..scene.figures.len()).filter(|&index| interaction.points_at(&scene.figures[index]))
        {
            scene
                .lineage(pointed)
                .for_each(|index| leads_to_pointed[index] = true);
        }
        let draw = |index: usize| {
            let edge = &scene.edges[index];
            let is_still = before.is_some_and(|before| {
                before.has_edge(index)
                    && before.scene.edges[index] == *edge
                    && self.stays(edge.parent, before)
                    && self.stays(edge.child, before)
            });
            if is_still {
                Element::unchanged(draw::edge_key(scene, edge))
            } else {
                draw::edge(scene, edge, leads_to_pointed[edge.child])
            }
        };
        (0..scene.edges.len())
            .filter(|&index| self.has_edge(index))
            .map(draw)
            .collect()
    }

    fn marks(self, before: Option<Shot>) -> Vec<Element> {
        let draw = |index: usize| {
            let mark = &self.scene.marks[index];
            let is_still = before
                .is_some_and(|before| before.has_mark(index) && before.scene.marks[index] == *mark);
            if is_still {
                Element::unchanged(Key::Mark(mark.id))
            } else {
                draw::mark(mark)
            }
        };
        (0..self.scene.marks.len())
            .filter(|&index| self.has_mark(index))
            .map(draw)
            .collect()
    }

    fn nodes(self, interaction: Interaction, before: Option<Shot>) -> Vec<Element> {
        let draw = |(index, figure): (usize, &Figure)| {
            if before.is_some_and(|before| self.stays(index, before)) {
                return Element::unchanged(Key::Figure(figure.id));
            }
            let mut node = draw::node(figure, interaction.points_at(figure))
                .with("data-node", figure.id.to_string())
                .with("role", "treeitem")
                .with("aria-level", self.scene.lineage(index).count().to_string())
                .with(
                    "tabindex",
                    if interaction.cursor == Some(figure.id) {
                        "0"
                    } else {
                        "-1"
                    },
                );
            if let Some(subject) = figure.subject {
                node = node.with("data-symbol", subject.to_string());
            }
            node.with_child(Element::new("title", "").with_text(&figure.description))
        };
        self.scene.figures.iter().enumerate().map(draw).collect()
    }

    /// A group with every node, so that each can be walked to, but only the edges and marks that are in view.
    ///
    /// `before` is an earlier moment of the same glide, which is on screen: what has not moved since then is
    /// given as [unchanged](Element::is_unchanged).
    pub fn live(self, interaction: Interaction, before: Option<Shot>) -> Element {
        let mut layers = [
            self.edges(interaction, before),
            self.marks(before),
            self.nodes(interaction, before),
        ];
        // In the order of their keys, elements never have to move in the page, which would cost them the focus.
        for layer in &mut layers {
            layer.sort_by_cached_key(|element| element.key);
        }
        Element {
            children: draw::layers(layers),
            ..Element::new("g", "")
        }
    }

    /// A thumbnail of a scene too large for the stage, with the view outlined.
    pub fn overview(self) -> Element {
        let Self { scene, view } = self;
        let at = |end: usize| (scene.figures[end].x, scene.figures[end].y);
        let edges: String = scene
            .edges
            .iter()
            .map(|edge| line([at(edge.parent), at(edge.child)]))
            .collect();
        let dots: String = scene
            .figures
            .iter()
            .map(|figure| format!("M{}h0", point(figure.x, figure.y)))
            .collect();
        Element::new("svg", "overview")
            .with("aria-hidden", "true")
            .with("viewBox", view_box(scene.bounds().union(view), 20.0))
            .with_child(Element::rect(
                "",
                view.left,
                view.top,
                view.width(),
                view.height(),
            ))
            .with_child(Element::path("", edges))
            .with_child(Element::path("dots", dots))
    }
}
