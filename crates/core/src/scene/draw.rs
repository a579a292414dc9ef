//! A scene as SVG elements. Their classes are styled by the page's sheet, or by `formats/picture.css`.

use super::element::{Element, point};
use super::{Area, Edge, Figure, NODE_HEIGHT, Scene, Shape, Tone};
use crate::source::SymbolId;
use crate::tree::digit_char;
use crate::wording::rounded;

const HALF: f32 = NODE_HEIGHT / 2.0;

/// How the page is being used. A picture file has none of this.
#[derive(Clone, Copy)]
pub struct Interaction {
    pub pointed: Option<SymbolId>,
    /// The id of the figure that the Tab key stops at.
    pub cursor: Option<u32>,
}

fn group(class: &str, key: u64, fade: f32) -> Element {
    let group = Element { key: Some(key), ..Element::new("g", class) };
    if fade > 0.0 { group.owning("opacity", rounded((1.0 - fade).into(), 2)) } else { group }
}

fn ends(scene: &Scene, edge: &Edge) -> [(f32, f32); 2] {
    let (parent, child) = (&scene.figures[edge.parent], &scene.figures[edge.child]);
    [(parent.x, parent.y + HALF), (child.x, child.y - HALF)]
}

fn translate(x: f32, y: f32) -> String {
    ["translate(", &point(x, y), ")"].concat()
}

fn line([(x0, y0), (x1, y1)]: [(f32, f32); 2]) -> String {
    ["M", &point(x0, y0), "L", &point(x1, y1)].concat()
}

fn edge(scene: &Scene, edge: &Edge, pointed: bool) -> Element {
    let key = u64::from(scene.figures[edge.parent].id) << 32 | u64::from(scene.figures[edge.child].id);
    let class = [
        "edge",
        if edge.lit { " lit" } else { "" },
        if pointed { " pointed" } else { "" },
        if edge.digit.is_none() { " loose" } else { "" },
    ];
    let ends @ [(x0, y0), (x1, y1)] = ends(scene, edge);
    let mut element = group(&class.concat(), key, edge.fade).holding(Element::path("", line(ends)));
    if let Some(digit) = edge.digit {
        // Near the child, where the edges of a wide node have drawn apart.
        let (x, y) =
            (x1 - ((x1 - x0) * 0.4).clamp(-40.0, 40.0), y1 - (y1 - y0) * (40.0 / (x1 - x0).abs()).clamp(0.0, 0.4));
        let y = y.min(y1 - 9.0);
        let label = Element::new("text", if digit % 2 == 0 { "even" } else { "odd" })
            .owning("transform", translate(x, y + 6.0));
        element = element.holding(label.saying(digit_char(digit).encode_utf8(&mut [0; 4])));
    }
    element
}

fn node(figure: &Figure, pointed: bool) -> Element {
    let shape = match figure.shape {
        Shape::Leaf => "leaf",
        Shape::Internal => "internal",
        Shape::Blank => "blank",
        Shape::Folded => "folded",
        Shape::Gap => "gap",
    };
    let tone = match figure.tone {
        Tone::Plain => "",
        Tone::Active => " active",
        Tone::Tied => " tied",
        Tone::Wrong => " wrong",
        Tone::Faded => " faded",
    };
    let class = [
        "node ",
        shape,
        tone,
        if pointed { " pointed" } else { "" },
        if figure.offer.is_some() { " acts" } else { "" },
    ];
    let half = figure.width / 2.0;
    let outline = match figure.shape {
        Shape::Folded => Element::path("body", format!("M0-22L{}L{}Z", point(half, HALF), point(-half, HALF))),
        shape => Element::rect("body", -half, -HALF, figure.width, NODE_HEIGHT)
            .at("rx", if shape == Shape::Internal { HALF } else { 8.0 }),
    };
    let mut element = group(&class.concat(), figure.id.into(), figure.fade);
    element = element.owning("transform", translate(figure.x, figure.y)).holding(outline);
    let both = !figure.label.is_empty() && !figure.weight.is_empty();
    if !figure.label.is_empty() {
        element = element.holding(Element::label("symbol", 0.0, if both { -1.5 } else { 6.5 }, &figure.label));
    }
    if !figure.weight.is_empty() {
        let low = both || figure.shape == Shape::Folded;
        element = element.holding(Element::label(
            if low { "weight" } else { "total" },
            0.0,
            if low { 17.0 } else { 6.0 },
            &figure.weight,
        ));
    }
    element
}

