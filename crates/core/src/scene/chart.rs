//! Small charts. Every series is named beside its mark, so that none depends on colour.

use super::element::{Element, point};
use crate::wording::{count, rounded};

const WIDTH: f32 = 300.0;

fn chart(description: &str, height: f32) -> Element {
    Element::new("svg", "chart")
        .with("role", "img")
        .with("aria-label", description)
        .owning("viewBox", format!("0 0 {}", point(WIDTH, height)))
}

/// Horizontal bars, against a line at the entropy.
pub(crate) fn bars(bars: &[(String, f64)], entropy: f64) -> Element {
    const LEFT: f32 = 112.0;
    let most = bars
        .iter()
        .map(|bar| bar.1)
        .fold(entropy, f64::max)
        .max(0.001);
    let length = |value: f64| (value / most) as f32 * (WIDTH - LEFT - 46.0);
    let spoken: Vec<String> = bars
        .iter()
        .map(|(name, value)| format!("{name} {}", rounded(*value, 3)))
        .collect();
    let (entropy_text, bottom) = (
        format!("entropy {}", rounded(entropy, 3)),
        20.0 * bars.len() as f32,
    );
    let mut chart = chart(
        &format!("Average length: {}; {entropy_text}", spoken.join(", ")),
        bottom + 20.0,
    );
    for (row, (name, value)) in bars.iter().enumerate() {
        let y = 20.0 * row as f32;
        chart.children.extend([
            Element::label("", 0.0, y + 14.0, name),
            Element::rect("bar", LEFT, y + 3.0, length(*value), 14.0),
            Element::label("end", WIDTH, y + 14.0, &rounded(*value, 3)),
        ]);
    }
    let x = LEFT + length(entropy);
    chart
        .holding(Element::path(
            "reference",
            format!("M{}V{}", point(x, 0.0), bottom as i32 + 4),
        ))
        .holding(Element::label("middle", x, bottom + 17.0, &entropy_text))
}

pub(crate) struct Series {
    pub(crate) name: &'static str,
    pub(crate) points: Vec<(usize, usize)>,
}

/// Up to three lines from the origin, on axes that end at `most`.
pub(crate) fn lines(series: &[Series], most: (usize, usize), axes: [&str; 2]) -> Element {
    const TOP: f32 = 22.0;
    const BOTTOM: f32 = 140.0;
    let place = |&(x, y): &(usize, usize)| {
        point(
            4.0 + 290.0 * x as f32 / most.0.max(1) as f32,
            BOTTOM - (BOTTOM - TOP) * y as f32 / most.1.max(1) as f32,
        )
    };
    let last = |series: &Series| {
        format!(
            "{} {}",
            series.name,
            count(series.points.last().map_or(0, |last| last.1))
        )
    };
    let spoken: Vec<String> = series.iter().map(last).collect();
    let mut chart = chart(
        &format!("{} against {}: {}", axes[1], axes[0], spoken.join(", ")),
        BOTTOM + 22.0 + 18.0 * series.len() as f32,
    );
    chart.children.extend([
        Element::path("axis", "M4 18V140H298".into()),
        Element::label("", 0.0, 12.0, &format!("{} {}", count(most.1), axes[1])),
        Element::label(
            "end",
            WIDTH,
            BOTTOM + 15.0,
            &format!("{} {}", count(most.0), axes[0]),
        ),
    ]);
    for (index, (series, class)) in series
        .iter()
        .zip(["line first", "line second", "line third"])
        .enumerate()
    {
        let (points, y): (Vec<String>, f32) = (
            series.points.iter().map(place).collect(),
            BOTTOM + 30.0 + 18.0 * index as f32,
        );
        chart.children.push(Element::path(
            class,
            format!("M{}M{}h30", points.join("L"), point(4.0, y)),
        ));
        chart
            .children
            .push(Element::label("", 42.0, y + 4.0, &spoken[index]));
    }
    chart
}

/// Named shares laid end to end over the unit interval. What passes its end is marked.
pub(crate) fn shares(shares: &[(String, f64)], description: &str) -> Element {
    let unit = (WIDTH - 10.0) / shares.iter().map(|share| share.1).sum::<f64>().max(1.0) as f32;
    let mut chart = chart(description, 54.0).holding(Element::rect("unit", 5.0, 4.0, unit, 28.0));
    let mut x = 5.0;
    for (name, share) in shares {
        let width = *share as f32 * unit;
        chart.children.push(Element::rect(
            if x + width > 5.01 + unit {
                "share over"
            } else {
                "share"
            },
            x,
            4.0,
            width,
            28.0,
        ));
        if super::text_width(name, 13.0) < width {
            chart
                .children
                .push(Element::label("middle", x + width / 2.0, 23.0, name));
        }
        x += width;
    }
    chart.children.extend([
        Element::path("reference", format!("M{}v38", point(5.0 + unit, 0.0))),
        Element::label("middle", 5.0, 51.0, "0"),
        Element::label("middle", 5.0 + unit, 51.0, "1"),
    ]);
    chart
}
