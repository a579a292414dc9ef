//! Trees on their side: the leaves in a column, and each parent to the right of its children.
//!
//! A parent of two stands on the line between their leaves, which no other parent does. So parents never collide,
//! and levels can be closer together than the boxes are wide.

use crate::id::MarkKind;
use crate::measure::{Room, SMALL_TEXT, Style, text_width};
use crate::scene::{Figure, Mark, ONE_LINE, Scene};
use crate::sketch::Sketch;
use std::ops::Range;

const MAX_ROW_HEIGHT: f32 = 40.0;
const MAX_LEVEL_WIDTH: f32 = 110.0;
/// What an edge needs beside its child, for its digit.
const EDGE_ROOM: f32 = 16.0;

/// By slot, the rows of the leaves under it.
fn rows(sketch: &Sketch) -> Vec<Range<usize>> {
    let slots = &sketch.slots;
    let mut leaves = vec![0; slots.len()];
    for (index, slot) in slots.iter().enumerate().rev() {
        leaves[index] = slot
            .children
            .clone()
            .map(|child| leaves[child])
            .sum::<usize>()
            .max(1);
    }
    let mut rows: Vec<Range<usize>> = Vec::with_capacity(slots.len());
    for (index, slot) in slots.iter().enumerate() {
        let start = match slot.parent {
            Some(parent) if slots[parent].children.start == index => rows[parent].start,
            _ => rows.last().map_or(0, |before| before.end),
        };
        rows.push(start..start + leaves[index]);
    }
    rows
}

/// What is written to the right of a parent.
fn remark(sketch: &Sketch, index: usize) -> impl Iterator<Item = (MarkKind, &String)> {
    let node = &sketch.nodes[index];
    let number = node
        .number
        .iter()
        .map(move |number| (MarkKind::Number(sketch.slots[index].node), number));
    number.chain(
        node.note
            .iter()
            .map(|note| (MarkKind::Note(node.figure.id), note)),
    )
}

/// Puts each parent at least `level_width` further right for each level under it. Returns the right end of all.
fn place_parents(sketch: &Sketch, figures: &mut [Figure], level_width: f32) -> f32 {
    let mut levels = vec![0; figures.len()];
    // By slot, the right end of all that is under it and written by it.
    let mut ends = vec![0.0; figures.len()];
    for (index, slot) in sketch
        .slots
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, slot)| !slot.children.is_empty())
    {
        levels[index] = 1 + slot
            .children
            .clone()
            .map(|child| levels[child])
            .max()
            .unwrap_or(0);
        let half = figures[index].width / 2.0;
        let clearing = |child: usize| {
            let distance = (figures[child].y - figures[index].y).abs();
            let room = match distance {
                _ if distance < ONE_LINE - 0.5 => EDGE_ROOM + half,
                // In high rows the boxes are higher than a line, and a wide parent would touch its child.
                _ if distance < figures[index].height - 0.5 => (EDGE_ROOM + 3.0).max(half + 1.0),
                _ => EDGE_ROOM + 3.0,
            };
            ends[child] + room
        };
        let x = slot
            .children
            .clone()
            .map(clearing)
            .fold(levels[index] as f32 * level_width, f32::max);
        figures[index].x = x;
        ends[index] = x
            + half
            + remark(sketch, index)
                .map(|(_, text)| 3.0 + text_width(text, SMALL_TEXT))
                .sum::<f32>();
    }
    ends.into_iter().fold(0.0, f32::max)
}

/// The marks to the left of the leaves end at `left`.
fn marks(sketch: &Sketch, figures: &[Figure], left: f32, has_notes: bool) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (index, figure) in figures.iter().enumerate() {
        let is_leaf = sketch.slots[index].children.is_empty();
        let (mut edge, way) = if is_leaf {
            (left, -1.0)
        } else {
            (figure.area().right, 1.0)
        };
        for (kind, text) in remark(sketch, index)
            .filter(|(kind, _)| has_notes || !matches!(kind, MarkKind::Note(_)))
        {
            let width = text_width(text, SMALL_TEXT);
            marks.push(Mark::new(
                kind,
                edge + way * (3.0 + width / 2.0),
                figure.y,
                text,
            ));
            edge += way * (3.0 + width);
        }
    }
    for (slot, divider) in sketch.placed_dividers() {
        let y = (figures[slot].y + figures[slot + 1].y) / 2.0;
        let part = |number, x, text: &str| Mark {
            is_chosen: divider.is_chosen,
            ..Mark::new(MarkKind::Divider(figures[slot].id, number), x, y, text)
        };
        let labels = divider.labels.join(if divider.labels[0].contains(' ') {
            " | "
        } else {
            "|"
        });
        marks.push(Mark {
            path: format!("M-5 0H{:.0}", 10.0 - left),
            ..part(0, left, "")
        });
        marks.push(part(
            1,
            left - 4.0 - text_width(&labels, SMALL_TEXT) / 2.0,
            &labels,
        ));
    }
    marks
}

pub(crate) fn lay_out(sketch: &Sketch, room: Room) -> Scene {
    let rows = rows(sketch);
    let count = rows.iter().map(|rows| rows.end).max().unwrap_or(1) as f32;
    let height = room.height
        - 1.0
        - if sketch.title.is_some() {
            2.0 * ONE_LINE
        } else {
            0.0
        };
    let row_height = (height / count).clamp(ONE_LINE, MAX_ROW_HEIGHT);
    let mut figures: Vec<Figure> = sketch
        .nodes
        .iter()
        .map(|node| node.figure.clone())
        .collect();
    figures
        .iter_mut()
        .for_each(|figure| figure.fit(Style::Sideways));
    let is_leaf = |index: usize| sketch.slots[index].children.is_empty();
    let column = (0..figures.len())
        .filter(|&index| is_leaf(index))
        .map(|index| figures[index].width)
        .fold(0.0, f32::max);
    for (index, slot) in sketch.slots.iter().enumerate().rev() {
        let middle = slot.children.start + slot.children.len() / 2;
        figures[index].y = match slot.children.len() {
            0 => rows[index].start as f32 * row_height,
            children if children % 2 == 1 => figures[middle].y,
            _ => (rows[middle].start as f32 - 0.5) * row_height,
        };
        // The height leaves a hair between neighbours.
        figures[index].height = (row_height - 2.0).min(ONE_LINE + 6.0);
        if is_leaf(index) {
            figures[index].width = column;
            figures[index].x = -column / 2.0;
        }
    }

    let tight = place_parents(sketch, &mut figures, 0.0);
    let left_end = |marks: &[Mark]| {
        marks
            .iter()
            .map(|mark| mark.area().left)
            .fold(-column, f32::min)
    };
    // A note repeats what the caption says, so it is the first to go.
    let has_notes = tight - left_end(&marks(sketch, &figures, -column, true)) <= room.width;
    let left = left_end(&marks(sketch, &figures, -column, has_notes));
    // What comes and goes on the left has its room kept, so that the levels stay where they are.
    let spare = room.width + left.min(-column - MAX_LEVEL_WIDTH);
    let deepest = sketch
        .slots
        .iter()
        .map(|slot| slot.depth)
        .max()
        .unwrap_or(0)
        .max(1) as f32;
    if place_parents(
        sketch,
        &mut figures,
        ((spare - ONE_LINE) / deepest).min(MAX_LEVEL_WIDTH),
    ) - left
        > room.width
    {
        place_parents(sketch, &mut figures, 0.0);
    }
    let marks = marks(sketch, &figures, -column, has_notes);
    sketch.scene(figures, marks)
}
