//! Small charts. Every series is named beside its mark, so that none depends on colour. A `description` is
//! what a screen reader says.

use crate::element::{Element, point};
use crate::measure::text_width;

const WIDTH: f32 = 300.0;

/// A number with the words that stand by it.
#[derive(Clone, Debug)]
pub struct Labelled {
    /// The words.
    pub label: String,
    /// The number.
    pub value: f64,
}

/// One bar of a bar chart.
#[derive(Clone, Debug)]
pub struct Bar {
    /// It is written before the bar.
    pub name: String,
    /// Its whole length.
    pub length: Labelled,
    /// So much of its length is a first segment.
    pub lead: f64,
}

/// One line of a line chart.
#[derive(Clone, Debug)]
pub struct Series {
    /// Its name in the legend.
    pub legend: String,
    /// Each is x and then y.
    pub points: Vec<(usize, usize)>,
}

fn chart(description: &str, height: f32) -> Element {
    Element::new("svg", "chart")
        .with("role", "img")
        .with("aria-label", description)
        .with("viewBox", format!("0 0 {}", point(WIDTH, height)))
}

/// Horizontal bars, against a line. The `legend` names their two segments.
pub fn bars(
    bars: &[Bar],
    line: &Labelled,
    legend: Option<[&str; 2]>,
    description: &str,
) -> Element {
    const LEFT: f32 = 140.0;
    const PITCH: f32 = 20.0;
    let most = bars
        .iter()
        .map(|bar| bar.length.value)
        .fold(line.value, f64::max)
        .max(0.001);
    let widest_label = bars
        .iter()
        .map(|bar| text_width(&bar.length.label, 13.0))
        .fold(42.0, f32::max);
    let length = |value: f64| (value / most) as f32 * (WIDTH - LEFT - 4.0 - widest_label);
    let bottom = PITCH * bars.len() as f32;
    let mut chart = chart(
        description,
        bottom + if legend.is_some() { 2.0 * PITCH } else { PITCH },
    );
    for ((class, x), name) in [("bar lead", 0.0), ("bar", 110.0)]
        .into_iter()
        .zip(legend.into_iter().flatten())
    {
        chart.children.extend([
            Element::rect(class, x, bottom + 25.0, 12.0, 12.0),
            Element::label("", x + 17.0, bottom + 36.0, name),
        ]);
    }
    for (row, bar) in bars.iter().enumerate() {
        let y = PITCH * row as f32;
        chart.children.extend([
            Element::label("", 0.0, y + 14.0, &bar.name),
            Element::rect("bar", LEFT, y + 3.0, length(bar.length.value), 14.0),
            Element::label("end", WIDTH, y + 14.0, &bar.length.label),
        ]);
        chart.children.extend(
            (bar.lead > 0.0)
                .then(|| Element::rect("bar lead", LEFT, y + 3.0, length(bar.lead), 14.0)),
        );
    }
    let x = LEFT + length(line.value);
    chart
        .with_child(Element::path(
            "reference",
            format!("M{}V{}", point(x, 0.0), bottom + 4.0),
        ))
        .with_child(Element::label("middle", x, bottom + 17.0, &line.label))
}

/// Up to three lines from the origin, on axes that end at `across` and `up`.
pub fn lines(series: &[Series], across: &Labelled, up: &Labelled, description: &str) -> Element {
    const TOP: f32 = 22.0;
    const BOTTOM: f32 = 140.0;
    const PITCH: f32 = 18.0;
    let place = |&(x, y): &(usize, usize)| {
        point(
            4.0 + 290.0 * x as f32 / across.value.max(1.0) as f32,
            BOTTOM - (BOTTOM - TOP) * y as f32 / up.value.max(1.0) as f32,
        )
    };
    let mut chart = chart(description, BOTTOM + 22.0 + PITCH * series.len() as f32)
        .with_child(Element::path("axis", "M4 18V140H298"))
        .with_child(Element::label("", 0.0, 12.0, &up.label))
        .with_child(Element::label("end", WIDTH, BOTTOM + 15.0, &across.label));
    for (index, (series, class)) in series
        .iter()
        .zip(["line first", "line second", "line third"])
        .enumerate()
    {
        let points: Vec<String> = series.points.iter().map(place).collect();
        let legend_y = BOTTOM + 30.0 + PITCH * index as f32;
        chart.children.extend([
            Element::path(
                class,
                format!("M{}M{}h30", points.join("L"), point(4.0, legend_y)),
            ),
            Element::label("", 42.0, legend_y + 4.0, &series.legend),
        ]);
    }
    chart
}