/// Three groups: the edges, the marks and the nodes.
fn draw(scene: &Scene, interaction: Option<Interaction>) -> [Element; 3] {
    let mut pointed = vec![false; scene.figures.len()];
    let symbol = interaction.and_then(|interaction| interaction.pointed);
    for (index, _) in scene.figures.iter().enumerate().filter(|(_, figure)| symbol.is_some() && figure.symbol == symbol)
    {
        scene.lineage(index).for_each(|index| pointed[index] = true);
    }
    let [mut edges, mut marks, mut nodes] = [(); 3].map(|()| Element::new("g", ""));
    edges.children.extend(scene.edges.iter().map(|each| edge(scene, each, pointed[each.child])));
    for mark in &scene.marks {
        let mut element = group(mark.class, mark.id.into(), mark.fade).owning("transform", translate(mark.x, mark.y));
        if !mark.path.is_empty() {
            element = element.holding(Element::path("", mark.path.clone()));
        }
        marks.children.push(element.holding(Element::label("", 0.0, 5.0, &mark.text)));
    }
    for (index, figure) in scene.figures.iter().enumerate() {
        let mut element = node(figure, pointed[index] && figure.symbol == symbol);
        if let Some(Interaction { cursor, .. }) = interaction {
            element = element.owning("data-node", figure.id.to_string()).with("role", "treeitem");
            element = element.owning("aria-level", scene.lineage(index).count().to_string());
            element = element.with("tabindex", if cursor == Some(figure.id) { "0" } else { "-1" });
            element.attributes.extend(figure.symbol.map(|symbol| ("data-symbol", symbol.to_string())));
            element.children.push(Element::new("title", "").saying(&figure.description));
        }
        nodes.children.push(element);
    }
    let mut groups = [edges.with("aria-hidden", "true"), marks.with("aria-hidden", "true"), nodes];
    // In the order of their keys, elements never have to move in the page, which would cost them the focus.
    for group in groups.iter_mut().filter(|_| interaction.is_some()) {
        let keys: Vec<u128> = group.children.iter().map(|child| child.key.unwrap_or(0).into()).collect();
        group.children = crate::order::ascending(&keys)
            .into_iter()
            .map(|index| std::mem::take(&mut group.children[index]))
            .collect();
    }
    groups
}

pub(crate) fn view_box(area: Area, margin: f32) -> String {
    point(area.left - margin, area.top - margin)
        + " "
        + &point(area.width() + 2.0 * margin, area.height() + 2.0 * margin)
}

/// A thumbnail of a scene too large for the stage, with the part `view` outlined.
pub fn overview(scene: &Scene, view: Area) -> Element {
    let edges = scene
        .edges
        .iter()
        .map(|edge| line([edge.parent, edge.child].map(|end| (scene.figures[end].x, scene.figures[end].y))));
    let dots = scene.figures.iter().map(|figure| ["M", &point(figure.x, figure.y), "h0"].concat());
    Element::new("svg", "overview")
        .with("aria-hidden", "true")
        .owning("viewBox", view_box(scene.bounds().union(view), 20.0))
        .holding(Element::rect("", view.left, view.top, view.width(), view.height()))
        .holding(Element::path("", edges.collect()))
        .holding(Element::path("dots", dots.collect()))
}

impl Scene {
    /// The scene for the stage, seen through the camera's `transform`.
    pub fn live(&self, class: &str, interaction: Interaction, transform: String) -> Element {
        let view = Element { children: draw(self, Some(interaction)).into(), ..Element::new("g", "") };
        let svg = Element::new("svg", class).with("role", "tree").with("aria-label", "Code tree");
        svg.holding(view.owning("transform", transform))
    }

    /// The scene on its own, cropped, at `scale` pixels to the unit.
    pub(crate) fn still(&self, title: &str, scale: f32) -> Element {
        let bounds = self.bounds();
        let mut svg = Element::new("svg", "tree").with("role", "img").owning("viewBox", view_box(bounds, 8.0));
        svg = svg.at("width", (bounds.width() + 16.0) * scale).at("height", (bounds.height() + 16.0) * scale);
        svg.children.push(Element::new("title", "").saying(title));
        svg.children.extend(draw(self, None));
        svg
    }
}
