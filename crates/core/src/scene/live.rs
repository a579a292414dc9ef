//! A scene as the stage's SVG, which can be walked and pointed at, and is redrawn on every frame of a glide.

use super::draw::{self, line, view_box};
use super::element::{Element, point};
use super::{Area, Figure, Scene};
use crate::source::SymbolId;

/// No label or arrow reaches further than this from its anchor.
const REACH: f32 = 300.0;

/// How the page is being used. A picture file has none of this.
#[derive(Clone, Copy)]
pub struct Interaction {
    pub pointed: Option<SymbolId>,
    /// The id of the figure that the Tab key stops at.
    pub cursor: Option<u32>,
}

/// A scene and the part of it that the camera shows.
#[derive(Clone, Copy)]
pub struct Shot<'a> {
    pub scene: &'a Scene,
    pub view: Area,
}

fn pose(figure: &Figure) -> (f32, f32, f32) {
    (figure.x, figure.y, figure.fade)
}

impl Shot<'_> {
    fn has_edge(self, index: usize) -> bool {
        let (figures, edge) = (&self.scene.figures, &self.scene.edges[index]);
        figures[edge.parent]
            .area()
            .union(figures[edge.child].area())
            .meets(self.view)
    }

    fn has_mark(self, index: usize) -> bool {
        let mark = &self.scene.marks[index];
        mark.class == "arrow" || Area::around(mark.x, mark.y, 2.0 * REACH, 80.0).meets(self.view)
    }

    fn edges(self, pointed: &[bool], before: Option<Self>) -> Vec<Element> {
        let (scene, mut edges) = (self.scene, Vec::new());
        for (index, edge) in scene
            .edges
            .iter()
            .enumerate()
            .filter(|&(index, _)| self.has_edge(index))
        {
            let is_still = before.is_some_and(|before| {
                let stays =
                    |end: usize| pose(&before.scene.figures[end]) == pose(&scene.figures[end]);
                before.has_edge(index)
                    && before.scene.edges[index] == *edge
                    && stays(edge.parent)
                    && stays(edge.child)
            });
            edges.push(match is_still {
                true => Element::unchanged(draw::edge_key(scene, edge)),
                false => draw::edge(scene, edge, pointed[edge.child]),
            });
        }
        edges
    }

    fn marks(self, before: Option<Self>) -> Vec<Element> {
        let mut marks = Vec::new();
        for (index, mark) in self
            .scene
            .marks
            .iter()
            .enumerate()
            .filter(|&(index, _)| self.has_mark(index))
        {
            let is_still = before
                .is_some_and(|before| before.has_mark(index) && before.scene.marks[index] == *mark);
            marks.push(if is_still {
                Element::unchanged(mark.id.into())
            } else {
                draw::mark(mark)
            });
        }
        marks
    }

    fn nodes(
        self,
        Interaction { pointed, cursor }: Interaction,
        before: Option<Self>,
    ) -> Vec<Element> {
        let mut nodes = Vec::new();
        for (index, figure) in self.scene.figures.iter().enumerate() {
            if before.is_some_and(|before| pose(&before.scene.figures[index]) == pose(figure)) {
                nodes.push(Element::unchanged(figure.id.into()));
                continue;
            }
            let mut node = draw::node(figure, pointed.is_some() && figure.symbol == pointed)
                .owning("data-node", figure.id.to_string())
                .with("role", "treeitem")
                .owning("aria-level", self.scene.lineage(index).count().to_string())
                .with(
                    "tabindex",
                    if cursor == Some(figure.id) { "0" } else { "-1" },
                );
            node.attributes.extend(
                figure
                    .symbol
                    .map(|symbol| ("data-symbol", symbol.to_string())),
            );
            nodes.push(node.holding(Element::new("title", "").saying(&figure.description)));
        }
        nodes
    }

    /// Has every node, so that each can be walked to, but only the edges and marks that are in view.
    ///
    /// `before` is an earlier moment of the same glide, which is on screen: what has not moved since then is
    /// given as [`Element::unchanged`].
    pub fn live(
        self,
        class: &str,
        transform: String,
        interaction: Interaction,
        before: Option<Shot>,
    ) -> Element {
        let (scene, mut pointed) = (self.scene, vec![false; self.scene.figures.len()]);
        for (index, figure) in scene.figures.iter().enumerate() {
            if interaction.pointed.is_some() && figure.symbol == interaction.pointed {
                scene.lineage(index).for_each(|index| pointed[index] = true);
            }
        }
        let layers = [
            self.edges(&pointed, before),
            self.marks(before),
            self.nodes(interaction, before),
        ];
        let view = Element {
            children: draw::layers(layers.map(by_key)),
            ..Element::new("g", "")
        };
        let svg = Element::new("svg", class)
            .with("role", "tree")
            .with("aria-label", "Code tree");
        svg.holding(view.owning("transform", transform))
    }

    /// A thumbnail of a scene too large for the stage, with the view outlined.
    pub fn overview(self) -> Element {
        let Self { scene, view } = self;
        let at = |end: usize| (scene.figures[end].x, scene.figures[end].y);
        let edges = scene
            .edges
            .iter()
            .map(|edge| line([at(edge.parent), at(edge.child)]));
        let dots = scene
            .figures
            .iter()
            .map(|figure| ["M", &point(figure.x, figure.y), "h0"].concat());
        Element::new("svg", "overview")
            .with("aria-hidden", "true")
            .owning("viewBox", view_box(scene.bounds().union(view), 20.0))
            .holding(Element::rect(
                "",
                view.left,
                view.top,
                view.width(),
                view.height(),
            ))
            .holding(Element::path("", edges.collect()))
            .holding(Element::path("dots", dots.collect()))
    }
}

/// In the order of their keys, elements never have to move in the page, which would cost them the focus.
fn by_key(mut elements: Vec<Element>) -> Vec<Element> {
    let keys: Vec<u128> = elements
        .iter()
        .map(|element| element.key.unwrap_or(0).into())
        .collect();
    crate::order::ascending(&keys)
        .into_iter()
        .map(|index| std::mem::take(&mut elements[index]))
        .collect()
}
