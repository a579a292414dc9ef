//! Lines one under another, each divided into parts, where one part of each opens out into the next line.

use crate::draw::line;
use crate::id::{Id, MarkKind};
use crate::measure::{Room, SMALL_TEXT, Style, text_width};
use crate::plan::Drawable;
use crate::scene::{Figure, Mark, Scene, Tone};
use std::ops::Range;

const HEIGHT: f32 = 28.0;
const PITCH: f32 = 72.0;
const LABEL_HEIGHT: f32 = 20.0;
const LEAST_PART_WIDTH: f32 = 3.0;
const PART_GAP: f32 = 0.5;
const WIDTHS: Range<f32> = 300.0..1100.0;
/// In a narrower drawing the labels of a line's ends stand above it, and not beside it.
const LEAST_WIDTH_FOR_GUTTERS: f32 = 480.0;

/// One line.
#[derive(Clone, Debug, Default)]
pub struct IntervalLine {
    /// Identifies it from one scene to the next.
    pub number: usize,
    /// The labels of its two ends.
    pub ends: [String; 2],
    /// Each figure with its share of the line, from 0 to 1. A label that does not fit is left out, or stands
    /// under its part if that is the opened one.
    pub parts: Vec<(Range<f32>, Figure)>,
    /// The part that the next line shows.
    pub opened: Option<usize>,
    /// Points above the line, each with its label.
    pub points: Vec<(f32, String)>,
}

/// The lines, from top to bottom.
#[derive(Clone, Debug, Default)]
pub struct Intervals {
    /// Those that are drawn.
    pub lines: Vec<IntervalLine>,
    /// The room is kept for this many lines, so that nothing moves as they appear.
    pub room_for: usize,
    /// The room is kept for an end's label as long as this.
    pub longest_label: String,
}

impl IntervalLine {
    /// The x of a share of the line, within the part with this index. Each part first gets enough width to be seen.
    fn x(&self, part: usize, share: f32, width: f32) -> f32 {
        let least = LEAST_PART_WIDTH.min(width / (1.5 * self.parts.len() as f32));
        let Range { start, end } = self.parts[part].0;
        let within = if end > start {
            (share - start) / (end - start)
        } else {
            0.0
        };
        least * (part as f32 + within) + share * (width - least * self.parts.len() as f32)
    }

    /// The x of a share of the line.
    fn point_x(&self, share: f32, width: f32) -> f32 {
        let part = self
            .parts
            .iter()
            .rposition(|(shares, _)| shares.start <= share);
        part.map_or(share * width, |part| self.x(part, share, width))
    }

    /// The label of its opened part, for when that is too narrow to hold it.
    fn label_under(&self, part: &Figure, label: &str, width: f32) -> Mark {
        // The points' notes have the ids before this one.
        let id = Id::of_node(self.points.len()).in_row(self.number);
        // At an end of the line it keeps clear of the steep line down to the next interval.
        let margin = text_width(label, SMALL_TEXT) / 2.0 + 12.0;
        let x = part.x.min(width - margin).max(margin);
        Mark::new(MarkKind::Note(id), x, part.y + HEIGHT - 3.0, label)
    }

    /// Adds its labels. It runs from x = 0 to `width`.
    fn label(&self, scene: &mut Scene, width: f32, y: f32, has_gutters: bool) {
        let id = |index: usize| Id::of_node(index).in_row(self.number);
        for (index, (text, (x, outwards))) in self
            .ends
            .iter()
            .zip([(0.0, -1.0), (width, 1.0)])
            .enumerate()
        {
            let half = text_width(text, SMALL_TEXT) / 2.0;
            let (x, y) = if has_gutters {
                (x + outwards * (half + 6.0), y)
            } else {
                (x - outwards * half, y - HEIGHT / 2.0 - LABEL_HEIGHT / 2.0)
            };
            scene.marks.push(Mark::new(
                MarkKind::Number(2 * self.number + index),
                x,
                y,
                text,
            ));
        }
        let is_labelled_below = !has_gutters && self.opened.is_none();
        for (index, (share, text)) in self.points.iter().enumerate() {
            let (x, half) = (
                self.point_x(*share, width),
                text_width(text, SMALL_TEXT) / 2.0,
            );
            let centre = x.min(width - half).max(half);
            scene.marks.extend([
                Mark {
                    path: line([(0.0, -7.0), (0.0, 1.0)]),
                    is_chosen: true,
                    ..Mark::new(MarkKind::Rule(self.number, index), x, y - HEIGHT / 2.0, "")
                },
                Mark::new(
                    MarkKind::Note(id(index)),
                    centre,
                    if is_labelled_below {
                        y + HEIGHT - 3.0
                    } else {
                        y - HEIGHT
                    },
                    text,
                ),
            ]);
        }
    }
}

impl Drawable for Intervals {
    fn lay_out(&self, _: Style, room: Room) -> Scene {
        let whole = (room.width - 8.0).clamp(WIDTHS.start, WIDTHS.end);
        let has_gutters = whole >= LEAST_WIDTH_FOR_GUTTERS;
        let gutter = if has_gutters {
            text_width(&self.longest_label, SMALL_TEXT) + 8.0
        } else {
            0.0
        };
        let width = whole - 2.0 * gutter;
        let mut scene = Scene::default();
        let mut parent: Option<usize> = None;
        for (row, each) in self.lines.iter().enumerate() {
            let y = PITCH * row as f32;
            if let Some(above) = parent.map(|parent| scene.figures[parent].area()) {
                let top =
                    y - HEIGHT / 2.0 - above.bottom - if has_gutters { 0.0 } else { LABEL_HEIGHT };
                let path = line([(above.left, 0.0), (0.0, top)])
                    + &line([(above.right, 0.0), (width, top)]);
                scene.marks.push(Mark {
                    path,
                    ..Mark::new(MarkKind::Pointer(each.number), 0.0, above.bottom, "")
                });
            }
            let first = scene.figures.len();
            for (index, (share, figure)) in each.parts.iter().enumerate() {
                let left = each.x(index, share.start, width);
                let right = each
                    .parts
                    .get(index + 1)
                    .map_or(width, |(next, _)| each.x(index + 1, next.start, width));
                let mut figure = Figure {
                    x: (left + right) / 2.0,
                    y,
                    width: right - left - PART_GAP,
                    height: HEIGHT,
                    style: Style::Dense,
                    parent,
                    ..figure.clone()
                };
                if text_width(&figure.label, SMALL_TEXT) > figure.width {
                    let label = std::mem::take(&mut figure.label);
                    if each.opened == Some(index) {
                        scene.marks.push(each.label_under(&figure, &label, width));
                    }
                }
                scene.figures.push(figure);
            }
            parent = each.opened.map(|opened| first + opened);
            each.label(&mut scene, width, y, has_gutters);
        }
        // Empty labels in two corners give every step the same bounds.
        let bottom = PITCH * self.room_for.saturating_sub(1) as f32 + HEIGHT;
        scene.marks.extend([
            Mark::new(MarkKind::Title(0), -gutter, -HEIGHT, ""),
            Mark::new(MarkKind::Title(1), width + gutter, bottom, ""),
        ]);
        scene.focus = (0..scene.figures.len())
            .rev()
            .filter(|&index| scene.figures[index].tone == Tone::Active)
            .collect();
        scene
    }

    /// Its parts shrink to fit, so only its lines count.
    fn size(&self) -> usize {
        self.lines.len()
    }
}
