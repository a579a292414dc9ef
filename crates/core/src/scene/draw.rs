//! A scene as SVG elements. Their classes are styled by the page's sheet, or by `formats/picture.css`.

use super::element::{Element, point};
use super::{Area, Edge, Figure, Mark, NODE_HEIGHT, Scene, Shape, Tone};
use crate::tree::digit_char;
use crate::wording::rounded;

const HALF: f32 = NODE_HEIGHT / 2.0;

fn group(class: &str, key: u64, fade: f32) -> Element {
    let group = Element {
        key: Some(key),
        ..Element::new("g", class)
    };
    if fade > 0.0 {
        group.owning("opacity", rounded((1.0 - fade).into(), 2))
    } else {
        group
    }
}

fn ends(scene: &Scene, edge: &Edge) -> [(f32, f32); 2] {
    let (parent, child) = (&scene.figures[edge.parent], &scene.figures[edge.child]);
    [(parent.x, parent.y + HALF), (child.x, child.y - HALF)]
}

/// Near the child, where the edges of a wide node have drawn apart.
pub(super) fn digit_place(scene: &Scene, edge: &Edge) -> (f32, f32) {
    let [(x0, y0), (x1, y1)] = ends(scene, edge);
    let y = y1 - (y1 - y0) * (40.0 / (x1 - x0).abs()).clamp(0.0, 0.4);
    (x1 - ((x1 - x0) * 0.4).clamp(-40.0, 40.0), y.min(y1 - 9.0))
}

fn translate(x: f32, y: f32) -> String {
    ["translate(", &point(x, y), ")"].concat()
}

pub(super) fn line([(x0, y0), (x1, y1)]: [(f32, f32); 2]) -> String {
    ["M", &point(x0, y0), "L", &point(x1, y1)].concat()
}

pub(super) fn edge_key(scene: &Scene, edge: &Edge) -> u64 {
    u64::from(scene.figures[edge.parent].id) << 32 | u64::from(scene.figures[edge.child].id)
}

pub(super) fn edge(scene: &Scene, edge: &Edge, pointed: bool) -> Element {
    let class = [
        "edge",
        if edge.lit { " lit" } else { "" },
        if pointed { " pointed" } else { "" },
        if edge.digit.is_none() { " loose" } else { "" },
    ];
    let mut element = group(&class.concat(), edge_key(scene, edge), edge.fade)
        .holding(Element::path("", line(ends(scene, edge))));
    if let Some(digit) = edge.digit {
        let (x, y) = digit_place(scene, edge);
        let label = Element::new("text", if digit % 2 == 0 { "even" } else { "odd" })
            .owning("transform", translate(x, y + 6.0));
        element = element.holding(label.saying(digit_char(digit).encode_utf8(&mut [0; 4])));
    }
    element
}

pub(super) fn node(figure: &Figure, pointed: bool) -> Element {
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
        Shape::Folded => Element::path(
            "body",
            format!("M0-22L{}L{}Z", point(half, HALF), point(-half, HALF)),
        ),
        shape => Element::rect("body", -half, -HALF, figure.width, NODE_HEIGHT)
            .at("rx", if shape == Shape::Internal { HALF } else { 8.0 }),
    };
    let mut element = group(&class.concat(), figure.id.into(), figure.fade);
    element = element
        .owning("transform", translate(figure.x, figure.y))
        .holding(outline);
    let both = !figure.label.is_empty() && !figure.weight.is_empty();
    if !figure.label.is_empty() {
        element = element.holding(Element::label(
            "symbol",
            0.0,
            if both { -1.5 } else { 6.5 },
            &figure.label,
        ));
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

pub(super) fn mark(mark: &Mark) -> Element {
    let mut element =
        group(mark.class, mark.id.into(), mark.fade).owning("transform", translate(mark.x, mark.y));
    if !mark.path.is_empty() {
        element = element.holding(Element::path("", mark.path.clone()));
    }
    element.holding(Element::label("", 0.0, 5.0, &mark.text))
}

/// The edges, the marks and the nodes, each in a group. A node's description says what the other two show.
pub(super) fn layers(layers: [Vec<Element>; 3]) -> Vec<Element> {
    let [edges, marks, nodes] = layers.map(|children| Element {
        children,
        ..Element::new("g", "")
    });
    vec![
        edges.with("aria-hidden", "true"),
        marks.with("aria-hidden", "true"),
        nodes,
    ]
}

pub(super) fn view_box(area: Area, margin: f32) -> String {
    point(area.left - margin, area.top - margin)
        + " "
        + &point(area.width() + 2.0 * margin, area.height() + 2.0 * margin)
}

impl Scene {
    /// The scene on its own, cropped, at `scale` pixels to the unit.
    pub(crate) fn still(&self, title: &str, scale: f32) -> Element {
        let bounds = self.bounds();
        let mut svg = Element::new("svg", "tree")
            .with("role", "img")
            .owning("viewBox", view_box(bounds, 8.0));
        svg = svg
            .at("width", (bounds.width() + 16.0) * scale)
            .at("height", (bounds.height() + 16.0) * scale);
        svg.children.push(Element::new("title", "").saying(title));
        svg.children.extend(layers([
            self.edges
                .iter()
                .map(|each| edge(self, each, false))
                .collect(),
            self.marks.iter().map(mark).collect(),
            self.figures
                .iter()
                .map(|figure| node(figure, false))
                .collect(),
        ]));
        svg
    }
}
