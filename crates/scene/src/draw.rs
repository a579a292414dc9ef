//! A scene as SVG elements. Their classes are styled by the page's sheet, or by `picture.css`.

use crate::area::Area;
use crate::element::{Element, point};
use crate::id::{Key, MarkKind};
use crate::measure::{SMALL_TEXT, Style, text_width};
use crate::scene::{Edge, Figure, Mark, Scene, Shape, Tone};

/// Half the gap that a level edge leaves for its digit.
const DIGIT_GAP: f32 = 7.0;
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
    match child.style {
        Style::Sideways => [(parent.x, parent.y), (child.area().right, child.y)],
        Style::Roomy | Style::Dense => [
            (parent.x, parent.area().bottom),
            (child.x, child.area().top),
        ],
    }
}

/// The digit of an edge that runs downwards. It is near the child, where the edges of a wide node have drawn apart, and
/// never on the stroke.
pub(crate) fn digit_beside([(x0, y0), (x1, y1)]: [(f32, f32); 2], style: Style) -> (f32, f32) {
    let (dx, dy) = (x1 - x0, y1 - y0);
    let outwards = if dx > 0.5 { 1.0 } else { -1.0 };
    if style == Style::Roomy {
        let along = (10.0 / dx.abs()).min(0.35);
        let length = dx.hypot(dy).max(1.0);
        let (across, up) = (dy.abs() / length, dx.abs() / length);
        // How far a digit's box reaches towards the stroke, and the half of that stroke when it is lit.
        let distance = 6.0 * across + 10.0 * up + 3.0;
        (
            x1 - dx * along + outwards * across * distance,
            y1 - dy * along - up * distance,
        )
    } else if dy > 2.0 * dx.abs() {
        // Halfway up a steep edge it is clear of its neighbour's digit.
        (x1 - dx / 2.0 + 9.0 * outwards, y1 - dy / 2.0)
    } else {
        (x1 + 8.5 * outwards, y1 - (dy / 2.0).clamp(8.0, 10.0))
    }
}

pub(crate) fn digit_place(scene: &Scene, edge: &Edge) -> (f32, f32) {
    let ends @ [_, (x, y)] = ends(scene, edge);
    match scene.figures[edge.child].style {
        Style::Sideways => (
            x + ((scene.figures[edge.parent].area().left - x) / 2.0).clamp(DIGIT_GAP + 1.5, 18.0),
            y,
        ),
        style => digit_beside(ends, style),
    }
}

fn stroke(scene: &Scene, edge: &Edge) -> String {
    let [(x0, y0), (x1, y1)] = ends(scene, edge);
    if scene.figures[edge.child].style != Style::Sideways {
        return line([(x0, y0), (x1, y1)]);
    }
    let corner = format!("M{}L{}", point(x0, y0), point(x0, y1));
    let (digit, _) = digit_place(scene, edge);
    match edge.label() {
        Some(_) => format!(
            "{corner}L{}{}",
            point(digit + DIGIT_GAP, y1),
            line([(digit - DIGIT_GAP, y1), (x1, y1)])
        ),
        None => format!("{corner}L{}", point(x1, y1)),
    }
}

fn translate(x: f32, y: f32) -> String {
    format!("translate({})", point(x, y))
}

pub(crate) fn line(corners: impl IntoIterator<Item = (f32, f32)>) -> String {
    let mut path = String::new();
    for (x, y) in corners {
        path += if path.is_empty() { "M" } else { "L" };
        path += &point(x, y);
    }
    path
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
        ("small", scene.figures[edge.child].style != Style::Roomy),
    ]);
    let stroke = Element::path("", stroke(scene, edge));
    let element = group(&class, edge_key(scene, edge), edge.fade).with_child(stroke);
    let Some(digit) = edge.label() else {
        return element;
    };
    let (x, y) = digit_place(scene, edge);
    let label = Element::new("text", if digit % 2 == 0 { "even" } else { "odd" });
    element.with_child(
        label
            .with("transform", translate(x, y + 5.7))
            .with_text(format!("{digit:x}")),
    )
}

fn outline(figure: &Figure) -> Element {
    let (across, down) = (figure.width / 2.0, figure.height / 2.0);
    let rounded = |radius: f32| {
        Element::rect("body", -across, -down, figure.width, figure.height).at("rx", radius)
    };
    match (figure.shape, figure.style) {
        (Shape::Folded, Style::Roomy | Style::Dense) => Element::path(
            "body",
            format!(
                "M{}L{}L{}Z",
                point(0.0, -down),
                point(across, down),
                point(-across, down)
            ),
        ),
        (Shape::Internal, _) => rounded(down),
        (_, Style::Roomy) => rounded(8.0),
        _ => rounded(4.0),
    }
}

/// The label and the value, each with its class and its place.
fn texts(figure: &Figure) -> impl Iterator<Item = Element> {
    let has_both = !figure.label.is_empty() && !figure.value.is_empty();
    let is_low = has_both || figure.shape == Shape::Folded;
    let beside = |text: &str, size: f32| (figure.width - text_width(text, size)) / 2.0 - 3.0;
    let [label, value] = match figure.style {
        Style::Roomy if is_low => [(0.0, -1.5), (0.0, 17.0)],
        Style::Roomy => [(0.0, 6.5), (0.0, 6.0)],
        Style::Dense if is_low => [(0.0, -3.0), (0.0, 14.0)],
        Style::Sideways if has_both => [
            (-beside(&figure.label, SMALL_TEXT), 5.0),
            (beside(&figure.value, 0.92 * SMALL_TEXT), 5.3),
        ],
        Style::Dense | Style::Sideways => [(0.0, 5.3); 2],
    };
    let texts = [
        ("symbol", label, &figure.label),
        (
            if is_low { "weight" } else { "total" },
            value,
            &figure.value,
        ),
    ];
    texts
        .into_iter()
        .filter(|(.., text)| !text.is_empty())
        .map(|(class, (x, y), text)| Element::label(class, x, y, text))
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
        ("small", figure.style != Style::Roomy),
    ]);
    let mut element = group(&class, Key::Figure(figure.id), figure.fade)
        .with("transform", translate(figure.x, figure.y))
        .with_child(outline(figure));
    element.children.extend(texts(figure));
    element
}

pub(crate) fn mark(mark: &Mark) -> Element {
    let kind = match mark.id.kind {
        MarkKind::Number(_) => "number",
        MarkKind::Title(_) => "title",
        MarkKind::Arrow(_) => "arrow",
        MarkKind::Divider(..) => "cut",
        MarkKind::Note(_) => "note",
        MarkKind::Writing(..) => "writing",
        MarkKind::Rule(..) => "rule",
        MarkKind::Brace(_) | MarkKind::Pointer(_) => "brace",
        MarkKind::Digit(..) => "digit",
        MarkKind::Token => "bits",
    };
    let class = classes(&[(kind, true), ("chosen", mark.is_chosen)]);
    let mut element =
        group(&class, Key::Mark(mark.id), mark.fade).with("transform", translate(mark.x, mark.y));
    if !mark.path.is_empty() {
        element.children.push(Element::path("", &mark.path));
    }
    element.with_child(Element::label("", 0.0, 5.0, &mark.text))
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
        .with_child(Element::new("title", "").with_text(title));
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
