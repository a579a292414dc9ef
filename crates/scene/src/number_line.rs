//! The line from 0 to 1, cut into named intervals. It is measured in shares of its width, so it fills any
//! room while its text keeps its size.

use crate::chart::Labelled;
use crate::element::Element;
use crate::measure::text_width;

/// In pixels, on a phone and on a laptop. A name is left out where it would not fit its interval.
const NARROW: f64 = 320.0;
const WIDE: f64 = 760.0;
const TEXT: f32 = 13.0;
const TOP: f32 = 22.0;
const HEIGHT: f32 = 24.0;

/// A named part of the line from 0 to 1.
pub struct Interval {
    /// It is written in the interval if it fits.
    pub name: String,
    /// The lower end.
    pub start: f64,
    /// The upper end.
    pub end: f64,
    /// Whether it is highlighted.
    pub is_lit: bool,
}

fn percent(share: f64) -> String {
    format!("{:.2}%", 100.0 * share)
}

fn text(class: &str, at: f64, y: f32, text: &str) -> Element {
    Element::new("text", class)
        .with("x", percent(at))
        .at("y", y)
        .with_text(text)
}

fn interval(interval: &Interval) -> impl Iterator<Item = Element> {
    let width = interval.end - interval.start;
    let class = if interval.is_lit {
        "share lit"
    } else {
        "share"
    };
    let bar = Element::new("rect", class)
        .with("x", percent(interval.start))
        .with("width", percent(width))
        .at("y", TOP)
        .at("height", HEIGHT);
    let class = match f64::from(text_width(&interval.name, TEXT)) / width {
        ..NARROW => Some("middle"),
        ..WIDE => Some("middle only-wide"),
        _ => None,
    };
    let name = class.map(|class| {
        text(
            class,
            interval.start + width / 2.0,
            TOP + 17.0,
            &interval.name,
        )
    });
    [bar].into_iter().chain(name)
}

/// A stroke down to the line, under a label that leans away from the nearer end.
fn pointer(point: &Labelled) -> [Element; 2] {
    let anchor = match point.value {
        ..0.3 => "",
        ..0.7 => "middle",
        _ => "end",
    };
    let x = percent(point.value);
    let stroke = Element::new("line", "reference")
        .with("x1", &x)
        .with("x2", x)
        .at("y1", TOP - 6.0)
        .at("y2", TOP + 4.0);
    [stroke, text(anchor, point.value, TOP - 9.0, &point.label)]
}

/// `description` is what a screen reader says.
pub fn number_line(intervals: &[Interval], point: Option<&Labelled>, description: &str) -> Element {
    let below = TOP + HEIGHT + 15.0;
    let mut line = Element::new("svg", "chart number-line")
        .with("role", "img")
        .with("aria-label", description)
        .at("height", below + 2.0);
    let (lit, others): (Vec<_>, Vec<_>) = intervals.iter().partition(|each| each.is_lit);
    line.children
        .extend(others.into_iter().chain(lit).flat_map(interval));
    line.children.extend(point.into_iter().flat_map(pointer));
    line.children.extend(
        [("", 0.0, "0"), ("middle", 0.5, "0.5"), ("end", 1.0, "1")]
            .map(|(anchor, at, number)| text(anchor, at, below, number)),
    );
    line
}
