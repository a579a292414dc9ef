//! Lists drawn one above another, as package-merge's levels are.

use super::{Edge, Figure, Mark, Scene, Shape, Tone, text_width};

const PITCH: f32 = 72.0;

#[derive(Clone)]
pub(crate) struct RowItem {
    pub(crate) figure: Figure,
    /// The item of the row above that holds this one.
    pub(crate) package: Option<usize>,
}

/// Each row with its title, from the top.
#[derive(Clone, Default)]
pub struct Rows(pub(crate) Vec<(String, Vec<RowItem>)>);

impl Rows {
    pub(super) fn scene(&self) -> Scene {
        let mut scene = Scene::default();
        let (mut above, mut spans) = (0..0, Vec::new());
        for (row, (title, items)) in self.0.iter().enumerate() {
            let y = PITCH * (row as f32 - self.0.len() as f32);
            let (first, mut x) = (scene.figures.len(), 0.0);
            let id = items.first().map_or(0, |item| item.figure.id >> 20);
            scene.marks.push(Mark {
                id,
                x: -8.0 - text_width(title, 15.0) / 2.0,
                y,
                class: "title",
                text: title.clone(),
                ..Mark::default()
            });
            for RowItem { figure, package } in items {
                let mut figure = Figure {
                    y,
                    parent: package.and_then(|package| above.clone().nth(package)),
                    ..figure.clone()
                };
                figure.fit_width();
                figure.x = x + figure.width / 2.0;
                x += figure.width + 10.0;
                let (child, lit) = (scene.figures.len(), figure.tone == Tone::Active);
                let lit = lit
                    && figure
                        .parent
                        .is_some_and(|up| scene.figures[up].tone == Tone::Active);
                scene.edges.extend(figure.parent.map(|parent| Edge {
                    parent,
                    child,
                    digit: None,
                    lit,
                    fade: 0.0,
                }));
                if figure.tone == Tone::Active && figure.shape != Shape::Gap {
                    scene.focus.push(child);
                }
                scene.figures.push(figure);
            }
            above = first..scene.figures.len();
            spans.push((above.clone(), x));
        }
        // Spread to one width, each pair lies nearly under its package.
        let widest = spans.iter().map(|span| span.1).fold(0.0, f32::max);
        for (row, width) in spans {
            let slack = (widest - width) / row.len() as f32;
            for (place, figure) in scene.figures[row].iter_mut().enumerate() {
                figure.x += slack * (place as f32 + 0.5);
            }
        }
        scene
    }
}
