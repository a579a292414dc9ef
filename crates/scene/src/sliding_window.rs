//! A row of cells with arcs above it and labelled brackets below it, as for a message under a sliding window.

use crate::draw::line;
use crate::id::MarkKind;
use crate::measure::{Room, SMALL_TEXT, Style, text_width};
use crate::plan::Drawable;
use crate::scene::{Figure, Mark, Scene, Tone};
use std::ops::Range;

const CELL_HEIGHT: f32 = 32.0;
const CELL_WIDTHS: Range<f32> = 16.0..34.0;
const HIGHEST_ARC: f32 = 70.0;
/// An arc is drawn as so many straight pieces, which every export can do.
const ARC_PIECES: usize = 20;
/// How far under the cells' centres the notes, the brackets and the token are.
const NOTE_DEPTH: f32 = 28.0;
const BRACKET_DEPTH: f32 = 46.0;
const TOKEN_DEPTH: f32 = 100.0;

/// An arc from one cell back to another.
#[derive(Clone, Debug)]
pub struct BackReference {
    /// Identifies it from one scene to the next.
    pub number: usize,
    /// The indices of the cell where it starts and of the one that it points at.
    pub cells: [usize; 2],
    /// Whether it is highlighted.
    pub is_chosen: bool,
}

/// The part of a message that is drawn.
#[derive(Clone, Debug, Default)]
pub struct SlidingWindow {
    /// From left to right. The layout gives them their positions and sizes.
    pub cells: Vec<Figure>,
    /// Short texts under some of the cells.
    pub notes: Vec<(usize, String)>,
    /// Above the cells.
    pub arcs: Vec<BackReference>,
    /// The cells of the search buffer and of the look-ahead buffer, each with its label.
    pub buffers: [(Range<usize>, String); 2],
    /// It stands under the cell with this index.
    pub token: Option<(usize, Figure)>,
}

fn arc(reference: &BackReference, cells: &[Figure]) -> Mark {
    let [from, to] = reference.cells.map(|cell| &cells[cell]);
    let across = to.x - from.x;
    let height = (14.0 + across.abs() / 5.0).min(HIGHEST_ARC);
    let place = |piece: usize| {
        let angle = std::f32::consts::PI * piece as f32 / ARC_PIECES as f32;
        (across * (1.0 - angle.cos()) / 2.0, -height * angle.sin())
    };
    let curve = line((0..=ARC_PIECES).map(place));
    let head = line([(across - 4.0, -7.0), (across, 0.0), (across + 5.0, -6.0)]);
    Mark {
        path: curve + &head,
        is_chosen: reference.is_chosen,
        ..Mark::new(
            MarkKind::Pointer(reference.number),
            from.x,
            -CELL_HEIGHT / 2.0 - 2.0,
            "",
        )
    }
}

impl SlidingWindow {
    /// The two labels meet where the buffers do, so they are in view with the action and never overlap.
    fn brackets(&self, cells: &[Figure]) -> Vec<Mark> {
        let mut marks = Vec::new();
        for (index, (range, label)) in self
            .buffers
            .iter()
            .enumerate()
            .filter(|(_, (range, _))| !range.is_empty())
        {
            let (left, right) = (
                cells[range.start].area().left + 2.0,
                cells[range.end - 1].area().right - 2.0,
            );
            let width = right - left;
            marks.push(Mark {
                path: line([(0.0, -6.0), (0.0, 0.0), (width, 0.0), (width, -6.0)]),
                is_chosen: index == 1,
                ..Mark::new(MarkKind::Brace(index), left, BRACKET_DEPTH, "")
            });
            let half = text_width(label, SMALL_TEXT) / 2.0;
            let last = cells[cells.len() - 1].area().right;
            // Near an end of the row a label moves inwards, and then has a line of its own.
            let wanted = if index == 0 {
                right - half
            } else {
                left + half
            };
            let x = wanted.min(last - half).max(half);
            let y = BRACKET_DEPTH + if x == wanted { 13.0 } else { 30.0 };
            marks.push(Mark::new(MarkKind::Number(index), x, y, label));
        }
        marks
    }
}

impl Drawable for SlidingWindow {
    fn lay_out(&self, _: Style, room: Room) -> Scene {
        let usual = ((room.width - 8.0) / self.cells.len().max(1) as f32)
            .clamp(CELL_WIDTHS.start, CELL_WIDTHS.end);
        let mut scene = Scene::default();
        let mut right = 0.0;
        for cell in &self.cells {
            let width = usual.max(text_width(&cell.label, SMALL_TEXT));
            scene.figures.push(Figure {
                x: right + width / 2.0,
                y: 0.0,
                width: width - 1.5,
                height: CELL_HEIGHT,
                style: Style::Dense,
                ..cell.clone()
            });
            right += width;
        }
        let cells = &scene.figures;
        let notes = self.notes.iter().map(|(cell, text)| {
            Mark::new(
                MarkKind::Note(cells[*cell].id),
                cells[*cell].x,
                NOTE_DEPTH,
                text,
            )
        });
        scene.marks = self
            .arcs
            .iter()
            .map(|reference| arc(reference, cells))
            .chain(notes)
            .chain(self.brackets(cells))
            .collect();
        if let Some((cell, mut token)) = self.token.clone() {
            token.fit(Style::Dense);
            (token.width, token.height) = (token.width + 14.0, CELL_HEIGHT);
            token.x = cells[cell]
                .x
                .min(right - token.width / 2.0)
                .max(token.width / 2.0);
            token.y = TOKEN_DEPTH + 6.0;
            scene.figures.push(token);
        }
        // Empty labels in two corners give every step the same bounds.
        scene.marks.extend([
            Mark::new(MarkKind::Title(0), 0.0, -HIGHEST_ARC - 12.0, ""),
            Mark::new(MarkKind::Title(1), right, TOKEN_DEPTH + 14.0, ""),
        ]);
        let active = (0..scene.figures.len())
            .rev()
            .filter(|&index| scene.figures[index].tone == Tone::Active);
        scene.focus = active
            .chain(self.arcs.first().map(|reference| reference.cells[0]))
            .chain(Some(0).filter(|_| self.token.is_none() && !self.cells.is_empty()))
            .collect();
        scene
    }

    fn size(&self) -> usize {
        self.cells.len()
    }
}
