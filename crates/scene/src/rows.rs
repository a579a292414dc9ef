//! Lists drawn one above another.

use crate::id::MarkKind;
use crate::measure::{SMALL_TEXT, Style, text_width};
use crate::scene::{Edge, Figure, Mark, Scene, Shape, Tone};

const PITCH: f32 = 72.0;
const GAP: f32 = 10.0;

/// One box of a row.
#[derive(Clone, Debug)]
pub struct RowItem {
    /// The layout gives it its position and size.
    pub figure: Figure,
    /// The item of the row above that this one hangs from.
    pub holder: Option<usize>,
}

/// A list with a title.
#[derive(Clone, Debug)]
pub struct Row {
    /// The same in every scene that has this row.
    pub number: usize,
    /// It is written on its left.
    pub title: String,
    /// From left to right.
    pub items: Vec<RowItem>,
}

/// Lays out rows from the top.
pub fn stack(rows: &[Row]) -> Scene {
    let mut scene = Scene::default();
    let mut above = 0..0;
    let mut spans = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let y = PITCH * (index as f32 - rows.len() as f32);
        let title_x = -8.0 - text_width(&row.title, SMALL_TEXT) / 2.0;
        scene.marks.push(Mark::new(
            MarkKind::Title(row.number),
            title_x,
            y,
            &row.title,
        ));
        let first = scene.figures.len();
        let mut width = 0.0;
        for item in &row.items {
            let parent = item.holder.and_then(|holder| above.clone().nth(holder));
            let mut figure = Figure {
                y,
                parent,
                ..item.figure.clone()
            };
            figure.fit(Style::Roomy);
            figure.x = width + figure.width / 2.0;
            width += figure.width + GAP;
            add(&mut scene, figure);
        }
        above = first..scene.figures.len();
        spans.push((above.clone(), width));
    }
    // Spread to one width, each pair lies nearly under its holder.
    let widest = spans.iter().map(|(_, width)| *width).fold(0.0, f32::max);
    for (row, width) in spans {
        let slack = (widest - width) / row.len() as f32;
        for (place, figure) in scene.figures[row].iter_mut().enumerate() {
            figure.x += slack * (place as f32 + 0.5);
        }
    }
    scene
}

fn add(scene: &mut Scene, figure: Figure) {
    let child = scene.figures.len();
    let is_active = figure.tone == Tone::Active;
    if let Some(parent) = figure.parent {
        let is_lit = is_active && scene.figures[parent].tone == Tone::Active;
        scene.edges.push(Edge {
            parent,
            child,
            digit: None,
            is_lit,
            fade: 0.0,
        });
    }
    if is_active && figure.shape != Shape::Gap {
        scene.focus.push(child);
    }
    scene.figures.push(figure);
}