/// Values for 1, 2, 3… that fall towards a line. The first and the last are labelled, and `across` names the axis.
pub fn towards(values: &[Labelled], line: &Labelled, across: &str, description: &str) -> Element {
    const TOP: f32 = 20.0;
    const BOTTOM: f32 = 100.0;
    let most = values
        .iter()
        .map(|point| point.value)
        .fold(line.value + 0.001, f64::max);
    let x =
        |index: usize| 30.0 + 240.0 * index as f32 / values.len().saturating_sub(1).max(1) as f32;
    let y =
        |value: f64| BOTTOM - (BOTTOM - TOP) * ((value - line.value) / (most - line.value)) as f32;
    let points = Vec::from_iter(
        values
            .iter()
            .enumerate()
            .map(|(index, each)| point(x(index), y(each.value))),
    );
    let mut chart = chart(description, BOTTOM + 58.0)
        .with_child(Element::path(
            "reference",
            format!("M{}H{WIDTH}", point(0.0, BOTTOM)),
        ))
        .with_child(Element::label("", 0.0, BOTTOM + 16.0, &line.label))
        .with_child(Element::path(
            "axis",
            format!("M{}H{WIDTH}", point(0.0, BOTTOM + 24.0)),
        ))
        .with_child(Element::label("middle", WIDTH / 2.0, BOTTOM + 55.0, across))
        .with_child(Element::path(
            "line first",
            format!("M{}", points.join("L")),
        ));
    for (index, each) in values.iter().enumerate() {
        chart.children.extend([
            Element::rect("lead", x(index) - 3.0, y(each.value) - 3.0, 6.0, 6.0),
            Element::label("middle", x(index), BOTTOM + 39.0, &(index + 1).to_string()),
        ]);
        if index == 0 || index + 1 == values.len() {
            chart.children.push(Element::label(
                "middle",
                x(index),
                y(each.value) - 8.0,
                &each.label,
            ));
        }
    }
    chart
}

/// Up to three lines that fall towards a level `line`. Each has a value for the first few of the `ticks`.
pub fn rates(
    series: &[(String, Vec<f64>)],
    ticks: &[String],
    line: &Labelled,
    across: &str,
    description: &str,
) -> Element {
    const TOP: f32 = 8.0;
    const BOTTOM: f32 = 130.0;
    const PITCH: f32 = 18.0;
    let most = series
        .iter()
        .flat_map(|(_, values)| values)
        .copied()
        .fold(line.value + 0.001, f64::max);
    let x =
        |index: usize| 12.0 + 268.0 * index as f32 / ticks.len().saturating_sub(1).max(1) as f32;
    let y = |value: f64| BOTTOM - (BOTTOM - TOP) * (value / most) as f32;
    let legend_y = |index: usize| BOTTOM + 46.0 + PITCH * index as f32;
    let mut chart = chart(description, legend_y(series.len()) + 10.0)
        .with_child(Element::path(
            "axis",
            format!("M{}V{BOTTOM}H{WIDTH}", point(1.0, 0.0)),
        ))
        .with_child(Element::label("middle", WIDTH / 2.0, BOTTOM + 31.0, across));
    chart.children.extend(
        ticks
            .iter()
            .enumerate()
            .map(|(index, tick)| Element::label("middle", x(index), BOTTOM + 15.0, tick)),
    );
    let level = (line.label.clone(), vec![line.value; ticks.len()]);
    let classes = ["reference", "line first", "line second", "line third"];
    for (index, ((name, values), class)) in
        [&level].into_iter().chain(series).zip(classes).enumerate()
    {
        let points = Vec::from_iter(
            values
                .iter()
                .enumerate()
                .map(|(index, &value)| point(x(index), y(value))),
        );
        chart.children.extend([
            Element::path(
                class,
                format!("M{}M{}h30", points.join("L"), point(4.0, legend_y(index))),
            ),
            Element::label("", 42.0, legend_y(index) + 4.0, name),
        ]);
    }
    chart
}

const MARGIN: f32 = 5.0;

/// Shares laid end to end, where a `unit` is so wide. What passes that is marked.
fn end_to_end(mut chart: Element, shares: &[Labelled], unit: f32) -> Element {
    let mut x = MARGIN;
    for share in shares {
        let width = share.value as f32 * unit;
        let class = if x + width > MARGIN + unit + 0.01 {
            "share over"
        } else {
            "share"
        };
        chart
            .children
            .push(Element::rect(class, x, 4.0, width, 28.0));
        if text_width(&share.label, 13.0) < width {
            chart.children.push(Element::label(
                "middle",
                x + width / 2.0,
                23.0,
                &share.label,
            ));
        }
        x += width;
    }
    chart
}

/// The parts of a whole, in one bar.
pub fn parts(shares: &[Labelled], description: &str) -> Element {
    end_to_end(chart(description, 36.0), shares, WIDTH - 2.0 * MARGIN)
}

/// Shares laid end to end over the unit interval. What passes its end is marked.
pub fn shares(shares: &[Labelled], description: &str) -> Element {
    let sum: f64 = shares.iter().map(|share| share.value).sum();
    let unit = (WIDTH - 2.0 * MARGIN) / sum.max(1.0) as f32;
    let interval =
        chart(description, 54.0).with_child(Element::rect("unit", MARGIN, 4.0, unit, 28.0));
    end_to_end(interval, shares, unit)
        .with_child(Element::path(
            "reference",
            format!("M{}v38", point(MARGIN + unit, 0.0)),
        ))
        .with_child(Element::label("middle", MARGIN, 51.0, "0"))
        .with_child(Element::label("middle", MARGIN + unit, 51.0, "1"))
}
