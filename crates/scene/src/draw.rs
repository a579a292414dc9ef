//! A scene as SVG elements. Their classes are styled by the page's sheet, or by `picture.css`.

use crate::area::Area;
use crate::element::{Element, point};
use crate::id::{Key, MarkKind};
use crate::measure::NODE_HEIGHT;
use crate::scene::{Edge, Figure, Mark, Scene, Shape, Tone};

const HALF: f32 = NODE_HEIGHT / 2.0;
const MARGIN: f32 = 8.0;

/// The classes that apply, of those given with whether they do.
fn classes(all: &[(&str, bool)]) -> String {
    let applying: Vec<&str> = all
        .iter()
        .filter(|(_, applies)| *applies)
        .map(|(class, _)| *class)
        .collect();
    applying.join(" ")
}

fn group(class: &str, key: Key, fade: f32) -> Element {
    let group = Element {
        key: Some(key),
        ..Element::new("g", class)
    };
    if fade > 0.0 {
        group.with("opacity", format!("{:.2}", 1.0 - fade))
    } else {
        group
    }
}

fn ends(scene: &Scene, edge: &Edge) -> [(f32, f32); 2] {
    let parent = &scene.figures[edge.parent];
    let child = &scene.figures[edge.child];
    [(parent.x, parent.y + HALF), (child.x, child.y - HALF)]
}

/// Near the child, where the edges of a wide node have drawn apart.
pub(crate) fn digit_place(scene: &Scene, edge: &Edge) -> (f32, f32) {
    let [(x0, y0), (x1, y1)] = ends(scene, edge);
    let x = x1 - ((x1 - x0) * 0.4).clamp(-40.0, 40.0);
    let y = y1 - (y1 - y0) * (40.0 / (x1 - x0).abs()).clamp(0.0, 0.4);
    (x, y.min(y1 - 9.0))
}

fn translate(x: f32, y: f32) -> String {
    format!("translate({})", point(x, y))
}

pub(crate) fn line([(x0, y0), (x1, y1)]: [(f32, f32); 2]) -> String {
    format!("M{}L{}", point(x0, y0), point(x1, y1))
}

pub(crate) fn edge_key(scene: &Scene, edge: &Edge) -> Key {
    Key::Edge {
        parent: scene.figures[edge.parent].id,
        child: scene.figures[edge.child].id,
    }
}

pub(crate) fn edge(scene: &Scene, edge: &Edge, is_pointed: bool) -> Element {
    let class = classes(&[
        ("edge", true),
        ("lit", edge.is_lit),
        ("pointed", is_pointed),
        ("loose", edge.digit.is_none()),
    ]);
    let stroke = Element::path("", line(ends(scene, edge)));
    let element = group(&class, edge_key(scene, edge), edge.fade).holding(stroke);
    let Some(digit) = edge.digit else {
        return element;
    };
    let (x, y) = digit_place(scene, edge);
    let label = Element::new("text", if digit % 2 == 0 { "even" } else { "odd" });
    element.holding(
        label
            .with("transform", translate(x, y + 6.0))
            .saying(format!("{digit:x}")),
    )
}

fn outline(figure: &Figure) -> Element {
    let half = figure.width / 2.0;
    let rounded = |radius: f32| {
        Element::rect("body", -half, -HALF, figure.width, NODE_HEIGHT).at("rx", radius)
    };
    match figure.shape {
        Shape::Folded => Element::path(
            "body",
            format!("M0-22L{}L{}Z", point(half, HALF), point(-half, HALF)),
        ),
        Shape::Internal => rounded(HALF),
        Shape::Leaf | Shape::Blank | Shape::Gap => rounded(8.0),
    }
}

pub(crate) fn node(figure: &Figure, is_pointed: bool) -> Element {
    let shape = match figure.shape {
        Shape::Leaf => "leaf",
        Shape::Internal => "internal",
        Shape::Blank => "blank",
        Shape::Folded => "folded",
        Shape::Gap => "gap",
    };
    let tone = match figure.tone {
        Tone::Plain => "",
        Tone::Active => "active",
        Tone::Tied => "tied",
        Tone::Wrong => "wrong",
        Tone::Faded => "faded",
    };
    let class = classes(&[
        ("node", true),
        (shape, true),
        (tone, !tone.is_empty()),
        ("pointed", is_pointed),
        ("acts", figure.is_clickable),
    ]);
    let mut element = group(&class, Key::Figure(figure.id), figure.fade)
        .with("transform", translate(figure.x, figure.y))
        .holding(outline(figure));
    if !figure.label.is_empty() {
        let y = if figure.value.is_empty() { 6.5 } else { -1.5 };
        element
            .children
            .push(Element::label("symbol", 0.0, y, &figure.label));
    }
    if !figure.value.is_empty() {
        let is_low = !figure.label.is_empty() || figure.shape == Shape::Folded;
        let (class, y) = if is_low {
            ("weight", 17.0)
        } else {
            ("total", 6.0)
        };
        element
            .children
            .push(Element::label(class, 0.0, y, &figure.value));
    }
    element
}

pub(crate) fn mark(mark: &Mark) -> Element {
    let kind = match mark.id.kind {
        MarkKind::Number(_) => "number",
        MarkKind::Title(_) => "title",
        MarkKind::Arrow(_) => "arrow",
        MarkKind::Divider(..) => "cut",
        MarkKind::Note(_) => "note",
        MarkKind::Token => "bits",
    };
    let class = classes(&[(kind, true), ("chosen", mark.is_chosen)]);
    let mut element =
        group(&class, Key::Mark(mark.id), mark.fade).with("transform", translate(mark.x, mark.y));
    if !mark.path.is_empty() {
        element.children.push(Element::path("", &mark.path));
    }
    element.holding(Element::label("", 0.0, 5.0, &mark.text))
}

/// The edges, the marks and the nodes, each in a group. A node's description says what the other two show.
pub(crate) fn layers(layers: [Vec<Element>; 3]) -> Vec<Element> {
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

pub(crate) fn view_box(area: Area, margin: f32) -> String {
    let corner = point(area.left - margin, area.top - margin);
    let size = point(area.width() + 2.0 * margin, area.height() + 2.0 * margin);
    format!("{corner} {size}")
}

/// The scene on its own, cropped, at `scale` pixels to the unit.
pub fn still(scene: &Scene, title: &str, scale: f32) -> Element {
    let bounds = scene.bounds();
    let mut svg = Element::new("svg", "tree")
        .with("role", "img")
        .with("viewBox", view_box(bounds, MARGIN))
        .at("width", (bounds.width() + 2.0 * MARGIN) * scale)
        .at("height", (bounds.height() + 2.0 * MARGIN) * scale)
        .holding(Element::new("title", "").saying(title));
    svg.children.extend(layers([
        scene
            .edges
            .iter()
            .map(|each| edge(scene, each, false))
            .collect(),
        scene.marks.iter().map(mark).collect(),
        scene
            .figures
            .iter()
            .map(|figure| node(figure, false))
            .collect(),
    ]));
    svg
}
